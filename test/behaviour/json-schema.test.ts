import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import test from 'ava';
import fc from 'fast-check';
import { SEEDED, specWithJson } from '../support/arbitraries.js';
import { nest, slips, sorts } from '../support/helpers.js';
import { createType, parse, toJSONSchema, type, withJSONSchema } from '../support/typeglass.js';

// A tuple with optional elements is valid, though ajv's strictest setting warns of it.
const options = {
  strictTypes: true,
  allowUnionTypes: true,
  strictTuples: false,
  code: { optimize: false },
};
const validators = { 'draft-07': new Ajv(options), 'draft-2020-12': new Ajv2020(options) };

for (const [target, ajv] of Object.entries(validators)) {
  const agree = (t, spec, values) => {
    const validate = ajv.compile(JSON.parse(JSON.stringify(toJSONSchema(spec, { target }))));
    for (const value of values)
      t.is(validate(value), type.matches(spec)(value), JSON.stringify(value));
  };

  test(`ajv agrees with the guard on generated JSON, for ${target}`, (t) => {
    fc.assert(
      fc.property(
        specWithJson,
        fc.jsonValue({ maxDepth: 2, stringUnit: 'grapheme-ascii' }),
        ({ spec, samples }, other) => agree(t, spec, [...samples, other]),
      ),
      SEEDED,
    );
  });

  test(`ajv agrees on recursive types and merged limits, for ${target}`, (t) => {
    const Tree = type.lazy(() => ({ kids: [Tree] }));
    const trees = [{ kids: [{ kids: [] }] }, { kids: [{ kids: [1] }] }, { kids: [{}] }];
    agree(t, Tree, trees);
    agree(t, type.has('kids', 'kids'), [...trees, {}]);
    agree(t, parse(`lengthof(${Array(60).fill('(any | 1)').join('&')})`), ['', 1]);
    agree(t, parse('A', { types: { A: { kids: 'B' }, B: 'A[]' } }), trees);
    const limits = [
      String,
      Number,
      type.integer,
      type.min(1),
      type.max(1),
      type.lengthof(1),
      type.lengthof(type.max(2)),
      type.empty,
      type.odd,
      /^a/,
      [Number],
      type.tuple(Number),
      { a: 1 },
    ];
    for (const first of limits) {
      for (const second of limits)
        agree(t, type.and(first, second), [
          '',
          'a',
          'ab',
          0,
          1,
          1.5,
          3,
          [],
          [1],
          [1, 2],
          { a: 1 },
          null,
        ]);
    }
  });
}

test('the schema is the plain one that a person would write', (t) => {
  const own = createType().extend('port', type.and(type.integer, type.range(1, 65535)));
  t.deepEqual(
    toJSONSchema(
      type
        .shape({ port: own.port, name: type.optional.and(String, type.lengthof(type.range(1, 9))) })
        .strict(),
    ),
    {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        port: { type: 'integer', minimum: 1, maximum: 65535 },
        name: { type: 'string', minLength: 1, maxLength: 9 },
      },
      required: ['port'],
      additionalProperties: false,
    },
  );
  t.true(Object.hasOwn(toJSONSchema({ ['__proto__']: String }).properties, '__proto__'));
});

test('what JSON Schema cannot express is a slip that names its path', (t) => {
  const own = createType().modify('same', (test) => test);
  const specs = [
    Date,
    () => true,
    type.bigint,
    type.undefined,
    type.numeric,
    /a/i,
    /\p{L}/,
    /^[^\ud800-\udfff]*$/,
    /^😀+$/,
    /]/,
    NaN,
    1n,
    type.min(1n),
    type.setof.string,
    type.instanceof(Error),
    type.lengthof(type.even),
    type.has('length'),
    { [Symbol()]: 1 },
    own.same.string,
  ];
  for (const spec of specs) {
    slips(t, () => toJSONSchema({ user: { born: spec } }), /at user\.born$/);
    slips(t, () => withJSONSchema(spec));
  }
  const endless = () => type.shape({ next: type.optional.lazy(endless) });
  slips(t, () => toJSONSchema(endless()));
  slips(t, () => toJSONSchema(nest(25, (inner) => type.or(inner, inner), String)));
  slips(t, () => toJSONSchema(String, { target: 'draft-04' }));
});

test('withJSONSchema gives a guard that implements Standard JSON Schema', (t) => {
  const User = type.shape({ id: Number });
  const Described = withJSONSchema(User);
  sorts(t, Described, [{ id: 1 }], [{}]);
  for (const side of ['input', 'output']) {
    t.deepEqual(
      Described['~standard'].jsonSchema[side]({ target: 'draft-07' }),
      toJSONSchema(User, { target: 'draft-07' }),
    );
    slips(t, () => Described['~standard'].jsonSchema[side]({ target: 'openapi-3.0' }));
  }
  t.false('jsonSchema' in User['~standard']);
});

test('a format stands for the predicate of its guard', (t) => {
  const Email = type.where(String, (text) => text.includes('@')).meta({ format: 'email' });
  const own = createType().extend('email', Email);
  t.deepEqual(toJSONSchema({ to: own.email }).properties.to, { type: 'string', format: 'email' });
  slips(t, () => toJSONSchema(type.not(own.email)));
});
