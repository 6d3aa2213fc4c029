import test from 'ava';
import * as z from 'zod';
import { slips } from '../support/helpers.js';
import { decoder, toJSONSchema, type, withJSONSchema } from '../support/typeglass.js';
import { schemaOf, TARGETS, validatorFor } from '../support/validators.js';

const Port = type.integer.meta({ default: 80 });
const dateTime = { type: 'string', format: 'date-time' };
const TIME = '2025-03-04T05:06:07.000Z';

const outputOf = (spec) =>
  withJSONSchema(decoder(spec))['~standard'].jsonSchema.output({ target: 'draft-2020-12' });

test("a decoder's schema has a Date as text, and lets a key with a default be left out", (t) => {
  const spec = { port: Port, at: Date, since: type.date.meta({ default: new Date(TIME) }) };
  t.deepEqual(schemaOf(decoder(spec)), {
    type: 'object',
    properties: {
      port: { type: 'integer', default: 80 },
      at: dateTime,
      since: { ...dateTime, default: TIME },
    },
    required: ['at'],
  });
  t.deepEqual(toJSONSchema({ port: Port }).required, ['port']);
});

test('ajv takes the JSON that the decoder takes', (t) => {
  const Tree = type.lazy(() => ({ port: Port, at: type.optional(Date), a: type.optional([Tree]) }));
  const members = [
    1,
    'x',
    '12',
    TIME,
    null,
    {},
    { port: 'x' },
    { at: TIME },
    [],
    [1],
    [{}],
    ['x', 1],
  ];
  const values = [{}, ...members, ...members.map((a) => ({ a }))];
  for (const spec of [
    Tree,
    { a: Port.meta({ id: 'Port' }) },
    { a: type.nullable(Date) },
    { a: BigInt },
    type.and({ a: Port }, { a: type.positive }),
    type.and({ a: Port }, { port: String }, type.not({ a: 1 })),
    type.and({ a: { port: Port } }, { a: { port: Number } }),
    type.tuple(Port, type.optional.number, Port),
    type.implements({ a: Port }),
    { a: type.not({ port: Port }) },
    { a: z.string().default('x') },
    { a: type.and(Number, z.string()) },
    { a: type.and(z.string().regex(/^\d+$/).transform(Number), Number) },
  ]) {
    const decode = decoder(spec);
    for (const target of TARGETS) {
      const validate = validatorFor(decode, target);
      const disputed = values.filter((value) => validate(value) !== decode.validate(value).ok);
      t.deepEqual(disputed, [], type.matches(spec).description);
    }
  }
});

test('withJSONSchema gives a new decoder, and fails at once if it ever will', (t) => {
  const plain = decoder({ port: Port }, { from: 'text' });
  const described = withJSONSchema(plain);
  t.deepEqual(described({ port: '8' }), { port: 8 });
  t.deepEqual(described['~standard'].validate({}), { value: { port: 80 } });
  t.deepEqual(
    described['~standard'].jsonSchema.input({ target: 'draft-07' }),
    toJSONSchema(plain, { target: 'draft-07' }),
  );
  t.deepEqual(toJSONSchema(described), toJSONSchema(plain));
  t.false('jsonSchema' in plain['~standard']);
  slips(t, () => withJSONSchema(decoder({ tags: Set })), /at tags$/);
  slips(t, () => toJSONSchema({ inner: plain }), /A decoder is no spec/);
});

test('the output schema is that of the result, written as JSON', (t) => {
  const length = z
    .string()
    .transform((text) => text.length)
    .pipe(z.number());
  const output = outputOf({
    port: type.optional(Port),
    at: Date,
    length,
    note: type.optional.string,
  });
  t.deepEqual(output.required, ['port', 'at', 'length']);
  t.deepEqual([output.properties.at, output.properties.length], [dateTime, { type: 'number' }]);
  t.is(outputOf(type.and(String, length)).type, 'number');
  slips(t, () => outputOf({ id: BigInt }), /bigint at id$/);
  t.deepEqual(outputOf(type.and({ port: Port }, { at: Date })).required, ['port', 'at']);
  t.is(outputOf(type.tuple(Port)).minItems, 1);
});
