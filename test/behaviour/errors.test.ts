import { inspect } from 'node:util';
import test from 'ava';
import {
  issuesOf,
  messagesOf,
  mismatches,
  nest,
  placesOf,
  polluted,
  throwsUsage,
} from '../support/helpers.js';
import {
  contract,
  createType,
  match,
  type,
  typecase,
  TypeMismatchError,
} from '../support/typeglass.js';

test('messages say what was expected, what came, and where', (t) => {
  const User = { id: type.integer, tags: [type.nullable.string] };
  const user = (value) => type(value).named('user').assert.matches(User);
  mismatches(t, () => type(42).assert.string, 'Expected string, received number (42)');
  mismatches(
    t,
    () => type('80').named('port').assert.integer,
    'Expected port to be integer, received string',
  );
  mismatches(
    t,
    () => user({ id: 1, tags: ['a', null, true] }),
    'Expected user.tags[2] to be string | null, received boolean (true)',
  );
  mismatches(t, () => user({}), 'Expected user.id to be integer, but it is missing');
  mismatches(t, () => type([]).assert.not.empty, 'Expected not empty, received array (length 0)');
});

test('the errors have their classes, names and code', (t) => {
  const error = mismatches(t, () => type(1).assert.string);
  t.true(error instanceof TypeError);
  t.like(error, { name: 'TypeMismatchError', code: 'ERR_TYPE_MISMATCH' });
  t.deepEqual(JSON.parse(JSON.stringify(error.issues)), error.issues);
  const usage = throwsUsage(t, () => type.nope);
  t.is(usage.name, 'UsageError');
  t.false(usage instanceof TypeError);
  t.deepEqual(new TypeMismatchError('Mine').issues, []);
});

test("the stack starts at the caller's line", (t) => {
  const Deep = type.lazy(() => String);
  const calls = [
    () => type(1).assert.string,
    () => type(1, 2).assert.string,
    () => type(1).ensure.min(2),
    () => type.assert.string(1),
    () => type.assert(1, String),
    () => type.assert(1, Deep),
    () => type(1).assert.some('string'),
    () => type(1).assert.on(String, () => 0),
    () => type({}).assert.by('kind', { a() {} }),
    () => type(1).named('n').assert.text(1),
    () => type.assert(1, { a: String }),
    () => typecase()(1).string,
    () => contract({ args: [String] }, () => {})(1),
    () => match(nest(2000, (value) => [value], []))(Nested, () => 0),
  ];
  const Nested = type.arrayof.lazy(() => Nested);
  for (const call of calls) {
    t.regex(mismatches(t, call).stack.split('\n')[1], /errors\.test\.ts/, String(call));
  }
});

test('message replaces the thrown message, and a broken one falls back', (t) => {
  mismatches(t, () => type(1).message('No').assert.string, 'No');
  mismatches(
    t,
    () => type(1).assert.message((value, issue) => `${value} ${issue.expected}`).string,
    '1 string',
  );
  mismatches(
    t,
    () => type(Symbol()).message((value) => `${value}`).assert.string,
    'Expected string, received symbol',
  );
  for (const args of [[], [5], ['a', 'b']]) {
    throwsUsage(t, () => type(1).message(...args));
    throwsUsage(t, () => type(1).named(...args));
  }
});

test("a string's contents are nowhere in an error", (t) => {
  const values = [
    's3cret',
    ['s3cret'],
    { a: 's3cret' },
    Object('s3cret'),
    Symbol('s3cret'),
    new Error('s3cret'),
    new Set(['s3cret']),
    { constructor: { name: 's3cret' } },
  ];
  for (const value of values) {
    for (const spec of [
      Number,
      [Number],
      { a: Number },
      type.setof.number,
      type.shape({ b: 1 }).strict(),
    ]) {
      t.notRegex(
        inspect(
          mismatches(t, () => type.assert(value, spec)),
          { depth: 9 },
        ),
        /s3cret/,
      );
    }
  }
});

test('keys from the input are escaped and cut short, but whole in the path', (t) => {
  for (const key of ['a\nb', '\u001b[31m', '\u2028\u202e\u0085', 'k'.repeat(1e5), '\ud800']) {
    const [issue] = issuesOf({ [key]: 1 }, type.objectof.string);
    t.deepEqual(issue.path, [key]);
    t.regex(issue.message, /^[ -~…]{1,120}$/);
  }
  const Nested = type.arrayof.lazy(() => Nested);
  t.true(
    messagesOf(
      nest(900, (value) => [value], 1),
      Nested,
    )[0].length < 200,
  );
  t.true(type(10n ** 100000n).description.length < 60);
});

test('a place shows what was escaped and where it was cut', (t) => {
  const places = [
    [['a\u202e'], '["a\\u{202e}"]'],
    [['-'.repeat(40)], `["${'-'.repeat(40)}"]`],
    [['-'.repeat(41)], `["${'-'.repeat(40)}…"]`],
    [[Symbol('id'), Symbol()], '[Symbol("id")][Symbol("")]'],
    [[-(10n ** 50n)], '[…]'],
    [[...'abcdefghijkl'], 'a.b.c.d.e.f.g.h.i.j.k.l'],
    [[...'abcdefghijklm'], 'a.b.c.d.e.f…h.i.j.k.l.m'],
  ];
  const Maps = type.of.lazy(() => Maps);
  for (const [path, words] of places) {
    const value = path.reduceRight((inner, key) => new Map([[key, inner]]), null);
    t.is(messagesOf(value, Maps)[0].split(' to be ')[0], `Expected ${words}`);
  }
  t.regex(type.oneof(...Array(100).keys()).description, /^one of 0, 1, .*\d, …$/);
});

test('building a message runs no code of the value', (t) => {
  const boom = () => t.fail('was called');
  const value = {
    toString: boom,
    toJSON: boom,
    valueOf: boom,
    get constructor() {
      return boom();
    },
    get length() {
      return boom();
    },
  };
  value.self = value;
  mismatches(t, () => type(value).assert.string, 'Expected string, received object');
  t.is(issuesOf(value, type.shape({}).strict()).length, 6);
  t.deepEqual(messagesOf(new Map([[value, 1]]), type.of.string), [
    'Expected [object] to be string, received number (1)',
  ]);
});

test('explaining does not throw over a getter that the check never read', (t) => {
  const value = {
    v: 3,
    get kind() {
      throw new Error('ran');
    },
  };
  for (const spec of [
    type.or({ v: 1, kind: 'a' }, { v: 2, kind: 'b' }),
    type.objectof.string,
    type.of.string,
  ]) {
    mismatches(t, () => type.assert(value, spec));
  }
});

test('assert stops at the first issue and validate at 100', (t) => {
  let calls = 0;
  const spec = [() => void calls++];
  const wrong = Array(1e6).fill(0);
  t.is(mismatches(t, () => type.assert(wrong, spec)).issues.length, 1);
  t.true(calls <= 3);
  t.is(issuesOf(wrong, spec).length, 100);
  t.true(calls <= 110);
});

test('a predicate is called by its name', (t) => {
  t.deepEqual(messagesOf({ age: 1 }, { age: (v) => v === 2 }), [
    'Expected age to be valid (age), received number (1)',
  ]);
  t.deepEqual(
    messagesOf(
      1,
      type.where(Number, () => false),
    ),
    ['Expected valid (predicate), received number (1)'],
  );
});

test('a polluted Object.prototype cannot change a path', (t) => {
  const calls = [
    () => contract({ args: [String] }, () => {})(1),
    () => contract({ returns: String }, () => 1)(),
    () =>
      type(1)
        .named('x')
        .assert.on(String, () => 0),
  ];
  for (const call of calls) {
    t.deepEqual(mismatches(t, () => polluted({ index: 3 }, true, call)).issues[0].path, []);
  }
});

test('and reports only its first failing part', (t) => {
  const Count = type.and(Number, type.integer, type.positive);
  for (const spec of [Count, type.optional(Count)]) {
    t.deepEqual(messagesOf(-0.5, spec), ['Expected integer, received number (-0.5)']);
  }
});

test('a key that is missing or wrong is said to be so', (t) => {
  t.like(issuesOf({}, { a: String }), [{ received: 'missing' }]);
  t.deepEqual(messagesOf({ a: 'abc' }, type.record(type.text(2), String)), [
    'Expected a to be under a key that is text of at least 2 characters, received string',
  ]);
});

test('a failure has an issue even when a predicate changes its mind', (t) => {
  let calls = 0;
  t.deepEqual(placesOf({ a: 1 }, { a: () => calls++ > 0 }).length, 1);
});

test('a literal key picks the branch of a union', (t) => {
  const Circle = { version: 1, kind: 'circle', radius: Number };
  const Square = { version: 1, kind: type.oneof('square', 'box'), side: Number };
  const own = createType().extend('circle', Circle);
  const unions = [
    type.or(Circle, Square),
    type.or(
      null,
      type.or(Square, String),
      type.lazy(() => Circle),
    ),
    type.or(own.circle, type.and({ kind: String }, Square)),
  ];
  for (const Figure of unions) {
    t.deepEqual(placesOf({ version: 1, kind: 'circle', radius: '1' }, Figure), [
      ['mismatch', 'radius'],
    ]);
    t.deepEqual(placesOf({ version: 2, kind: 'box' }, Figure), [
      ['mismatch', 'version'],
      ['missing', 'side'],
    ]);
    t.deepEqual(placesOf({ version: 1, kind: 'star' }, Figure), [['mismatch', 'kind']]);
  }
  t.deepEqual(
    placesOf(['add', 'x'], type.or(type.tuple('add', Number), type.tuple('say', String))),
    [['mismatch', 1]],
  );
  t.deepEqual(placesOf({ ok: true }, type.or({ ok: type.true, data: [] }, { error: String })), [
    ['missing', 'data'],
  ]);
});

test('without a literal key, only a branch that alone fits the value is entered', (t) => {
  t.deepEqual(placesOf({ a: 'x' }, type.or({ a: Number }, { b: Number })), [['mismatch']]);
  t.deepEqual(placesOf({ a: 'x' }, type.or({ a: Number }, null, [Number])), [['mismatch', 'a']]);
});

test('a description stays short however large the spec is', (t) => {
  const Wide = nest(60, (inner) => type.shape({ a: inner, b: inner, c: inner }), type.string);
  t.true(Wide.description.length < 1000);
  t.true(type.oneof(...Array(1e4).keys()).description.length < 200);
});

test('a union with no branch for the tag reports it at the tag', (t) => {
  const Figure = type.or(
    { version: 1, kind: 'circle', round: true },
    type.lazy(() => ({ version: 1, kind: type.oneof('square', 'box') })),
    null,
  );
  const expected = 'one of "circle", "square", "box"';
  t.like(issuesOf({ version: 1, kind: 'star', round: true }, Figure), [
    { code: 'mismatch', path: ['kind'], expected, received: 'string' },
  ]);
  t.deepEqual(messagesOf({ shape: { version: 2 } }, { shape: Figure }), [
    `Expected shape.kind to be ${expected}, but it is missing`,
  ]);
  t.deepEqual(placesOf({ kind: undefined }, Figure), [['mismatch', 'kind']]);
  t.deepEqual(
    polluted({ kind: 'box' }, false, () => placesOf({}, Figure)),
    [['missing', 'kind']],
  );
  t.deepEqual(placesOf(['x'], type.or(type.tuple('a'), type.tuple('b', 1))), [['mismatch', 0]]);
  t.deepEqual(messagesOf({}, type.or({ ok: type.true }, { ok: type.nullable.false })), [
    'Expected ok to be one of true, false, null, but it is missing',
  ]);
  const TwoLevels = type.or({ a: 1, b: 1 }, { a: 1, b: 2 }, { a: 2 });
  t.like(issuesOf({ a: 1, b: 3 }, TwoLevels), [{ path: ['b'], expected: 'one of 1, 2' }]);
});

test('the issue at a tag lists every value that the tag may have', (t) => {
  const tags = [
    [type.null, 'null'],
    [type.false, 'false'],
    [type.optional('b'), '"b", undefined'],
    [type.maybe('b'), '"b", null, undefined'],
    [type.exactOptional('b'), '"b"'],
    [type.or('b', 'c'), '"b", "c"'],
    [type.oneof('a', 'b'), '"b"'],
    [createType().extend('tag', 'b').tag, '"b"'],
  ];
  for (const [kind, words] of tags) {
    t.like(issuesOf({ kind: 'z' }, type.or({ kind: 'a' }, { kind })), [
      { path: ['kind'], expected: `one of "a", ${words}` },
    ]);
  }
});

test('a union blames the branch that the value was meant for', (t) => {
  const cases = [
    [{ a: 1 }, type.or(type.not({ a: 1 }), { a: String }), ['mismatch', 'a']],
    [{ kind: 'b', v: 1 }, type.or({ v: 1, kind: 'a' }, { kind: 'b', n: Number }), ['missing', 'n']],
    [{ kind: 'z' }, type.or({ kind: 'a' }, { kind: type.or('b', Number) }), ['mismatch']],
    [
      { kind: 'z', n: 1 },
      type.or(type.or({ kind: 'a' }, { kind: 'b' }), null),
      ['mismatch', 'kind'],
    ],
  ];
  for (const [value, spec, place] of cases) t.deepEqual(placesOf(value, spec), [place]);
  t.deepEqual(messagesOf(0.5, type.or(type.and(Number, type.integer))), [
    'Expected integer, received number (0.5)',
  ]);
});

test('a union that its tag does not tell apart keeps the issue', (t) => {
  const [A, B] = [{ kind: 'a', n: Number }, { kind: 'b' }];
  for (const [value, spec] of [
    ['text', type.or(A, B)],
    [{ kind: 'c' }, type.or(A, B, { other: 1 })],
    [{ kind: 'c' }, type.or(type.or(A, { other: Number }), B)],
    [{ kind: 'c' }, type.or(A, { kind: 'a', m: Number })],
    [{}, type.or({ kind: type.optional('c'), n: Number }, B)],
  ])
    t.deepEqual(placesOf(value, spec), [['mismatch']]);
});

test('a failed test of size shows the size, and an Error its class, in the message only', (t) => {
  const cases = [
    ['', type.text(1, 64), 'string (length 0)'],
    ['😀', type.text(2), 'string (length 1)'],
    ['😀', type.lengthof(1), 'string (length 2)'],
    ['abc', type.not.lengthof(3), 'string (length 3)'],
    ['abc', type.or(null, type.text(4)), 'string (length 3)'],
    [[1], type.lengthof(2), 'array (length 1)'],
    [new Uint8Array(1), type.lengthof(2), 'objectUint8Array (length 1)'],
    [new Set([1]), type.lengthof(2), 'objectSet (size 1)'],
    [{}, type.lengthof(2), 'object (size 0)'],
    [new Set(), type.text(1), 'objectSet'],
    [5, type.lengthof(2), 'number (5)'],
    [new RangeError('s3cret'), String, 'objectError (RangeError)'],
  ];
  for (const [value, spec, shown] of cases) {
    const [{ message, received }] = issuesOf(value, spec);
    t.is(message.split(', received ')[1], shown);
    t.is(received, type(value).description);
  }
  mismatches(
    t,
    () => type('').named('name').assert.text(1, 64),
    'Expected name to be text of 1 to 64 characters, received string (length 0)',
  );
});

test("a habit from another library gets that habit's hint", (t) => {
  const hints = {
    minLength: /"text" or "lengthof"/,
    union: /"or"/,
    intersection: /"and"/,
    literal: /"oneof"/,
    nativeEnum: /"enum"/,
    refine: /"where"/,
    gt: /"above"/,
    lt: /"below"/,
    nullish: /"maybe"/,
    type: /"is"/,
    raw: /"class"/,
    email: /typeglass\/formats/,
    url: /typeglass\/formats/,
    ipv4: /typeglass\/formats/,
    isoDate: /typeglass\/formats/,
  };
  for (const [name, hint] of Object.entries(hints)) {
    throwsUsage(t, () => type(1)[name], hint);
    throwsUsage(t, () => type.optional[name], hint);
  }
});

test('throwing leaves the limit on stack traces as it was', (t) => {
  const before = Error.stackTraceLimit;
  mismatches(t, () => type(1).assert.string);
  t.is(Error.stackTraceLimit, before);
});

test('a wrong literal is no unknown tag while another key picks the branch', (t) => {
  const Item = type.or(
    { status: type.oneof('new', 'paid'), kind: 'order', total: Number },
    { status: type.oneof('new', 'closed'), kind: 'ticket' },
  );
  t.like(issuesOf({ status: 'typo', kind: 'order' }, Item), [
    { path: ['status'], expected: 'one of "new", "paid"' },
    { path: ['total'] },
  ]);
});
