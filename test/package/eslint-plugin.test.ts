import { createRequire } from 'node:module';
import test from 'ava';
import { ESLint, Linter } from 'eslint';
import * as typeglass from 'typeglass';
import plugin from 'typeglass/eslint';
import { ALLOWANCES, BOUNDS, COLLECTION_TESTS, TEXT_TESTS } from '../../src/eslint/sizes.js';
import { CHAIN_PLACES, FUNCTION_PLACES } from '../../src/eslint/spec-places.js';
import { WITH_SPEC } from '../../src/eslint/valid-spec.js';
import { INSPECTOR_METHODS, PLUGIN_METHODS } from '../../src/extend/names.js';
import { Registry } from '../../src/extend/registry.js';
import { FIXTURES } from '../support/fixtures.js';
import { PAGES, readPage, samplesOf, toProgram } from '../support/samples.js';

const require = createRequire(import.meta.url);
const { recommended } = plugin.configs;
const { definitions } = new Registry();
const IMPORT = "import { type } from 'typeglass';";

const lint = (code, ...more) =>
  new Linter().verify(code, [recommended, ...more]).map(({ message }) => message);

test('import and require give one plugin, which a config may also name itself', (t) => {
  t.is(require('typeglass/eslint'), plugin);
  t.deepEqual(plugin.meta, { name: 'typeglass', version: require('../../package.json').version });
  const code = `${IMPORT} if (type(x).string) go(type.oneof([1]));`;
  const preferring = { plugins: { typeglass: plugin }, rules: { 'typeglass/prefer-call': 1 } };
  t.deepEqual([lint(code).length, lint(code, preferring).length], [1, 2]);
});

test('messages quote the code and say how to mend it', (t) => {
  const code = `${IMPORT}
    if (type(x)
      .min) type.shape({ a: type.optional.array(User), b: type.string() });
    type.assert(x, type.and([String], type.min(1)));`;
  t.deepEqual(lint(code), [
    '`type(x).min` checks nothing until it is called.',
    '`type.shape({ a: type.optional.array(User), b: type.string()…` is a guard, and checks nothing until it is called with a value.',
    '`type.optional.array(User)` runs a check and gives a boolean, which is no spec. Write `type.optional.arrayof(…)`.',
    '`type.string()` runs a check and gives a boolean, which is no spec. Write `type.string`.',
    '`type.min(1)` compares numbers, bigints and Dates, not sizes. Use `lengthof`.',
  ]);
});

test('messages name the word at fault, and the call to write', (t) => {
  const code = `${IMPORT} type(x).assert.length; if (type(a +
    b).not.string) go();`;
  t.deepEqual(lint(code, { rules: { 'typeglass/prefer-call': 1 } }), [
    '`type(x).assert.length` is always undefined, since `length` is no test.',
    'Write `type.not.string(a + b)`, which narrows the value.',
  ]);
});

test('a setting of the wrong form is refused', (t) => {
  for (const own of ['text', [1]]) {
    t.throws(() => lint('', { settings: { typeglass: { own } } }), { message: /array of names/ });
  }
});

test('every built-in name is known for what it is', (t) => {
  for (const [name, { sort }] of definitions) {
    t.is(lint(`${IMPORT} type(x).assert.${name};`).length, sort === 'test' ? 0 : 1, name);
    t.is(lint(`${IMPORT} if (type.${name}) go();`).length, 1, name);
  }
});

test('each name that a rule singles out is one that the library has', (t) => {
  const inChains = [ALLOWANCES, BOUNDS, COLLECTION_TESTS, TEXT_TESTS, ...WITH_SPEC].flat();
  for (const name of [...inChains, ...CHAIN_PLACES.keys()]) {
    t.true(definitions.has(name) || INSPECTOR_METHODS.includes(name), name);
  }
  for (const name of FUNCTION_PLACES.keys()) {
    t.true(name in typeglass || PLUGIN_METHODS.includes(name), name);
  }
});

test("prefer-call's fix changes no answer and no error", (t) => {
  const config = [recommended, { rules: { 'typeglass/prefer-call': 2 } }];
  const answers = (code) => {
    const check = new Function('require', 'x', code);
    return FIXTURES.map(({ value }) => {
      try {
        return check(require, value);
      } catch (error) {
        return error.message;
      }
    });
  };
  for (const [name, { sort }] of definitions) {
    if (sort !== 'test') continue;
    const code = `const { type } = require('typeglass');
      if (type(x).arrayof.${name}) return 1; type(x).not.assert.${name}; type(x).ensure.exist;`;
    const { output } = new Linter().verifyAndFix(code, [
      ...config,
      { languageOptions: { sourceType: 'commonjs' } },
    ]);
    t.false(output.includes('type(x)'));
    t.deepEqual(answers(output), answers(code), name);
  }
});

test("recommended reports nothing in the manual's samples", (t) => {
  for (const page of PAGES) {
    for (const sample of samplesOf(page)) t.deepEqual(lint(toProgram(sample)), [], page);
  }
});

test('the examples are linted with recommended', async (t) => {
  const filePath = 'examples/new.js';
  const [{ messages }] = await new ESLint().lintText(`${IMPORT} type.string(1);`, { filePath });
  t.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['typeglass/finish-chain'],
  );
});

test('the manual has every rule', (t) => {
  for (const name of Object.keys(plugin.rules))
    t.regex(readPage('docs/lint.md'), RegExp(`## ${name}`));
});
