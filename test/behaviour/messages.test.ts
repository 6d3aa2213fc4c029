// withMessages and fieldErrors: which entry of a table an issue gets, and where the table reaches.
import test from 'ava';
import * as v from 'valibot';
import { z } from 'zod';
import { FORMATS } from '../support/formats.js';
import { fieldErrors, TABLES, withMessages } from '../support/messages.js';
import {
  compile,
  contract,
  createType,
  decoder,
  deepPartial,
  deepStrict,
  toJSONSchema,
  type,
  withJSONSchema,
} from '../support/typeglass.js';

const { en, de, es, fr, ja, zh } = TABLES;
const { email, url } = FORMATS;
const text = { from: 'text' };

const issuesOf = (schema, value) => schema['~standard'].validate(value).issues ?? [];
const errorsOf = (schema, value) => fieldErrors(issuesOf(schema, value));
const say = (spec, value, table = en) =>
  issuesOf(withMessages(spec, table), value)
    .map(({ message }) => message)
    .join(' / ');

const DAY = new Date('2025-03-04');
const ROWS = [
  [type.optional.min(18), 17, 'Must be at least 18'],
  [type.integer.max(1e6), 2e6, 'Must be at most 1,000,000'],
  [type.number.above(0.00001), 0, 'Must be greater than 0.00001'],
  [type.number.below(-1), 0, 'Must be less than -1'],
  [type.range(1, 5), 0, 'Must be between 1 and 5'],
  [type.range(1, Infinity), 0, 'Must be at least 1'],
  [type.range(-Infinity, 5), 6, 'Must be at most 5'],
  [
    type.bigint.max(10n ** 24n + 1n),
    10n ** 25n,
    'Must be at most 1,000,000,000,000,000,000,000,001',
  ],
  [type.number.multipleOf(0.01), 0.001, 'Must be a multiple of 0.01'],
  [type.date.min(DAY), new Date(0), 'Must be March 4, 2025 or later'],
  [type.date.below(DAY), DAY, 'Must be before March 4, 2025'],
  [type.min(DAY), 'soon', 'Enter a valid date'],
  [Date, 1, 'Enter a valid date'],
  [type.string.min(8), 'a', 'Must have at least 8 characters'],
  [type.string.min(1), '', 'Must have at least 1 character'],
  [type.string.max(1), 'ab', 'Must have at most 1 character'],
  [type.text(2, 4), 'a', 'Must have between 2 and 4 characters'],
  [type.text(2), 1, 'Must be text'],
  [type.lengthof(4), 'a', 'Must have exactly 4 characters'],
  [type.lengthof(2), [], 'Must have exactly 2 items'],
  [type.lengthof(type.even), [1], 'Must have the right length'],
  [type.arrayof(Number).max(5), [1, 2, 3, 4, 5, 6], 'Must have at most 5 items'],
  [type.arrayof(Number).min(1), [], 'Must have at least 1 item'],
  [[Number], 'a', 'Must be a list'],
  [{ a: String }, 'a', 'Must be a group of fields'],
  [{ a: String }, {}, 'Required'],
  [{ a: String }, { a: undefined }, 'Required'],
  [type.shape({}).strict(), { a: 1 }, 'This field is not allowed'],
  [File, 'a', 'Choose a file'],
  [true, false, 'Must be selected'],
  ['', 'spam', 'Must be empty'],
  [email, 'a', 'Enter a valid email address'],
  [/^\d+$/, 'a', 'Must be in the right format'],
  [(n) => n === 1, 2, 'Does not meet the requirements'],
  [type.string.startsWith('$&#'), 'a', 'Must start with “$&#”'],
  [type.includes({}), [], 'Does not meet the requirements'],
  [type.string.not.empty, '', 'Must not be empty'],
  [type.not.blank, ' ', 'Must not be empty'],
  [type.not.null, null, 'Required'],
  [type.number.not.negative, -1, 'Must not be negative'],
  [type.string.not.includes('@'), 'a@', 'Must not contain “@”'],
  [type.not.oneof('root', 'admin'), 'root', 'This value is not allowed'],
  [type.oneof('a', 'b', 'c'), 'd', 'Must be “a”, “b”, or “c”'],
  [type.enum({ Low: 1, High: 2 }), 3, 'Must be 1 or 2'],
  [type.enum([...'abcdefghijk']), 3, 'Must be an allowed value'],
  [type.oneof(Symbol.iterator, 'a'), 3, 'Must be an allowed value'],
  [type.or('a', 'b').or('c', null), 'd', 'Must be “a”, “b”, or “c”'],
  [type.lazy(() => type.or('a', 'b')).or('c'), 'd', 'Must be “a”, “b”, or “c”'],
  [type.or(type.optional(type.or('a', 'b')), 'c'), 'd', 'Must be “a”, “b”, or “c”'],
  [type.or(true, false), 1, 'Must be yes or no'],
  [type.or({ kind: 'a' }, { kind: 'b' }), { kind: 'c' }, 'Must be “a” or “b”'],
  [type.or({ a: String }, { b: String }), { a: 1 }, 'Must be in one of the allowed formats'],
  [type.or({ a: String }, { b: String }), 1, 'Must be a group of fields'],
  [type.or(email, url), 'a', 'Must be in one of the allowed formats'],
  [email.or(''), 'a', 'Enter a valid email address'],
  [email.max(8).or('').optional(), 'ada@example.com', 'Must have at most 8 characters'],
  [type.string.min(3).or(''), 'a', 'Must have at least 3 characters'],
  [type.or(type.null, type.date.min(DAY)), new Date(0), 'Must be March 4, 2025 or later'],
];

test('English reads as a form would', (t) => {
  for (const [spec, value, message] of ROWS) t.is(say(spec, value), message);
});

test('a compiled guard gives the same messages, in either order', (t) => {
  for (const [spec, value, message] of ROWS) {
    t.is(say(compile(spec), value), message);
    t.is(issuesOf(compile(withMessages(spec, en)), value)[0].message, message);
  }
});

test('numbers, plurals, lists and dates follow the language', (t) => {
  t.is(say(type.min(1234.5), 0, de), 'Muss mindestens 1.234,5 sein');
  t.is(say(type.array.min(1), [], de), 'Muss mindestens 1 Eintrag haben');
  t.is(say(type.array.min(2), [], de), 'Muss mindestens 2 Einträge haben');
  t.is(say(type.string.max(0), 'a', fr), 'Doit contenir au plus 0 caractère');
  t.is(say(type.oneof(7, 8), 0, es), 'Debe ser 7 u 8');
  t.is(say(type.above(DAY), DAY, de), 'Muss nach dem 4. März 2025 liegen');
  t.is(say(type.string.min(8), '', ja), '8文字以上にしてください');
  t.is(say(type.max(DAY), new Date(+DAY + 1), zh), '不能晚于2025年3月4日');
  t.regex(say(type.min(new Date(+DAY + 123_000)), DAY), /March [34], 2025.+\d:\d\d:03/);
});

test('neither a lone string literal nor the checked text is shown', (t) => {
  const secret = 'hunter2';
  const specs = [
    secret,
    type.enum([secret, secret]),
    type.or(secret, ''),
    type.or(secret, null),
    type.or(secret, secret),
    type.or(secret, Number),
    type.optional(secret),
    type.not.oneof(secret, 'typed'),
    new RegExp(secret),
  ];
  for (const table of Object.values(TABLES))
    for (const spec of specs) t.regex(say(spec, 'typed', table), /^(?!.*(hunter2|typed))./);
});

test('text that could not be read is named by its kind, with no hint for the programmer', (t) => {
  const Query = decoder(
    {
      age: type.integer.min(18),
      low: type.min(18),
      day: type.date.min(DAY),
      on: Boolean,
      gone: Number,
      mail: email.trim().or(''),
      code: type.string.trim().min(3).or(''),
      size: type.integer.min(10).or('auto'),
      from: type.date.min(DAY).or(''),
      to: type.or(email.transform(String), ''),
      cc: type.or(decoder(email), null),
      pick: type.oneof(1, 2).or(3).or('all'),
    },
    text,
  );
  const query =
    'age=x&low=x&day=03/04&on=x&gone=&mail=+a+&code=+a+&size=5' +
    '&from=1990-01-01&to=a&cc=a&pick=7';
  t.deepEqual(errorsOf(withMessages(Query, en), new URLSearchParams(query)), {
    age: ['Must be a whole number'],
    low: ['Must be a number'],
    day: ['Enter a valid date'],
    on: ['Must be yes or no'],
    gone: ['Required'],
    mail: ['Enter a valid email address'],
    code: ['Must have at least 3 characters'],
    size: ['Must be at least 10'],
    from: ['Must be March 4, 2025 or later'],
    to: ['Enter a valid email address'],
    cc: ['Enter a valid email address'],
    pick: ['Must be 1, 2, 3, or “all”'],
  });
  t.is(say(decoder({ id: Number }), { id: '5' }), 'Must be a number');
  t.is(say(decoder({ id: Number }), { ID: 5 }), 'Required');
});

test('an override also serves the tests that say the same', (t) => {
  const cases = [
    ['date', Date, 1],
    ['date', type.min(DAY), 'a'],
    ['number', type.finite, 'a'],
    ['array', [String], 1],
    ['array', type.tuple(String), 1],
    ['object', { a: String }, 1],
    ['missing', type.exist, null],
    ['missing', { a: String }, { a: undefined }],
    ['email', email.or(''), 'a'],
    ['oneof', type.enum(['a', 'b']), 'c'],
    ['oneof', type.or('a', 'b'), 'c'],
    ['true', true, false],
    ['text', type.lengthof(2), 'a'],
    ['objectFile', File, 'a'],
  ];
  for (const [key, spec, value] of cases) {
    t.is(say(spec, value, { ...en, [key]: 'mine' }), 'mine', key);
    t.is(say(spec, value, { [key]: 'mine', invalid: 'other' }), 'mine', key);
  }
  const listing = { ...en, oneof: ({ args }) => args.join('|') };
  t.is(say(type.enum(['a', 'b']).or('c'), 'd', listing), 'a|b|c');
});

test("an override of the issue's own test wins over those", (t) => {
  const table = { ...en, email: 'a', or: 'b', date: 'c', objectDate: 'd', string: 'e' };
  t.is(say(email.or(''), 'x', table), 'b');
  t.is(say(Date, 1, table), 'd');
  t.is(say({ name: String }, { name: undefined }, table), 'e');
  t.is(say({ name: String }, {}, table), 'Required');
});

test('invalid serves for the rest, and without it the standard message stays', (t) => {
  const own = createType().extend('slug', /^[a-z]+$/);
  t.is(say(own.slug, '!'), 'This value is not valid');
  t.is(say(own.slug, '!', { ...en, slug: 'Use letters' }), 'Use letters');
  t.is(say(own.slug.or(''), '!', { ...en, invalid: ({ test }) => test }), 'slug');
  t.is(say({ a: Date, b: String }, { a: 1 }, { invalid: 'No' }), 'No / No');
  t.is(say(String, 1, {}), 'Expected string, received number (1)');
  t.is(say(String, 1, Object.create(en)), 'Must be text');
});

test.serial('a polluted prototype adds no entry', (t) => {
  const Named = withMessages(createType().extend('slug', /^[a-z]+$/).slug, en);
  Reflect.set(Object.prototype, 'slug', 'polluted');
  const issues = issuesOf(Named, '!');
  Reflect.deleteProperty(Object.prototype, 'slug');
  t.is(issues[0].message, 'This value is not valid');
});

test('an entry that throws, or gives no string, leaves the standard message', (t) => {
  for (const min of [() => JSON.parse('{'), () => 5])
    t.is(say(type.min(1), 0, { ...en, min }), 'Expected min(1), received number (0)');
});

test("a guard's own message wins, and so does an inner table", (t) => {
  const Form = {
    a: type.string.min(2).message('Too short').max(3),
    b: type.where(Number, (n) => n > 0, 'Not above zero'),
    c: withMessages(String, de),
    d: email.message('Your address').or(''),
    e: withMessages(email, de).or(''),
  };
  const value = { a: 'a', b: 0, c: 1, d: 'a', e: 'a' };
  const errors = {
    a: ['Too short'],
    b: ['Not above zero'],
    c: ['Muss ein Text sein'],
    d: ['Your address'],
    e: ['Geben Sie eine gültige E-Mail-Adresse ein'],
  };
  t.deepEqual(errorsOf(withMessages(Form, en), value), errors);
  t.deepEqual(errorsOf(withMessages(decoder(Form), en), value), errors);
  t.is(say(Form.a, 'abcd'), 'Must have at most 3 characters');
  t.is(say(withMessages(String, de), 1, en), 'Must be text');
  t.is(say(withMessages(String, de).optional(), 1, en), 'Must be text');
});

test("another library's schema keeps its own messages, but only under a table", (t) => {
  const Form = {
    a: z.object({ b: z.string().min(2, 'from zod'), c: z.string('absent in zod') }),
    d: type.or(v.string('from valibot'), null),
    e: z.string(),
  };
  const value = { a: { b: 'a' }, d: 1 };
  for (const schema of [type.shape(Form), decoder(Form)]) {
    t.deepEqual(errorsOf(withMessages(schema, de), value), {
      'a.b': ['from zod'],
      'a.c': ['absent in zod'],
      d: ['from valibot'],
      e: ['Pflichtfeld'],
    });
    t.regex(issuesOf(schema, value)[0].message, /^Expected a.b to be valid \(zod\)/);
  }
});

test('only the message changes, and the original is left alone', (t) => {
  const User = type.shape({ name: type.string.min(2) });
  const [before] = issuesOf(User, { name: 'a' });
  const German = withMessages(User, de);
  const [issue] = issuesOf(German, { name: 'a' });
  t.deepEqual(issue, { ...before, message: 'Muss mindestens 2 Zeichen haben' });
  t.deepEqual([issue.test, issue.args], ['text', [2]]);
  t.deepEqual(issuesOf(User, { name: 'a' }), [before]);
  t.deepEqual([German({ name: 'Ada' }), German({})], [true, false]);
  t.is(German.description, User.description);
  t.deepEqual(toJSONSchema(German), toJSONSchema(User));
});

test('the table stays through shape methods, steps and tools', (t) => {
  const User = withMessages({ name: String, age: type.optional.number }, en);
  const derived = {
    pick: User.pick('name'),
    omit: User.omit('age'),
    extend: User.extend({ id: type.optional.number }),
    partial: User.partial(),
    strict: User.strict(),
    loose: User.loose(),
    optional: User.optional(),
    where: User.where(() => true),
    deepStrict: deepStrict(User),
    deepPartial: deepPartial(User),
    decoder: decoder(User),
    schema: withJSONSchema(User),
    compiledDecoder: compile(withMessages(decoder({ name: String }), en)),
    decoderCompiled: withMessages(compile(decoder({ name: String })), en),
  };
  for (const [name, schema] of Object.entries(derived))
    t.deepEqual(errorsOf(schema, { name: 1 }), { name: ['Must be text'] }, name);
  t.deepEqual(errorsOf(User.members.name, 1), { '': ['Must be text'] });
  t.deepEqual(errorsOf(withMessages(String, en).min(2), 'a'), {
    '': ['Must have at least 2 characters'],
  });
  t.throws(() => contract({ args: [User] }, () => 1)({}), { message: /Required/ });
});

test('in another shape, a table covers its own member and no other', (t) => {
  const inner = withMessages({ sku: String }, en);
  const Order = { rows: [inner], note: withMessages(String, en), id: Number };
  for (const schema of [type.shape(Order), decoder(Order)]) {
    t.deepEqual(errorsOf(schema, { rows: [{}] }), {
      'rows.0.sku': ['Required'],
      note: ['Required'],
      id: ['Expected id to be number, but it is missing'],
    });
  }
});

test('a table reaches into decoders and transforms that are members', (t) => {
  const Form = decoder({
    page: decoder(type.integer, text),
    size: withMessages(decoder(type.integer, text), de),
    gone: withMessages(decoder(type.integer, text), de),
    json: type.string.transform((json) => type.ensure(JSON.parse(json), { n: type.min(1) })),
  });
  t.deepEqual(errorsOf(withMessages(Form, en), { page: 'x', size: 'x', json: '{"n":0}' }), {
    page: ['Must be a whole number'],
    size: ['Muss eine ganze Zahl sein'],
    gone: ['Pflichtfeld'],
    'json.n': ['Must be at least 1'],
  });
});

test('withJSONSchema works in either order', (t) => {
  for (const spec of [type.shape({ n: Number }), decoder({ n: Number })]) {
    const both = [withJSONSchema(withMessages(spec, en)), withMessages(withJSONSchema(spec), en)];
    for (const schema of both) {
      t.deepEqual(schema['~standard'].jsonSchema.input({ target: 'draft-07' }).required, ['n']);
      t.deepEqual(errorsOf(schema, {}), { n: ['Required'] });
    }
  }
});

test('a recursive spec is covered at every depth', (t) => {
  const Tree = type.lazy(() => type.or({ a: Tree }, { a: Tree, b: String }, Number));
  const nest = (depth) => Array.from({ length: depth }).reduce((a) => ({ a }), 'leaf');
  for (const schema of [Tree, decoder(Tree)]) {
    t.is(say(schema, nest(60)), 'Must be in one of the allowed formats');
    t.is(say(schema, nest(100_000)), 'Has too many levels');
  }
});

test('a mistaken argument is a UsageError', (t) => {
  const mistakes = [
    () => withMessages(String),
    () => withMessages(String, 'de'),
    () => withMessages(String, { en, de }),
    () => withMessages(en, type.string),
    () => withMessages(undefined, en),
    () => fieldErrors(type.validate(1, String)),
  ];
  for (const mistake of mistakes) t.throws(mistake, { name: 'UsageError' });
});

test('fieldErrors groups by path, lists a message once, and takes any key', (t) => {
  const paths = [[], ['rows', 0, 'sku'], ['__proto__'], ['constructor'], [Symbol('s')]];
  const issues = [...paths, [{ key: 'a' }], [Object.create(null)]].flatMap((path) =>
    ['x', 'y', 'x'].map((message) => ({ path, message })),
  );
  const errors = fieldErrors([...issues, { message: 'x' }]);
  t.deepEqual(
    Object.entries(errors),
    ['', 'rows.0.sku', '__proto__', 'constructor', 'Symbol(s)', 'a', '?'].map((name) => [
      name,
      ['x', 'y'],
    ]),
  );
  t.is(Object.getPrototypeOf(errors), Object.prototype);
});
