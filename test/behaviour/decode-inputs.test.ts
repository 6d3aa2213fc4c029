// Inputs as real programs hand them over: the wrong object, a framework's arrays, a CSV's headers.
import test from 'ava';
import * as z from 'zod';
import { formData, fromText, messagesIn, placesIn, query } from '../support/decoding.js';
import { mismatches } from '../support/helpers.js';
import { decoder, type } from '../support/typeglass.js';

const page = type.integer.default(1);

/** A query with no tag of its own, like React Native's. */
class Polyfill {
  constructor(text) {
    this._pairs = [...query(text)];
  }
  append() {}
  get() {}
  [Symbol.iterator]() {
    return this._pairs.values();
  }
}

test('an object that keeps its data elsewhere is not read as all defaults', (t) => {
  for (const [input, named] of [
    [Promise.resolve({ page: '5' }), /objectPromise.*await/],
    [
      new (class {
        then() {}
      })(),
      /await/,
    ],
    [new URL('https://a.example/?page=5'), /objectURL.*searchParams/],
    [new Map([['page', '5']]), /objectMap.*Object\.fromEntries/],
    [new Headers({ page: '5' }), /objectHeaders.*Object\.fromEntries/],
    [new Response('page=5'), /objectResponse/],
    [Buffer.from('page=5'), /objectUint8Array/],
    [new Date(), /objectDate/],
  ]) {
    for (const from of ['json', 'text', 'form']) {
      t.deepEqual(placesIn(decoder({ page }, { from }), input), [['mismatch']]);
      t.regex(messagesIn(decoder({ page }, { from }), input)[0], named);
      const Nested = decoder({ rows: [type.or(null, { page })] }, { from });
      t.deepEqual(placesIn(Nested, { rows: [input] }), [['mismatch', 'rows', 0]]);
    }
  }
});

test('a Promise is named whatever was expected of it', (t) => {
  const promise = Promise.resolve({});
  for (const spec of [
    { q: String },
    { q: type.optional.string },
    [String],
    String,
    type.objectof.string,
    type.or({ a: 1 }, { b: 1 }),
    type.or({ kind: 'a' }, { kind: 'b' }),
  ]) {
    t.regex(messagesIn(decoder(spec), promise)[0], /await/, type.matches(spec).description);
  }
});

test('an object that does hold its keys is read', async (t) => {
  const dataset = (keys) =>
    Object.assign(Object.create({ [Symbol.toStringTag]: 'DOMStringMap' }), keys);
  const namespace = await import('data:text/javascript,export const page = "5"');
  class Tagged {
    page = '5';
    [Symbol.toStringTag] = 'Tagged';
  }
  for (const input of [dataset({ page: '5' }), namespace, new Tagged()]) {
    t.deepEqual(fromText({ page })(input), { page: 5 });
  }
  t.deepEqual(fromText({ page })(dataset({})), { page: 1 });
  t.deepEqual(fromText({ page: type.optional.integer })(namespace), { page: 5 });
});

test('so are the properties of a built-in object, where they are plainly meant', (t) => {
  const Address = fromText({ hostname: String, port: type.integer.default(5432) });
  t.deepEqual(Address(new URL('postgres://db:6432')), { hostname: 'db', port: 6432 });
  t.false(Address.validate(new URL('postgres://db?port=1')).ok);
  t.deepEqual(decoder({ name: String, page })(new File([], 'a')), { name: 'a', page: 1 });
  const map = new Map([['size', 50]]);
  t.false(decoder({ size: Number }).validate(map).ok);
  t.is(decoder(type.and(Map, { size: 1 }))(map), map);
  t.is(decoder(type.or({ size: Number }, Map))(map), map);
});

test("a query is never read as JSON, even for a key such as 'size'", (t) => {
  for (const input of [query('size=50'), new Polyfill('size=50'), formData(['size', '50'])]) {
    t.regex(messagesIn(decoder({ size: Number }), input).join(), /from: 'text'/);
    t.regex(messagesIn(decoder([{ size: Number }]), [input]).join(), /\[0\].*from: 'text'/);
    t.deepEqual(fromText({ size: Number, page })(input), { size: 50, page: 1 });
    t.deepEqual(fromText([type.or({ size: Number }, { page })])([input]), [{ size: 50 }]);
  }
});

test("a framework's array for a repeated key is treated as the query's own would be", (t) => {
  const notAdmin = type.not.oneof('admin');
  for (const role of [['admin', 'admin'], ['admin'], [['admin']], ['admin', {}]]) {
    for (const spec of [notAdmin, (text) => text !== 'admin', type.or([Number], notAdmin)]) {
      t.false(fromText({ role: spec }).validate({ role }).ok);
      t.false(fromText(type.objectof(spec)).validate({ role }).ok);
      t.false(fromText(type.shape({}).loose(spec)).validate({ role }).ok);
      t.false(fromText(type.mapof(String, spec)).validate(new Map([['role', role]])).ok);
    }
  }
  t.regex(messagesIn(fromText({ role: notAdmin }), { role: ['a', 'b'] })[0], /repeated/);
  // The rows of a CSV file are under no key.
  t.deepEqual(fromText([type.not.empty])([['a', 'b']]), [['a', 'b']]);
});

test('a list of one element is read as that element', (t) => {
  const spec = {
    q: type.not.empty,
    page,
    size: type.integer.default(20),
    tags: [String],
    ids: [Number],
    foreign: z.string(),
  };
  const lists = { q: ['a'], page: ['2'], size: [''], tags: ['x'], ids: ['1,2'], foreign: ['f'] };
  t.deepEqual(fromText(spec, { separator: ',' })(lists), {
    q: 'a',
    page: 2,
    size: 20,
    tags: ['x'],
    ids: [1, 2],
    foreign: 'f',
  });
  t.deepEqual(fromText(type.or({ k: 'a' }, { k: 'b', n: Number }))({ k: ['b'], n: ['1'] }), {
    k: 'b',
    n: 1,
  });
  t.regex(messagesIn(fromText({ page }), { page: ['1,5'] })[0], /^Expected page .*comma/);
  t.false(decoder({ page }).validate({ page: [1] }).ok);
});

test('a file input with nothing chosen is absent, and an empty file with a name is not', (t) => {
  const [none, empty] = [new File([], ''), new File([], 'empty.txt')];
  for (const input of [formData(['file', none]), { file: none }, { file: [none] }]) {
    t.deepEqual(placesIn(fromText({ file: File }), input), [['missing', 'file']]);
    t.deepEqual(placesIn(fromText({ file: [File] }), input), [['missing', 'file']]);
    t.deepEqual(fromText({ file: type.optional(File) })(input), {});
    t.deepEqual(fromText(type.objectof(File))(input), {});
  }
  const names = (input) => fromText({ files: [File] })(input).files.map(({ name }) => name);
  t.deepEqual(names(formData(['files', none], ['files', empty])), ['empty.txt']);
  t.deepEqual(names({ files: [empty, none] }), ['empty.txt']);
});

test('a header with a byte order mark or spaces round it is read as the declared key', (t) => {
  for (const key of ['\ufeffid', ' id', 'id\r']) {
    for (const spec of [
      { id: page },
      type.shape({ id: Number }).strict(),
      type.or({ id: 7 }, {}),
    ]) {
      t.deepEqual(fromText([spec])([{ [key]: '7' }]), [{ id: 7 }]);
    }
    t.deepEqual(fromText({ id: Number })({ [key]: '7', id: '8' }), { id: 8 });
    t.deepEqual(fromText(type.objectof.number)({ [key]: '7' }), { [key]: 7 });
  }
  t.deepEqual(fromText({ a: { b: Number } })({ '\ufeffa.b': '1' }), { a: { b: 1 } });
});

test('a Set is read from a repeated key, one value or a split text', (t) => {
  for (const tags of [type.setof.string, Set]) {
    const decode = fromText({ tags }, { separator: ',' });
    for (const input of [
      query('tags=a&tags=b&tags=a'),
      { tags: 'a,b' },
      query('tags[]=a&tags[]=b'),
    ])
      t.deepEqual(decode(input), { tags: new Set(['a', 'b']) });
  }
  t.deepEqual(placesIn(fromText({ n: type.setof.number }), query('n=1&n=x')), [
    ['mismatch', 'n', 1],
  ]);
  t.false(decoder(type.setof.string).validate(['a']).ok);
});

test('a literal is read in any letter case, where only one fits', (t) => {
  for (const level of [type.enum(['debug', 'Info']), type.or('debug', 'Info', Number), 'Info']) {
    t.is(fromText(level)(' INFO\n'), 'Info');
    t.false(decoder(level).validate('INFO').ok);
  }
  for (const unit of [type.oneof('mb', 'MB'), type.or('mb', 'MB')]) {
    t.is(fromText(unit)(' MB '), 'MB');
    t.regex(messagesIn(fromText(unit), 'Mb')[0], /letter case/);
  }
  const Tagged = fromText(type.or({ k: 'a' }, { k: 'A', n: Number }, { k: 'b', n: Number }));
  t.deepEqual(Tagged({ k: 'B', n: '1' }), { k: 'b', n: 1 });
  t.deepEqual(placesIn(Tagged, { k: 'A', n: 'x' }), [['mismatch', 'n']]);
  t.is(fromText(type.or('auto', String))('AUTO'), 'AUTO');
});

test('an issue names the option or the key that would have worked', (t) => {
  for (const [spec, v] of [
    [Number, '5'],
    [Boolean, 'true'],
    [type.optional.integer.min(1), '5'],
    [type.or(Number, 'auto'), '5'],
  ]) {
    t.regex(messagesIn(decoder({ v: spec }), { v })[0], /from: 'text'/);
    t.regex(messagesIn(decoder({ v: spec }), { v: 'five' })[0], /received string$/);
  }
  t.regex(messagesIn(decoder(type.or({ v: 1 }, { v: 2 })), { v: '1' })[0], /from: 'text'/);
  t.regex(messagesIn(fromText({ id: Number }), query('ID=1'))[0], /key ID differs only in letter/);
  t.regex(messagesIn(decoder({ id: type.undefined }), {})[0], /must start with optional/);
});

test("the thrown message gives the path of an issue that has the author's own words", (t) => {
  const decode = decoder({ db: { host: type.string.message('Set it') }, port: Number });
  mismatches(t, () => decode({ db: {}, port: 1 }), 'db.host: Set it');
  const error = mismatches(t, () => decode({ db: {} }));
  t.deepEqual(error.message.split('\n  - ').slice(1), [
    'db.host: Set it',
    'Expected port to be number, but it is missing',
  ]);
  t.is(error.issues[0].message, 'Set it');
});

test('ten million characters of any script get an issue', (t) => {
  const decode = fromText(type.or(Number, BigInt, Date, Boolean, 'auto'));
  for (const text of ['1' + '字'.repeat(1e7), '2025-03-04T' + '字'.repeat(1e7), '1'.repeat(1e7)]) {
    t.deepEqual(placesIn(decode, text), [['mismatch']]);
  }
  t.is(decoder(BigInt)('1' + '0'.repeat(99_999)), 10n ** 99_999n);
  t.regex(messagesIn(decoder(BigInt), '1'.repeat(100_001))[0], /100000 digits/);
});
