import test from 'ava';
import fc from 'fast-check';
import * as z from 'zod';
import { SEEDED, specWithJson } from '../support/arbitraries.js';
import { throwsUsage } from '../support/helpers.js';
import { joinedSpec, POOL } from '../support/joined-specs.js';
import { toJSONSchema, type, withJSONSchema } from '../support/typeglass.js';
import { agree } from '../support/validators.js';

const target = 'openapi-3.0';
const write = (spec, more?) => toJSONSchema(spec, { target, ...more });
const [string, number] = [{ type: 'string' }, { type: 'number' }];

test('ajv agrees with the guard, wherever the dialect can express it', (t) => {
  const cases = fc.oneof(
    joinedSpec.map((spec) => ({ spec, samples: POOL })),
    specWithJson,
  );
  fc.assert(
    fc.property(cases, ({ spec, samples }) => {
      try {
        write(spec);
      } catch (error) {
        fc.pre(!error.message.includes('OpenAPI 3.0 has no'));
      }
      agree(t, spec, samples, [target]);
    }),
    SEEDED,
  );
});

test('null, constants, bounds and examples are in the words of the dialect', (t) => {
  for (const [spec, schema] of [
    [type.nullable.string, { ...string, nullable: true }],
    [type.nullable([String]), { type: 'array', items: string, nullable: true }],
    [type.nullable.oneof('a', 'b'), { ...string, enum: ['a', 'b', null], nullable: true }],
    [type.or(String, Number, null), { anyOf: [{ ...string, nullable: true }, number] }],
    [null, { ...string, nullable: true, enum: [null] }],
    ['a', { ...string, enum: ['a'] }],
    [type.positive, { ...number, minimum: 0, exclusiveMinimum: true }],
    [type.below(1), { ...number, maximum: 1, exclusiveMaximum: true }],
    [Array, { type: 'array', items: {} }],
    [type.tuple(Number, Number), { type: 'array', items: number, minItems: 2, maxItems: 2 }],
    [type.string.meta({ examples: ['a', 'b'] }), { ...string, example: 'a' }],
    [z.record(z.string(), z.number()), { type: 'object', additionalProperties: number }],
  ]) {
    t.deepEqual(write(spec), schema, type.matches(spec).description);
    t.deepEqual(withJSONSchema(spec)['~standard'].jsonSchema.input({ target }), schema);
  }
});

test('a mixed tuple and a limit on keys are refused, or omitted', (t) => {
  const Row = type.tuple(String, Number);
  throwsUsage(t, () => write({ a: Row }), /OpenAPI 3.0 has no tuples\) at a$/);
  throwsUsage(t, () => write({ a: type.record(/^a/, 1) }), /has no propertyNames\) at a$/);
  throwsUsage(t, () => write({ a: z.tuple([z.string()]) }), /has no prefixItems\) at a$/);
  t.deepEqual(write(Row, { unsupported: 'omit' }), {
    type: 'array',
    items: { anyOf: [string, number] },
    minItems: 2,
    maxItems: 2,
  });
});

test('only a recursive spec is a component, and others are written in place', (t) => {
  const Name = type.string.meta({ id: 'Name' });
  const Tree = type.shape({ name: Name, kids: [type.lazy(() => Tree)] }).meta({ id: 'A tree' });
  const $ref = '#/components/schemas/A_tree';
  t.deepEqual(write([Name]), { type: 'array', items: string });
  t.deepEqual(write([z.string().meta({ id: 'Zod' })]), { type: 'array', items: string });
  t.deepEqual(write(Tree), {
    allOf: [{ $ref }],
    components: {
      schemas: {
        A_tree: {
          type: 'object',
          properties: { name: string, kids: { type: 'array', items: { $ref } } },
          required: ['name', 'kids'],
        },
      },
    },
  });
});
