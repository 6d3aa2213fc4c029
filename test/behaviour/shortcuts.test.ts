// Each quick path, against the guard that is built the plain way.
import test from 'ava';
import fc from 'fast-check';
import { SEEDED, specWithValues } from '../support/arbitraries.js';
import { FIXTURES } from '../support/fixtures.js';
import { polluted, passesOnly, verdictOf } from '../support/helpers.js';
import { compile, createType, type } from '../support/typeglass.js';

const read = (start, names) => names.reduce((chain, name) => chain[name], start);
const wrappers = fc.array(
  fc.constantFrom('not', 'optional', 'nullable', 'maybe', 'arrayof', 'objectof', 'of'),
  { maxLength: 2 },
);

function agree(t, value, names, args) {
  const guard = verdictOf(() => read(type, names)(...args));
  const quickly = (start) =>
    verdictOf(() => read(start, names.slice(0, -1))[names.at(-1)](...args));
  const plainly = (check) => (guard === 'UsageError' ? guard : verdictOf(check));
  const label = `${names.join('.')} ${fc.stringify(args)}`;
  t.is(
    quickly(type(value)),
    plainly(() => guard(value)),
    label,
  );
  t.deepEqual(
    quickly(type(value).named('x').assert),
    plainly(() =>
      type(value)
        .named('x')
        .assert.matches(type.lazy(() => guard)),
    ),
    label,
  );
  t.is(
    quickly(type(1, value)),
    plainly(() => guard(1) && guard(value)),
    label,
  );
}

test('a test with arguments gives the answers, issues and refusals of its guard', (t) => {
  class Box {}
  const pool = [
    0,
    1,
    2,
    3,
    -1,
    1.5,
    NaN,
    Infinity,
    -Infinity,
    1n,
    'abc',
    'length',
    undefined,
    null,
    new Date(0),
    Box,
    Error,
    Date.bind(null),
    () => true,
    type.string,
    [],
    [0, 'abc'],
    new Set([1]),
    {},
    { a: 1 },
    /a/,
    /a/g,
  ];
  const values = [...pool, new Box(), '😀', 'a😀', [1, 2], ['abc', undefined], { a: 'abc' }];
  const names =
    'min max range above below lengthof text instanceof oneof enum has matches shape and or';
  const argument = fc.oneof(fc.constantFrom(0, 1, 2, 3), fc.constantFrom(...pool));
  fc.assert(
    fc.property(
      fc.constantFrom(...names.split(' ')),
      wrappers,
      fc.array(argument, { minLength: 1, maxLength: 2 }),
      (name, before, args) => {
        for (const value of values) agree(t, value, [...before, name], args);
      },
    ),
    { ...SEEDED, numRuns: 600 },
  );
});

test('and so at each edge', (t) => {
  const One = { [Symbol.hasInstance]: (value) => value === 1 };
  const calls = [
    ...['min', 'max', 'above', 'below', 'lengthof', 'text'].map((name) => [name, 2]),
    ...['range', 'lengthof', 'text'].map((name) => [name, 1, 2]),
    ['instanceof', Array],
    ['instanceof', One],
    ['oneof', 1, 'a'],
    ['oneof', 1, String],
    ['enum', [1, 'a']],
    ['has', 'a'],
    ['has', 'a', 'b'],
    ['and', Number, 1],
    ['or', String, 1],
  ];
  const values = [0, 1, 2, 3, '', 'a', 'ab', 'abc', [1], null, { a: 1 }, { a: 1, b: 1 }, { b: 1 }];
  for (const [name, ...args] of calls) {
    for (const value of values) {
      agree(t, value, [name], args);
      agree(t, value, ['not', name], args);
    }
  }
});

test('a spec that cannot run inline is left to its guard', (t) => {
  const cyclic = {};
  cyclic.self = cyclic;
  for (const spec of [/a/g, /a/y, [String, Number], cyclic, new String('a'), new Date()]) {
    for (const value of ['a', 'a', ['a'], {}]) agree(t, value, ['matches'], [spec]);
    t.is(spec.lastIndex ?? 0, 0);
  }
});

test('an inline spec gives the answers and issues of its guard', (t) => {
  fc.assert(
    fc.property(specWithValues, wrappers, ({ spec, samples }, before) => {
      for (const value of samples) {
        agree(t, value, [...before, 'matches'], [spec]);
        agree(t, { a: value, b: [value] }, [...before, 'shape'], [{ a: spec, b: [spec] }]);
        t.deepEqual(
          read(type, before).validate(value, spec).issues,
          type.validate(value, read(type, before).matches(spec)).issues,
        );
      }
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test('and on every odd value', (t) => {
  const optional = type.optional.number;
  for (const spec of [
    {},
    { a: optional },
    { length: Number },
    { length: 0, a: optional },
    [optional],
    /^a/,
  ]) {
    const guard = type.matches(spec);
    const answer = (check) => {
      try {
        return check();
      } catch {
        return 'throws';
      }
    };
    for (const { label, value } of FIXTURES) {
      t.is(
        answer(() => type(value).matches(spec)),
        answer(() => guard(value)),
        label,
      );
    }
  }
});

test('an inline shape tests its literals first, and sees symbols and no pollution', (t) => {
  t.false(type({ n: 1, kind: 'b' }).shape({ n: () => t.fail(), kind: type.oneof('a') }));
  t.false(type({ n: 1, kind: 'b' }).shape({ n: () => t.fail(), kind: 'a' }));
  t.false(type({ a: { b: 1 } }).shape({ a: { b: 1, [Symbol()]: 1 } }));
  t.false(polluted({ admin: true }, false, () => type({}).shape({ admin: true })));
  t.true(polluted({ admin: true }, true, () => type({ a: 1 }).shape({ a: 1 })));
  t.false(type([...Array(20).fill(1), 'a']).matches([Number]));
});

test('a spec that its owner changes is read afresh', (t) => {
  const spec = { a: [Number] };
  const checks = () => [
    type({ a: [1] }).shape(spec),
    type.validate({ a: [1] }, spec).ok,
    type({ a: [1] }).on(spec, () => true),
  ];
  t.deepEqual(checks(), [true, true, true]);
  spec.a[0] = String;
  t.deepEqual(checks(), [false, false, false]);

  function Later() {}
  t.false(type(new Later()).matches(Later));
  Later.prototype.method = () => {};
  t.true(type(new Later()).matches(Later));
});

test("arguments do not leak between nested calls, or past a user's modifier", (t) => {
  const inner = (value) => type([value]).arrayof.matches(Number);
  t.true(type([1, 2]).arrayof.matches(inner));
  const own = createType().modify('cached', (test) => {
    const known = new Map();
    return (value) => known.set(value, known.get(value) ?? test(value)).get(value);
  });
  t.deepEqual([own(1).cached.min(0), own(1).cached.min(2)], [true, false]);
  t.deepEqual([own(1).not.cached.min(0), own(1).not.cached.min(2)], [false, true]);
});

test('a failed quick check does not run a predicate again unless it must explain', (t) => {
  let calls = 0;
  const fails = () => void calls++;
  type({ a: 1 }).collapse.shape({ a: fails });
  type.collapse({ a: 1 }, { a: fails });
  t.is(calls, 2);
});

test('a union passes exactly when one of its branches does', (t) => {
  const tag = fc.constantFrom(
    'a',
    'b',
    1,
    NaN,
    -0,
    true,
    type.null,
    type.false,
    type.oneof('a', 'c'),
    type.or('b', 1),
    type.nullable('c'),
    type.optional('a'),
    type.exactOptional('b'),
    type.not.not.optional('c'),
    String,
    type.not('a'),
  );
  const own = createType();
  let count = 0;
  const spellings = fc.constantFrom(
    (shape) => shape,
    (shape) => type.lazy(() => shape),
    (shape) => own.extend(`test${++count}`, shape)[`test${count}`],
    (shape) => type.and(type.any, shape),
    (shape) => type.nullable(shape),
    (shape) => type.not(shape),
    (shape) => type.or(shape, { kind: 'z' }),
    ({ kind }) => type.tuple(kind),
    ({ n }) => ({ n }),
  );
  const branch = fc
    .tuple(spellings, tag, fc.constantFrom(1, 2, Number))
    .map(([spell, kind, n]) => spell({ n, kind }));
  const values = ['a', 'b', 'c', 'z', 1, NaN, 0, true, false, null, undefined].flatMap((kind) => [
    { kind, n: 1 },
    { kind, n: 2 },
    [kind],
    kind,
  ]);
  fc.assert(
    fc.property(fc.array(branch, { minLength: 1, maxLength: 10 }), (branches) => {
      const guards = branches.map((spec) => type.matches(spec));
      for (const union of [type.or(...branches), compile(type.or(...branches))]) {
        for (const value of [...values, { n: 1 }, []])
          t.is(
            union(value),
            guards.some((guard) => guard(value)),
          );
      }
    }),
    SEEDED,
  );
});

test('a tagged union tries only the branches that the tag allows', (t) => {
  let tried = 0;
  const counted = (kind) => type.lazy(() => type.and(() => ++tried > 0, { kind }));
  const Union = type.or(...Array.from({ length: 200 }, (_, kind) => counted(kind)));
  for (const guard of [Union, compile(Union)]) {
    guard({ kind: 200 });
    tried = 0;
    t.deepEqual(
      [guard({ kind: 199 }), guard({ kind: 200 }), guard(null), tried],
      [true, false, false, 1],
    );
  }
});

test('a union tries its branches in order, tagged or not', (t) => {
  const tried = [];
  const noting = (name) => () => void tried.push(name);
  const Union = type.or(noting(1), { kind: 'a', n: noting(2) }, noting(3));
  for (let use = 0; use < 3; use++) Union({ kind: 'a', n: 0 });
  t.is(tried.join(''), '123123123');
});

test('looking up a tag throws nothing that trying the branches would not', (t) => {
  const unreadable = {
    get kind() {
      throw new Error('read');
    },
  };
  const notYet = type.lazy(() => undefined);
  const Union = type.or(Object, { kind: 'a' }, { kind: 'b' }, notYet);
  t.deepEqual([{}, {}, unreadable].map(Union), [true, true, true]);
});

test('a union reads no lazy branch that no value has reached', (t) => {
  const later = {};
  const Union = type.or(
    type.lazy(() => ({ kind: 'a' })),
    type.lazy(() => later),
  );
  for (let round = 0; round < 5; round++) t.true(Union({ kind: 'a' }));
  later.kind = 'b';
  passesOnly(t, Union, [{ kind: 'b' }], [{ kind: 'c' }]);
});

test('a quick path reads nothing that a spec or a polluted prototype adds', (t) => {
  t.false(type('z').matches(Object.assign(/a/, { test: () => true, exec: () => [] })));
  t.true(polluted({ 1: 0 }, false, () => type('abc').text(1)));
});

test('an arm whose only required key is a symbol takes any object', (t) => {
  t.true(type(new Set()).on({ [Symbol.iterator]: Function, a: type.optional.any }, () => true));
  t.true(type({ a: new Set() }).on({ a: { [Symbol.iterator]: Function } }, () => true));
});

test('a polluted Object.prototype supplies no shortcut', (t) => {
  const own = createType();
  const answers = polluted({ tuple: [1, 2] }, false, () => [
    own(['a']).tuple(String),
    own([1]).tuple(String),
  ]);
  t.deepEqual(answers, [true, false]);
});
