import test from 'ava';
import fc from 'fast-check';
import * as z from 'zod';
import { SEEDED } from '../support/arbitraries.js';
import { FORMATS } from '../support/formats.js';
import { throwsUsage } from '../support/helpers.js';
import { decoder, toJSONSchema, type, withJSONSchema } from '../support/typeglass.js';
import { compileSchema, schemaOf, TARGETS, validatorFor } from '../support/validators.js';

const Port = type.integer.meta({ default: 80 });
const dateTime = { type: 'string', format: 'date-time' };
const TIME = '2025-03-04T05:06:07.000Z';

const outputOf = (spec, options = {}) =>
  withJSONSchema(decoder(spec), options)['~standard'].jsonSchema.output({
    target: 'draft-2020-12',
  });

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
  throwsUsage(t, () => withJSONSchema(decoder({ tags: Set })), /at tags$/);
  throwsUsage(t, () => withJSONSchema(decoder({ tags: type.setof.any.transform(Array.from) })));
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
  throwsUsage(t, () => outputOf({ id: BigInt }), /bigint at id$/);
  t.deepEqual(outputOf(type.and({ port: Port }, { at: Date })).required, ['port', 'at']);
  t.is(outputOf(type.tuple(Port)).minItems, 1);
});

const string = { type: 'string' };
const Words = type.string.max(9).transform((text) => text.split(' '));

test('the input schema leaves out what is converted, and the output schema has every test', (t) => {
  const spec = {
    name: type.string.min(2).trim().max(5).describe('D'),
    mail: FORMATS.email.trim().lowercase(),
    age: type.integer.coerce().min(1),
    at: type.date.coerce(),
  };
  t.deepEqual(schemaOf(decoder(spec)).properties, {
    name: { ...string, minLength: 2, description: 'D' },
    mail: string,
    age: { type: ['integer', 'string'], minimum: 1, minLength: 1 },
    at: dateTime,
  });
  const { name, mail, age } = outputOf(spec).properties;
  t.like(name, { minLength: 2, maxLength: 5 });
  t.is(mail.format, 'email');
  t.deepEqual(age, { type: 'integer', minimum: 1 });
});

test('the input schema passes whatever decodes, and the output schema its result', (t) => {
  const member = fc.constantFrom(
    type.string.trim().min(1).max(2),
    type.string.uppercase().min(2),
    type.oneof('ab', 'SS').lowercase().meta({ id: 'Choice' }),
    type.and(type.string.trim(), /^a/),
    type.integer
      .min(2)
      .coerce()
      .default(() => 7),
    type.boolean.coerce().nullable(),
    type.or(Number, 'ab').coerce(),
    type.shape({ port: Port }).default({}),
    Words.default([]),
    type.string.default('a b').transform((text) => text.length),
    decoder(type.string.trim().max(1)),
    type.optional(decoder({ port: Port })),
  );
  const wrap = fc.constantFrom(
    (spec) => spec,
    (spec) => type.lazy(() => spec),
    (spec) => type.or(spec, [spec]),
    (spec) => type.shape({}).loose(spec),
  );
  const plain = [undefined, null, '', ' a ', 'a', 'AB', 'ab', 'ß', ' 3 ', 3, 1, 'true', true, {}];
  const values = plain.flatMap((one) => [one, [one ?? null], { port: one ?? 1 }]);
  const json = (value) => JSON.parse(JSON.stringify(value));
  fc.assert(
    fc.property(member, wrap, (inner, around) => {
      const spec = { a: around(inner) };
      const decode = decoder(spec);
      const takes = validatorFor(decode, 'draft-2020-12');
      const gives = compileSchema(outputOf(spec, { unsupported: 'omit' }));
      for (const input of values.map((a) => json({ a }))) {
        const { ok, value } = decode.validate(input);
        if (ok)
          t.deepEqual([takes(input), gives(json(value))], [true, true], JSON.stringify(input));
      }
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test('a transform is described by its input, and has no output schema', (t) => {
  const input = { ...string, maxLength: 9 };
  for (const spec of [{ a: Words }, decoder({ a: Words }), { a: type.lazy(() => Words) }]) {
    t.true(validatorFor(spec, 'draft-07')({ a: 'a b' }));
    t.false(validatorFor(spec, 'draft-07')({ a: ['a'] }));
  }
  t.deepEqual(schemaOf(decoder({ a: Words })).properties.a, input);
  throwsUsage(t, () => outputOf({ a: [Words] }), /a transform has no output schema\) at a/);
  t.deepEqual(outputOf({ a: Words }, { unsupported: 'omit' }).properties.a, {});
});

test('a function, or the output of a transform, is no default that a validator could fill in', (t) => {
  let calls = 0;
  const spec = {
    id: type.string.meta({ id: 'Id' }).default(() => `id${calls++}`),
    after: Words.default([]),
    before: type.string.default('a').transform((text) => text.length),
  };
  const { properties, required } = schemaOf(decoder(spec), 'draft-07');
  t.deepEqual(properties, {
    id: { $ref: '#/definitions/Id' },
    after: { ...string, maxLength: 9 },
    before: { ...string, default: 'a' },
  });
  t.is(required, undefined);
  const output = outputOf(spec, { unsupported: 'omit' });
  t.deepEqual(output.required, ['id', 'after', 'before']);
  t.deepEqual([output.properties.after, output.properties.before], [{ default: [] }, {}]);
  t.deepEqual(schemaOf(type.string.default(() => `id${calls++}`)), string);
  t.is(calls, 0);
});

test('a decoder inside a spec is written with its own two schemas', (t) => {
  const spec = { server: decoder({ port: Port, at: Date }) };
  for (const outer of [spec, decoder(spec)]) {
    t.like(schemaOf(outer).properties.server, { properties: { at: dateTime }, required: ['at'] });
  }
  t.deepEqual(outputOf(spec).properties.server.required, ['port', 'at']);
});
