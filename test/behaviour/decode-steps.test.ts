// What the steps of a chain mean in a decoder.
import test from 'ava';
import { fromForm, fromText, issuesIn, messagesIn, placesIn, spy } from '../support/decoding.js';
import { issuesOf, nest, throwsUsage } from '../support/helpers.js';
import { decoder, deepStrict, type, TypeMismatchError } from '../support/typeglass.js';

const double = (n) => n * 2;

test('trim and the letter cases convert one string, before any test of its chain', (t) => {
  const decode = decoder({
    code: type.string.max(2).uppercase().trim(),
    mail: type.optional.string.trim().message('No').lowercase(),
    level: type.or('low', 'high').trim().lowercase(),
    tags: type.setof(type.string.trim()),
    password: String,
  });
  const input = {
    code: ' no ',
    mail: ' A@B ',
    level: ' LOW',
    tags: new Set([' a']),
    password: ' P ',
  };
  t.deepEqual(decode(input), {
    code: 'NO',
    mail: 'a@b',
    level: 'low',
    tags: new Set(['a']),
    password: ' P ',
  });
  t.deepEqual(placesIn(decoder(type.string.min(1).trim()), '  '), [['mismatch']]);
  t.deepEqual(placesIn(decoder(type.string.trim()), 1), [['mismatch']]);
});

test('coerce reads one value from text, and refuses empty text', (t) => {
  const decode = decoder({
    n: type.integer.coerce().min(1),
    on: type.optional.boolean.coerce(),
    size: type.or(Number, 'auto').coerce().default(1),
    twice: type.number.coerce().transform(double),
    plain: Number,
  });
  const input = { n: ' 5 ', on: 'yes', size: '2', twice: '4', plain: 1 };
  t.deepEqual(decode(input), { n: 5, on: true, size: 2, twice: 8, plain: 1 });
  for (const key of Object.keys(input)) {
    t.deepEqual(placesIn(decode, { ...input, [key]: '' }), [['mismatch', key]]);
  }
  t.deepEqual(placesIn(decode, { ...input, plain: '1' }), [['mismatch', 'plain']]);
  t.regex(messagesIn(decode, { ...input, n: '' })[0], /its text is empty/);
  t.regex(messagesIn(decode, { ...input, n: '1,5' })[0], /comma/);
});

test('a transform runs once for each value that has passed, in any container', (t) => {
  for (const [around, wrap] of [
    [(spec) => spec, (value) => value],
    [(spec) => type.lazy(() => spec), (value) => value],
    [(spec) => ({ a: spec }), (a) => ({ a })],
    [(spec) => type.shape({ a: spec }).partial().strict(), (a) => ({ a })],
    [(spec) => deepStrict({ a: { b: spec } }), (b) => ({ a: { b } })],
    [(spec) => type.and({ a: spec }, type.has('a')), (a) => ({ a })],
    [(spec) => type.shape({}).loose(spec), (a) => ({ a })],
    [(spec) => type.arrayof(spec).max(1), (value) => [value]],
    [(spec) => type.tuple(spec), (value) => [value]],
    [(spec) => type.objectof(spec), (a) => ({ a })],
    [(spec) => type.setof(spec).min(1), (value) => new Set([value])],
    [(spec) => type.mapof(1, spec), (value) => new Map([[1, value]])],
    [(spec) => ({ a: fromText(spec) }), (a) => ({ a })],
  ]) {
    for (const inUnion of [(spec) => spec, (spec) => type.or(null, spec)]) {
      const convert = spy(double);
      const decode = fromText(inUnion(around(type.integer.min(1).transform(convert))));
      t.deepEqual(decode(wrap('2')), wrap(4));
      t.deepEqual(decode(wrap(3)), wrap(6));
      t.false(decode.validate(wrap('0')).ok);
      t.deepEqual(convert.calls, [2, 3]);
    }
  }
});

test('transforms chain, and skip what a leading wrapper lets through', (t) => {
  const decode = fromText({
    a: type.number.transform(double).transform(String),
    b: type.optional.number.transform(double),
    c: type.number.transform(double).nullable(),
    d: type.or(Number, null).transform(String),
    e: type.string.transform(() => undefined),
  });
  t.deepEqual(decode({ a: '1', b: '', c: '', d: '', e: 'x' }), {
    a: '2',
    c: null,
    d: 'null',
    e: undefined,
  });
  t.deepEqual(placesIn(decoder({ a: type.any.transform(String) }), {}), [['missing', 'a']]);
});

test('nothing runs for a branch that is not taken', (t) => {
  const [first, second, compute] = [spy(), spy((text) => text + '!'), spy(() => 1)];
  const rejected = type.shape({
    a: type.string.transform(first),
    d: type.number.default(compute),
    n: Number,
  });
  const taken = { a: type.string.transform(second), n: type.any };
  for (const [spec, n] of [
    [type.or(rejected, taken), 'x'],
    [type.or(rejected, taken), '1'],
    [
      type.or(
        rejected.where(({ n }) => n > 5),
        taken,
      ),
      1,
    ],
    [
      type.or(
        type.or(rejected, null),
        type.lazy(() => taken),
      ),
      'x',
    ],
    [type.and(type.or(rejected, taken), type.or({ b: Number }, {})), 'x'],
  ]) {
    second.calls.length = 0;
    t.deepEqual(fromText(spec)({ a: 'a', n }), { a: 'a!', n });
    t.deepEqual(second.calls, ['a']);
  }
  t.false(fromText(type.or(rejected, [String])).validate({ a: 'a', n: 'x' }).ok);
  t.deepEqual([first.calls, compute.calls], [[], []]);
});

test('in a recursive union each value is transformed once', (t) => {
  const convert = spy(double);
  const next = type.optional.lazy(() => Node);
  const n = type.number.transform(convert);
  const Node = type.or({ next, n, kind: Number }, { next, n, kind: Boolean });
  const chain = (value, kind) =>
    nest(200, (next) => ({ next, n: value, kind }), { n: value, kind });
  t.deepEqual(fromText(Node)(chain('1', 'on')), chain(2, true));
  t.is(convert.calls.length, 201);
});

test('a condition sees the outputs of the members, and can choose the branch by them', (t) => {
  const convert = spy((text) => text.split(','));
  const Pair = type.shape({ a: type.string.transform(convert) }).where(({ a }) => a.length === 2);
  const decode = decoder(type.or(Pair, { a: String }));
  t.deepEqual(decode({ a: 'x,y' }), { a: ['x', 'y'] });
  t.deepEqual(convert.calls, ['x,y']);
  t.deepEqual(decode({ a: 'x' }), { a: 'x' });
  t.true('value' in Object.getOwnPropertyDescriptor(decode({ a: 'x,y' }), 'a'));
  const Long = decoder(type.where(type.string.transform(convert), (list) => list.length > 1));
  t.deepEqual([Long('x,y'), Long.validate('x').ok], [['x', 'y'], false]);
});

test('a mismatch thrown in a transform becomes issues at its place', (t) => {
  const json = type.string.transform((text) => type.ensure(JSON.parse(text), { n: Number }));
  for (const spec of [json, type.or(json, String)]) {
    const [issue] = issuesIn(decoder({ rows: [spec] }), { rows: ['{"n":null}'] });
    t.deepEqual(issue, issuesOf({ rows: [{ n: null }] }, { rows: [{ n: Number }] })[0]);
    t.is(issue.test, 'number');
    t.throws(() => decoder(spec).validate('{'), { instanceOf: SyntaxError });
  }
  const refusing = (action) => decoder({ a: type.string.transform(action) });
  const Colour = refusing(() => {
    throw new TypeMismatchError('No such colour');
  });
  t.like(issuesIn(Colour, { a: 'x' }), {
    length: 1,
    0: { path: ['a'], message: 'No such colour' },
  });
  const Worded = refusing((text) => type.ensure(text, type.number.message('Own words')));
  t.deepEqual(messagesIn(Worded, { a: 'x' }), ['Own words']);
  const Replaced = refusing((text) => type.ensure(text, Number, 'Not a count'));
  t.deepEqual(messagesIn(Replaced, { a: 'x' }), ['Not a count']);
  t.regex(messagesIn(refusing(fromText(Number)), { a: '1,5' })[0], /^Expected a to be .*comma/);
  t.deepEqual(messagesIn(decoder(type.or(json, null).message('Outer')), '{}'), ['Outer']);
});

test('a transform that could never run is a UsageError when the decoder is built', (t) => {
  const length = type.string.transform((text) => text.length);
  for (const spec of [type.not(length), type.record(length, String), type.implements({ length })]) {
    throwsUsage(t, () => decoder({ spec }), /transform/);
  }
  throwsUsage(t, () => decoder(type.and(length, type.string.transform(Number)))('12345'), /joined/);
});

test('a cycle cannot lead through a transform', (t) => {
  const loop = { n: '1' };
  loop.next = loop;
  const Leaf = type.shape({ next: type.lazy(() => Leaf), n: type.number.transform(double) });
  t.like(fromText(Leaf)(loop), { n: 2, next: { n: 2, next: { n: 2 } } });
  const Whole = type.shape({ next: type.lazy(() => Whole) }).transform((node) => [node]);
  t.deepEqual(placesIn(decoder(Whole), loop), [['too_deep']]);
});

test('a decoder as a member keeps its own options, words and default', (t) => {
  const Query = fromText({ page: type.integer.message('No page'), q: String });
  const decode = decoder(
    { query: Query, n: Number, size: fromText(type.integer.default(9)) },
    { trim: true },
  );
  const query = new URLSearchParams('page=2&q=+a');
  t.deepEqual(decode({ query, n: 1 }), { query: { page: 2, q: ' a' }, n: 1, size: 9 });
  t.deepEqual(messagesIn(decode, { query: { page: 'x' }, n: 1 }), [
    'No page',
    'Expected query.q to be string, but it is missing',
  ]);
  t.deepEqual(placesIn(decode, { query, n: '1' }), [['mismatch', 'n']]);
  t.deepEqual(placesIn(fromText({ n: decoder(Number) }), { n: '1' }), [['mismatch', 'n']]);
  t.deepEqual(decoder({ s: decoder(String) }, { trim: true })({ s: ' a' }), { s: ' a' });
  t.deepEqual(decoder(type.or(null, fromForm({ on: Boolean })))({}), { on: false });
  throwsUsage(t, () => type.matches({ query: Query })({}), /decoder/);
});

test('a function as a default is called at each use, unless the guard passes it', (t) => {
  const compute = spy(() => compute.calls.length);
  const decode = decoder([{ id: type.integer.default(compute) }]);
  t.deepEqual(decode([{}, { id: 9 }, {}]), [{ id: 1 }, { id: 9 }, { id: 2 }]);
  for (const guard of [type.function, type.any])
    t.is(decoder(guard.default(double))(undefined), double);
  throwsUsage(t, () => decoder({ n: type.number.default(() => '1') })({}), /fails its own guard/);
});

test('a default is an input before a transform, and an output after it', (t) => {
  const convert = spy(double);
  const decode = decoder({
    before: type.number.default(1).transform(convert),
    optional: type.optional.number.default(2).transform(convert),
    after: type.number.transform(convert).default('none'),
    computed: type.number.transform(convert).default(() => []),
    between: type.number.transform(convert).default(3).transform(String),
  });
  t.deepEqual(convert.calls, []);
  t.deepEqual(decode({}), { before: 2, optional: 4, after: 'none', computed: [], between: '3' });
  t.deepEqual(convert.calls, [1, 2]);
  t.deepEqual(
    decoder(type.shape({ n: type.number.default(1).transform(double) }).partial())({}),
    {},
  );
  throwsUsage(t, () => decoder(type.number.default('1').transform(double)), /fails its own guard/);
});

test("a shape's default is completed by its members' defaults", (t) => {
  const compute = spy(() => 5);
  const Pool = type.shape({ size: type.integer.default(compute).transform(double) });
  const Db = type.shape({ host: type.string.default('db'), pool: Pool.default({}) });
  const decode = fromText({ db: Db.default({}), other: Db.default(() => ({ host: 'b' })) });
  t.is(compute.calls.length, 0);
  t.deepEqual(decode({}), {
    db: { host: 'db', pool: { size: 10 } },
    other: { host: 'b', pool: { size: 10 } },
  });
  t.is(compute.calls.length, 2);
  throwsUsage(
    t,
    () => decoder(Db.extend({ name: String }).default({})),
    /default\.name .* missing/,
  );
  throwsUsage(t, () => fromText(Pool.default({ size: '1' })), /fails its own guard/);
});

test('each failed step is reported, as by validate', (t) => {
  const password = type.string.min(8).message('Short').max(12).matches(/\d/).includes('!');
  const Signup = type
    .shape({ a: String, b: String, n: Number })
    .where(({ a, b }) => a === b, { keys: ['a', 'b'], path: ['b'], message: 'Differs' })
    .where(({ a }) => a.length > 1, { keys: ['a'], message: 'Tiny' })
    .where(() => false, 'Last');
  for (const [spec, ...values] of [
    [password, 'a', 'a'.repeat(13), 1],
    [{ p: password.optional().where(() => false) }, { p: 'a' }, { p: 'abcdefg1!' }],
    [type.integer.min(5).even, 1.5, 3, null],
    [type.arrayof(Number).min(3).includes(1), [null], [2], {}],
    [type.setof(Number).min(2), new Set([null, 1]), new Set([null])],
    [type.or(Number, Boolean).not.oneof(1).not.zero, 0, 1, null],
    [
      Signup,
      { a: 'a', b: 'b' },
      { a: 'a', n: 1 },
      { a: 'a', b: 'b', n: 1 },
      { a: 'aa', b: 'aa', n: 1 },
      1,
    ],
    [type.and(type.text(2), /\d/), 'a'],
  ]) {
    for (const value of values) {
      const [ours, theirs] = [issuesIn(decoder(spec), value), issuesOf(value, spec)];
      t.true(ours.length > 0);
      t.deepEqual(ours, theirs);
      const hidden = (issues) => issues.map((issue) => [issue.test, issue.args]);
      t.deepEqual(hidden(ours), hidden(theirs));
    }
  }
  t.is(issuesIn(fromText(type.integer.min(5).even), '3').length, 2);
  t.is(issuesIn(fromText(type.integer.min(5).even), 'x').length, 1);
});

test('a condition with keys sees them decoded while other keys fail', (t) => {
  const Range = type
    .shape({ low: Number, high: type.number.transform(double), name: String })
    .where(({ low, high }) => low < high, { keys: ['low', 'high'], message: 'Backwards' });
  t.is(messagesIn(fromText(Range), { low: '9', high: '10' }).length, 1);
  t.is(messagesIn(fromText(Range), { low: '10', high: '4' })[1], 'Backwards');
  t.deepEqual(placesIn(fromText(Range), { low: 'x', high: '4', name: 'a' }), [['mismatch', 'low']]);
});

test('a loose shape keeps its other keys, decoded by its spec', (t) => {
  const Row = type.shape({ id: Number });
  t.deepEqual(fromText(Row.loose())({ id: '1', x: '2' }), { id: 1, x: '2' });
  t.deepEqual(fromText(Row.loose(Boolean))({ id: '1', x: '1' }), { id: 1, x: true });
  t.deepEqual(placesIn(fromText(Row.loose(Boolean)), { id: '1', x: '2' }), [['mismatch', 'x']]);
  const Joined = decoder(type.and(Row.loose(type.min(1)), { n: type.optional.number }));
  t.deepEqual(Joined({ id: 0, x: 1 }), { id: 0, x: 1 });
  t.deepEqual(placesIn(Joined, { id: 0, n: 0 }), [['mismatch', 'n']]);
  const json = '{"id":1,"__proto__":{"admin":true}}';
  t.is(JSON.stringify(decoder(Row.loose())(JSON.parse(json))), json);
});

test("a table of messages words the decoder's own issues, with no hint added", (t) => {
  const translated = (decode) =>
    decode[Symbol.for('typeglass.withMessages')]((issue) => `${issue.code} ${issue.test}`);
  const decode = fromText({
    n: type.integer.min(1),
    own: type.number.message('Own'),
    empty: Date,
    inner: decoder({ on: Boolean }),
    parsed: type.string.transform((text) => type.ensure.array(text)),
  });
  t.deepEqual(
    messagesIn(translated(decode), { n: '1,5', own: 'x', empty: '', inner: {}, parsed: 'x' }),
    ['mismatch integer', 'Own', 'missing objectDate', 'missing boolean', 'mismatch array'],
  );
  t.deepEqual(messagesIn(translated(decode), { inner: '1', 'inner.on': '1' }), [
    'mismatch decoder',
  ]);
  t.deepEqual(messagesIn(translated(fromText(type.or(Number, Date))), '1,5'), ['mismatch or']);
  t.deepEqual(messagesIn(translated(decoder({})), new URLSearchParams()), ['mismatch shape']);
  t.regex(messagesIn(decode, {})[0], /^Expected n/);
});
