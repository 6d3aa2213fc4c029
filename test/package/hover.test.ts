// What an editor shows for each name, asked of the same service that editors use.
import test from 'ava';
import { open } from '../support/editor.js';

const PRELUDE = `import * as typeglass from 'typeglass';
import { decoder, type, typecase } from 'typeglass';
declare const x: unknown;
`;

const isTag = (name: string) => /^object[A-Z]/.test(name) && name !== 'objectLike';
const isInherited = (name: string) => name in Function.prototype || name === 'prototype';

/** The names that are offered after `start.`, each with the text that shows on hover. */
function hovers(start: string): Map<string, string> {
  const names = open(`${PRELUDE}${start}.`)
    .completions()
    .map(({ name }) => name)
    .filter((name) => /^\w+$/.test(name) && !isTag(name) && !isInherited(name));

  const file = open(PRELUDE + names.map((name) => `${start}.${name} ;\n`).join(''));
  return new Map(names.map((name) => [name, file.documentation(`${start}.${name} `)]));
}

const STARTS = {
  type: ['string', 'min', 'arrayof', 'assert', 'extend', 'text', 'enum', 'rest'],
  'type.not.arrayof': ['integer', 'shape', 'maybe', 'ensure'],
  'type.assert': ['string', 'not', 'collapse'],
  'type(x)': [
    'string',
    'integer',
    'min',
    'not',
    'validate',
    'value',
    'is',
    'on',
    'by',
    'some',
    'named',
  ],
  'type(x).assert.not': ['empty', 'range', 'every'],
  'typecase()(x)': ['string', 'lineage', 'on'],
  'type.shape({})': ['pick', 'strict', 'description', 'message', 'meta'],
  'type.integer': ['message', 'meta'],
  'decoder({})': ['validate'],
  typeglass: ['type', 'match', 'contract', 'getAt', 'UsageError'],
  'type _ = typeglass': ['Infer', 'Guard', 'Shape', 'Type', 'Issue', 'Kind', 'Plugin', 'Tests'],
};

for (const [start, samples] of Object.entries(STARTS)) {
  test(`every name after "${start}." is described`, (t) => {
    t.timeout(60_000);
    const shown = hovers(start);
    t.deepEqual(
      samples.filter((name) => !shown.has(name)),
      [],
    );
    t.deepEqual(
      [...shown.keys()].filter((name) => !shown.get(name)),
      [],
    );
  });
}

test('a test has the same description wherever it stands', (t) => {
  for (const start of ['type', 'type.assert', 'type(x)']) {
    t.is(hovers(start).get('string'), 'A string, and not a boxed one.');
  }
});

const SHAPES = {
  'type.shape({ id: type.integer, tags: [String], email: type.optional.string })':
    '{ id: number; tags: string[]; email?: string | undefined; }',
  'type.shape({ name: type.and(String, type.not.empty), home: { city: String }, at: Date })':
    '{ name: string; home: { city: string; }; at: Date; }',
  'type.shape({ port: type.integer.meta({ default: 80 }), age: type.optional.min(0) })':
    '{ port: number; age?: number | undefined; }',
  'type.shape({ user: type.shape({ id: Number }), all: type.arrayof({ id: type.integer }) })':
    '{ user: { id: number; }; all: { id: number; }[]; }',
  "type.shape({ id: type.integer, a: 1 }).omit('a').extend({ b: String }).pick('b').partial()":
    '{ b?: string | undefined; }',
};

for (const [shape, own] of Object.entries(SHAPES)) {
  test(`a shape reads as ${own}`, (t) => {
    const file = open(`${PRELUDE}const User = ${shape};\ntype Own = typeglass.Infer<typeof User>;`);
    t.is(file.hover('type Own'), `type Own = ${own}`);
    const start = `const User: typeglass.Shape<${own}, typeglass.SureOf<`;
    t.is(file.hover('const User').slice(0, start.length), start);
    t.notRegex(file.hover('const User'), /~|: never|\.\.\./);
  });
}

test('a narrowed value shows a marker only where one is needed', (t) => {
  const file = open(`${PRELUDE}declare const n: number, id: string | number;
    if (type.integer(n)) { const same = n; }
    if (type.integer(id)) { const part = id; }`);
  t.is(file.hover('const same'), 'const same: number');
  t.is(file.hover('const part'), 'const part: number & typeglass.Checked<string | number>');
});

test('declarations grow as the types in them do', (t) => {
  const levels = [1, 2, 3, 4, 5, 6].map(
    (n) =>
      `export const S${n} = type.shape({ a: S${n - 1}, b: [S${n - 1}], c: type.optional(S${n - 1}) });`,
  );
  const source = [
    PRELUDE,
    'export const S0 = type.shape({ id: Number, age: type.optional.integer });',
    ...levels,
  ].join('\n');
  const shapes = open(source).declarations();
  const values = open(
    source.replaceAll('export ', '') +
      levels.map((_, n) => `export const v${n} = type.ensure(x, S${n + 1});`).join(''),
  ).declarations();
  t.true(shapes.length < values.length * 1.1, `${shapes.length} against ${values.length}`);
  t.notRegex(shapes, /\bany\b|~/);
});
