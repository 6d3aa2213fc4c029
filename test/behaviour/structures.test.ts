import { runInNewContext } from 'node:vm';
import test from 'ava';
import { messagesOf, placesOf, polluted, slips, sorts } from '../support/helpers.js';
import { compile, type } from '../support/typeglass.js';

const User = type.shape({ id: Number, name: String, nick: type.maybe.string });

test('a shape passes objects whose members pass', (t) => {
  class Account {
    get id() {
      return 1;
    }
    name = 'a';
  }
  sorts(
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
  sorts(t, { [key]: Number }, [{ [key]: 1 }], [{}]);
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
    sorts(t, { a }, [{ a: undefined }], [{}]);
  }
  sorts(t, { a: type.optional.string }, [{}, { a: undefined }], [{ a: null }]);
  sorts(t, { a: type.exactOptional.string }, [{}, { a: '' }], [{ a: undefined }]);
  sorts(
    t,
    { a: type.optional.string },
    [],
    [new Proxy({}, { get: (_, key) => (key === 'a' ? 1 : undefined) })],
  );
});

test('what comes from Object.prototype is not present, whenever it was put there', (t) => {
  sorts(t, { toString: Function }, [{ toString() {} }], [{}, runInNewContext('({})')]);
  sorts(t, { constructor: type.optional.string }, [{}], [{ constructor: 1 }]);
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
    sorts(
      t,
      spec,
      [{}, Object.create(null)],
      [[], Promise.resolve({}), new Date(), new Map(), new Error(), () => {}],
    );
  }
});

test('shape methods give new shapes', (t) => {
  sorts(t, User.pick('id'), [{ id: 1, name: 5 }], [{}]);
  sorts(t, User.omit('id', 'nick'), [{ name: 'a' }], [{ id: 1 }]);
  sorts(t, User.partial(), [{ id: undefined }], [{ id: 'a' }]);
  sorts(
    t,
    User.partial().required(),
    [{ id: 1, name: 'a', nick: null }],
    [
      { id: 1, name: 'a' },
      { id: 1, name: 'a', nick: undefined },
    ],
  );
  sorts(
    t,
    User.extend({ id: String, age: Number }),
    [{ id: 'a', name: 'a', age: 1 }],
    [{ id: 1, name: 'a', age: 1 }],
  );
  sorts(t, User, [{ id: 1, name: 'a', age: 'a' }], [{}]);
  for (const call of [
    () => User.pick('nope'),
    () => User.omit('nope'),
    () => User.pick(),
    () => User.pick(['id']),
    () => User.partial('ID'),
    () => User.strict(false),
    () => User.extend(),
  ])
    slips(t, call);
});

test('strict refuses other keys, and stays through the other methods', (t) => {
  const Strict = User.strict();
  const hostile = JSON.parse('{"id":1,"name":"a","__proto__":{"admin":true}}');
  t.deepEqual(placesOf(hostile, Strict), [['unexpected', '__proto__']]);
  t.is({}.admin, undefined);
  t.deepEqual(messagesOf({ name: 'a', id: 1, age: 3 }, Strict), [
    'Expected age to be absent, received number (3)',
  ]);
  sorts(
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
  sorts(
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
  ];
  for (const [spec, value] of reached) t.deepEqual(passes(spec, value), [true, false]);
  for (const spec of [type.shape(inner), type(inner), type.and(inner), type.not.not(inner)])
    t.deepEqual(passes(spec, more), [true, true]);
  t.deepEqual(passes(type.not(inner), more), [false, false]);
});

test('a tuple has exactly its elements, less trailing optional ones', (t) => {
  const Pair = type.tuple(String, type.optional.number);
  sorts(
    t,
    Pair,
    [['a'], ['a', 1], ['a', undefined]],
    [[], ['a', 1, undefined], [, 1], { 0: 'a', length: 1 }],
  );
  sorts(t, type.tuple(type.optional.string, type.any), [[undefined, 1]], [['a']]);
  sorts(t, type.tuple(), [[]], [[1]]);
  t.deepEqual(placesOf([], Pair), [['missing', 0]]);
  t.deepEqual(placesOf([1, 2, 3], Pair), [
    ['mismatch', 0],
    ['unexpected', 2],
  ]);
});

test('record and mapof check keys too', (t) => {
  const Scores = type.record(/^[a-z]+$/, Number);
  sorts(t, Scores, [{}, { a: 1 }], [{ A: 1 }, { a: '1' }, [], new Map()]);
  t.deepEqual(placesOf({ A: 1, b: 'x' }, Scores), [
    ['unexpected', 'A'],
    ['mismatch', 'b'],
  ]);
  const key = {};
  sorts(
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
});
