import { createRequire } from 'node:module';
import test from 'ava';
import { ESLint, Linter } from 'eslint';
import fc from 'fast-check';
import * as typeglass from 'typeglass';
import plugin from 'typeglass/eslint';
import * as formats from 'typeglass/formats';
import * as known from '../../src/eslint/library.js';
import { RESULT_OF_EXPORT } from '../../src/eslint/links.js';
import { SAME_KIND_STEPS, STAND_INS } from '../../src/eslint/samples.js';
import { BOUNDS, TRANSPARENT_WRAPPERS } from '../../src/eslint/sizes.js';
import { CHAIN_PLACES, FUNCTION_PLACES, STEP_PLACES } from '../../src/eslint/spec-places.js';
import { WITH_SPEC } from '../../src/eslint/valid-spec.js';
import { FACTS, INSPECTOR_METHODS, PLUGIN_METHODS } from '../../src/extend/names.js';
import { Registry } from '../../src/extend/registry.js';
import { OUTCOMES } from '../../src/modifiers/outcomes.js';
import { FIXTURES } from '../support/fixtures.js';
import { chain } from '../support/programs.js';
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
    '`type.optional.array(User)` runs a check and gives a boolean, which is no spec. Write `type.optional.arrayof(…)`.',
    '`type.string()` runs a check and gives a boolean, which is no spec. Write `type.string`.',
    '`type.min(1)` compares numbers, bigints and Dates, not sizes. Use `lengthof`.',
  ]);
});

test('one mistake gets one report', (t) => {
  for (const code of [
    'type.shape({ a: type.array(String) });',
    'type.number.positive().max(5);',
    'type.string.positive.odd;',
    'type(x).assert.integer.positive.odd;',
    'type.oneof(Number, String);',
  ]) {
    t.is(lint(IMPORT + code).length, 1, code);
  }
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

test("the rules' lists of names are the library's", (t) => {
  t.deepEqual(known.OUTCOME_NAMES, [...OUTCOMES.keys()]);
  t.deepEqual(known.FACTS, FACTS);
  t.deepEqual(known.INSPECTOR_METHODS, INSPECTOR_METHODS);
  t.deepEqual(known.PLUGIN_METHODS, PLUGIN_METHODS);
});

/** The built-in names of this sort for which the question is true, and does not throw. */
const namesWhere = (wanted, question) =>
  [...definitions]
    .filter(([name, { sort }]) => {
      try {
        return sort === wanted && question(typeglass.type[name]);
      } catch {
        return false;
      }
    })
    .map(([name]) => name)
    .sort();

test('the bounds and the transparent wrappers are all listed', (t) => {
  // A bound takes Dates, and passes a Date that is not one of them.
  const passesAnother = (build, ...times) =>
    [-1, 1, 3].some((time) => build(...times.map((at) => new Date(at)))(new Date(time))) &&
    !build(...times.map((at) => new Date(at)))('a') &&
    [-1, 1, 3].some((time) => !build(...times.map((at) => new Date(at)))(new Date(time)));
  const bounds = [
    ...namesWhere('factory', (build) => passesAnother(build, 0)),
    ...namesWhere('factory', (build) => passesAnother(build, 0, 2)),
  ];
  t.deepEqual(bounds.sort(), [...BOUNDS].sort());
  const transparent = namesWhere('wrapper', (wrap) => wrap('a')('a') && !wrap('a')(['a']));
  t.deepEqual(transparent, [...TRANSPARENT_WRAPPERS].sort());
});

test('the rules know of every export, or it takes no spec', async (t) => {
  const takeNoSpec =
    `default type createType typecase getAt setAt parse TypeMismatchError UsageError
    fieldErrors en de es fr ja zh`.split(/\s+/);
  const names = Object.keys({ ...typeglass, ...(await import('typeglass/messages')) });
  const followed = new Set([...FUNCTION_PLACES.keys(), ...RESULT_OF_EXPORT.keys()]);
  t.deepEqual([...followed, ...takeNoSpec].sort(), [...names, 'extend', 'extendfn'].sort());
});

test('every format is a guard of strings, as the rules assume', (t) => {
  for (const [name, guard] of Object.entries(formats)) {
    if (name === 'formats') continue;
    t.notThrows(() => guard.max(9).startsWith('a'), name);
    t.throws(() => guard.positive, { name: 'UsageError' }, name);
  }
});

test('each name that a rule singles out is one that the library has', (t) => {
  for (const name of [...[...WITH_SPEC].flat(), ...CHAIN_PLACES.keys()]) {
    t.true(definitions.has(name) || INSPECTOR_METHODS.includes(name), name);
  }
  for (const name of [...STEP_PLACES.keys(), ...SAME_KIND_STEPS])
    t.truthy(known.stepSortOf(name), name);
  for (const [name, args] of STAND_INS) {
    const { type } = typeglass;
    t.notThrows(() => (known.stepSortOf(name) ? type.any : type)[name](...args), name);
  }
});

test('a generated chain is reported as refused only if the library refuses it', (t) => {
  const counts = { valid: 0, reported: 0 };
  const property = fc.property(chain, fc.boolean(), (text, hidesArguments) => {
    // Behind a call the rules cannot read a constant, and must use their stand-ins.
    const code = hidesArguments
      ? text.replace(/\((-?[\d.]+n?|'a?'|String)\)/g, '(same($1))')
      : text;
    const isReported = new Linter()
      .verify(`${IMPORT} go(${code});`, [recommended])
      .some(({ messageId }) => messageId === 'refused' || messageId === 'noStep');
    let isValid = false;
    try {
      isValid = !!new Function('type', 'same', `return ${code}`)(typeglass.type, (x) => x);
    } catch {
      // The chain is not valid.
    }
    t.false(isValid && isReported, code);
    counts.valid += +isValid;
    counts.reported += +isReported;
  });
  fc.assert(property, { seed: 20_261_224, numRuns: 1200 });
  t.true(counts.valid > 100 && counts.reported > 300, JSON.stringify(counts));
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
