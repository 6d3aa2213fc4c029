import SwaggerParser from '@apidevtools/swagger-parser';
import test from 'ava';
import fc from 'fast-check';
import * as z from 'zod';
import { decoder, toJSONSchema, type, withJSONSchema } from '../../dist/node.mjs';
import * as formats from '../../dist/formats.mjs';

const target = 'openapi-3.0';

/** An API description with one route, which takes and gives this schema. */
function describeApi({ components = {}, ...schema }) {
  const content = () => ({ 'application/json': { schema: structuredClone(schema) } });
  const post = {
    requestBody: { content: content() },
    responses: { 200: { description: 'The same', content: content() } },
  };
  return {
    openapi: '3.0.3',
    info: { title: 'Shop', version: '1' },
    paths: { '/orders': { post } },
    components,
  };
}

// The schemas have only local references, so the validator is given no way to fetch another.
const validate = (schema) =>
  SwaggerParser.validate(describeApi(schema), { resolve: { external: false } });

const Category = type
  .shape({ name: String, parent: type.nullable.lazy(() => Category) })
  .meta({ id: 'Shop category' });

const Order = type.shape({
  id: formats.uuid.meta({ readOnly: true }),
  secret: type.string.min(8).meta({ writeOnly: true, examples: ['12345678'] }),
  buyer: type
    .shape({ mail: formats.email.max(100), site: formats.url.nullable() })
    .meta({ id: 'Buyer' }),
  state: type.oneof('open', 'paid').nullable().default('open'),
  price: type.number.positive.below(1e6).multipleOf(0.01),
  tags: type.arrayof(String).includes('new').max(5).nullable(),
  code: type.or(String, type.integer, [String], null),
  position: type.tuple(Number, Number),
  extra: type.objectof.any,
  list: Array,
  nothing: null,
  category: Category.describe('Where it is listed'),
  foreign: z.object({ size: z.number().gt(0).nullable(), kind: z.literal('box') }),
});

test('the validator accepts a document with our schemas, and not one in another dialect', async (t) => {
  const converter = withJSONSchema(decoder({ order: Order, at: Date }))['~standard'].jsonSchema;
  for (const schema of [
    toJSONSchema(Order, { target }),
    toJSONSchema(Category, { target }),
    converter.input({ target }),
    converter.output({ target }),
  ]) {
    await t.notThrowsAsync(validate(schema));
  }
  await t.throwsAsync(validate({ type: 'array', items: { type: ['string', 'null'] } }));
  await t.throwsAsync(validate({ $ref: '#/components/schemas/Missing' }));
});

test('the validator accepts the schemas of generated specs', async (t) => {
  const leaves = [
    ...[String, Array, Object, null, true, Date, /a/i, () => true, z.tuple([z.null()])],
    ...[type.any, type.exists, type.empty, type.falsy, type.odd, type.arrayLike, type.above(0)],
    ...[type.record(type.integer, 1), type.includes('a'), type.string.trim(), formats.base64],
  ];
  const { spec } = fc.letrec((tie) => ({
    spec: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      fc
        .tuple(fc.constantFrom('not', 'nullable', 'arrayof', 'of'), tie('spec'))
        .map(([name, part]) => type[name](part)),
      fc
        .tuple(fc.constantFrom('and', 'or', 'tuple'), tie('spec'), tie('spec'))
        .map(([name, ...parts]) => type[name](...parts)),
    ),
  }));
  const members = fc.sample(spec, { seed: 1, numRuns: 300 }).map((one, at) => [`key${at}`, one]);
  const schema = toJSONSchema(Object.fromEntries(members), { target, unsupported: 'omit' });
  await t.notThrowsAsync(validate(schema));
});
