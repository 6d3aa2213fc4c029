// The form of a schema, which matters to consumers that do more than validate.
import test from 'ava';
import { createType, toJSONSchema, type } from '../support/typeglass.js';
import { schemaOf } from '../support/validators.js';

const [string, number] = [{ type: 'string' }, { type: 'number' }];

function writes(t, rows, target?) {
  for (const [spec, schema] of rows) {
    t.deepEqual(schemaOf(spec, target), schema, type.matches(spec).description);
  }
}

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) =>
        orders(items.filter((_, other) => other !== at)).map((rest) => [item, ...rest]),
      );

test('the schema is the plain one that a person would write', (t) => {
  const own = createType().extend('port', type.and(type.integer, type.range(1, 65535)));
  const Server = type.shape({ port: own.port, name: type.optional.text(1, 9) }).strict();
  t.deepEqual(toJSONSchema(Server), {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      port: { type: 'integer', minimum: 1, maximum: 65535 },
      name: { type: 'string', minLength: 1, maxLength: 9 },
    },
    required: ['port'],
    additionalProperties: false,
  });
  t.is(
    toJSONSchema(Server, { target: 'draft-07' }).$schema,
    'http://json-schema.org/draft-07/schema#',
  );
  t.true(Object.hasOwn(toJSONSchema({ ['__proto__']: String }).properties, '__proto__'));
});

test('a union is a list of types, or one enum with its type', (t) => {
  const Id = type.text(1).meta({ id: 'Id' });
  writes(t, [
    [type.nullable.string, { type: ['string', 'null'] }],
    [type.or(null, String, Number), { type: ['string', 'number', 'null'] }],
    [type.maybe(Id), { type: ['string', 'null'], minLength: 1 }],
    [type.or(String, [String]), { anyOf: [string, { type: 'array', items: string }] }],
    [type.nullable([String]), { anyOf: [{ type: 'null' }, { type: 'array', items: string }] }],
    [type.or(String, type.any), {}],
    [type.or(type.integer, Number), number],
    [type.or(String, type.and(String, Number)), string],
    [type.nullable({}), { type: ['object', 'null'], properties: {} }],
    ['a', { type: 'string', const: 'a' }],
    [type.true, { type: 'boolean', const: true }],
    [type.or('c', type.or('f', 'c')), { type: 'string', enum: ['c', 'f'] }],
    [type.enum({ 1: 'Low', Low: 1, High: 2 }), { type: 'number', enum: [1, 2] }],
    [type.nullable.oneof(1, 'a'), { type: ['number', 'string', 'null'], enum: [1, 'a', null] }],
    [
      type.or(Number, 'auto', null),
      { anyOf: [{ type: ['number', 'null'] }, { type: 'string', const: 'auto' }] },
    ],
  ]);
});

test('tests of one kind make one object, in any order', (t) => {
  for (const [parts, schema] of [
    [[String, type.not.empty], { type: 'string', minLength: 1 }],
    [
      [String, type.not.blank, type.lengthof(2, 9), type.text(0, 5)],
      { type: 'string', minLength: 2, maxLength: 5, pattern: '\\S' },
    ],
    [[type.nullable.string, type.exists, type.truthy], { type: 'string', minLength: 1 }],
    [[[Number], type.not.empty], { type: 'array', items: number, minItems: 1 }],
    [
      [type.integer, type.min(0), type.positive, type.below(9)],
      { type: 'integer', exclusiveMinimum: 0, exclusiveMaximum: 9 },
    ],
    [[Number, type.not.negative], { type: 'number', minimum: 0 }],
    [
      [Number, type.not.max(1), type.not.above(2)],
      { type: 'number', exclusiveMinimum: 1, maximum: 2 },
    ],
    [[String, type.not.text(2)], { type: 'string', maxLength: 1 }],
    [[Boolean, type.not.true], { type: 'boolean', const: false }],
    [[type.oneof('a', 'b', 1), String, type.not('a')], { type: 'string', const: 'b' }],
    [[String, Number], { not: {} }],
  ]) {
    for (const order of orders(parts)) writes(t, [[type.and(...order), schema]]);
  }
  writes(t, [[type.and(/^a/, /^.b/), { type: 'string', pattern: '^(?=.b)a' }]]);
});

test('joined shapes make one object, unless one is strict', (t) => {
  const Base = type.shape({ a: { x: String } }).meta({ id: 'Base' });
  const object = (properties) => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
  });
  const a = object({ x: string });
  writes(t, [
    [
      type.and(Base, Object, { a: { y: Number }, b: Number }),
      object({ a: object({ x: string, y: number }), b: number }),
    ],
    [
      type.and(Base, type.or({ b: Number }, { c: Number })),
      { anyOf: [object({ a, b: number }), object({ a, c: number })] },
    ],
    [
      type.and(type.shape({ a: String }).strict(), { b: Number }),
      { allOf: [{ ...object({ a: string }), additionalProperties: false }, object({ b: number })] },
    ],
  ]);
});

test('an object with no declared keys says that it is open', (t) => {
  writes(t, [
    [Object, { type: 'object', additionalProperties: {} }],
    [type.nullable.plainObject, { type: ['object', 'null'], additionalProperties: {} }],
    [type.record(String, Number), { type: 'object', additionalProperties: number }],
  ]);
});

test("a tuple's rest is written in each draft's words", (t) => {
  const Row = type.tuple(String, type.rest.number);
  writes(t, [[Row, { type: 'array', prefixItems: [string], items: number, minItems: 1 }]]);
  writes(
    t,
    [
      [Row, { type: 'array', items: [string], additionalItems: number, minItems: 1 }],
      [type.tuple(type.rest.number), { type: 'array', items: number }],
    ],
    'draft-07',
  );
});

test('no two places share an object, since consumers change what they are given', (t) => {
  const Point = type.shape({ x: Number });
  const { properties } = toJSONSchema({ from: Point, to: Point });
  properties.from.properties.x.type = 'string';
  t.deepEqual(properties.to.properties.x, number);
  t.deepEqual(toJSONSchema(Point).properties.x, number);
});
