import test from 'ava';
import fc from 'fast-check';
import { SEEDED, specWithJson } from '../support/arbitraries.js';
import { nest, slips, sorts } from '../support/helpers.js';
import { joinedSpec, POOL } from '../support/joined-specs.js';
import {
  compile,
  deepStrict,
  createType,
  parse,
  toJSONSchema,
  type,
  withJSONSchema,
} from '../support/typeglass.js';
import { agree as agreeOn, TARGETS, validatorFor } from '../support/validators.js';

for (const target of TARGETS) {
  const agree = (t, spec, values) => agreeOn(t, spec, values, [target]);

  test(`ajv agrees on merged and annotated schemas, for ${target}`, (t) => {
    fc.assert(
      fc.property(joinedSpec, (spec) => agree(t, spec, POOL)),
      SEEDED,
    );
  });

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

test('number keys agree with the guard at every bound', (t) => {
  const bound = fc.oneof(fc.integer({ min: -1200, max: 1200 }), fc.maxSafeInteger());
  const misspelt = ['', '-', '-0', '00', '01', '+1', ' 1', '1\n', '1.0', '1.5', '1e3', 'x'];
  fc.assert(
    fc.property(bound, bound, fc.array(bound), (one, other, more) => {
      const [low, high] = [Math.min(one, other), Math.max(one, other)];
      const near = [low, high, 0, 10, 100, -100, 1000, ...more].flatMap((n) => [n - 1, n, n + 1]);
      const records = [...near.filter(Number.isSafeInteger), ...misspelt].map((key) => ({
        [key]: 1,
      }));
      for (const limit of [type.range(low, high), type.above(low + 0.5), type.not.min(high)]) {
        agreeOn(t, type.record(type.and(type.integer, limit), 1), records, ['draft-07']);
      }
    }),
    { ...SEEDED, numRuns: 40 },
  );
  const keys = ['1', '1.5', '0', '-0', 'NaN', '1e+21', '2', 'a'].map((key) => ({ [key]: 1 }));
  agreeOn(t, type.record(type.oneof(1.5, -0, NaN, 1e21), 1), keys);
  agreeOn(t, type.record(type.or(type.and(type.integer, type.range(1, 2)), 1.5, 'a'), 1), keys);
  agreeOn(t, type.record(type.and(type.oneof(0, 1, 2), type.positive), 1), keys);
  // The guard reads this key as 9007199254740992, and refuses it for its spelling.
  t.false(validatorFor(type.record(type.integer, 1), 'draft-07')({ '9007199254740993': 1 }));
});

test('deepStrict keeps its meaning, with the keys of joined shapes pooled', (t) => {
  const Named = type.shape({ a: type.optional.any }).meta({ id: 'Named' });
  const Chain = type.lazy(() => ({ a: type.optional(Chain) }));
  const values = [...POOL, { a: { a: 1, b: 1 } }, { a: { a: {} } }, { a: { a: { c: 1 } } }];
  for (const spec of [
    type.and(Named, { b: Number }),
    type.and({ a: { a: 1 } }, { a: { b: 1 } }),
    type.and(Named, type.or({ b: 1 }, { c: 1 })),
    type.and(Named, type.objectof.number),
    { a: Named, b: type.optional.and(Named, { b: 1 }) },
    Chain,
    type.or(deepStrict(Chain), [Chain]),
  ]) {
    agreeOn(t, deepStrict(spec), values);
  }
  t.false('allOf' in toJSONSchema(deepStrict(type.and(Named, { b: Number }))));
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
    type.above(new Date(0)),
    type.enum([1n]),
    type.tuple(type.rest.number, String),
    { [Symbol()]: 1 },
    own.same.string,
  ];
  for (const spec of specs) {
    slips(t, () => toJSONSchema({ user: { born: spec } }), /at user\.born$/);
    slips(t, () => withJSONSchema(spec));
  }
  for (const key of [Number, type.min(0), type.even]) {
    slips(t, () => toJSONSchema(type.record(key, String)), /must be integers or literals/);
  }
  const endless = () => type.shape({ next: type.optional.lazy(endless) });
  slips(t, () => toJSONSchema(endless()));
  slips(t, () => toJSONSchema(nest(25, (inner) => type.or(inner, inner), String)));
  slips(t, () => toJSONSchema(String, { target: 'draft-04' }));
});

test('a rule of a sort that only a later copy knows is refused', (t) => {
  const RULE = Symbol.for('typeglass.rule');
  const later = { [RULE]: { ...type.optional.string[RULE], tag: 'later' } };
  for (const spec of [later, type.lengthof(later), type.not(later)]) {
    slips(t, () => toJSONSchema(spec), /cannot express/);
  }
});

test('a RegExp that cannot be a pattern says why', (t) => {
  slips(t, () => toJSONSchema(/a/gi), /the i flag changes its meaning; spell out both cases/);
  slips(t, () => toJSONSchema(/^a/m), /the m flag/);
  slips(t, () => toJSONSchema(/^😀+$/), /surrogates.*add that flag/);
  slips(t, () => toJSONSchema(new RegExp('a\\-b')), /u flag, under which this one is invalid/);
  t.is(toJSONSchema(new RegExp('^😀+$', 'u')).pattern, '^😀+$');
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

test('the converter stays through the methods and compile, and writes the new guard', (t) => {
  const User = withJSONSchema(type.shape({ id: Number, name: type.optional.string }));
  for (const guard of [
    User.pick('id'),
    User.omit('id'),
    User.partial(),
    User.required(),
    User.strict(),
    User.extend({ age: Number }),
    User.message('No user'),
    User.meta({ title: 'User' }),
    compile(User),
  ]) {
    t.deepEqual(
      guard['~standard'].jsonSchema.input({ target: 'draft-2020-12' }),
      toJSONSchema(guard),
    );
  }
});
