import { runInNewContext } from 'node:vm';
import test from 'ava';
import { messagesOf, placesOf, polluted, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, type } from '../support/typeglass.js';

const User = type.shape({ id: Number, name: String, nick: type.maybe.string });

test('a shape passes objects whose members pass', (t) => {
  class Account {
    get id() {
      return 1;
    }
    name = 'a';
  }
  passesOnly(
    t,
    User,
    [{ id: 1, name: 'a', more: 1 }, new Account(), Object.assign(new Date(), { id: 1, name: 'a' })],
    [
      { id: 1 },
      Object.assign([], { id: 1, name: 'a' }),
      Object.assign(function a() {}, { id: 1 }),
      null,
    ],
  );
  const key = Symbol();
  passesOnly(t, { [key]: Number }, [{ [key]: 1 }], [{}]);
  t.deepEqual(placesOf({}, { db: { port: Number } }), [['missing', 'db']]);
});

test('a key must be present unless its guard starts with an optional wrapper', (t) => {
  for (const a of [
    type.any,
    type.undefined,
    type.not.string,
    type.nullable.optional.string,
    type.not.not.optional.string,
    type.or(type.optional.string),
  ]) {
    passesOnly(t, { a }, [{ a: undefined }], [{}]);
  }
  passesOnly(t, { a: type.optional.string }, [{}, { a: undefined }], [{ a: null }]);
  passesOnly(t, { a: type.exactOptional.string }, [{}, { a: '' }], [{ a: undefined }]);
  passesOnly(
    t,
    { a: type.optional.string },
    [],
    [new Proxy({}, { get: (_, key) => (key === 'a' ? 1 : undefined) })],
  );
});

test('what comes from Object.prototype is not present, whenever it was put there', (t) => {
  passesOnly(t, { toString: Function }, [{ toString() {} }], [{}, runInNewContext('({})')]);
  passesOnly(t, { constructor: type.optional.string }, [{}], [{ constructor: 1 }]);
  const foreign = runInNewContext('Object.prototype.admin = true; ({})');
  for (const Admin of [type.shape({ admin: true }), compile({ admin: true }), type.has('admin')]) {
    // Warm, so that optimised code is what meets the pollution.
    for (let n = 0; n < 1e5; n++) Admin({ admin: true });
    for (const enumerable of [true, false]) {
      const answers = polluted({ admin: true }, enumerable, () =>
        [{}, new (class {})(), { admin: true }].map(Admin),
      );
      t.deepEqual(answers, [false, false, true]);
    }
    t.false(Admin(foreign));
  }
});

test('a shape that is strict or requires nothing passes only kind object', (t) => {
  for (const spec of [{}, User.partial(), type.shape({}).strict()]) {
    passesOnly(
      t,
      spec,
      [{}, Object.create(null)],
      [[], Promise.resolve({}), new Date(), new Map(), new Error(), () => {}],
    );
  }
});

test('shape methods give new shapes', (t) => {
  passesOnly(t, User.pick('id'), [{ id: 1, name: 5 }], [{}]);
  passesOnly(t, User.omit('id', 'nick'), [{ name: 'a' }], [{ id: 1 }]);
  passesOnly(t, User.partial(), [{ id: undefined }], [{ id: 'a' }]);
  passesOnly(
    t,
    User.partial().required(),
    [{ id: 1, name: 'a', nick: null }],
    [
      { id: 1, name: 'a' },
      { id: 1, name: 'a', nick: undefined },
    ],
  );
  passesOnly(
    t,
    User.extend({ id: String, age: Number }),
    [{ id: 'a', name: 'a', age: 1 }],
    [{ id: 1, name: 'a', age: 1 }],
  );
  passesOnly(t, User, [{ id: 1, name: 'a', age: 'a' }], [{}]);
  for (const call of [
    () => User.pick('nope'),
    () => User.omit('nope'),
    () => User.pick(),
    () => User.pick(['id']),
    () => User.partial('ID'),
    () => User.strict(false),
    () => User.extend(),
  ])
    throwsUsage(t, call);
});

test('strict refuses other keys, and stays through the other methods', (t) => {
  const Strict = User.strict();
  const hostile = JSON.parse('{"id":1,"name":"a","__proto__":{"admin":true}}');
  t.deepEqual(placesOf(hostile, Strict), [['unexpected', '__proto__']]);
  t.is({}.admin, undefined);
  t.deepEqual(messagesOf({ name: 'a', id: 1, age: 3 }, Strict), [
    'Expected age to be absent, received number (3)',
  ]);
  passesOnly(
    t,
    Strict,
    [
      { name: 'a', id: 1, [Symbol()]: 1 },
      Object.assign(Object.create({ other: 1 }), { id: 1, name: 'a' }),
    ],
    [
      { id: 1, name: 'a', other: undefined },
      Object.assign(Object.create({ id: 1 }), { name: 'a', other: 1 }),
    ],
  );
  passesOnly(
    t,
    Strict.pick('id')
      .partial()
      .extend({ a: { b: 1 } }),
    [{ a: { b: 1 } }],
    [{ a: { b: 1 }, name: 'a' }, { a: { b: 1, c: 1 } }],
  );
});

test('strict reaches nested literals, but not through not, and, or another shape', (t) => {
  const inner = { b: 1 };
  const more = { b: 1, c: 1 };
  const passes = (a, value) => [
    type.shape({ a })({ a: value }),
    type.shape({ a }).strict()({ a: value }),
  ];
  const reached = [
    [inner, more],
    [[inner], [more]],
    [type.maybe.setof(inner), new Set([more])],
    [type.or(1, inner), more],
    [type.tuple(inner), [more]],
    [type.record(String, inner), { k: more }],
    [type.mapof(String, inner), new Map([['k', more]])],
    [type.mapof(inner, String), new Map([[more, 'v']])],
    [type.tuple(type.rest(inner)), [more]],
    [type.optional(inner).message('No').meta({ title: 'Inner' }), more],
  ];
  for (const [spec, value] of reached) t.deepEqual(passes(spec, value), [true, false]);
  for (const spec of [type.shape(inner), type(inner), type.and(inner), type.not.not(inner)])
    t.deepEqual(passes(spec, more), [true, true]);
  t.deepEqual(passes(type.not(inner), more), [false, false]);
});

test('a tuple has exactly its elements, less trailing optional ones', (t) => {
  const Pair = type.tuple(String, type.optional.number);
  passesOnly(
    t,
    Pair,
    [['a'], ['a', 1], ['a', undefined]],
    [[], ['a', 1, undefined], [, 1], { 0: 'a', length: 1 }],
  );
  passesOnly(t, type.tuple(type.optional.string, type.any), [[undefined, 1]], [['a']]);
  passesOnly(t, type.tuple(), [[]], [[1]]);
  t.deepEqual(placesOf([], Pair), [['missing', 0]]);
  t.deepEqual(placesOf([1, 2, 3], Pair), [
    ['mismatch', 0],
    ['unexpected', 2],
  ]);
});

test('record and mapof check keys too', (t) => {
  const Scores = type.record(/^[a-z]+$/, Number);
  passesOnly(t, Scores, [{}, { a: 1 }], [{ A: 1 }, { a: '1' }, [], new Map()]);
  t.deepEqual(placesOf({ A: 1, b: 'x' }, Scores), [
    ['unexpected', 'A'],
    ['mismatch', 'b'],
  ]);
  const key = {};
  passesOnly(
    t,
    type.mapof(Number, String),
    [new Map([[1, 'a']])],
    [new Map([['1', 'a']]), new Map([[1, 1]]), {}],
  );
  t.is(placesOf(new Map([[key, 1]]), type.mapof(Object, String))[0][1], key);
  t.deepEqual(placesOf(new Set(['a', 1]), type.setof.string), [['mismatch', 1]]);
});

test('an array that is nearly all holes gets an answer', (t) => {
  const sparse = Array(2 ** 32 - 1);
  for (const spec of [type.arrayof.optional.number, compile([type.optional.number])]) {
    t.true(spec(sparse));
    t.deepEqual(placesOf(Object.assign(Array(2 ** 32 - 1), { 4e9: 'a' }), spec), [
      ['mismatch', 4e9],
    ]);
  }
  t.is(placesOf(sparse, [Number]).length, 100);
  for (const index of [0, 99, 100, 101]) {
    const wrong = Object.assign(Array(2 ** 32 - 1), { [index]: 'a', [2 ** 32 - 1]: 'no element' });
    t.deepEqual(placesOf(wrong, [type.optional.number]), [['mismatch', index]]);
  }
});

test('required takes off every layer that lets a key be absent', (t) => {
  const Layered = type
    .shape({
      a: type.optional.optional.string,
      b: type.optional.maybe.exactOptional.string,
      c: type.optional(type.optional.string.message('No')).meta({ title: 'C' }),
    })
    .required();
  const good = { a: '', b: null, c: '' };
  passesOnly(
    t,
    Layered,
    [good],
    ['a', 'b', 'c'].map((key) => ({ ...good, [key]: undefined })),
  );
  t.deepEqual(placesOf({}, Layered), [
    ['missing', 'a'],
    ['missing', 'b'],
    ['missing', 'c'],
  ]);
});

test('partial and required change only the keys that they are given', (t) => {
  passesOnly(t, User.partial('id'), [{ name: 'a' }], [{ id: 1 }, { id: '1', name: 'a' }]);
  passesOnly(
    t,
    User.partial().required('id', 'nick'),
    [{ id: 1, nick: null }],
    [{ id: 1 }, { nick: 'a' }],
  );
  passesOnly(t, type.shape({ 0: Number }).partial(0), [{}], [{ 0: 'a' }]);
  for (const keys of [['nope'], [['id']], [{ id: true }], [undefined]]) {
    throwsUsage(t, () => User.partial(...keys));
    throwsUsage(t, () => User.required(...keys));
  }
});

test('extend takes a finished shape, and is strict if either is', (t) => {
  const [A, B] = [type.shape({ a: 1, both: Number }), type.shape({ b: 2, both: String })];
  const good = { a: 1, b: 2, both: '' };
  const more = { ...good, c: 3 };
  for (const other of [B, compile(B), B.message('No'), type({ b: 2, both: String })]) {
    passesOnly(
      t,
      A.extend(other),
      [good, more],
      [
        { ...good, both: 1 },
        { a: 1, both: '' },
      ],
    );
  }
  passesOnly(t, A.strict().extend(B), [good], [more]);
  passesOnly(t, A.extend(B.strict()), [good], [more]);
  for (const other of [type.string, type.has('b'), type.optional(B), type.or(A, B)]) {
    throwsUsage(t, () => A.extend(other));
  }
});

test('rest takes any number of elements, at any one position', (t) => {
  const { rest } = type;
  const cases = [
    [
      [String, rest.number],
      [['a'], ['a', 1, 2]],
      [[], [1], ['a', 1, 'b'], ['a', , 1]],
    ],
    [
      [rest.number, String],
      [['a'], [1, 2, 'a']],
      [[], [1], ['a', 'a']],
    ],
    [
      [true, rest(Number), String, null],
      [
        [true, 'a', null],
        [true, 1, 2, 'a', null],
      ],
      [
        [true, null],
        [true, 1, null, 'a'],
      ],
    ],
    [[type.optional.string, rest.number], [[], [undefined, 1]], [[1]]],
    [
      [rest.number, type.optional.string],
      [[undefined], [1, 'a']],
      [[], [1]],
    ],
    [[rest.optional.number], [[], [1, , 2]], [['a'], {}]],
  ];
  for (const [specs, good, bad] of cases) {
    passesOnly(t, type.tuple(...specs), good, bad);
    passesOnly(t, compile(type.tuple(...specs)), good, bad);
  }
  const Row = type.tuple(true, rest.or(Number, null), String);
  t.is(Row.description, '[true, ...(number | null), string]');
  t.deepEqual(placesOf([true], Row), [['missing', 1]]);
  t.deepEqual(placesOf([false, 1, 'a', 2], Row), [
    ['mismatch', 0],
    ['mismatch', 2],
    ['mismatch', 3],
  ]);
});

test('a tuple with rest answers for an array that is nearly all holes', (t) => {
  const Row = type.tuple(type.rest.optional.number, String);
  const sparse = (elements) => Object.assign(Array(4e9), elements);
  const last = { [4e9 - 1]: 'a' };
  for (const spec of [Row, compile(Row)]) {
    passesOnly(t, spec, [sparse(last)], [sparse({}), sparse({ ...last, 3e9: 'a' })]);
  }
});

test('rest is a UsageError anywhere but once in a tuple', (t) => {
  const rest = type.rest.number;
  for (const call of [
    () => rest(1),
    () => type(1).rest.number,
    () => type(1).rest.min(0),
    () => type(1).not.rest.number,
    () => type.optional.rest.number,
    () => type.rest.rest.number,
    () => type.tuple(rest, rest),
    () => type.tuple(type.rest),
    () => type.shape({ a: rest }),
    () => type({}).shape({ a: rest }),
    () => type.or(String, rest),
    () => type.matches([rest]),
    () => type.lazy(() => rest)(1),
    () => compile(rest),
    () =>
      type('a').on(
        String,
        () => 1,
        rest,
        () => 2,
      ),
  ])
    throwsUsage(t, call, /rest/);
});

test('a branch of a key spec that requires a number sees the number that the key spells', (t) => {
  const takes = (key, good, bad) => {
    const objects = (keys) => keys.map((name) => ({ [name]: 'a' }));
    passesOnly(t, type.record(key, String), objects(good), objects(bad));
    passesOnly(t, compile(type.record(key, String)), objects(good), objects(bad));
  };
  takes(type.integer, [1, -3, 0, 1e21], ['01', '1.0', '+1', '-0', ' 1', '', 'x', '1e3', 1.5]);
  takes(Number, [1.5, Infinity], [NaN, '0x1']);
  takes(
    type.where(type.min(2), (n) => n !== 3),
    [2],
    [1, 3],
  );
  takes(
    type.and((n) => n === 2, type.integer),
    [2],
    [1],
  );
  takes(type.or(type.negative, /^a/), [-1, 'ab'], [1, 'b']);
  takes(type.enum({ One: 1, 1: 'One', two: '2' }), [1, 2], ['One', 3]);
  takes(type.optional.or(1, 'a'), [1, 'a'], [2]);
  takes(
    type.lazy(() => type.odd),
    [1],
    [2],
  );
  takes(createType().extend('id', type.positive).id, [1], [0]);
  for (const simple of ['zero', 'float', 'infinity', 'NaN']) {
    takes(type[simple], [{ zero: 0, float: 0.5, infinity: -Infinity, NaN }[simple]], [7]);
  }
  // These may pass strings, so they see strings.
  takes(type.numeric, ['01'], ['x']);
  takes(type.not.integer, [1], []);
  takes(type.blank, [' '], [1]);
  takes((key) => key === '1', [1], [2]);
  takes(type.and(type.or(Number, 'a'), type.any), ['a'], [1]);

  const Scores = type.record(type.and(type.integer, type.min(0)), String);
  t.is(Scores.description, 'object of (integer & min(0)) to string');
  t.deepEqual(placesOf({ x: 'a', 1: 1 }, Scores), [
    ['mismatch', '1'],
    ['unexpected', 'x'],
  ]);
});

test('a key spec that passes no string and no number is a UsageError', (t) => {
  for (const key of [
    Boolean,
    Symbol,
    Date,
    URL,
    null,
    {},
    [String],
    type.min(1n),
    type.objectURL,
    type.and(String, Number),
    type.or(true, BigInt),
  ]) {
    throwsUsage(t, () => type.record(key, String), /strings or numbers/);
    throwsUsage(t, () => type({}).record(key, String));
  }
  const Short = Object.defineProperty(class {}, Symbol.hasInstance, {
    value: (key) => key.length < 2,
  });
  passesOnly(t, type.record(Short, String), [{ a: '' }], [{ ab: '' }]);
});

test('a member of a primitive kind passes that kind only', (t) => {
  const good = { text: '', count: 0, flag: false };
  const wrong = Object.keys(good).flatMap((key) =>
    ['', 0, false, NaN, null, undefined]
      .filter((value) => value !== good[key])
      .map((value) => ({ ...good, [key]: value })),
  );
  passesOnly(
    t,
    { text: String, count: Number, flag: Boolean },
    [good, { ...good, flag: true }],
    wrong,
  );
});

test('partial lets undefined in, and required lets no null in', (t) => {
  const partial = type.shape({ a: type.exactOptional.string }).partial();
  passesOnly(t, partial, [{}, { a: undefined }], [{ a: null }]);
  for (const a of [type.optional.string, type.exactOptional.string]) {
    passesOnly(t, type.shape({ a }).required(), [{ a: '' }], [{ a: null }, { a: undefined }]);
  }
});

test('only a shape has the shape methods', (t) => {
  for (const guard of [type.min(1), type.has('a'), type.optional(User), type.tuple(User)]) {
    t.is(guard.pick, undefined);
  }
});

test('bounds and wrappers keep what a key spec requires', (t) => {
  const { optional, nullable, maybe, exactOptional } = type;
  for (const key of [type.max(1), type.range(0, 1), type.above(0), type.below(2)]) {
    passesOnly(t, type.record(key, null), [{ 1: null }], [{ a: null }]);
  }
  const named = (spec) => createType().extend('key', spec).key;
  for (const wrap of [optional, nullable, maybe, exactOptional, named]) {
    throwsUsage(t, () => type.record(wrap(Boolean), null));
  }
  for (const key of [type.instanceof('Date'), type.oneof(String)]) {
    throwsUsage(t, () => type.record(key, null));
  }
});
