// Habits that would make a check pass whatever the value.
import test from 'ava';
import * as z from 'zod';
import { revoked, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, type } from '../support/typeglass.js';

const User = type.shape({ id: Number });

test('a test does not drop a spec that is given as a second argument', (t) => {
  const cyclic = { id: Number };
  cyclic.self = cyclic;
  for (const spec of [
    User,
    String,
    URL,
    z.string(),
    /a/,
    { id: Number },
    [User],
    { a: [{ b: type.string }], c: 1 },
    cyclic,
  ]) {
    throwsUsage(t, () => type.ensure.object({ id: 'x' }, spec), /second argument/);
    throwsUsage(t, () => type.assert.array([1], spec));
    throwsUsage(t, () => type.validate.not.empty([1], spec));
    throwsUsage(t, () => type.object({}, spec));
  }
  const detached = type.collapse.object;
  for (const spec of [User, String, { id: Number }, [User]])
    throwsUsage(t, () => detached({}, spec));
});

test("a host's further arguments are still ignored", (t) => {
  t.deepEqual(Array.from(['a'], type.ensure.string), ['a']);
  t.deepEqual([String, Number].map(type.ensure.function), [String, Number]);
  new Map([[String, 1]]).forEach(type.assert.number);
  const holdsClass = { made: Date };
  t.is(z.any().transform(type.ensure.object).parse(holdsClass), holdsClass);
  t.true(type.string.call(undefined, 'a', { schema: User }));
  for (const context of [{ schema: User, parent: undefined }, { pattern: /a/ }]) {
    t.true(type.assert.string.call({}, 'a', context));
  }
  t.true(type.string('a', User, new Map()));
  const context = Object.assign(new (class Context {})(), { schema: User });
  for (const second of ['a message', { a: 1 }, () => true, new Date(), null, context, revoked()])
    t.true(type.assert.string('a', second));
});

test('a guard is not called to make a guard', (t) => {
  throwsUsage(t, () => type.shape({ name: type.string() }), /leave out the \(\)/);
  throwsUsage(t, () => type.not(type.optional.number()));
  const callback = type.undefined;
  t.true(callback());
});

/** Every way to put a guard under `not`, each as a check of one value. */
const negations = (guard) => [
  type.not(guard),
  compile(type.not(guard)),
  (value) => type(value).not.matches(guard),
  (value) => type(value).not.some(guard),
  (value) => type([value]).not.arrayof.optional.matches(guard),
  (value) => type({ value }).not.shape({ value: guard }),
  ...[
    type.not(type.or({ value: guard }, { value: 1 }, { value: 2 })),
    type.not.lazy(() => ({ value: guard })),
  ]
    .flatMap((spec) => [spec, compile(spec)])
    // Twice, since a union looks its branch up from its second use on.
    .map((spec) => (value) => spec({ value: 0 }) && spec({ value })),
];

test('under not, oneof refuses a list for its elements', (t) => {
  for (const list of [['root', 'admin'], new Set(['root', 'admin'])]) {
    throwsUsage(t, () => type('root').assert.not.oneof(list), /enum/);
    for (const check of negations(type.oneof(list))) {
      throwsUsage(t, () => check('root'), /enum/);
      t.deepEqual([check('guest'), check(list)], [true, false]);
    }
    passesOnly(t, type.oneof(list), [list], ['root']);
    throwsUsage(t, () => type('root').not.oneof(list, 'other'), /enum/);
    t.true(type('guest').not.oneof(list, 'other'));
  }
});

test('under not, oneof and like refuse a spec for a value', (t) => {
  for (const spec of [type.string, String, z.string(), /^a/]) {
    throwsUsage(t, () => type('a').assert.not.oneof(5, spec), /or\(/);
    for (const check of negations(type.oneof(spec))) {
      throwsUsage(t, () => check('a'));
      t.true(check(null));
    }
    passesOnly(t, type.oneof(spec), [spec], ['a']);
  }
  t.true(type(type.number).not.oneof(type.function, type.any));
  t.true(type(Date).not.oneof(Function));
  t.true(type('a').not.oneof(revoked()));
  throwsUsage(t, () => type('a').not.oneof(Number, String));
  throwsUsage(t, () => type('a').assert.not.like(type.string), /matches/);
  throwsUsage(t, () => type({ id: 1 }).assert.not.like({ id: Number }));
  passesOnly(t, type.like({ id: Number }), [{ id() {} }], [{ id: 1 }]);
});

test('a mistake under not leaves later checks alone', (t) => {
  const guard = type.oneof(['a']);
  throwsUsage(t, () => type.not(guard)('a'));
  t.false(guard('a'));
});

test('a factory that takes the value too is shown the curried form', (t) => {
  const own = createType()
    .extendfn('over', (n, value) => value > n)
    .extendfn('flag', (wanted) => wanted);
  throwsUsage(t, () => own(5).assert.not.over(1), /\(n\) => \(value\) =>/);
  throwsUsage(t, () => own.over(1));
  passesOnly(t, own.flag(false), [false], [true]);
});

test('in implements, an array of one guard or class is a spec', (t) => {
  passesOnly(
    t,
    type.implements({ tags: [String] }),
    [{ tags: ['a'] }],
    [{ tags: 7 }, { tags: [7] }],
  );
  passesOnly(t, type.implements({ rows: [[User]] }), [{ rows: [[{ id: 1 }]] }], [{ rows: [[{}]] }]);
  passesOnly(
    t,
    type.implements({ rows: [{ id: Number }] }),
    [{ rows: [{ id: 1 }] }],
    [{ rows: [{ id: '1' }] }],
  );
  for (const tags of [[], ['sample'], [{ id: 1 }], [() => false], [String, Number]]) {
    passesOnly(t, type.implements({ tags }), [{ tags: 7 }], [{}]);
  }
});

test('a spread guard is refused', (t) => {
  for (const guard of [User, compile(User), type.where(User, () => true)]) {
    const spread = { ...guard, b: Number };
    throwsUsage(t, () => type.shape(spread), /extend/);
    throwsUsage(t, () => type({}).not.shape(spread), /extend/);
    throwsUsage(t, () => type({}).on(spread, () => 1), /extend/);
    throwsUsage(t, () => type.implements(spread), /extend/);
  }
});

test('under not, enum and a lone list or enum are held to the same', (t) => {
  const { not } = type('a').assert;
  for (const source of [[/^a/, 'b'], [type.string], [['a', 'b']], { A: String }])
    throwsUsage(t, () => not.enum(source));
  for (const lone of [{ A: 'a' }, [type.string, 5], [/a/]]) throwsUsage(t, () => not.oneof(lone));
  t.true(not.enum([/^b/, 'b']));
  const child = {};
  t.true(type(child, null).not.oneof({ child, parent: null }));
  t.true(type(1).not.oneof(Array(2 ** 31)));
});

test('a guard is no message, and a message does not excuse a dropped spec', (t) => {
  const Small = type.max(5);
  for (const call of [
    () => type.assert(10, Number, Small),
    () => type.where(Number, () => true, Small),
    () => createType().extend('small', Number, Small),
    () => type.number.message(Small),
    () => type.ensure.object({}, User, 'Bad body'),
    () => type.assert.array([1], type.arrayof),
    () => type.assert.not.null(),
  ])
    throwsUsage(t, call);
});
