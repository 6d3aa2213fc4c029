import test from 'ava';
import { issuesOf, throwsUsage } from '../support/helpers.js';
import { getAt, setAt, type } from '../support/typeglass.js';

test('the places that issues name can be read and repaired', (t) => {
  const key = {};
  const Spec = {
    list: [Number],
    map: type.mapof(Object, { n: Number }),
    gone: Number,
    toString: Number,
  };
  const value = { list: [1, 'a'], map: new Map([[key, { n: 'b' }]]) };
  const paths = issuesOf(value, Spec).map(({ path }) => path);
  t.deepEqual(
    paths.map((path) => getAt(value, path)),
    ['a', 'b', undefined, undefined],
  );
  for (const path of paths) setAt(value, path, 0);
  t.deepEqual(issuesOf(value, Spec), []);
});

test("getAt reads a Set's position and a class's getter, and never Object.prototype", (t) => {
  t.is(getAt(new Set(['a', 'b']), [1]), 'b');
  t.is(getAt(new URL('https://example.com/a'), ['pathname']), '/a');
  t.is(getAt(5, []), 5);
  t.is(getAt(new Set(['a', 'b']), ['size']), 2);
  t.is(getAt({ a: 'text' }, ['a', 'length']), undefined);
  t.is(getAt({ a: 1 }, [['a']]), undefined);
  for (const path of [['__proto__'], ['constructor'], ['a', 'b']]) t.is(getAt({}, path), undefined);
  throwsUsage(t, () => getAt({}, 'a.b'));
});

test('setAt never goes through a function or a prototype', (t) => {
  class Account {
    set admin(value) {
      t.fail(`the setter ran with ${value}`);
    }
  }
  const attempts = [
    [{ f: function () {} }, ['f', 'prototype', 'admin']],
    [{ f() {} }, ['f', 'admin']],
    [{}, ['__proto__', 'admin']],
    [{}, ['__proto__']],
    [{}, [['__proto__'], 'admin']],
    [{}, [['admin']]],
    [{}, ['constructor', 'prototype', 'admin']],
    [{ p: Object.prototype }, ['p', 'admin']],
    [Account.prototype, ['other']],
    [{ p: Object.getPrototypeOf([].values()) }, ['p', 'next']],
    [Object.create({ shared: {} }), ['shared', 'admin']],
    [new Account(), ['admin']],
    [{ a: 'text' }, ['a', 'length']],
    [{}, ['a', 'b']],
    [[], ['length']],
    [new Set([1]), [0]],
    [new Map(), ['a', 'b']],
    [Object.freeze({ a: 1 }), ['a']],
    [{}, []],
    [{}, 'admin'],
  ];
  for (const [root, path] of attempts) throwsUsage(t, () => setAt(root, path, true));
  t.is({}.admin, undefined);
});

test("setAt sets a Map's entry, and adds ordinary properties", (t) => {
  const value = { map: new Map(), constructor: Object };
  setAt(value, ['map', null], 1);
  setAt(value, ['valueOf'], 2);
  t.is(value.map.get(null), 1);
  t.deepEqual(Object.getOwnPropertyDescriptor(value, 'valueOf'), {
    value: 2,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});

test('an own __proto__ is an ordinary key', (t) => {
  const value = JSON.parse('{"__proto__":{"admin":true}}');
  setAt(value, ['__proto__', 'admin'], false);
  t.is(JSON.stringify(value), '{"__proto__":{"admin":false}}');
  setAt(value, ['__proto__'], { admin: 1 });
  t.is(Object.getPrototypeOf(value), Object.prototype);
});
