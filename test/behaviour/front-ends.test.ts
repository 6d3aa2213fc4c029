// Inspectors are built in one way on JavaScriptCore and in another elsewhere. These are the places
// where a cache that is shared among chains could show.
import test from 'ava';
import { createType, TypeMismatchError, UsageError } from '../support/typeglass.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the names are computed, or added later */
const freshType = (): any => createType();

test('a name that one chain has learnt is still refused on a chain that cannot take it', (t) => {
  const type = freshType();
  for (let round = 0; round < 2; round++) {
    t.is(type(1).value, 1);
    t.is(typeof type(1).on, 'function');
    t.is(type(1).err, undefined);
    t.true(type(1).assert.number);
    t.throws(() => type(1).not.value, { instanceOf: UsageError });
    t.throws(() => type(1).not.on, { instanceOf: UsageError });
    t.throws(() => type(1).assert.err, { instanceOf: UsageError });
    t.throws(() => type(1).ensure.assert, { instanceOf: UsageError });
    t.throws(() => type(1).assert.not.number, { instanceOf: TypeMismatchError });
  }
});

test("a user's test replaces a built-in method on every chain that had learnt it", (t) => {
  const type = freshType();
  t.deepEqual([type('ab').text(1), type('ab').not.text(1)], [true, false]);
  type.extend('text', (value: unknown) => value === 'text');
  t.deepEqual([type('ab').text, type('ab').not.text, type('text').text], [false, true, true]);
});

test('chains give right answers after there are too many to cache', (t) => {
  const type = freshType();
  for (let bits = 0; bits < 4096; bits++) {
    let inspector = type('a');
    let expected = true;
    for (let place = 0; place < 12; place++) {
      const negates = (bits >> place) & 1;
      inspector = negates ? inspector.not : inspector.optional;
      if (negates) expected = !expected;
    }
    if (inspector.string !== expected) t.fail(`chain ${bits}`);
  }
  t.false(type('a').maybe.not.oneof('a'));
  t.throws(() => type('a').named('n').assert.nullable.number, { instanceOf: TypeMismatchError });
});

test('freezing all that an inspector holds does not stop the library from learning', (t) => {
  const type = freshType();
  const freezeDeeply = (value: any): void => {
    if (Object(value) !== value || Object.isFrozen(value)) return;
    for (const key of Reflect.ownKeys(Object.freeze(value))) freezeDeeply(value[key]);
  };
  freezeDeeply([type(1), type(1).not]);
  type.extend('one', (value: unknown) => value === 1);
  t.deepEqual([type(1).one, type(1).not.one, type(1).not.optional.string], [true, false, true]);
});

test("a tool may read from an inspector's prototype", (t) => {
  const prototype = Object.getPrototypeOf(freshType()(1));
  t.is(prototype.stack, undefined);
  t.is(String(prototype), 'undefined');
  t.throws(() => prototype.strnig, { instanceOf: UsageError });
});

test('the guards that have code of their own refuse the same miscalls as the others', (t) => {
  const type = freshType();
  const samples = { string: 'a', number: 1.5, boolean: true, integer: 1, bigint: 1n };
  for (const [name, sample] of Object.entries(samples)) {
    t.deepEqual([sample, null].filter(type[name]), [sample]);
    t.throws(() => type[name](), { instanceOf: UsageError });
    t.throws(() => type[name](sample, type.any), { instanceOf: UsageError });
  }
});
