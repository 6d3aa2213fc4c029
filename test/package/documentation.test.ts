// The documentation that an editor shows for each public name, whether or not the name is called.
import test from 'ava';
import { open } from '../support/editor.js';

const PRELUDE = `import * as typeglass from 'typeglass';
import * as formats from 'typeglass/formats';
import * as is from 'typeglass/is';
import * as messages from 'typeglass/messages';
import { compile, decoder, match, toJSONSchema, type, typecase, type Infer } from 'typeglass';
declare const x: unknown;
declare const issue: typeglass.Issue;
const User = type.shape({ id: Number });
`;

/** The names of kinds such as `objectDate`, which say all that there is to say. */
const isKindName = (name: string) => /^object[A-Z]/.test(name) && name !== 'objectLike';
const isInherited = (name: string) => name in Function.prototype || name === 'prototype';

const namesAfter = (start: string): string[] =>
  open(`${PRELUDE}${start}.`)
    .completions()
    .map(({ name }) => name)
    .filter((name) => /^\w+$/.test(name) && !isKindName(name) && !isInherited(name));

/** Each place where names are offered, with some that must be among them. */
const STARTS = {
  type: 'string min arrayof assert extend text enum rest multipleOf',
  'type.not.arrayof': 'integer shape maybe ensure',
  'type.assert': 'string not collapse',
  'type.ensure.integer': 'positive not',
  'type(x)': 'string integer min not validate value is on by some named',
  'type(x).assert.not': 'empty range every',
  'typecase()(x)': 'string lineage on',
  'type.shape({})': 'pick strict loose members description message meta where',
  'type.integer': 'message meta min positive not optional default coerce transform',
  'type.string': 'trim startsWith matches describe expecting',
  'type.string.not': 'empty includes',
  'type.date': 'min above',
  'type.arrayof(String)': 'max includes',
  'type.exist': 'or and',
  'type.string.transform(Number)': 'transform optional default',
  'decoder({})': 'validate',
  issue: 'path test args argument',
  typeglass: 'type match contract getAt UsageError deepPartial',
  formats: 'email url',
  is: 'string null kindOf',
  messages: 'withMessages fieldErrors en',
  'type _ = typeglass': 'Infer Guard Shape Type Issue Kind Plugin Tests',
};

for (const [start, samples] of Object.entries(STARTS)) {
  test(`every name after "${start}." is documented`, (t) => {
    t.timeout(120_000);
    const names = namesAfter(start);
    t.deepEqual(
      samples.split(' ').filter((name) => !names.includes(name)),
      [],
    );

    // The compiler picks a signature to show even where the argument does not suit it.
    for (const call of start.startsWith('type _') ? [''] : ['', '(x)']) {
      const file = open(PRELUDE + names.map((name) => `${start}.${name} ${call};\n`).join(''));
      const undocumented = names.filter((name) => !file.documentation(`${start}.${name} `));
      t.deepEqual(undocumented, [], call ? 'when called' : 'when not called');
    }
  });
}

test('a test has the same description wherever it is used', (t) => {
  for (const start of ['type', 'type.assert', 'type(x)']) {
    const file = open(`${PRELUDE}${start}.string ;`);
    t.is(file.documentation(`${start}.string `), 'A string, and not a boxed one.');
  }
});

test('typeglass/is describes each test as type does', (t) => {
  const names = namesAfter('is').filter((name) => name !== 'kindOf');
  const file = open(PRELUDE + names.map((name) => `is.${name} ; type.${name} ;\n`).join(''));
  t.deepEqual(
    names.map((name) => file.documentation(`is.${name} `)),
    names.map((name) => file.documentation(`type.${name} `)),
  );
});

/** The commonest names as programs use them. The pointer is on the name before `^`. */
const COMMONEST = [
  'type^(x)',
  'type.string^',
  'type.string^(x)',
  'type.number^',
  'type.integer^',
  'type.shape^({ a: String })',
  'type.arrayof^(String)',
  'type.arrayof^.string',
  'type.optional^(String)',
  'type.optional^.string',
  'type.string.optional^()',
  'type.nullable^(String)',
  'type.or^(String, Number)',
  'type.and^(User, { a: String })',
  "type.oneof^('a', 'b')",
  "type.enum^(['a'])",
  'type.tuple^(String, Number)',
  'type.record^(String, Number)',
  'type.where^(String, (text) => text > "a")',
  'type.string.where^((text) => text > "a")',
  'type.lazy^(() => User)',
  'type.min^(1)',
  'type.integer.min^(1)',
  'type.string.max^(1)',
  'type.assert^(x, User)',
  'type.assert^.string(x)',
  'type.ensure^(x, User)',
  'type.validate^(x, User)',
  "type.string.message^('a')",
  "type.string.default^('a')",
  'type.string.transform^(Number)',
  'User.extend^({ a: String })',
  "User.pick^('id')",
  'type Id = Infer^<typeof User>',
  'decoder^(User)',
  'compile^(User)',
  'toJSONSchema^(User)',
  'match^(x)',
  'type(x).on^(String, () => 1)',
  'type(x).on^(String, () => 1, Number, () => 2, () => 3)',
  "type(x).by^('kind', {})",
  "type(x).by^('kind', {}, () => 1)",
];

test('the commonest names show an example', (t) => {
  t.timeout(60_000);
  // Each is in a function of its own, so that an assertion does not narrow `x` for the next.
  const lines = COMMONEST.map((use, index) => `function use${index}() { ${use} }`);
  const file = open(PRELUDE + lines.join(';\n').replaceAll('^', ''));
  t.deepEqual(file.errors(), []);
  t.deepEqual(
    COMMONEST.filter((_, index) => !file.hasExample(lines[index].split('^')[0])),
    [],
  );
});
