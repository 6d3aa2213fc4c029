import test from 'ava';
import { CALLS, FIXTURES, TEST_NAMES } from '../support/fixtures.js';
import { compile, type, TypeMismatchError } from '../support/typeglass.js';

test('each test passes its own rows and rejects all the others, in every form', (t) => {
  const wrong = [];
  for (const name of TEST_NAMES) {
    const compiled = compile(type[name]);
    for (const { label, value, passes } of FIXTURES) {
      const answers = [
        type(value)[name],
        type[name](value),
        compiled(value),
        !type(value).not[name],
      ];
      if (answers.some((answer) => answer !== passes.includes(name)))
        wrong.push(`${name} on ${label}`);
    }
  }
  t.deepEqual(wrong, []);
});

test('each row has its kind, and facts and messages never throw', (t) => {
  for (const { label, value, kind } of FIXTURES) {
    const inspector = type(value);
    t.is(inspector.is, kind, label);
    t.true(Object.is(inspector.value, value), label);
    t.regex(inspector.class, /^\[object .*\]$/, label);
    t.true(Array.isArray(inspector.lineage), label);
    t.true(inspector.description.startsWith(kind), label);
    t.throws(() => inspector.assert.not.any, { instanceOf: TypeMismatchError }, label);
  }
});

test('so does each test with arguments', (t) => {
  for (const [name, args, labels] of CALLS) {
    const guard = type[name](...args);
    const forms = [
      guard,
      compile(guard),
      (value) => type(value)[name](...args),
      (value) => !type(value).not[name](...args),
    ];
    for (const passes of forms) {
      const passing = FIXTURES.filter(({ value }) => passes(value));
      t.deepEqual(
        [...new Set(passing.map(({ label }) => label.replace(' from another realm', '')))].sort(),
        [...labels].sort(),
        guard.description,
      );
    }
  }
});

/** An instance of a class that claims a tag, and has these members. */
const claiming = (tag, members, parent = Object.prototype) =>
  Object.create(
    Object.create(
      parent,
      Object.getOwnPropertyDescriptors({ [Symbol.toStringTag]: tag, ...members }),
    ),
  );
const methods = (...keys) => Object.fromEntries(keys.map((key) => [key, () => {}]));

test('no verified kind is had for the claiming', (t) => {
  const lookalike = methods('deref', 'valueOf', 'at', 'has', 'getTime');
  const tags = 'WeakRef SharedArrayBuffer Boolean BigInt Uint8Array Float64Array Date Promise';
  for (const tag of tags.split(' ')) t.is(type(claiming(tag, lookalike)).is, 'object', tag);
});

test('a stand-in for a Map, Set or Promise needs each of its members', (t) => {
  const shared = ['has', 'keys', 'values', 'entries', 'forEach', Symbol.iterator];
  const standIns = {
    Map: { ...methods(...shared, 'get', 'set'), size: 0 },
    Set: { ...methods(...shared, 'add'), size: 0 },
    Promise: methods('then', 'catch'),
  };
  for (const [tag, members] of Object.entries(standIns)) {
    t.is(type(claiming(tag, members)).is, 'object' + tag);
    for (const key of Reflect.ownKeys(members)) {
      t.is(type(claiming(tag, { ...members, [key]: undefined })).is, 'object', String(key));
    }
  }
  const taggedOtherwise = [claiming('Cache', standIns.Map), claiming('Cache', {}, Map.prototype)];
  for (const value of taggedOtherwise) t.false(type(value).mapof(type.any, type.any));
});

test('an error needs no stack and no message', (t) => {
  for (const error of [new Error(), new DOMException()]) {
    delete error.stack;
    t.true(type(error).error);
  }
});

test('numeric takes any number of digits in each place', (t) => {
  for (const text of ['12', '1.', '1.25', '.25', '1e10']) t.true(type(text).numeric, text);
});

test('a hidden symbol is no content', (t) => {
  t.true(type(Object.defineProperty({}, Symbol(), { value: 1 })).empty);
});
