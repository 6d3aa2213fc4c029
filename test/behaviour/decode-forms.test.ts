// Nested keys, and what `from: 'form'` adds.
import test from 'ava';
import fc from 'fast-check';
import { SEEDED } from '../support/arbitraries.js';
import { formData, fromForm, fromText, messagesIn, placesIn, query } from '../support/decoding.js';
import { nest } from '../support/helpers.js';
import { decoder, type } from '../support/typeglass.js';

const Order = type
  .shape({ to: { city: String }, tags: [String], rows: [{ sku: String, n: Number }] })
  .partial();
const order = fromText(Order);

test('keys nest with dots, brackets or both, in a query or a plain object', (t) => {
  const value = { to: { city: 'Oslo' }, tags: ['a', 'b'], rows: [{ sku: 'x', n: 1 }] };
  for (const text of [
    'to.city=Oslo&tags=a&tags=b&rows[0].sku=x&rows[0].n=1',
    'to[city]=Oslo&tags[]=a&tags[]=b&rows[0][sku]=x&rows[0][n]=1',
    'to.city=Oslo&tags.0=a&tags.1=b&rows.0.sku=x&rows[00][n]=1',
  ]) {
    const form = query(text);
    const lists = Object.fromEntries([...form.keys()].map((key) => [key, form.getAll(key)]));
    for (const input of [form, Object.freeze(lists)]) t.deepEqual(order(input), value);
  }
  t.deepEqual(fromText([Order])([{ 'to.city': 'Oslo' }]), [{ to: { city: 'Oslo' } }]);
  t.deepEqual(decoder(Order)({ 'to.city': 'Oslo' }), {});
});

test('keys nest through every wrapper and container', (t) => {
  const A = type.shape({ b: Number });
  for (const a of [
    type.maybe(A),
    type.lazy(() => A),
    type.or(String, { c: Number }, A),
    A.where(() => true),
    A.transform((value) => value),
    type.objectof.number,
    type.shape({}).loose(Number),
    fromText(A),
  ]) {
    t.deepEqual(fromText({ a })(query('a.b=1')), { a: { b: 1 } });
  }
  const Tagged = type.or({ pay: { by: 'card', n: Number } }, { pay: { by: 'cash' } });
  t.deepEqual(fromText(Tagged)(query('pay.by=card&pay.n=1')), { pay: { by: 'card', n: 1 } });
  t.deepEqual(fromText({ a: type.tuple(Number, A) })(query('a[0]=1&a[1].b=2')), {
    a: [1, { b: 2 }],
  });
  t.deepEqual(fromText({ a: [[Number]] })(query('a[0][]=1&a[1][0]=2')), { a: [[1], [2]] });
  t.deepEqual(fromText({ a: type.record(type.integer, A) })(query('a[7].b=1')), {
    a: { 7: { b: 1 } },
  });
  t.deepEqual(fromText(type.objectof(A))(query('k.b=1')), { k: { b: 1 } });
});

test('only declared paths are built, and a declared flat key wins', (t) => {
  t.deepEqual(order(query('to.zip=1&to.city.x=1&rows[0].x=1&other.a=1&to[city=1&to..city=1')), {});
  t.deepEqual(fromText({ 'a.b': Number, a: type.optional({ b: Number }) })(query('a.b=1')), {
    'a.b': 1,
  });
  t.deepEqual(fromText({ x: { 'a.b': [Number] } })(query('x.a.b[]=1')), { x: { 'a.b': [1] } });
  t.deepEqual(fromText(type.objectof.string)(query('a.b=1&c[]=2')), { 'a.b': '1', 'c[]': '2' });
  t.deepEqual(fromText({ labels: type.objectof.string })(query('labels.app.io=a&labels[b.c]=d')), {
    labels: { 'app.io': 'a', 'b.c': 'd' },
  });
  const Either = fromText(type.or({ k: 1, 'a.b': Number }, { k: 2, a: { b: Number } }));
  t.deepEqual(Either(query('k=2&a.b=1')), { k: 2, a: { b: 1 } });
  const Strict = fromText(type.shape({ to: { city: String } }).strict());
  t.deepEqual(placesIn(Strict, query('to.city=a&to.zip=1&x.y=1')), [
    ['unexpected', 'to', 'zip'],
    ['unexpected', 'x.y'],
  ]);
});

test('indexes give the order and leave no holes', (t) => {
  const huge = '9'.repeat(30);
  const text = `tags[${huge}]=e&tags[10]=c&tags[999999999]=d&tags[9]=b&tags[1]=a`;
  t.deepEqual(order(query(text)), { tags: [...'abcde'] });
  t.deepEqual(placesIn(order, query('rows[5].sku=a')), [['missing', 'rows', 0, 'n']]);
  t.deepEqual(fromText(Order, { separator: ',' })(query('tags[]=a,b')), { tags: ['a,b'] });
});

test('an ambiguous form gets an issue that names the place and the cause', (t) => {
  for (const [text, path, cause] of [
    ['to=a&to.city=b', ['to'], /both as a value and as an object/],
    ['rows[0].sku=b&rows[0]=a', ['rows', 0], /both as a value and as an object/],
    ['tags=a&tags[]=b', ['tags'], /both as a value and as a list/],
    ['tags[]=a&tags[0]=b', ['tags'], /order is ambiguous/],
    ['rows[][sku]=a', ['rows'], /give each row an index/],
    ['rows[new].sku=a', ['rows'], /index must be a whole number/],
    ['tags[-1]=a', ['tags'], /index must be a whole number/],
    ['to.city=a&to[city]=b', ['to', 'city'], /repeated/],
    ['tags[0]=a&tags[0]=b', ['tags', 0], /repeated/],
  ]) {
    t.deepEqual(placesIn(order, query(text)), [['mismatch', ...path]], text);
    t.regex(messagesIn(order, query(text))[0], cause, text);
  }
});

const Tree = type.shape({ n: type.optional.number, a: type.optional.lazy(() => Tree) });

test('a key may have 32 parts', (t) => {
  const keyOf = (parts) => 'a.'.repeat(parts - 1) + 'n';
  t.deepEqual(
    fromText(Tree)({ [keyOf(32)]: '1' }),
    nest(31, (a) => ({ a }), { n: 1 }),
  );
  for (const parts of [33, 1e6]) {
    t.deepEqual(placesIn(fromText(Tree), { [keyOf(parts)]: '1' }), [['too_deep', 'a']]);
  }
  t.regex(messagesIn(fromText(Tree), { [keyOf(33)]: '1' })[0], /at most 32 parts/);
});

test('no key reaches a prototype, throws, or gives a value that fails the guard', (t) => {
  const Any = type.or(
    String,
    [type.lazy(() => Any)],
    type.objectof.lazy(() => Any),
  );
  const guards = [
    Order,
    Tree,
    type.shape({ a: type.optional(Any), ['__proto__']: type.optional(Any) }),
    type.objectof.objectof.objectof.string,
    type.shape({ a: type.optional(type.shape({}).strict()) }).loose([String]),
  ];
  const word = fc.constantFrom(
    ...'a a n to city tags rows sku __proto__ constructor prototype length 0 1 4294967295'.split(
      ' ',
    ),
  );
  const piece = fc.oneof(
    word.map((name) => `[${name}]`),
    word.map((name) => `.${name}`),
    fc.constantFrom('[]', '[', ']', '.', ' '),
  );
  const key = fc.tuple(word, fc.array(piece, { maxLength: 3 })).map((all) => all.flat().join(''));
  const isOrdinary = (value) =>
    typeof value !== 'object' ||
    (Object.getPrototypeOf(value) === (Array.isArray(value) ? Array : Object).prototype &&
      (!Array.isArray(value) || value.length <= 4) &&
      Object.values(value).every(isOrdinary));
  const builtIns = () => [Object, Object.prototype, Array.prototype].map(Reflect.ownKeys);
  const before = builtIns();
  const decoders = guards.map((guard) => fromText(guard));
  const counts = { passed: 0, failed: 0 };
  const property = fc.property(fc.array(key, { minLength: 1, maxLength: 4 }), (keys) => {
    decoders.forEach((decode, index) => {
      const { ok, value, issues } = decode.validate(query(keys.map((one) => [one, '1'])));
      t.true(ok ? guards[index](value) && isOrdinary(value) : issues.length > 0);
      counts[ok ? 'passed' : 'failed']++;
    });
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
  t.deepEqual(builtIns(), before);
  t.true(counts.passed > 1000 && counts.failed > 1000);
});

test('a form treats what a browser leaves out as false or empty', (t) => {
  const decode = fromForm({
    box: Boolean,
    preset: type.boolean.default(true),
    unasked: type.optional.boolean,
    kept: type.optional.boolean.default(true),
    named: type.boolean.transform((on) => (on ? 'yes' : 'no')),
    list: [String],
    set: type.setof.number,
    given: type.arrayof(String).default(['a']),
    files: [File],
    group: { box: Boolean },
  });
  t.deepEqual(decode(formData(['files', new File([], '')])), {
    box: false,
    preset: false,
    kept: true,
    named: 'no',
    list: [],
    set: new Set(),
    given: ['a'],
    files: [],
    group: { box: false },
  });
  const Strict = fromForm({
    terms: true,
    picks: type.arrayof(String).min(1),
    to: { city: String },
  });
  t.deepEqual(placesIn(Strict, {}), [
    ['mismatch', 'terms'],
    ['mismatch', 'picks'],
    ['missing', 'to'],
  ]);
  t.deepEqual(fromForm(type.or({ gift: true, note: String }, { gift: false }))({}), {
    gift: false,
  });
  const Chain = type.shape({ next: type.nullable.lazy(() => Chain) });
  t.deepEqual(placesIn(fromForm(Chain), {}), [['missing', 'next']]);
  const Db = type.shape({ tls: type.boolean.default(true) }).default({});
  t.deepEqual(fromForm({ db: Db })({}), { db: { tls: true } });
});

test("a form's line breaks become \\n, and React's own keys are ignored", (t) => {
  const pairs = [
    ['note', 'a\r\nb\rc'],
    ['$ACTION_ID_1', ''],
  ];
  for (const spec of [type.shape({ note: type.string.max(5) }).strict(), type.objectof.string]) {
    for (const input of [formData(...pairs), Object.fromEntries(pairs)]) {
      t.deepEqual(fromForm(spec)(input), { note: 'a\nb\nc' });
    }
  }
  t.deepEqual(fromText(type.objectof.string)(query(pairs)), Object.fromEntries(pairs));
});

test('a value written as a form, in each spelling of keys, decodes to itself', (t) => {
  const word = fc.string({ minLength: 1 }).filter((text) => text.trim());
  const leaf = fc.constantFrom(
    [String, word],
    [type.integer, fc.maxSafeInteger()],
    [BigInt, fc.bigInt()],
    [Date, fc.date({ noInvalidDate: true })],
    [type.enum([1, 'two']), fc.constantFrom(1, 'two')],
  );
  const listOf =
    (minLength) =>
    ([spec, values]) => [[spec], fc.array(values, { minLength, maxLength: 11 })];
  const names = fc.constantFrom('a', 'b c', 'é&=', 'toString', 'constructor', '7');
  // A row with nothing to send would not be there at all, so each has an id.
  const shapeOf = (member) =>
    fc.tuple(leaf, fc.dictionary(names, member, { maxKeys: 3 })).map(([id, members]) => {
      const all = Object.entries({ id, ...members });
      const pick = (at) => Object.fromEntries(all.map(([key, both]) => [key, both[at]]));
      return [pick(0), fc.record(pick(1), { noNullPrototype: true })];
    });
  const partOf = (depth) =>
    depth ? fc.oneof(leaf, shapeOf(memberOf(depth - 1)), partOf(depth - 1).map(listOf(1))) : leaf;
  const memberOf = (depth) =>
    fc.oneof(partOf(depth), partOf(depth).map(listOf(0)), fc.constant([Boolean, fc.boolean()]));

  const spellings = [
    { name: (key) => `.${key}`, index: (at) => `[${at}]` },
    { name: (key) => `[${key}]`, index: (at) => `[${at * 1000}]` },
    { name: (key) => `.${key}`, index: (at) => `.${at}` },
    { name: (key) => `[${key}]`, index: (at) => `[${at}]`, element: '[]' },
    { name: (key) => `.${key}`, index: (at) => `[${at}]`, element: '' },
  ];
  const isLeaf = (value) => typeof value !== 'object' || value instanceof Date;
  function write(value, key, spelling) {
    if (typeof value === 'boolean') return value ? [[key, 'on']] : [];
    if (isLeaf(value)) return [[key, value instanceof Date ? value.toISOString() : `${value}`]];
    const { name, index, element } = spelling;
    return Object.entries(value).flatMap(([at, part]) => {
      if (!Array.isArray(value)) return write(part, key ? key + name(at) : at, spelling);
      return write(part, key + ((isLeaf(part) ? element : undefined) ?? index(+at)), spelling);
    });
  }

  const cases = shapeOf(memberOf(2)).chain(([spec, values]) =>
    values.map((value) => [spec, value]),
  );
  const property = fc.property(cases, ([spec, value]) => {
    const decode = fromForm(spec);
    for (const spelling of spellings) {
      const pairs = write(value, '', spelling);
      const inAnyOrder = spelling.element === undefined ? [...pairs].reverse() : pairs;
      t.deepEqual(decode(query(String(query(inAnyOrder)))), value);
      t.deepEqual(decode(formData(...pairs)), value);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});
