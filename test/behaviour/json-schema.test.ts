import test from 'ava';
import fc from 'fast-check';
import { SEEDED, specWithJson } from '../support/arbitraries.js';
import { nest, throwsUsage, passesOnly } from '../support/helpers.js';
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

const LATEST = ['draft-2020-12'];

test('ajv agrees on the tests that generated specs leave out', (t) => {
  const values = [...POOL, 2 ** 53, ...[0, -1, 0.5, 2 ** 53, 'a'].map((length) => ({ length }))];
  for (const name of ['safeInteger', 'finite', 'plainObject', 'iterable', 'arrayLike']) {
    agreeOn(t, type[name], values);
  }
  for (const spec of [type.of.number, type.has('a1'), type.has('1a')]) {
    agreeOn(t, spec, [...values, { a1: 1 }, { '1a': 1 }]);
  }
});

test('ajv agrees on each pair of limits of one kind, joined in each way', (t) => {
  const closed = (members) => type.shape(members).partial().strict();
  const kinds = [
    [
      type.min(1),
      type.min(2),
      type.max(1),
      type.max(2),
      type.above(1),
      type.below(2),
      type.integer,
    ],
    [type.oneof(0, 1), type.oneof(1, 0.5, 'a'), type.integer, type.float, type.odd, type.falsy],
    [type.text(1), type.text(2), type.text(0, 1), type.blank, /^a/, type.or(/^a/, '1')],
    [type.primitive, Boolean, true, type.not.null, type.not.string],
    [closed({ a: 1 }), closed({ a: 1, b: 1 }), closed({ a: 1, c: 1 }), type.objectof.number],
  ];
  const { and, or, not } = type;
  for (const limits of kinds) {
    for (const [first, second] of limits.flatMap((one) => limits.map((other) => [one, other]))) {
      for (const spec of [and(first, second), and(first, not(second)), or(first, second)]) {
        agreeOn(t, spec, [...POOL, 1.5, { a: 1, c: 1 }], LATEST);
      }
    }
  }
});

test('joined patterns each keep their anchors and groups', (t) => {
  const texts = ['a', 'b', 'ab', 'ba', 'bb', 'abb', 'cab', 'cba', '(', 'c(a', 'aab'];
  for (const pattern of [/a/, /^c|a/, /^(c)|a/, /^(c|a)/, /^\(|a/, /^[c(]|a/, /(a)\1/]) {
    for (const other of [/b/, /(b)\1/]) {
      agreeOn(t, type.and(pattern, other), texts, LATEST);
      agreeOn(t, type.and(other, pattern), texts, LATEST);
    }
  }
});

test('ajv agrees on each way to spell some lengths or integer keys', (t) => {
  const own = createType().extend('few', type.max(2));
  const counts = [0, 1, 2, 3, 4, 5];
  const keys = [-2, -1, ...counts, 0.5, 9, 10, 99, 100, 120, 135, 199, 200, 999, 1000];
  for (const spec of [
    type.number,
    type.negative,
    type.zero,
    own.few,
    type.optional.maybe.exactOptional.min(2),
    type.oneof(4, 0.5, 1),
    type.or(type.range(3, 4), type.range(0, 1), type.range(1, 2)),
    type.not.or(4, 1),
    type.range(100, 999),
    type.range(121, 134),
  ]) {
    const [lengths, records] = [
      counts.map((n) => 'a'.repeat(n)),
      keys.map((key) => ({ [key]: 1 })),
    ];
    agreeOn(t, type.lengthof(spec), lengths, LATEST);
    agreeOn(t, type.record(type.and(type.integer, spec), 1), records, LATEST);
    const Either = type.optional.or(type.and(type.integer, spec), 0.5);
    agreeOn(t, type.record(Either, 1), records, LATEST);
  }
});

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

test('what JSON Schema cannot express is a UsageError that names its path', (t) => {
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
    type.oneof(1, 1n),
    type.min(Infinity),
    type.lengthof(type.or(1, type.even)),
    type.tuple(type.rest.number, String),
    { [Symbol()]: 1 },
    own.same.string,
  ];
  for (const spec of specs) {
    throwsUsage(t, () => toJSONSchema({ user: { born: spec } }), /at user\.born$/);
    throwsUsage(t, () => withJSONSchema(spec));
  }
  for (const key of [Number, type.min(0), type.even, type.or(type.integer, Number)]) {
    throwsUsage(t, () => toJSONSchema(type.record(key, String)), /must be integers or literals/);
  }
  const endless = () => type.shape({ next: type.optional.lazy(endless) });
  throwsUsage(t, () => toJSONSchema(endless()));
  throwsUsage(t, () => toJSONSchema(nest(25, (inner) => type.or(inner, inner), String)));
  throwsUsage(t, () => toJSONSchema(String, { target: 'draft-04' }));
});

test('a rule of a sort that only a later copy knows is refused', (t) => {
  const RULE = Symbol.for('typeglass.rule');
  const later = { [RULE]: { ...type.optional.string[RULE], tag: 'later' } };
  for (const spec of [later, type.lengthof(later), type.not(later)]) {
    throwsUsage(t, () => toJSONSchema(spec), /cannot express/);
  }
});

test('a RegExp that cannot be a pattern says why', (t) => {
  throwsUsage(t, () => toJSONSchema(/a/gi), /the i flag changes its meaning; spell out both cases/);
  throwsUsage(t, () => toJSONSchema(/^a/m), /the m flag/);
  throwsUsage(t, () => toJSONSchema(/^😀+$/), /surrogates.*add that flag/);
  throwsUsage(
    t,
    () => toJSONSchema(new RegExp('a\\-b')),
    /u flag, under which this one is invalid/,
  );
  t.is(toJSONSchema(new RegExp('^😀+$', 'u')).pattern, '^😀+$');
});

test('withJSONSchema gives a guard that implements Standard JSON Schema', (t) => {
  const User = type.shape({ id: Number });
  const Described = withJSONSchema(User);
  passesOnly(t, Described, [{ id: 1 }], [{}]);
  for (const side of ['input', 'output']) {
    t.deepEqual(
      Described['~standard'].jsonSchema[side]({ target: 'draft-07' }),
      toJSONSchema(User, { target: 'draft-07' }),
    );
    throwsUsage(t, () => Described['~standard'].jsonSchema[side]({ target: 'draft-04' }));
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
