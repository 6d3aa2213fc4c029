import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import * as z from 'zod';
import { mismatches, throwsUsage, passesOnly } from '../support/helpers.js';
import { type } from '../support/typeglass.js';

test('bounds are inclusive and take values of their own kind only', (t) => {
  passesOnly(t, type.min(3), [3, 4, Infinity], [2.9, NaN, '4', 4n, new Date(4), [4], null]);
  passesOnly(t, type.max(0), [0, -Infinity], [1, null, '', false]);
  passesOnly(t, type.range(2, 2), [2], [1, 3]);
  passesOnly(t, type.range(1n, 2n), [1n, 2n], [0n, 3n, 1]);
  passesOnly(
    t,
    type.min(new Date(5)),
    [new Date(5), runInNewContext('new Date(6)')],
    [new Date(4), new Date(NaN), 6],
  );
  t.deepEqual(
    [-1, 0, 5, 6, '1', NaN].map((x) => type(x).range(0, 5)),
    [false, true, true, false, false, false],
  );
  t.deepEqual(
    [type(3).min(3), type(3).max(2), type(3).not.max(2), type(3).ensure.max(3)],
    [true, false, true, 3],
  );
  mismatches(t, () => type(9).assert.range(0, 5), 'Expected range(0, 5), received number (9)');
});

test('above and below are exclusive', (t) => {
  passesOnly(t, type.above(0), [5e-324, Infinity], [0, -0, NaN, '1', 1n]);
  passesOnly(t, type.below(1n), [0n], [1n, 0]);
  passesOnly(t, type.above(new Date(5)), [new Date(6)], [new Date(5), new Date(NaN), 6]);
  passesOnly(t, type.below(Infinity), [-Infinity, 1e308], [Infinity]);
  mismatches(t, () => type(0).assert.above(0), 'Expected above(0), received number (0)');
});

test('text counts code points', (t) => {
  passesOnly(
    t,
    type.text(2, 3),
    ['ab', 'abc', '😀😀', '😀😀😀', 'a😀b', '\ud800\ud800', 'e\u0301', '\uffffa'],
    ['a', 'abcd', '😀', '😀😀😀a', ['a', 'b'], Object('ab'), 12],
  );
  passesOnly(t, type.text(1), [' ', 'a'.repeat(1e6)], ['', null]);
  t.deepEqual(
    [[1], [2], [0, 1], [1, 1], [1, 64], [3, Infinity]].map((args) =>
      type.text(...args).description.slice(8),
    ),
    [
      'at least 1 character',
      'at least 2 characters',
      '0 to 1 character',
      '1 character',
      '1 to 64 characters',
      'at least 3 characters',
    ],
  );
});

enum Level {
  Low,
  High = 5,
  Top = High,
  Below = -1.5,
}
enum Mixed {
  One = 1,
  Name = 'One',
}

test('enum takes the values of an enum, an object, an array or a Set, as they were', (t) => {
  passesOnly(t, type.enum(Level), [0, 5, -1.5], ['Low', 'High', 'Top', 'Below', '0', 1]);
  passesOnly(t, type.enum(Mixed), [1, 'One'], ['Name']);
  passesOnly(t, type.enum({ a: 'b', b: 'a', 1: 'a' }), ['a', 'b'], [1]);
  passesOnly(t, type.enum({ 2: 'a', a: 1 }), ['a', 1], [2]);
  const [array, set, object] = [['a'], new Set(['a']), { A: 'a' }];
  const guards = [array, set, object].map((source) => type.enum(source));
  array.push('b');
  set.add('b');
  object.B = 'b';
  for (const guard of guards) passesOnly(t, guard, ['a'], ['b', 'A', 'toString']);
  for (const source of [array, set, object]) t.true(type('b').enum(source));
  t.is(type.enum(Level).description, 'one of 0, 5, -1.5');
});

test('a Date bound is read once', (t) => {
  const bound = new Date(5);
  const guard = type.min(bound);
  bound.setTime(0);
  t.false(guard(new Date(1)));
});

test('lengthof measures strings and collections', (t) => {
  passesOnly(
    t,
    type.lengthof(2),
    [
      'ab',
      [1, 2],
      new Uint8Array(2),
      new Set([1, 2]),
      new Map([
        [1, 1],
        [2, 2],
      ]),
      { a: 1, b: 2 },
    ],
    [
      'a',
      { length: 2 },
      (a, b) => a + b,
      22,
      null,
      new (class {
        a = 1;
        b = 2;
      })(),
    ],
  );
  passesOnly(t, type.lengthof(type.not(1)), ['', 'ab'], ['a', 5, null]);
  for (const spec of [type.lengthof(type.range(1, 2)), type.lengthof(1, 2)]) {
    passesOnly(t, spec, ['a', '😀', [1, 2]], ['', 'abc', 1]);
    t.is(spec.description, 'lengthof(range(1, 2))');
  }
});

test('instanceof takes a class or a name in the lineage', (t) => {
  passesOnly(t, type.instanceof(Error), [new TypeError()], [{}, runInNewContext('new Error()')]);
  passesOnly(
    t,
    type.instanceof('Stream'),
    [new Readable()],
    [{}, 'Stream', Object.create({ constructor: { name: 'Stream' } })],
  );
  passesOnly(t, type.instanceof(Date.bind(null)), [new Date()], [{}]);
  passesOnly(t, type.instanceof({ [Symbol.hasInstance]: (value) => value === 1 }), [1], [2]);
});

test('oneof compares by SameValueZero', (t) => {
  passesOnly(t, type.oneof(0, NaN, 'a', undefined), [-0, NaN, 'a', undefined], ['0', null, 'A']);
});

test("has counts a class's members but not Object.prototype's", (t) => {
  class Box {
    get size() {
      return undefined;
    }
  }
  passesOnly(
    t,
    type.has('size'),
    [new Box(), { size: undefined }, new Map(), Object.assign(() => {}, { size: 1 })],
    [{}, null],
  );
  passesOnly(
    t,
    type.has('toString'),
    [{ toString: 1 }, new Date()],
    [{}, new Box(), runInNewContext('({})'), 'text'],
  );
  passesOnly(t, type.has(0, Symbol.iterator), [['a']], [[], { 0: 1 }]);
});

test('like compares members, and never class names', (t) => {
  class Point {
    x = 0;
    norm() {}
  }
  class Other {
    x = 5;
    norm() {}
  }
  passesOnly(
    t,
    type.like(new Point()),
    [new Other(), { x: 1, y: 2, norm() {} }],
    [{ x: 1 }, { x: '1', norm() {} }],
  );
  passesOnly(
    t,
    type.like({ a: { b: [] }, c: undefined }),
    [{ a: { b: [1] }, c: undefined }],
    [{ a: { b: {} }, c: undefined }, { a: { b: [] } }],
  );
  passesOnly(t, type.like(1), [2.5], [NaN, '1']);
  passesOnly(t, type.like({}), [{ a: 1 }], [[], new Date(), null]);
  const loop = (n) => {
    const node = { n };
    return Object.assign(node, { next: node });
  };
  passesOnly(t, type.like(loop(1)), [loop(2)], [loop('2'), { n: 1, next: loop('2') }]);
});

test('implements checks keys, and members that are guards, classes or plain objects', (t) => {
  const iface = {
    run() {},
    size: Number,
    tag: 'any text',
    inner: { id: type.integer },
    note: type.optional.string,
  };
  const good = { run: 1, size: 1, tag: 5, inner: { id: 1 } };
  passesOnly(
    t,
    type.implements(iface),
    [good],
    [
      { ...good, size: '1' },
      { ...good, inner: { id: 0.5 } },
      { ...good, note: 1 },
      { size: 1, tag: 5, inner: { id: 1 } },
      null,
    ],
  );
  passesOnly(t, type.implements(type({ tag: 'x' })), [{ tag: 'x' }], [{ tag: 'y' }]);
  passesOnly(t, type.implements({ valueOf() {} }), [new Date()], [{}]);
  throwsUsage(t, () => type.implements({ a: type.optional }));
});

test('where runs its predicate only on what passed its spec', (t) => {
  const Upper = type.where(String, (text) => text === text.toUpperCase(), 'Expected capitals');
  passesOnly(t, Upper, ['A'], ['a', 1, null]);
  mismatches(t, () => type.assert('a', Upper), 'Expected capitals');
  mismatches(t, () => type.assert(1, Upper), 'Expected string, received number (1)');
  passesOnly(t, type.where(String, Boolean), ['a'], ['']);
});

test('wrong or surplus arguments are refused, on type and on an inspector', (t) => {
  const calls = {
    min: [[], ['3'], [NaN], [null], [new Date(NaN)], [{}], [1, 2]],
    max: [[undefined], [NaN], [1, 2]],
    range: [[1], [5, 1], [1, 2n], [1, NaN], [new Date(), 1], [1, 2, 3]],
    above: [[], ['3'], [NaN], [Infinity], [1, 2]],
    below: [[undefined], [-Infinity], [new Date(NaN)]],
    lengthof: [
      [],
      ['3'],
      [-1],
      [1.5],
      [null],
      [Infinity],
      [2, 1],
      [-1, 1],
      [1, undefined],
      [1n, 2n],
      [1, 2, 3],
      [String],
      [/1/],
      [type.text(1)],
      [type.lengthof(1)],
      [{ min: 1 }],
    ],
    text: [
      [],
      ['1'],
      [-1],
      [1.5],
      [2, 1],
      [1, 2.5],
      [1, undefined],
      [1, null],
      [Infinity],
      [1, 2, 3],
      [type.min(1)],
    ],
    enum: [
      [],
      [[]],
      [{}],
      [new Set()],
      ['ab'],
      ['a', 'b'],
      [new Map([[1, 2]])],
      [type.string],
      [undefined],
      [z.enum(['a'])],
    ],
    instanceof: [[undefined], [''], [() => true], [{}], [type.string], [Date, Date]],
    oneof: [[]],
    has: [[], [['a']], [undefined], ['a', null]],
    like: [[], [1, 2]],
    implements: [[Date], ['a'], [undefined]],
    matches: [[], [undefined], [String, String]],
    and: [[]],
    or: [[], [String, undefined]],
    where: [
      [String],
      [String, true],
      [String, type.min],
      [String, () => true, 5],
      ...[{ path: 'a' }, { path: [null] }, { mesage: 'a' }, { message: 5 }].map((options) => [
        String,
        () => true,
        options,
      ]),
    ],
    shape: [[], [[]], [String], [type.shape({})], [new Date()]],
    tuple: [[undefined]],
    record: [[String]],
    mapof: [[String]],
    lazy: [[{}], [type.string], [Boolean], [(value) => value === 1]],
  };
  for (const [name, lists] of Object.entries(calls)) {
    for (const args of lists) {
      throwsUsage(t, () => type[name](...args));
      throwsUsage(t, () => type(1)[name](...args));
      throwsUsage(t, () => type(undefined).optional[name](...args));
      throwsUsage(t, () => type([]).arrayof.not[name](...args));
    }
  }
});
