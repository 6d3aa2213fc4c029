import { inspect } from 'node:util';
import test from 'ava';
import { messagesOf, issuesOf, placesOf, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, deepStrict, parse, type } from '../support/typeglass.js';

const testsOf = (value, spec) => issuesOf(value, spec).map((issue) => issue.test);

test('a step gives a new guard, and leaves the old one as it was', (t) => {
  const Port = type.integer.range(1, 65535);
  passesOnly(t, Port.even, [80], [81, 0, 1.5, '80']);
  passesOnly(t, Port, [81], [0]);
  passesOnly(
    t,
    type.string.not.empty.not.oneof('root').matches(/^[a-z]+$/),
    ['a'],
    ['', 'root', 'A'],
  );
  passesOnly(t, type.object.has('id').instanceof(Object), [{ id: 1 }], [{}]);
  passesOnly(t, type.number.enum([1, 'a']), [1], ['a']);
});

test('min, max and range follow the kind', (t) => {
  passesOnly(t, type.number.min(2).max(3), [2, 3], [1, 4, 'ab']);
  passesOnly(t, type.bigint.min(2n), [2n], [1n, 2]);
  passesOnly(t, type.date.max(new Date(5)), [new Date(5)], [new Date(6), 5]);
  passesOnly(t, type.string.range(1, 2), ['a', '😀😀'], ['', 'abc', 1]);
  passesOnly(t, type.matches(/a/).max(2), ['ab'], ['abc']);
  passesOnly(t, type.arrayof(String).min(1).max(2), [['a']], [[], ['a', 'b', 'c'], [1]]);
  passesOnly(t, type.objectSet.min(1), [new Set([1])], [new Set()]);
  passesOnly(t, type.mapof(String, Number).max(0), [new Map()], [new Map([['a', 1]])]);
  passesOnly(t, type.string.not.min(2), ['a'], ['ab', 1]);
  for (const vague of [
    type.any,
    type.object,
    type.numeric,
    type.or(String, Number),
    type.not(null),
  ]) {
    throwsUsage(t, () => vague.min(1), /not clear/);
  }
  throwsUsage(t, () => type.lazy(() => String).min(1), /not clear/);
  for (const bound of [-1, 1.5, '1', undefined, NaN]) {
    throwsUsage(t, () => type.string.min(bound), /^min takes counts/);
    throwsUsage(t, () => type.array.max(bound), /^max takes counts/);
  }
});

test('a step goes under a leading optional wrapper, and only exist takes that away', (t) => {
  for (const Age of [type.optional.integer.min(1), type.integer.optional().min(1)]) {
    passesOnly(t, { age: Age }, [{}, { age: undefined }, { age: 1 }], [{ age: 0 }, { age: null }]);
    passesOnly(t, { age: Age.exist }, [{ age: 1 }], [{}, { age: undefined }]);
  }
  for (const both of [type.string.optional().nullable(), type.string.nullable().optional()]) {
    t.is(both.description, type.maybe.string.description);
    passesOnly(t, { a: both.min(1) }, [{}, { a: null }, { a: 'a' }], [{ a: '' }]);
  }
  passesOnly(t, { a: type.nullable.string.min(1) }, [{ a: null }], [{}, { a: '' }]);
  passesOnly(
    t,
    { a: type.exactOptional.string.nullable().min(1) },
    [{}, { a: null }],
    [{ a: undefined }],
  );
  passesOnly(
    t,
    type.optional.string.where((text) => text.length > 1),
    [undefined, 'ab'],
    ['a'],
  );
  passesOnly(t, { a: type.optional.string.or(Number) }, [{}, { a: 1 }], [{ a: null }]);
  passesOnly(t, { a: type.optional.string.and(/a/) }, [{}, { a: 'a' }], [{ a: 'b' }]);
});

test('a test after a wrapper that is spelt with a dot shows both spellings', (t) => {
  throwsUsage(
    t,
    () => type.arrayof.integer.min(1),
    /arrayof\(type\.integer\)\.min\(1\).*arrayof\(type\.integer\.min\(1\)\)/,
  );
  for (const guard of [
    type.not.null,
    type.optional.arrayof.string,
    type.not.oneof(1),
    type.not.arrayof(String),
    type.setof.string.optional().message('x'),
  ]) {
    throwsUsage(t, () => guard.empty, /not clear/);
    throwsUsage(t, () => guard.not.empty, /not clear/);
    throwsUsage(t, () => guard.lengthof(1), /not clear/);
  }
  throwsUsage(t, () => type.assert.arrayof.integer.positive, /not clear/);
  passesOnly(
    t,
    type.arrayof.integer.where((list) => list.length > 0),
    [[1]],
    [[]],
  );
  passesOnly(t, type.optional.arrayof(String).min(1), [undefined, ['a']], [[]]);
});

test('a step that nothing could pass is refused', (t) => {
  for (const build of [
    () => type.string.positive,
    () => type.number.startsWith('a'),
    () => type.number.matches(/a/),
    () => type.string.above(1),
    () => type.bigint.min(1),
    () => type.number.min(new Date()),
    () => type.string.oneof(1, 2),
    () => type.boolean.trim(),
    () => type.number.min(5).max(1),
    () => type.string.min(5).message('x').max(1),
    () => type.array.max(1).lengthof(2),
  ]) {
    throwsUsage(t, build, /^Nothing can be both/);
  }
});

test('a method that is uncalled, miscalled or detached is refused', (t) => {
  const User = type.shape({ id: Number });
  for (const method of [
    type.string.min,
    type.string.optional,
    type.string.trim,
    type.string.not,
    User.strict,
    User.loose,
  ]) {
    throwsUsage(t, () => type.shape({ a: method }));
    throwsUsage(t, () => type('a').not.matches(method));
  }
  throwsUsage(t, () => type.string.min(1, 'Too short'), /\.message\(/);
  const { min, optional, message } = type.string;
  for (const call of [
    () => min(1),
    () => optional(),
    () => message('x'),
    () => ['a'].every(type.string.nullable),

    () => type.string.min(),
    () => type.string.optional(true),
    () => type.string.not('a'),
    () => type.number.positive(),
    () => type.string.not.empty(),
    () => type.string.describe(1),
    () => type.string.transform(type.number),
    () => type.string.coerce(),
    () => type.assert.string.min(1),
  ]) {
    throwsUsage(t, call);
  }
});

test('a name that is no step reads as undefined', (t) => {
  for (const name of 'string array objectMap assert ensure validate shape tuple record mapof lazy parse then email pick loose members'.split(
    ' ',
  )) {
    t.is(type.string.min(1)[name], undefined, name);
  }
});

test('validate reports each failed step, until a wrong kind or a size that is too large', (t) => {
  const Password = type.string.min(8).max(12).matches(/\d/).not.includes(' ');
  t.deepEqual(testsOf('a b', Password), ['text', 'matches', 'not']);
  t.deepEqual(testsOf(5, Password), ['string']);
  t.deepEqual(testsOf('a'.repeat(13), Password), ['text']);
  t.deepEqual(testsOf('a b', type.optional(Password)), ['text', 'matches', 'not']);
  t.deepEqual(testsOf('a b', compile(Password)), ['text', 'matches', 'not']);
  t.deepEqual(testsOf('abc', type.string.max(1).message('x').matches(/\d/)), ['text']);
  t.deepEqual(testsOf(1.5, type.integer.min(2).max(9)), ['integer', 'min']);
  t.deepEqual(placesOf([1], type.arrayof(String).min(2)), [['mismatch', 0], ['mismatch']]);
  t.deepEqual(testsOf('', type.and(String, type.text(1), /a/)), ['text']);
  t.deepEqual(
    testsOf(
      '',
      type.string.min(1).where(() => t.fail()),
    ),
    ['text'],
  );
  t.deepEqual(
    testsOf(
      '',
      type.string.min(1).matches((text) => text[0].length > 0),
    ),
    ['text'],
  );
});

test('a message covers the steps before it that have none', (t) => {
  for (const start of [type.string, type.optional.string]) {
    const Name = start.min(2).message('Short').matches(/^\D*$/).max(3).message('Odd').not.blank;
    t.deepEqual(messagesOf(5, Name), ['Short']);
    t.deepEqual(messagesOf('1', Name), ['Short', 'Odd']);
    t.deepEqual(messagesOf('  ', Name), ['Expected not blank, received string']);
  }
  t.deepEqual(messagesOf({}, { a: type.string.min(1).message('A').max(2).message('B') }), ['A']);
});

test('expecting names a guard, once for all its steps', (t) => {
  const Int32 = type.integer.range(-(2 ** 31), 2 ** 31 - 1).expecting('a 32-bit integer');
  t.deepEqual(messagesOf({ n: 2 ** 40 + 0.5 }, { n: Int32 }), [
    'Expected n to be a 32-bit integer, received number (1099511627776.5)',
  ]);
  t.deepEqual(messagesOf(-1, Int32.positive), ['Expected positive, received number (-1)']);
  const User = type.shape({ id: Number }).expecting('a user');
  t.deepEqual(messagesOf(1, User), ['Expected a user, received number (1)']);
  passesOnly(t, User.partial(), [{}], [1]);
});

test('an outcome on type takes several tests', (t) => {
  t.is(type.ensure.integer.positive(1), 1);
  t.true(type.assert.string.not.empty('a'));
  t.is(type.ensure.optional.integer.positive(undefined), undefined);
  t.throws(() => type.assert.string.not.empty(''), {
    message: 'Expected not empty, received string',
  });
  t.is(type.validate.integer.positive(-1.5).issues.length, 2);
  t.is(type.collapse.integer.positive(-1), undefined);
  throwsUsage(t, () => type.matches(type.assert.integer.positive));
  throwsUsage(t, () => type.ensure.object.not.empty({}, { id: Number }));
});

test("a user's tests are steps on the guards of their type", (t) => {
  const own = createType();
  const Early = own.string.min(1);
  own.extend('slug', /^[a-z-]+$/).extendfn('longer', (n) => (text) => text.length > n);
  passesOnly(t, Early.slug.longer(1).not.longer(2), ['ab'], ['a', 'abc', 'AB']);
  passesOnly(t, own.slug.max(2), ['ab'], ['abc']);
  t.throws(() => own.assert.string.slug('A'), { message: /slug/ });
  for (const guard of [
    compile(Early),
    deepStrict(Early),
    parse('string', { type: own }),
    own.shape({ a: String }).members.a,
  ]) {
    passesOnly(t, guard.slug, ['a'], ['A']);
  }
  t.is(type.string.slug, undefined);
});

test("a new step gives way to a user's own name, and an old method does not", (t) => {
  const own = createType();
  for (const name of ['trim', 'describe', 'members', 'includes', 'meta', 'pick', 'parse'])
    own.extend(name, 'mine');
  for (const name of ['trim', 'describe', 'members', 'includes', 'pick'])
    passesOnly(t, own.string[name], ['mine'], ['a']);
  t.true(own.string.meta({ title: 'a' })('a'));
  t.true(own.shape({ a: 1, b: 2 }).pick('a')({ a: 1 }));
  t.is(own.string.parse, undefined);

  const guard = type.text(1);
  Object.assign(guard, { default: 1, empty: 2, not: 3, min: 4 });
  t.deepEqual([guard.default, guard.empty, guard.not, guard.min], [1, 2, 3, 4]);
  t.is(typeof type.text(1).default, 'function');
});

test('a chain that is built again and again keeps its own arguments', (t) => {
  for (let round = 0; round < 600; round++) {
    const high = round < 300 ? 2 + (round % 2) : round;
    const guard = type.integer.range(1, high).not.oneof(1);
    t.deepEqual([guard(1), guard(high), guard(high + 1)], [false, true, false]);
  }
  const list = ['a'];
  for (let round = 0; round < 100; round++) type.string.enum(list);
  list[0] = 'b';
  passesOnly(t, type.string.enum(list), ['b'], ['a']);
});

test('strict reaches a literal through test steps', (t) => {
  const Order = type.shape({ rows: type.arrayof({ sku: String }).min(1).optional() }).strict();
  passesOnly(
    t,
    Order,
    [{ rows: [{ sku: 'a' }] }],
    [{ rows: [{ sku: 'a', more: 1 }] }, { rows: [] }],
  );
});

test('a check never skips a conversion', (t) => {
  passesOnly(t, type.string.trim().lowercase(), ['a'], [' a', 'A', 1]);
  passesOnly(t, type.string.uppercase(), ['A'], ['a']);
  t.regex(messagesOf(' a', type.string.trim())[0], /decoder/);
  passesOnly(t, type.number.coerce(), [1], ['1']);

  const Length = type.string.transform((text) => text.length);
  const Form = type.shape({ a: Number }).extend({ b: Length.optional() });
  for (const guard of [
    Length,
    Form,
    type.or(Number, Form),
    type.not(Length),
    compile(Form),
    deepStrict(Form),
    type.lazy(() => Form),
    type.arrayof(Length).max(1),
  ]) {
    throwsUsage(t, () => guard(1), /decoder/);
    throwsUsage(t, () => type.validate(1, guard), /decoder/);
    throwsUsage(t, () => type(1).matches({ a: guard }.a), /decoder/);
    throwsUsage(t, () => type(1).on(guard, () => 1), /decoder/);
  }
  for (const step of [
    () => Length.min(1),
    () => Length.optional().not.empty,
    () => Length.where(() => true),
  ]) {
    throwsUsage(t, step, /^After transform/);
  }
});

test('a guard prints as what it expects', (t) => {
  const User = type.shape({ id: Number });
  t.is(inspect(User), '{ id: number }');
  t.is(User.name, '{ id: number }');
  t.regex(inspect(User, { customInspect: false }), /^\[Function: \{ id: number \}\]/);
});
