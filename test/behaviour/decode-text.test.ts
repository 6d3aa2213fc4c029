import test from 'ava';
import { fromText, issuesIn, messagesIn, placesIn, query } from '../support/decoding.js';
import { decoder, type } from '../support/typeglass.js';

const PADDINGS = [(text) => text, (text) => `  ${text}\t`, (text) => `\ufeff${text}\u00a0\r\n`];

function reads(t, spec, rows, decode = fromText({ key: spec })) {
  for (const [text, value] of rows) {
    for (const pad of PADDINGS) t.deepEqual(decode({ key: pad(text) }), { key: value }, text);
  }
}

/** Each text gets one issue, at its key, which names the cause and does not show the text. */
function refuses(t, spec, cause, texts) {
  for (const text of texts) {
    const issues = issuesIn(fromText({ key: spec }), { key: text });
    t.like(issues, { length: 1, 0: { code: 'mismatch', path: ['key'], received: 'string' } }, text);
    t.regex(issues[0].message, cause, text);
    t.false(JSON.stringify(issues).includes(text), text);
  }
}

test('numbers', (t) => {
  const rows = { 42: 42, '-1.5e3': -1500, '+7': 7, '007': 7, '.5': 0.5, '1E2': 100, '0e-999': 0 };
  reads(t, Number, [...Object.entries(rows), ['9007199254740991', 2 ** 53 - 1]]);
  for (const spec of [
    type.integer,
    type.odd,
    type.range(1, 9),
    type.above(1),
    type.below(8),
    7,
    type.enum([7]),
  ]) {
    reads(t, spec, [['7', 7]]);
  }
  refuses(t, Number, /comma/, ['1,5', '1,000', '-1.000,5', '1,000.5']);
  refuses(t, type.or(Number, 'auto'), /comma/, ['1,5']);
  refuses(t, Number, /hexadecimal/, ['0x10', '0b11']);
  refuses(t, Number, /unit/, ['12px', '30 s', '5%', '$5', '5 €', '1e', '-1.25em']);
  refuses(t, Number, /grouped/, ['1 000', '1_000', "1'000", '1.000.000', '1\u202f000']);
  refuses(t, Number, /ASCII/, ['١٢', '１２', '−5']);
  refuses(t, Number, /safe integers/, ['9007199254740992', '-1e21', '1e999']);
  refuses(t, Number, /round to zero/, ['1e-400', '0.' + '0'.repeat(400) + '1']);
  refuses(t, Number, /not a decimal/, ['Infinity', 'NaN', '--1', 'null']);
  t.deepEqual(messagesIn(fromText(type.integer), '1.5'), [
    'Expected integer, received number (1.5)',
  ]);
});

test('a union with no tag still names the cause and the place', (t) => {
  const Size = fromText(type.or({ scale: Number }, { width: Number }));
  t.regex(messagesIn(Size, { width: '1,5' })[0], /^Expected width to be number.*\(a comma[^(]*$/);
  t.regex(messagesIn(fromText(type.or([Number], null)), '1,5')[0], /^Expected \[0\] .*comma/);
});

test('booleans', (t) => {
  const rows = (texts, value) => texts.split(' ').map((text) => [text, value]);
  reads(t, Boolean, [...rows('true 1 YES On', true), ...rows('False 0 no OFF', false)]);
  reads(t, true, rows('on', true));
  reads(t, type.true, rows('on', true));
  reads(t, type.false, rows('off', false));
  refuses(t, Boolean, /yes or no/, ['2', 'nope', '01', '100', 'truest', 'enabled']);
});

test('bigints, from JSON too', (t) => {
  const rows = [
    ['+007', 7n],
    ['-9007199254740993', -9007199254740993n],
  ];
  for (const spec of [BigInt, type.max(9n)]) {
    reads(t, spec, rows);
    reads(t, spec, rows, decoder({ key: spec }));
  }
  reads(t, 7n, [['7', 7n]]);
  refuses(t, BigInt, /whole number/, ['1.5', '1e3']);
  refuses(t, BigInt, /hexadecimal/, ['0x10']);
});

test('dates, from JSON too', (t) => {
  const rows = Object.entries({
    '2024-02-29': '2024-02-29T00:00:00.000Z',
    '0099-01-01': '0099-01-01T00:00:00.000Z',
    '2025-03-04T10:20Z': '2025-03-04T10:20:00.000Z',
    '2025-03-04 10:20:30.5+01:30': '2025-03-04T08:50:30.500Z',
    '2025-03-04t23:20:30.123999-0100': '2025-03-05T00:20:30.123Z',
    '2025-03-04 10:20:30 +02': '2025-03-04T08:20:30.000Z',
    '+275760-09-13T00:00:00.000Z': '+275760-09-13T00:00:00.000Z',
  }).map(([text, iso]) => [text, new Date(iso)]);
  for (const spec of [Date, type.date, type.min(new Date(-1e14))]) {
    reads(t, spec, rows);
    reads(t, spec, rows, decoder({ key: spec }));
  }
  refuses(t, Date, /day and month/, ['03/04/2025', '3.4.25', '03-04-2025']);
  refuses(t, Date, /no such day/, ['2025-02-30', '2025-13-01', '2025-01-00', '+275760-09-14']);
  refuses(t, Date, /no time zone/, ['2025-03-04T10:20', '2025-03-04 10:20:30.5']);
  refuses(t, Date, /no such time/, [
    '2025-03-04T24:00Z',
    '2025-03-04T10:60Z',
    '2025-03-04T10:20:60Z',
  ]);
  refuses(t, Date, /%2B/, [query('at=2025-03-04T10:20+01:00').get('at')]);
  refuses(t, Date, /as an offset/, [
    '2025-03-04T10:20+24:00',
    '2025-03-04 10:20 CET',
    '2025-03-04T10:20Z!',
    '2025-03-04T10:20 (Z',
  ]);
  refuses(t, Date, /hh:mm:ss/, ['2025-03-04T10Z', '2025-03-04T110:20Z']);
  refuses(t, Date, /ISO date/, [
    '1741083600',
    'March 4, 2025',
    '2025-3-4',
    '12025-03-04',
    '2025-03-045',
  ]);
});

test('JSON converts nothing else, and what is not text is not converted', (t) => {
  for (const [spec, input] of [
    [Number, '1'],
    [Boolean, 'true'],
    [type.zero, '0'],
    [[String], 'a'],
    [type.nullable.number, ''],
  ]) {
    t.false(decoder(spec).validate(input).ok);
  }
  for (const [spec, input] of [
    [Boolean, 1],
    [String, 1],
    [Date, 0],
    [BigInt, 1],
    [[Number], 1],
    [Number.isInteger, '1'],
    [type.not.string, '1'],
  ]) {
    t.false(fromText(spec).validate(input).ok);
  }
  t.regex(messagesIn(decoder({ a: Number }), query('a=1'))[0], /from: 'text'/);
});

test('strings keep their spaces, unless trim is set', (t) => {
  const spec = { name: String, tags: [String], level: type.optional.oneof('low') };
  t.deepEqual(fromText(spec)({ name: ' a ', tags: ' b ' }), { name: ' a ', tags: [' b '] });
  t.deepEqual(decoder(spec, { trim: true })({ name: ' a ', tags: [' b '], level: 'low\n' }), {
    name: 'a',
    tags: ['b'],
    level: 'low',
  });
});

test('an array is a repeated key, one value, or one value that is split', (t) => {
  const decode = fromText({ n: [Number] }, { separator: ';' });
  t.deepEqual(decode(query('n=1&n=2')), { n: [1, 2] });
  t.deepEqual(decode(query('n=1')), { n: [1] });
  t.deepEqual(fromText([{ n: [Number] }])([query('n=1&n=2')]), [{ n: [1, 2] }]);
  t.deepEqual(decode({ n: ' 1 ; 2' }), { n: [1, 2] });
  t.deepEqual(placesIn(decode, { n: '1;x' }), [['mismatch', 'n', 1]]);
  t.deepEqual(placesIn(decode, query('n=1&n=')), [['missing', 'n', 1]]);
  t.deepEqual(fromText([String])('a,b'), ['a,b']);
  t.deepEqual(fromText([String], { separator: ',' })(['a,b', 'c']), ['a,b', 'c']);
  t.deepEqual(fromText(type.tuple(String, Number), { separator: ':' })('h: 80'), ['h', 80]);
  t.deepEqual(fromText(Array, { separator: ' ' })(' a b '), ['a', 'b']);
  for (const spec of [[String], Array, type.or(Number, [String])]) {
    for (const text of ['a,,b', 'a, ', ',']) {
      t.regex(messagesIn(fromText(spec, { separator: ',' }), text)[0], /empty piece/);
    }
  }
  const Either = fromText(type.or(Number, [Number]), { separator: ',' });
  t.deepEqual(placesIn(Either, '1,x'), [['mismatch', 1]]);
});

test('a line break is a separator that may also end the text', (t) => {
  t.deepEqual(fromText([Number], { separator: '\n' })('1\n2\n'), [1, 2]);
  t.false(fromText([Number], { separator: '\t' }).validate('1\t2\t').ok);
});

test('text is put in one list only, and a key that comes once is not repeated', (t) => {
  const Nested = type.arrayof.lazy(() => Nested);
  t.deepEqual(placesIn(fromText(Nested), 'a'), [['mismatch', 0]]);
  t.deepEqual(fromText([[Number]])('1'), [[1]]);
  for (const a of [['x'], [1, 2]])
    t.notRegex(messagesIn(fromText({ a: Number }), { a })[0], /repeated/);
});

test('a cause is left out where the text may have been meant as it is', (t) => {
  for (const spec of [type.or(Number, Boolean, Date), type.oneof(1, 'auto'), type.oneof(1, true)]) {
    t.regex(messagesIn(fromText(spec), 'other')[0], /received string$/);
  }
  t.regex(messagesIn(fromText(type.oneof(1, 'auto')), '1,5')[0], /comma/);
  t.regex(messagesIn(fromText(type.or(type.min(5), null)), '1')[0], /received number \(1\)$/);
});

test('a repeated key is refused for anything but an array', (t) => {
  for (const spec of [String, Number, type.or(1, 2), type.not.empty, (x) => x.length, { b: 1 }]) {
    t.regex(messagesIn(fromText({ a: spec }), query('a=1&a=2'))[0], /^Expected a .*repeated/);
  }
  t.regex(messagesIn(fromText({ a: Number }), { a: ['1', '2'] })[0], /repeated/);
  for (const spec of [type.any, Array, type.or(String, [String])]) {
    t.deepEqual(fromText({ a: spec })(query('a=1&a=2&b=1&b=2')), { a: ['1', '2'] });
  }
});

test('empty text stays, or is the default, or null, or absent', (t) => {
  const decode = fromText({
    stays: type.string.meta({ default: 'no' }),
    given: type.nullable.number.meta({ default: 1 }),
    nothing: type.maybe.boolean,
    absent: type.optional.arrayof.string,
    short: type.optional((text) => text.length > 1),
  });
  const input = { stays: '', given: '', nothing: '', absent: '', short: '' };
  const output = { stays: '', given: 1, nothing: null };
  t.deepEqual(decode(input), output);
  t.deepEqual(decode({ ...input, given: ' ', nothing: '\t', absent: ' ' }), output);
  t.deepEqual(fromText(type.objectof.number)({ a: '', b: '1' }), { b: 1 });
  t.deepEqual(fromText(type.mapof(1, Number))(new Map([[1, '']])), new Map());
  t.deepEqual(fromText([type.optional.number])(['', '1']), [undefined, 1]);
  t.is(fromText(type.matches(''))(' '), '');
  for (const spec of [Number, Boolean, BigInt, Date, [String], Array, type.text(1)]) {
    t.deepEqual(placesIn(fromText({ key: spec }), { key: '' }), [['missing', 'key']]);
    t.regex(messagesIn(fromText(spec), '')[0], /missing \(its text is empty\)$/);
  }
  t.deepEqual(placesIn(fromText({ box: Boolean }), query('')), [['missing', 'box']]);
});

test("a form's files stay files", (t) => {
  const form = new FormData();
  form.append('count', '2');
  for (const key of ['one', 'few', 'many', 'many']) form.append(key, new File(['x'], key + '.txt'));
  const { count, one, few, many } = fromText({
    count: Number,
    one: File,
    few: [File],
    many: [File],
  })(form);
  t.is(count, 2);
  t.deepEqual(
    [one, ...few, ...many].map((file) => file instanceof File && file.name),
    ['one.txt', 'few.txt', 'many.txt', 'many.txt'],
  );
  t.deepEqual(placesIn(fromText({ one: String }), form), [['mismatch', 'one']]);
  t.regex(messagesIn(fromText({ many: File }), form)[0], /repeated/);
});

test('megabytes of hostile text get an answer', (t) => {
  const decode = fromText(type.or(Number, Date, Boolean));
  for (const unit of ['1', '1,', '1.', '1 ', '0', ' ', '1.1_']) {
    for (const start of ['', '1', '2025-03-04T10:20:30.']) {
      t.false(decode.validate(start + unit.repeat(500_000) + '!').ok);
    }
  }
});

test('a fraction is not rounded into a whole number', (t) => {
  for (const spec of [type.integer, type.and(Number, type.even)]) {
    reads(t, spec, [
      ['2.00', 2],
      ['1.2e1', 12],
      ['400e-2', 4],
    ]);
    refuses(t, spec, /not a whole number/, ['4503599627370497.5', '1.99999999999999999999']);
  }
});

test("a union's tag that cannot be read names the cause", (t) => {
  const decode = fromText(type.or({ v: 1, n: Number }, { v: 2 }));
  const messageFor = (text) => messagesIn(decode, new URLSearchParams(text)).join();
  t.regex(messageFor('v=1&v=1'), /^Expected v to be one of 1, 2, .*its key is repeated/);
  t.regex(messageFor('v=1,0'), /^Expected v to be one of 1, 2, .*comma is ambiguous/);
  t.is(messageFor('v=3'), 'Expected v to be one of 1, 2, received string');
});

test('a repeated key suits an array that is kept whole, and a refusal names a real test', (t) => {
  const twice = new URLSearchParams('a=1&a=2');
  t.deepEqual(fromText({ a: type.like(['']) })(twice), { a: ['1', '2'] });
  const Filled = fromText({ a: type.and(type.any, type.not.empty) });
  t.regex(messagesIn(Filled, twice).join(), /^Expected a to be not empty, .*its key is repeated/);
});
