// The tables of typeglass/messages: that each is complete, and what each adds to a bundle.
import { createRequire } from 'node:module';
import test from 'ava';
import * as imported from 'typeglass/messages';
import { bundle } from '../../bench/bundle-size.js';
import { STRING_CONVERSIONS } from '../../src/specs/transform.js';
import { WRAPPERS } from '../../src/modifiers/wrappers.js';
import { originOf } from '../../src/rules/origin.js';
import { RULE } from '../../src/rules/rule.js';
import { SIMPLE_RULES } from '../../src/rules/simple-rules.js';
import { FACTORIES } from '../../src/specs/factories.js';
import { FORMATS } from '../support/formats.js';
import { TABLES, withMessages } from '../support/messages.js';
import { type } from '../support/typeglass.js';

const LANGUAGES = Object.keys(TABLES);

/** Arguments for each test that takes some. A new test is tried with the argument 2. */
const ARGUMENTS = {
  range: [2, 3],
  startsWith: ['b'],
  endsWith: ['b'],
  enum: [[2, 3]],
  instanceof: [URL],
  like: [{ b: 1 }],
  implements: [{ b: 1 }],
  matches: [/b/],
  or: [/b/, Boolean],
  where: [type.any, () => false],
  shape: [{ b: 1 }],
  record: [String, 2],
  mapof: [2, 2],
  lazy: [() => 2],
};

const GUARDS = [
  ...[...SIMPLE_RULES.keys()].filter((name) => name !== 'any').map((name) => [name, type[name]]),
  ...Object.keys(FACTORIES).map((name) => [name, type[name](...(ARGUMENTS[name] ?? [2]))]),
  ...Object.keys(WRAPPERS)
    .filter((name) => name !== 'rest')
    .map((name) => [name, type[name].integer]),
  ...Object.keys(STRING_CONVERSIONS).map((name) => [name, type.string[name]()]),
  ...Object.entries(FORMATS),
];

const VALUES = [1, 5, 0, ' Aa', 'a', [], {}, new Date(0), null];

for (const language of LANGUAGES) {
  test(`${language} has a sentence for every built-in test, kind and format`, (t) => {
    const table = { ...TABLES[language], invalid: 'Expected an entry' };
    const wrong = GUARDS.filter(([, guard]) => {
      const translated = withMessages(guard, table);
      const issues = VALUES.flatMap((value) => type.validate(value, translated).issues ?? []);
      const isCode = ({ message }) => /Expected|undefined|null|NaN|[#(){}[\]|/]/.test(message);
      return !issues.length || issues.some(isCode);
    });
    t.deepEqual(
      wrong.map(([name]) => name),
      [],
    );
  });
}

test('each test but the kinds of rare classes is also a key, so that an editor offers it', (t) => {
  const tests = GUARDS.map(([, guard]) => originOf(guard[RULE])[0]);
  const lacking = tests.filter((name) => !(name in TABLES.en) && !/^object[A-Z]/.test(name));
  t.deepEqual(lacking, []);
});

test('no translation has kept an English sentence', (t) => {
  for (const language of LANGUAGES.filter((name) => name !== 'en')) {
    const same = Object.keys(TABLES.en).filter((key) => TABLES[language][key] === TABLES.en[key]);
    t.deepEqual(same, [], language);
  }
});

test('import and require give the same names', (t) => {
  const required = createRequire(import.meta.url)('typeglass/messages');
  t.deepEqual(Object.keys(imported), 'de en es fieldErrors fr ja withMessages zh'.split(' '));
  for (const [name, value] of Object.entries(imported)) t.is(required[name], value);
});

const withType = (names: string) =>
  bundle(`{ type } from 'typeglass'; export { ${names} }`, 'typeglass/messages');

test('a language adds at most 2 kB to a bundle', (t) => {
  const without = withType('withMessages').gzipped;
  for (const language of LANGUAGES) {
    const added = withType(`withMessages, ${language}`).gzipped - without;
    t.true(added <= 2048, `${language} adds ${added} bytes`);
  }
});

test('a bundle holds only the languages that it imports, and one core', (t) => {
  // The bundler writes every character beyond ASCII as an escape.
  const languagesIn = ({ text }) => {
    const plain = text.replace(/\\(u[\dA-F]{4}|x[\dA-F]{2})/g, (_, code) =>
      String.fromCharCode(parseInt(code.slice(1), 16)),
    );
    return LANGUAGES.filter((language) => plain.includes(TABLES[language].number));
  };
  t.deepEqual(languagesIn(bundle('*')), []);
  t.deepEqual(languagesIn(withType('withMessages, fieldErrors')), []);
  for (const language of LANGUAGES)
    t.deepEqual(languagesIn(withType(`withMessages, ${language}`)), [language]);
  t.is(withType('withMessages').text.split('typeglass.registry').length, 2);
});
