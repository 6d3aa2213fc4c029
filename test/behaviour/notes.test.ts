import test from 'ava';
import {
  issuesOf,
  messagesOf,
  mismatches,
  nest,
  placesOf,
  polluted,
  throwsUsage,
  passesOnly,
} from '../support/helpers.js';
import { compile, createType, parse, type } from '../support/typeglass.js';

const Name = type.text(1, 8).message('Enter your name');

test("message words each issue at the guard's own place, and changes nothing else", (t) => {
  for (const spec of [{ name: Name }, compile({ name: Name }), { name: compile(Name) }]) {
    for (const value of [{}, { name: 5 }, { name: '' }]) {
      const [plain] = issuesOf(value, { name: type.text(1, 8) });
      t.deepEqual(issuesOf(value, spec), [{ ...plain, message: 'Enter your name' }]);
    }
  }
  mismatches(t, () => type.assert('', Name), 'Enter your name');
  mismatches(t, () => type.assert('', Name, 'Outer'), 'Outer');
  t.is(Name['~standard'].validate('').issues[0].message, 'Enter your name');
  t.is(Name.description, type.text(1, 8).description);
  t.deepEqual(messagesOf(1, type.string), ['Expected string, received number (1)']);
  t.deepEqual(messagesOf(1, parse('string').message('No')), ['No']);
});

test('a message function is given the value and the issue, and a broken one falls back', (t) => {
  const Age = type.integer.message((value, { code, path }) => `${code} ${path} ${value}`);
  t.deepEqual(messagesOf([{}, { age: 1.5 }], [{ age: Age }]), [
    'missing 0,age undefined',
    'mismatch 1,age 1.5',
  ]);
  for (const broken of [() => 5, (value) => value.a.b]) {
    t.deepEqual(messagesOf(1, type.string.message(broken)), [
      'Expected string, received number (1)',
    ]);
  }
});

test('issues further inside keep their words', (t) => {
  const User = type.shape({ name: Name, age: Number }).strict().message('Not a user');
  t.deepEqual(messagesOf(null, User), ['Not a user']);
  t.deepEqual(messagesOf({ more: 1 }, User), [
    'Enter your name',
    'Expected age to be number, but it is missing',
    'Expected more to be absent, received number (1)',
  ]);
  t.regex(messagesOf([1], type.optional([String]).message('No'))[0], /^Expected \[0\]/);
});

test('the message nearest to the failed test wins, for a missing key too', (t) => {
  const own = createType().extend('name2', Name);
  const around = [
    (guard) => type.where(guard, (name) => name !== 'root'),
    (guard) => type.nullable(type.and(guard, type.not('root'))),
    (guard) => type.lazy(() => type.and(guard, type.not('root'))),
    () => type.and(own.name2, type.not('root')),
  ];
  for (const wrap of around) {
    const values = [{}, { name: '' }, { name: 'root' }];
    t.deepEqual(
      values.flatMap((value) => messagesOf(value, { name: wrap(Name).message('Taken') })),
      ['Enter your name', 'Enter your name', 'Taken'],
    );
  }
  t.deepEqual(messagesOf('', Name.message('Again')), ['Again']);
  const Second = type.and(String, Name);
  t.deepEqual(messagesOf({}, { a: Second.message('Outer'), b: Second }), [
    'Outer',
    'Enter your name',
  ]);
  const Even = type.where(Number, (n) => n % 2 === 0, 'Odd').message('No number');
  t.deepEqual(
    [1, 'a'].flatMap((value) => messagesOf(value, Even)),
    ['Odd', 'No number'],
  );
});

test('a message is not used where it could say the opposite', (t) => {
  t.regex(messagesOf('a', type.not(Name))[0], /^Expected not text/);
  for (const name of [type.not(Name), type.or(Name, Number)]) {
    t.regex(messagesOf({}, { name })[0], /but it is missing$/);
  }
});

test("a message reaches a tuple's rest, a record's keys, and too deep", (t) => {
  t.deepEqual(messagesOf([1], type.tuple(type.rest.string.message('No'))), ['No']);
  for (const key of [type.text(2), type.integer]) {
    const Keyed = type.record(
      key.message((found) => `Bad key ${found}`),
      Number,
    );
    t.deepEqual(messagesOf({ a: 1 }, Keyed), ['Bad key a']);
  }
  const Nested = type.arrayof.lazy(() => Nested).message('No tree');
  t.like(
    issuesOf(
      nest(1001, (value) => [value], []),
      Nested,
    ),
    [{ code: 'too_deep', message: 'No tree' }],
  );
});

test("a union's message words its tag", (t) => {
  const Figure = type.or({ kind: 'a', n: Number }, { kind: 'b' }).message('Pick a kind');
  for (const value of [{}, { kind: 'c' }]) {
    t.like(issuesOf(value, Figure), [{ path: ['kind'], message: 'Pick a kind' }]);
  }
  t.deepEqual(messagesOf({ kind: 'a' }, Figure), ['Expected n to be number, but it is missing']);
});

test('with notes a guard is still optional, still a shape, and still picks a branch', (t) => {
  for (const note of [
    (guard) => guard.message('No'),
    (guard) => guard.meta({ title: 'T', default: 1 }),
  ]) {
    passesOnly(t, { a: note(type.optional.string) }, [{}], [{ a: 1 }]);
    passesOnly(t, { a: note(type.number) }, [{ a: 2 }], [{}]);
    passesOnly(t, note(type.shape({ a: 1, b: 2 })).pick('a'), [{ a: 1 }], [{}]);
    const Union = type.or(note(type.shape({ kind: note(type.oneof('a')), n: Number })), {
      kind: 'b',
    });
    t.deepEqual(placesOf({ kind: 'a' }, Union), [['missing', 'n']]);
  }
});

test('shape methods keep messages', (t) => {
  const Form = type
    .shape({ name: Name, nick: type.optional.string.message('Enter a nick') })
    .message('No form');
  t.deepEqual(messagesOf({}, Form.partial().required()), ['Enter your name', 'Enter a nick']);
  t.deepEqual(messagesOf(1, Form.omit('name').strict().extend({ a: 1 })), ['No form']);
  const Both = type.shape({ name: type.optional(Name).message('Outer') });
  t.deepEqual(messagesOf({}, Both.required()), ['Enter your name']);
});

test('where points its issue at a path', (t) => {
  const same = ({ pin, again }) => pin === again;
  const at = (options, spec = Object) => type.where(spec, same, options);
  const form = { pin: '1', again: '2' };
  t.deepEqual(issuesOf({ form }, { form: at({ message: 'They differ', path: ['again'] }) }), [
    {
      code: 'mismatch',
      path: ['form', 'again'],
      expected: 'valid (same)',
      received: 'string',
      message: 'They differ',
    },
  ]);
  t.deepEqual(messagesOf(form, at({ message: ({ pin }) => `Not ${pin}`, path: ['again'] })), [
    'Not 1',
  ]);
  t.deepEqual(messagesOf(form, at({ path: ['again'] }).message('Outer')), ['Outer']);
  t.deepEqual(messagesOf(form, at({ path: ['a', 0] })), [
    'Expected a[0] to be valid (same), received undefined',
  ]);
  t.like(issuesOf(form, at({ message: 'Root' })), [{ path: { length: 0 }, message: 'Root' }]);
  t.deepEqual(placesOf(form, at({ path: ['again'] }, { pin: Number })), [['mismatch', 'pin']]);
  t.deepEqual(placesOf(form, type.where(Object, type.shape({ pin: 5 }), { path: ['again'] })), [
    ['mismatch', 'again'],
  ]);
});

test('bad notes are refused', (t) => {
  for (const args of [[], [undefined], [5], [{ message: 'a' }], ['a', 'b']])
    throwsUsage(t, () => type.string.message(...args));
  for (const meta of [
    undefined,
    'a',
    [],
    { titel: 'a' },
    { id: 1 },
    { examples: 'a' },
    { deprecated: 'yes' },
    { wording: 1 },
  ]) {
    throwsUsage(t, () => type.string.meta(meta));
  }
});

test('both methods can be written over, and a polluted prototype adds no note', (t) => {
  const guard = Object.assign(type.min(1), { message: 'mine', meta: 5 });
  t.deepEqual([guard.message, guard.meta, guard(1)], ['mine', 5, true]);
  const notes = { wording: () => 'Polluted' };
  t.deepEqual(
    polluted({ ...notes, notes }, false, () => messagesOf(1, type.string.meta({}))),
    ['Expected string, received number (1)'],
  );
});

test('a union that adds only literals to a guard keeps its words, unless it has its own', (t) => {
  const name = type.or(Name, '', null);
  t.deepEqual(messagesOf([{}, { name: 5 }], [{ name }]), ['Enter your name', 'Enter your name']);
  t.deepEqual(messagesOf(5, name.message('Own')), ['Own']);
});
