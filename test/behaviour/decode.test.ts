import test from 'ava';
import * as v from 'valibot';
import * as z from 'zod';
import { fromText, issuesIn, messagesIn, placesIn } from '../support/decoding.js';
import { issuesOf, mismatches, throwsUsage } from '../support/helpers.js';
import { compile, createType, decoder, deepStrict, parse, type } from '../support/typeglass.js';

const withDefault = (spec, value) => type.matches(spec).meta({ default: value });
const A = type.shape({ a: Number });
const [a, stray] = [{ a: 1 }, { a: 1, x: 1 }];

test('a decoder gives the value, a result, or a Standard Schema result', (t) => {
  const decode = decoder(A);
  t.deepEqual([stray].map(decode), [a]);
  t.deepEqual(decode.validate(stray), { ok: true, value: a });
  t.deepEqual(decode['~standard'].validate(stray), { value: a });
  t.deepEqual(decode.validate({}), { ok: false, issues: issuesOf({}, A) });
  t.deepEqual(decode['~standard'].validate({}), { issues: issuesOf({}, A) });
  t.like(decode['~standard'], { version: 1, vendor: 'typeglass' });
  t.not(decode(a), a);
});

test('one error lists every issue', (t) => {
  const error = mismatches(t, () => decoder({ a: Number, b: String })({ b: 1 }));
  t.deepEqual(error.message.split('\n'), [
    'Found 2 issues:',
    '  - Expected a to be number, but it is missing',
    '  - Expected b to be string, received number (1)',
  ]);
  t.is(error.issues.length, 2);
  mismatches(t, () => decoder(A)({}), 'Expected a to be number, but it is missing');
});

test('a bad option is a UsageError', (t) => {
  for (const options of [
    { from: 'env' },
    { form: 'text' },
    { trim: 1 },
    { separator: ',' },
    'text',
  ]) {
    throwsUsage(t, () => decoder(A, options));
  }
  throwsUsage(t, () => fromText(A, { separator: '' }));
  throwsUsage(t, () => decoder());
});

test('only declared keys are kept, however the shape is reached', (t) => {
  const same = (value) => value;
  for (const [spec, wrap] of [
    [type.maybe(A), same],
    [type.where(A, (value) => !('x' in value)), same],
    [type.lazy(() => A), same],
    [type.or(String, A), same],
    [type.and(Object, A), same],
    [compile(A), same],
    [createType().extend('thing', A).thing, same],
    [parse('A', { types: { A: { a: 'number' } } }), same],
    [{ inner: A }, (inner) => ({ inner })],
    [[A], (value) => [value]],
    [type.tuple(A, type.rest(A), Number), (value) => [value, value, value, 1]],
    [type.record(type.integer, A), (value) => ({ 1: value })],
    [type.of(A), (value) => [value]],
    [type.of(A), (value) => ({ key: value })],
    [type.setof(A), (value) => new Set([value])],
    [type.mapof(Number, A), (value) => new Map([[1, value]])],
  ]) {
    t.deepEqual(decoder(spec)(wrap(stray)), wrap(a));
  }
});

test('with no shape or record, the value is kept whole', (t) => {
  const own = createType().modify('logged', (passes) => passes);
  for (const spec of [
    Object,
    type.any,
    () => true,
    type.has('a'),
    type.like(a),
    type.implements(A),
    type.implements(type.or(String, A)),
    type.not({ b: Number }),
    own.logged(A),
  ]) {
    t.is(decoder({ inner: spec })({ inner: stray }).inner, stray);
  }
  const error = Object.assign(new Error(), a);
  t.is(decoder(type.and(Error, A))(error), error);
  t.false(decoder(type.and(Error, A)).validate(a).ok);
});

test('a joined test cannot let undeclared keys through, whatever the class of the input', (t) => {
  const instance = Object.assign(new (class Settings {})(), stray);
  t.deepEqual(placesIn(decoder(type.and(A, type.lengthof(2))), instance), [['mismatch']]);
  const Some = fromText(type.and({ NOT_SET: type.optional.string }, type.not.empty));
  t.deepEqual(placesIn(Some, process.env), [['mismatch']]);
});

test('what a strict shape, a tuple or a record refuses is reported, as by the guard', (t) => {
  for (const [spec, value] of [
    [A.strict(), stray],
    [deepStrict(type.and(A, { b: [A] })), { a: 1, b: [stray] }],
    [deepStrict(type.and({ k: { x: 1 } }, type.objectof(A))), { k: stray, l: { a: 1, y: 1 } }],
    [deepStrict(type.and([A], type.tuple({ x: 1 }, Object))), [stray, stray]],
    [type.tuple(Number), [1, 2]],
    [type.record(type.integer.message('No id'), Number), { 1: 1, x: 1 }],
    [type.mapof(Number, A), new Map([['x', a]])],
  ]) {
    t.like(issuesIn(decoder(spec), value), { length: 1, 0: { code: 'unexpected' } });
    t.deepEqual(issuesIn(decoder(spec), value), issuesOf(value, spec));
  }
  const Clash = decoder(type.and(A.strict(), { b: withDefault(Number, 1) }));
  t.deepEqual(placesIn(Clash, a), [['unexpected', 'b']]);
});

test('joined shapes keep the keys of all, at every depth', (t) => {
  const spec = type.and(
    { db: { host: String }, rows: [{ p: Number }] },
    type.lazy(() => ({ db: { port: Number }, rows: type.tuple(A) })),
    type.or({ kind: 'a', db: A }, { kind: 'b' }),
    type.has('raw'),
  );
  const rows = [{ p: '1', a: '1', x: '1' }];
  const input = { kind: 'b', db: { host: 'h', port: '2', a: '1' }, rows, raw: stray, x: '1' };
  const output = { kind: 'b', db: { host: 'h', port: 2 }, rows: [{ p: 1, a: 1 }], raw: stray };
  t.deepEqual(fromText(spec)(input), output);
  t.deepEqual(fromText(spec)({ ...input, kind: 'a' }).db, { host: 'h', port: 2, a: 1 });
  t.deepEqual(fromText(type.and(A, type.objectof.integer))({ a: '1', x: '1' }), stray);
  t.deepEqual(placesIn(decoder(type.and(A, { b: Number })), {}), [
    ['missing', 'a'],
    ['missing', 'b'],
  ]);
});

test('a copy is held to all that is joined to it', (t) => {
  class Point {
    a = 1;
    x = 1;
  }
  const cases = [
    [type.and({ n: Number }, { n: type.min(1) }), { n: 0 }],
    [type.and({ n: Number }, type.objectof.min(1)), { n: 0 }],
    [{ n: Number }, { n: NaN }],
    [{ n: Boolean }, { n: null }],
    [{ n: Date }, { n: 'a' }],
    [type.and(type.optional.string, type.exists), undefined],
    [type.and(type.setof.number, { size: 2 }), new Set([1])],
    [type.of.integer, new Float32Array([0.5])],
    [type.where(A, (value) => 'x' in value), new Point()],
    [type.and(A, type.lengthof(2)), stray],
    [type.and({ n: Number }, z.object({})), { n: 'a' }],
    [
      type.and(
        type.text(2),
        z.string().transform((text) => text + text),
      ),
      'a',
    ],
  ];
  for (const [spec, input] of cases) {
    t.false(decoder(spec).validate(input).ok, type.matches(spec).description);
  }
  const bytes = new Uint8Array(1);
  t.is(decoder(type.of.integer)(bytes), bytes);
  t.is(decoder(type.and(type.optional.string, type.any))(undefined), undefined);
});

test('each part of a join that fails has its issue', (t) => {
  t.deepEqual(messagesIn(decoder(type.and(Object, A, [Number])), a), [
    'Expected array of number, received object',
  ]);
  const Worded = type.number.message('No');
  t.deepEqual(placesIn(decoder({ a: Worded, b: Worded }), {}), [
    ['missing', 'a'],
    ['missing', 'b'],
  ]);
});

test('a short tuple is completed only where it can be', (t) => {
  const [three, gap] = [withDefault(Number, 3), type.exactOptional.string];
  t.deepEqual(decoder(type.tuple(gap, three))(['a']), ['a', 3]);
  t.deepEqual(decoder(type.tuple(gap))([]), []);
  t.deepEqual(placesIn(decoder(type.tuple(gap, three)), []), [['missing', 0]]);
  t.deepEqual(placesIn(decoder(type.tuple(String)), ['a', {}]), [['unexpected', 1]]);
  t.deepEqual(decoder([three])([, undefined]), [3, 3]);
  const Row = type.tuple(Boolean, type.rest.number, Date);
  t.deepEqual(fromText(Row)(['1', '1', '1', '1970-01-01']), [true, 1, 1, new Date(0)]);
});

test('a default is found at any level that sees the value', (t) => {
  const three = withDefault(type.integer, 3);
  for (const spec of [
    three,
    type.optional.integer.meta({ default: 3 }),
    type.optional(three),
    type.and(three, type.min(1)),
    type.and(type.min(1), three),
    type.lazy(() => three),
    type.or(three, 'auto'),
    createType().extend('port', three).port,
    withDefault(type.nullable(withDefault(Number, 4)), 3),
  ]) {
    for (const input of [{}, { n: undefined }]) t.deepEqual(decoder({ n: spec })(input), { n: 3 });
    t.is(decoder(spec)(undefined), 3);
    t.deepEqual(decoder(type.shape({ n: spec }).partial())({}), {});
  }
  t.deepEqual(placesIn(decoder({ n: three }), { n: null }), [['mismatch', 'n']]);
  t.deepEqual(decoder(type.tuple(String, type.optional.string, three))(['a']), ['a', undefined, 3]);
  t.deepEqual(decoder(type.tuple(String, type.optional.string))(['a']), ['a']);
  t.deepEqual(decoder({ n: type.optional.number })({}), {});
});

test('a default is a fresh copy each time, with the defaults inside it', (t) => {
  const given = { list: [a], at: new Date(0), map: new Map([[1, a]]), set: new Set([1]) };
  const decode = decoder({ all: withDefault(Object, given) });
  const [first, second] = [decode({}).all, decode({}).all];
  t.deepEqual(first, given);
  for (const key of Object.keys(given)) t.not(first[key], second[key]);
  t.not(first.list[0], a);
  t.not(first.map.get(1), a);

  const db = withDefault({ port: type.optional(withDefault(Number, 1)) }, {});
  t.deepEqual(decoder({ db })({}), { db: { port: 1 } });
  t.deepEqual(decoder({ gap: withDefault(String, ' ') }, { trim: true })({}), { gap: ' ' });
});

test('so are bytes, URLs and cycles, while an instance is shared', (t) => {
  const given = {
    bytes: new Uint8Array([1]),
    url: new URL('https://example.com/a'),
    query: new URLSearchParams('a=1'),
    instance: new (class {})(),
  };
  given.self = given;
  const copy = decoder(withDefault(Object, given))(undefined);
  for (const key of ['bytes', 'url', 'query']) {
    t.not(copy[key], given[key]);
    t.deepEqual([copy[key].constructor, `${copy[key]}`], [given[key].constructor, `${given[key]}`]);
  }
  t.is(copy.instance, given.instance);
  t.is(copy.self, copy);
});

test('a default that fails its guard is a UsageError when the decoder is built', (t) => {
  const wrong = withDefault(type.integer, '80');
  const tooLow = type.and(withDefault(Number, 0), type.min(1));
  for (const spec of [
    wrong,
    { a: [{ wrong }] },
    { tooLow },
    type.lazy(() => ({ wrong })),
    withDefault(
      type.lazy(() => Number),
      '80',
    ),
  ]) {
    throwsUsage(t, () => fromText(spec), /default .* fails its own guard/);
  }
  const early = decoder(type.lazy(() => Later));
  const Later = type.shape({ wrong });
  throwsUsage(t, () => early({ wrong: 1 }), /fails its own guard/);
});

test('a union takes the first branch that passes as it is, or else the first that can read', (t) => {
  t.is(fromText(type.or(Number, String))('1'), '1');
  t.is(fromText(type.or(Number, Boolean))('1'), 1);
  t.is(fromText(type.or(Boolean, Number))('1'), true);
  t.is(fromText(type.or(type.min(5), Boolean))('1'), true);
  t.deepEqual(fromText(type.or(Number, [Number]), { separator: ',' })('1,2'), [1, 2]);

  const Either = decoder(type.or({ a: withDefault(Number, 1) }, { b: String }), { trim: true });
  t.deepEqual(Either({ b: ' b ', x: 1 }), { b: 'b' });
  t.deepEqual(Either({ x: 1 }), a);
  t.deepEqual(fromText(type.or({ a: 1 }, { b: withDefault(Number, 1) }))({ a: '1' }), a);
  const Both = type.and(type.or({ p: Number }, { q: Number }), type.or({ r: Number }, A));
  t.deepEqual(fromText(Both)({ q: '1', a: '1' }), { q: 1, a: 1 });
});

test('a later branch cannot hide a fault by dropping it', (t) => {
  const Pair = type.where(type.or({ a: Number, b: Number }, A), ({ b }) => !(b > 5));
  for (const n of [9, '9']) t.false(fromText(Pair).validate({ a: n, b: n }).ok);
  const Named = decoder(type.or({ name: type.text(1) }, {}), { trim: true });
  t.deepEqual(placesIn(Named, { name: ' ' }), [['mismatch', 'name']]);
});

test("a union's issue is in the branch that its tag names, as text too", (t) => {
  const Event = type.or({ v: 1, at: Date }, { v: 2, n: Number }, { v: withDefault(3, 3), s: A });
  const decode = fromText(Event);
  t.deepEqual(decode({ v: '2', n: '5' }), { v: 2, n: 5 });
  t.deepEqual(placesIn(decode, { v: '2', n: 'x' }), [['mismatch', 'n']]);
  t.deepEqual(placesIn(decode, { v: 1 }), [['missing', 'at']]);
  t.deepEqual(placesIn(decode, {}), [['missing', 's']]);
  t.deepEqual(messagesIn(decode, { v: '4' }), ['Expected v to be one of 1, 2, 3, received string']);
  const Joined = fromText(type.and({ id: Number }, type.or({ p: Number }, { q: Number })));
  t.deepEqual(placesIn(Joined, { q: '1' }), [['missing', 'id']]);
});

test("the author's messages word the issues, with no cause added", (t) => {
  const own = createType().extend('pair', type.and(A, { b: Number }), 'Not a pair');
  const Form = type.where(
    {
      age: type.optional(type.integer.message('Enter an age')),
      size: type.or(Number, 'auto').message('Enter a size'),
      name: type.text(1).message('Enter a name'),
      pair: type.optional(own.pair),
    },
    ({ age }) => age > 17,
    { message: 'Too young', path: ['age'] },
  );
  const decode = fromText(Form.message('Not a form'));
  t.deepEqual(messagesIn(decode, { age: '1,5', size: '1,5', name: '', pair: {} }), [
    'Enter an age',
    'Enter a size',
    'Enter a name',
    'Not a pair',
  ]);
  t.like(issuesIn(decode, { age: '9', size: '1', name: 'A' }), {
    0: { message: 'Too young', path: ['age'] },
  });
  t.deepEqual(messagesIn(decode, 5), ['Not a form']);

  const Pointed = type.where(A, type.or({ a: 2 }, { a: 3 }), {
    message: 'Two or three',
    path: ['b'],
  });
  t.deepEqual(issuesIn(decoder(Pointed), a), issuesOf(a, Pointed));
});

test("another library's schema gets the input as it is, and its output is kept", (t) => {
  const length = z.string().transform((text) => text.length);
  const decode = fromText({
    length,
    list: [v.pipe(v.string(), v.transform(Number))],
    role: z.string().default('guest'),
    either: type.optional.or(Boolean, length),
    long: type.optional.where(length, (count) => count > 2),
  });
  t.deepEqual(decode({ length: '12', list: ['3'], either: 'abc', long: 'abc' }), {
    length: 2,
    list: [3],
    role: 'guest',
    either: 3,
    long: 3,
  });
  t.deepEqual(placesIn(decode, { list: [1], long: 'a' }), [
    ['missing', 'length'],
    ['mismatch', 'list', 0],
    ['mismatch', 'long'],
  ]);
  t.deepEqual(placesIn(fromText(z.object({ a: z.number() })), { a: '1' }), [['mismatch', 'a']]);
  t.deepEqual(fromText(type.and(A, z.object({ length })))({ a: '1', length: 'ab', x: 1 }), {
    a: 1,
    length: 2,
  });
  const Rows = type.and([{ a: Number, b: String }], z.array(z.object({ a: z.any(), b: length })));
  t.deepEqual(fromText(Rows)([{ a: '1', b: 'ab' }]), [{ a: 1, b: 2 }]);
  throwsUsage(t, () => decoder(z.string().refine(async () => true))('a'), /asynchronous/);
});

test("another library's default applies, unless the key is partial", (t) => {
  const Account = type.shape({ role: type.optional(z.string().default('guest')) });
  t.deepEqual(decoder(Account)({}), { role: 'guest' });
  t.deepEqual(decoder(Account.partial())({}), {});
  const noDefaults = {
    coerced: type.optional(z.coerce.string()),
    careless: type.optional(z.preprocess((text) => text.trim(), z.string())),
    at: type.optional(z.coerce.date()),
  };
  t.deepEqual(fromText(noDefaults)({ at: '' }), {});
});

test('a rule of a sort that this copy does not know is called, and not taken apart', (t) => {
  const RULE = Symbol.for('typeglass.rule');
  const later = { [RULE]: { ...A[RULE], tag: 'fromTheFuture' } };
  t.is(decoder(later)(stray), stray);
  t.false(fromText(later).validate({ a: '1' }).ok);
});
