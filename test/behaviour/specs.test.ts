import { runInNewContext } from 'node:vm';
import test from 'ava';
import { throwsUsage, passesOnly } from '../support/helpers.js';
import { type } from '../support/typeglass.js';

test('a guard is an ordinary function of one value', (t) => {
  t.deepEqual(['a', 1].filter(type.string), ['a']);
  t.deepEqual([[1], 2].filter(type.arrayof(type.lazy(() => Number))), [[1]]);
  t.true(type.not.empty instanceof Function);
  t.true(type.not.empty.call(undefined, 'a'));
  t.is(type.string, type.string);
  t.is(type.not.arrayof.or(String, null).description, 'not array of (string | null)');
});

test("the language's own classes stand for kinds, from any realm", (t) => {
  const samples = {
    String: 'a',
    Number: 1,
    Boolean: false,
    BigInt: 1n,
    Symbol: Symbol(),
    Function: () => {},
    Array: [],
    Object: {},
    RegExp: /a/,
    Date: new Date(NaN),
    Map: new Map(),
    Set: new Set(),
  };
  for (const [name, sample] of Object.entries(samples)) {
    const others = [
      ...Object.values(samples).filter((other) => other !== sample),
      NaN,
      null,
      Object('a'),
    ];
    passesOnly(t, globalThis[name], [sample], others);
    passesOnly(t, runInNewContext(name), [sample], others);
  }
});

test('other classes match their instances', (t) => {
  class Bare {}
  function Old() {}
  Old.prototype.method = () => {};
  function Heir() {}
  Heir.prototype = Object.create(Old.prototype);
  class Tagged {
    static [Symbol.toStringTag] = 'Tagged';
  }
  passesOnly(t, Tagged, [new Tagged()], [{}]);
  passesOnly(t, Bare, [new Bare()], [{}]);
  passesOnly(t, Object.freeze(class {}), [], [{}]);
  passesOnly(t, Old, [new Old(), new Heir()], [{ method() {} }]);
  passesOnly(t, Heir, [new Heir()], [new Old()]);
  passesOnly(t, URL, [new URL('https://example.com')], ['https://example.com']);
  for (const source of [
    'new Error()',
    'new RangeError()',
    'Promise.resolve()',
    'new Uint8Array(1)',
  ]) {
    const name = /[A-Z]\w+/.exec(source)[0];
    const impostor = runInNewContext(`new (class ${name} {})()`);
    passesOnly(t, globalThis[name], [runInNewContext(source)], [impostor, {}]);
  }
});

test('any other function is a predicate that must answer with true or something falsy', (t) => {
  passesOnly(t, (x) => x && x.ok, [{ ok: true }], [null, { ok: 0 }, {}]);
  passesOnly(
    t,
    Object.freeze(function isOne(x) {
      return x === 1;
    }),
    [1],
    [2],
  );
  passesOnly(t, Array.isArray, [[]], [{}]);
  passesOnly(t, (...args) => args.length === 1, [1], []);
  for (const result of [1, 'yes', {}, { success: false }, Promise.resolve(true)]) {
    throwsUsage(t, () => type.not(() => result)(1));
  }
  throwsUsage(t, () => type.matches(() => Promise.reject(new Error('must not go unhandled')))(1));
  throwsUsage(t, () => type.matches(async () => true));
  throwsUsage(t, () => type.matches(function* () {}));
});

test('an exception from a predicate or a getter propagates, also under not', (t) => {
  const error = new RangeError('mine');
  const boom = () => {
    throw error;
  };
  t.throws(() => type(1).not.matches(boom), { is: error });
  t.throws(() => type.not.lazy(() => boom)(1), { is: error });
  t.throws(
    () =>
      type.not({ a: String })({
        get a() {
          return boom();
        },
      }),
    { is: error },
  );
});

test('primitives are literals', (t) => {
  const symbol = Symbol();
  passesOnly(t, { type: 'error' }, [{ type: 'error' }], [{ type: new Error() }]);
  passesOnly(
    t,
    [type.or(0, NaN, null, false, 1n, symbol)],
    [[-0, NaN, null, false, 1n, symbol]],
    [[undefined], [''], [1], [Symbol()]],
  );
});

test('a RegExp gives the same answer on every call, and is left untouched', (t) => {
  for (const pattern of [/^ok$/g, /ok/y, Object.freeze(/^OK$/gi)]) {
    passesOnly(t, pattern, ['ok', 'ok', 'ok'], ['no', ['ok'], { toString: () => 'ok' }]);
    t.is(pattern.lastIndex, 0);
  }
});

test('arrays and object literals are specs', (t) => {
  passesOnly(t, [], [[], [1, 'a']], [{}]);
  passesOnly(t, [[Number]], [[[1], []]], [[1]]);
  passesOnly(t, type({ a: Number }), [{ a: 1 }], [{ a: '1' }]);
  throwsUsage(t, () => type.matches([String, Number]), /tuple/);
});

test('what is no spec is refused when the guard is built', (t) => {
  const cyclic = {};
  cyclic.self = [cyclic];
  const nonSpecs = [
    undefined,
    type,
    type.optional,
    type.min,
    type.not.range,
    type.assert,
    type.assert.string,
    type.collapse.string,
    type.string.optional,
    type(1),
    type({}).not,
    type(1).min,
    type(1).some,
    type({}, {}),
    new Date(),
    new Map(),
    Promise.resolve(),
    new (class {})(),
    [,],
    cyclic,
  ];
  for (const spec of nonSpecs) {
    throwsUsage(t, () => type.matches(spec));
    throwsUsage(t, () => type.shape({ a: spec }));
  }
});

test('each sort of spec has its words', (t) => {
  const descriptions = [
    [/^a/i, 'string matching /^a/i'],
    [URL, 'instance of URL'],
    [class {}, 'instance of a class'],
    [type.instanceof('Stream'), 'instance of "Stream"'],
    [Object.defineProperty(() => true, 'name', { value: 5 }), 'valid (predicate)'],
    [type.has('a', 0), 'has("a", 0)'],
    [type.implements({ run() {} }), '{ run: present }'],
    [{}, 'object'],
    [{ a: type.optional.string }, '{ a?: string | undefined }'],
    [type.shape({ a: type.optional.string }).partial(), '{ a?: string | undefined }'],
    [type.shape({ a: type.maybe.string }).partial(), '{ a?: string | null | undefined }'],
    [type.lazy(() => Number), 'number'],
    [type.exactOptional.string, 'string'],
    [type.and(type.and(1, 2), 3), '1 & 2 & 3'],
    [type.setof.string, 'Set of string'],
    [type.mapof(String, Number), 'Map of string to number'],
    [type.of.string, 'collection of string'],
    [type.record(type.or(Number, /a/), null), 'object of (number | string matching /a/) to null'],
    [type.record(type.oneof(1, 'a'), null), 'object of one of 1, "a" to null'],
  ];
  for (const [spec, words] of descriptions) t.is(type.matches(spec).description, words);
});

test('a frozen predicate is no class, whatever its source says', (t) => {
  const isClassName = Object.freeze(function (word) {
    return word === 'class';
  });
  passesOnly(t, isClassName, ['class'], ['other']);
});

test('a wrong answer is told apart from a late one', (t) => {
  throwsUsage(t, () => type.matches(() => 1)(1), /^A predicate returned number \(1\)/);
  throwsUsage(t, () => type.matches(() => ({ then() {} }))(1), /^A predicate is asynchronous/);
});
