// The schemas of chains, and of the tests that came with them.
import test from 'ava';
import fc from 'fast-check';
import { SEEDED } from '../support/arbitraries.js';
import { throwsUsage } from '../support/helpers.js';
import { POOL } from '../support/joined-specs.js';
import { deepStrict, toJSONSchema, type, UsageError } from '../support/typeglass.js';
import { agree, schemaOf, TARGETS, validatorFor } from '../support/validators.js';

const [string, number] = [{ type: 'string' }, { type: 'number' }];
const ALL_TARGETS = [...TARGETS, 'openapi-3.0'];

test('a chain is one object, whatever notes come between its steps', (t) => {
  const Name = type.string.min(1).meta({ id: 'Name' });
  for (const [spec, schema] of [
    [
      type.integer.range(1, 9).multipleOf(2),
      { type: 'integer', minimum: 1, maximum: 9, multipleOf: 2 },
    ],
    [type.number.multipleOf(4).multipleOf(6), { ...number, multipleOf: 12 }],
    [
      type.string.min(1).message('Empty').describe('D').max(9).expecting('a name').default('a'),
      { ...string, minLength: 1, maxLength: 9, description: 'D', default: 'a' },
    ],
    [type.nullable.integer.min(1), { type: ['integer', 'null'], minimum: 1 }],
    [Name.max(9), { ...string, minLength: 1, maxLength: 9 }],
    [type.string.startsWith('a.'), { ...string, pattern: '^a\\.' }],
    [type.string.includes('-'), { ...string, pattern: '-' }],
    [
      type.arrayof(String).min(1).max(5).includes('a'),
      { type: 'array', items: string, minItems: 1, maxItems: 5, contains: { const: 'a' } },
    ],
    [type.string.meta({ readOnly: true }).max(1), { ...string, maxLength: 1, readOnly: true }],
    [
      type.string.meta({ writeOnly: true }).nullable(),
      { type: ['string', 'null'], writeOnly: true },
    ],
  ]) {
    t.deepEqual(schemaOf(spec), schema, spec.description);
  }
});

const STEPS = [
  ...[1, 2].flatMap((n) => [(g) => g.min(n), (g) => g.max(n), (g) => g.not.multipleOf(n + 1)]),
  ...[0.5, 2, 3].map((n) => (g) => g.multipleOf(n)),
  ...['a', 'b', '', 1, null].map((part) => (g) => g.includes(part)),
  ...['a', ''].flatMap((text) => [(g) => g.startsWith(text), (g) => g.not.endsWith(text)]),
  ...[(g) => g.trim(), (g) => g.not.empty, (g) => g.positive, (g) => g.not.includes('a')],
  ...[(g) => g.nullable(), (g) => g.message('No'), (g) => g.describe('D'), (g) => g.or([Number])],
];

/** The chain of those steps that suit the guard so far. */
const chainOf = (start, steps) =>
  steps.reduce((guard, step) => {
    try {
      return step(guard);
    } catch (error) {
      if (error instanceof UsageError) return guard;
      throw error;
    }
  }, start);

test('ajv agrees on generated chains', (t) => {
  const start = fc.constantFrom(type.string, type.number, type.array, type.iterable, type.any);
  const steps = fc.array(fc.constantFrom(...STEPS), { minLength: 2, maxLength: 7 });
  const values = [...POOL, 6, 1.5, ' a', 'a b', 'b\n', ['a', 'b']];
  fc.assert(
    fc.property(start, steps, fc.constantFrom(...ALL_TARGETS), (first, rest, target) => {
      const guard = chainOf(first, rest);
      for (const spec of [guard, type.not(guard)]) agree(t, spec, values, [target]);
    }),
    { ...SEEDED, numRuns: 250 },
  );
});

test('a text is matched as it is written, whatever signs it holds', (t) => {
  const parts = [...'\\^$.*+?()[]{}|/-\n😀', '\\d', '\\1', 'a{2}', '(?<a>)'];
  const values = ['a', '1', 'aa', ...parts.flatMap((part) => [part, `a${part}`, `${part}a`])];
  for (const part of parts) {
    const both = type.string.endsWith(part).startsWith(part);
    for (const spec of [type.startsWith(part), type.endsWith(part), type.includes(part), both]) {
      agree(t, spec, values, ['draft-2020-12']);
    }
  }
  throwsUsage(t, () => toJSONSchema(type.startsWith('\ud83d')), /half a character/);
  for (const spec of [type.includes({}), type.includes(NaN), type.multipleOf(2n)]) {
    throwsUsage(t, () => toJSONSchema(spec), /cannot express/);
  }
});

test('a plain guard asks for a string that is already trimmed, or in its letter case', (t) => {
  // Phonetic letters still gain capitals, and Bun's patterns know another Unicode than its strings.
  const letters = Array.from({ length: 0x2200 }, (_, code) => String.fromCodePoint(code)).filter(
    (letter) => letter < '\u0250' || letter > '\u02af',
  );
  const values = [...letters, '', 'a b', ' a', 'a\n', 'a\nb', '\ufeffa', 'aΣ', '𐐀', '𐐨', 1];
  for (const step of ['trim', 'lowercase', 'uppercase']) agree(t, type.string[step](), values);
  throwsUsage(
    t,
    () => toJSONSchema(type.not(type.string.lowercase()), { target: 'openapi-3.0' }),
    /ASCII/,
  );
});

test('a decimal step is written, except where validators must refuse no good value', (t) => {
  const Price = type.number.multipleOf(0.01);
  t.deepEqual(schemaOf(Price), { ...number, multipleOf: 0.01 });
  // This is the fault of validators that the other two forms avoid.
  t.false(validatorFor(Price, 'draft-2020-12')(19.99));
  t.deepEqual(schemaOf(Price, 'draft-07'), number);
  t.deepEqual(schemaOf(Price, undefined, { unsupported: 'omit' }), number);
  throwsUsage(t, () => toJSONSchema(type.not(Price), { target: 'draft-07' }), /under not/);
  t.deepEqual(schemaOf(type.multipleOf(0.25), 'draft-07'), { ...number, multipleOf: 0.25 });
});

test('any test of numbers can bound a length or a key, if it comes to spans of integers', (t) => {
  const texts = ['', 'a', 'ab', 'abc'];
  for (const count of [type.truthy, type.falsy, type.safeInteger.min(1).not.oneof(2)]) {
    agree(t, type.lengthof(count), texts);
  }
  t.notRegex(JSON.stringify(toJSONSchema(type.lengthof(type.safeInteger))), /max/);
  throwsUsage(t, () => toJSONSchema(type.lengthof(type.multipleOf(2))), /cannot express lengthof/);
  throwsUsage(
    t,
    () => toJSONSchema(type.record(type.integer.multipleOf(2), 1)),
    /integers or literals/,
  );
});

test('a loose shape says what its other keys may hold', (t) => {
  const Shape = type.shape({ a: type.optional.any });
  t.deepEqual(schemaOf(Shape.loose()).additionalProperties, {});
  t.deepEqual(schemaOf(Shape.loose(Number)).additionalProperties, number);
  const inner = [{ a: 1 }, { b: 1 }, { a: 1, b: 1 }, { a: 1, b: 1, c: 1 }];
  const values = [...POOL, ...inner.flatMap((one) => [{ a: one }, { b: one }, { a: one, b: one }])];
  const shapes = [
    Shape.loose(),
    Shape.loose(Number),
    Shape.loose({ a: 1 }),
    type.shape({ a: { a: 1 } }).loose(),
    type.shape({ b: { b: 1 } }),
    type.shape({ b: type.optional.string }).loose(type.positive),
    type.shape({ b: 1 }).strict(),
    type.objectof({ b: 1 }),
  ];
  for (const [first, second] of shapes.flatMap((one) => shapes.map((other) => [one, other]))) {
    for (const spec of [type.and(first, second), deepStrict(type.and(first, second))]) {
      agree(t, spec, values, ['draft-2020-12']);
    }
  }
});
