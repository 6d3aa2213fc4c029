import test from 'ava';
import * as v from 'valibot';
import * as z from 'zod';
import { throwsUsage } from '../support/helpers.js';
import { toJSONSchema, type } from '../support/typeglass.js';
import { agree, schemaOf, TARGETS, validatorFor } from '../support/validators.js';

/** A schema of some other library, which gives this as its JSON Schema. */
const giving = (schema) => ({
  '~standard': {
    version: 1,
    vendor: 'other',
    validate: (value) => ({ value }),
    jsonSchema: { input: () => schema },
  },
});

test("another library's schema is written as its own input schema", (t) => {
  const Length = z
    .string()
    .min(2)
    .transform((text) => text.length);
  t.deepEqual(schemaOf({ a: Length, b: type.nullable(Length) }).properties, {
    a: { type: 'string', minLength: 2 },
    b: { type: ['string', 'null'], minLength: 2 },
  });
  t.deepEqual(schemaOf(type.and(z.object({ a: z.string() }), { b: Number })).required, ['a', 'b']);
  agree(t, { a: z.tuple([z.string()], z.number()) }, [
    { a: ['a', 1] },
    { a: ['a', 'b'] },
    { a: [] },
  ]);
  t.notRegex(
    JSON.stringify(schemaOf(type.shape({ a: z.string().default('a') }).partial())),
    /default/,
  );
});

test('its references are rebased, and its names give way to ours', (t) => {
  const Tree = z.object({
    get kids() {
      return z.array(Tree);
    },
    tag: z.optional(z.string().meta({ id: 'A/B tag' })),
  });
  const spec = { tree: Tree, other: type.optional(Tree), n: type.number.meta({ id: 'A/B tag' }) };
  const trees = [
    { kids: [{ kids: [], tag: 'a' }] },
    { kids: [{ kids: [], tag: 1 }] },
    { kids: [{}] },
  ];
  agree(
    t,
    spec,
    trees.map((tree) => ({ tree, n: 1 })),
  );
  agree(t, Tree, trees);
  t.deepEqual(Object.keys(schemaOf(spec).$defs).sort(), ['A/B tag', 'A/B tag2', 'type1']);
});

test('a reference may point anywhere in it, and data that looks like one is left alone', (t) => {
  const given = {
    $id: 'urn:example:pair',
    type: 'object',
    properties: {
      $ref: { type: 'number' },
      same: { $ref: 'urn:example:pair#/properties/$ref' },
      never: false,
    },
    examples: [{ $ref: '#/nowhere' }],
  };
  const before = JSON.stringify(given);
  for (const target of TARGETS) {
    const validate = validatorFor([giving(given)], target);
    const values = [{ same: 1 }, { same: 'a' }, { never: 1 }];
    t.deepEqual(
      values.map((value) => validate([value])),
      [true, false, false],
    );
  }
  t.deepEqual(schemaOf(giving(given)).examples, given.examples);
  t.is(JSON.stringify(given), before);
});

test('its booleans, keywords and references keep their meaning in a join', (t) => {
  const number = { type: 'number' };
  const even = { ...number, multipleOf: 2 };
  const cases = [
    [true, Number, [1], ['a']],
    [false, Number, [], [1]],
    [{ not: false }, Number, [1], []],
    [{ not: true }, Number, [], [1]],
    [{ anyOf: [false, number] }, type.min(1), [1], [0]],
    [{ type: 'object', properties: { a: false } }, { a: type.optional(1) }, [{}], [{ a: 1 }]],
    [{ type: 'array', items: true }, [Number], [[1]], [['a']]],
    [even, giving({ ...number, multipleOf: 3 }), [6], [2, 3]],
    [{ ...number, oneOf: [even] }, giving({ ...number, oneOf: [{ minimum: 2 }] }), [2], [0, 3]],
    [{ $defs: { even }, $ref: '#/$defs/even', ...number, minimum: 2 }, Number, [2], [0, 3]],
    [{ $defs: { '~/': even }, $ref: '#/$defs/~0~1' }, Number, [2], [1]],
    [{ $id: 'urn:a:b#', type: 'array', items: { $ref: 'urn:a:b' } }, Array, [[[]]], [[1]]],
  ];
  for (const [given, joined, good, bad] of cases) {
    const validate = validatorFor([type.and(giving(given), joined)], 'draft-2020-12');
    const passing = [...good, ...bad].filter((value) => validate([value]));
    t.deepEqual(passing, good, JSON.stringify(given));
  }
});

test('it is asked for the same draft, and read as that draft has it', (t) => {
  const given = { definitions: { n: { type: 'number' } }, $ref: '#/definitions/n', minimum: 2 };
  t.deepEqual(schemaOf(giving(given), 'draft-07'), { type: 'number' });
  t.deepEqual(schemaOf(z.tuple([z.string()]), 'draft-07').items, [{ type: 'string' }]);
  const elsewhere = { $ref: 'urn:example:other#/a' };
  t.deepEqual(schemaOf([giving({ $id: 'urn:example:own', ...elsewhere })]).items, elsewhere);
});

test('what cannot be taken over is a UsageError that says why', (t) => {
  for (const [spec, reason] of [
    [v.string(), /it has no ~standard\.jsonSchema\) at a$/],
    [z.date(), /its library says: .*Date.* at a$/],
    [giving({ $ref: '#/$defs/gone' }), /leads nowhere/],
    [giving({ items: { $anchor: 'item' } }), /\$anchor cannot be moved/],
    ...['$id', '$dynamicAnchor', '$dynamicRef', '$recursiveRef'].map((keyword) => [
      giving({ items: { [keyword]: 'item' } }),
      /cannot be moved/,
    ]),
    [giving('text'), /gave no schema/],
    [type.not(z.string()), /under not/],
    [type.not({ b: type.lazy(() => z.string()) }), /under not/],
  ]) {
    throwsUsage(t, () => toJSONSchema({ a: spec }), reason);
  }
});
