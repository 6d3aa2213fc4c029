import test from 'ava';
import fc from 'fast-check';
import { SEEDED } from '../support/arbitraries.js';
import { fromText, messagesIn, placesIn, query, spy } from '../support/decoding.js';
import { messagesOf, nest } from '../support/helpers.js';
import { decoder, type } from '../support/typeglass.js';

const [Full, Short] = [{ q: String, page: Number }, { q: String }];
const [text, read] = [
  { q: 'a', page: '2' },
  { q: 'a', page: 2 },
];

test('an earlier branch that can read the value wins over one that would drop a key', (t) => {
  t.deepEqual(fromText(type.or(Full, Short))(query('q=a&page=2')), read);
  t.deepEqual(decoder(type.or({ at: Date }, {}))({ at: '1970-01-01' }), { at: new Date(0) });
  for (const [around, wrap] of [
    [(spec) => ({ inner: spec }), (inner) => ({ inner })],
    [(spec) => [spec], (value) => [value]],
    [(spec) => type.objectof(spec), (key) => ({ key })],
    [(spec) => type.setof(spec), (value) => new Set([value])],
    [(spec) => type.mapof(1, spec), (value) => new Map([[1, value]])],
    [(spec) => type.lazy(() => spec), (value) => value],
    [(spec) => type.and(spec, { k: 'a' }), (value) => ({ ...value, k: 'a' })],
    [(spec) => type.matches(spec).transform((value) => [value]), null],
  ]) {
    const output = fromText(type.or(around(Full), around(Short)))(wrap ? wrap(text) : text);
    t.deepEqual(output, wrap ? wrap(read) : [read]);
  }
  t.deepEqual(fromText(type.or({ v: 1, n: Number }, { v: '1' }))({ v: '1', n: '2' }), {
    v: 1,
    n: 2,
  });
  t.deepEqual(fromText(type.or({ k: 'a', ...Full }, Short))({ k: 'A', ...text }), {
    k: 'a',
    ...read,
  });
});

test('with nothing to lose, the branch that needs no conversion is taken', (t) => {
  t.deepEqual(fromText(type.or(Full, { q: String, page: String }))(text), text);
  t.deepEqual(fromText(type.or(Full, Short))({ q: 'a', page: 'x' }), { q: 'a' });
  t.deepEqual(fromText(type.or({ q: Number }, Short))({ q: '1', other: '1' }), { q: '1' });
});

test('a key that the first branch able to read the value declares is never dropped', (t) => {
  const keys = fc.constantFrom('a', 'b', 'c');
  const objectOf = (part) => fc.dictionary(keys, part, { noNullPrototype: true });
  const leaf = fc.constantFrom(
    ...[String, String, Number, Boolean, Date, 1, '1', 'on', [Number], type.any],
    ...[type.optional.number, type.optional.string, type.integer.default(3)],
  );
  const shape = objectOf(fc.oneof({ weight: 4, arbitrary: leaf }, objectOf(leaf)));
  const word = fc.constantFrom('1', '1', 'on', 'ON', '2025-03-04', 1, ['1', '2']);
  const input = objectOf(fc.oneof({ weight: 4, arbitrary: word }, objectOf(word)));
  const isObject = (value) => value?.constructor === Object;
  const pathsIn = (output, given) =>
    Object.keys(output)
      .filter((key) => key in given)
      .flatMap((key) => [
        key,
        ...(isObject(output[key]) ? pathsIn(output[key], given[key]).map((at) => key + at) : []),
      ]);

  let overruled = 0;
  const property = fc.property(
    fc.array(shape, { minLength: 2, maxLength: 4 }),
    fc.array(input, { minLength: 30, maxLength: 30 }),
    fc.constantFrom('json', 'text'),
    (branches, inputs, from) => {
      const decode = decoder(type.or(...branches), { from });
      const alone = branches.map((branch) => decoder(branch, { from }));
      for (const given of inputs) {
        const first = alone.findIndex((one) => one.validate(given).ok);
        t.is(decode.validate(given).ok, first >= 0);
        if (first < 0) continue;
        const kept = pathsIn(decode(given), given);
        const wanted = pathsIn(alone[first](given), given);
        t.deepEqual(
          wanted.filter((path) => !kept.includes(path)),
          [],
        );
        const passing = branches.findIndex((branch) => type.matches(branch)(given));
        if (passing > first && wanted.length) overruled++;
      }
    },
  );
  fc.assert(property, SEEDED);
  t.true(overruled > 50, `${overruled}`);
});

test('an untagged union adds the first issue of the branch that came closest', (t) => {
  const Contact = type.or({ mail: String, verified: Boolean }, { phone: Number, code: Number });
  const wrong = { phone: 1, code: null };
  t.deepEqual(
    messagesIn(decoder({ to: Contact }), { to: wrong }),
    messagesOf({ to: wrong }, { to: Contact }),
  );
  const Pair = type.or(type.tuple(String, String), type.tuple(Number, Number));
  t.deepEqual(messagesIn(decoder(Pair), [1, null]), messagesOf([1, null], Pair));
  // The phone number can be read, so it is not what is wrong.
  t.regex(
    messagesIn(fromText(Contact), { phone: '1' })[0],
    /closest.*code to be number, but it is m/,
  );
  const convert = spy();
  const Converted = type.or({ a: type.string.transform(convert), n: Number }, { b: Number });
  t.regex(messagesIn(decoder(Converted), { a: 'a' })[0], /closest.*n to be number/);
  t.deepEqual(convert.calls, []);
});

test('the work on a recursive union grows in line with its nodes', (t) => {
  function testsFor(count, last) {
    const isKnown = spy(() => true);
    const Node = type.or(
      ...Array.from({ length: 10 }, (_, n) =>
        type.lazy(() => ({ c: [type.lazy(() => Node)], id: isKnown, f: type.range(n, n) })),
      ),
    );
    const leaves = Array.from({ length: count }, () => ({ c: [], id: 1, f: '9' }));
    const root = nest(20, (kid) => ({ c: [kid], id: 1, f: '9' }), { c: leaves, id: 1, f: last });
    t.is(fromText(Node).validate(root).ok, last === '9');
    return isKnown.calls.length;
  }
  for (const last of ['9', 'x']) t.true(testsFor(1000, last) < 1000 * 10 * 3);
});

const pairs = (count, shared = {}) =>
  Array.from({ length: count }, (_, n) =>
    type.or({ [`a${n}`]: Number, ...shared }, { [`b${n}`]: Number, ...shared }),
  );
const fieldsFor = (count, letters, value) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [...letters].map((key) => [key + n, value])).flat(),
  );

test('an and of many unions answers without trying every combination', (t) => {
  for (const count of [3, 16, 60]) {
    const decode = fromText(type.and(...pairs(count), { id: Number }));
    const good = { ...fieldsFor(count, 'b', '1'), id: '1' };
    t.deepEqual(decode({ ...good, x: '1' }), { ...fieldsFor(count, 'b', 1), id: 1 });
    const both = { ...good, ...fieldsFor(count, 'a', '1') };
    t.deepEqual(placesIn(decode, { ...both, id: 'x' }), [['mismatch', 'id']]);
    t.regex(messagesIn(decode, { ...good, b2: 'x' }).join(), /b2 to be number/);
    t.false(fromText(type.and(...pairs(count, { id: Number }))).validate({ ...both, id: 'x' }).ok);
    const Members = fromText(type.and(...pairs(count).map((inner) => ({ inner }))));
    t.false(Members.validate({ inner: { ...both, a1: 'x', b1: 'x' } }).ok);
  }
});

test('a large join still uses the defaults and the conditions beside it', (t) => {
  const Kind = type.or({ kind: 'a' }, { kind: 'b' });
  const joined = type.and({ kind: type.string.default('b') }, Kind, ...pairs(8));
  const decode = fromText(type.where(joined, ({ a0 }) => a0 > 0, 'Too small'));
  t.deepEqual(decode(fieldsFor(8, 'a', '1')), { kind: 'b', ...fieldsFor(8, 'a', 1) });
  t.deepEqual(messagesIn(decode, fieldsFor(8, 'a', '0')), ['Too small']);
});

test('large joins inside each other are not exponential in their depth', (t) => {
  const next = type.optional.lazy(() => Joined);
  const Joined = type.and(...pairs(8, { next }));
  const input = (value) =>
    nest(40, (inner) => ({ ...fieldsFor(8, 'b', '1'), next: inner }), fieldsFor(8, 'a', value));
  t.is(nest(40, (outer) => outer.next, fromText(Joined)(input('2'))).a0, 2);
  t.false(fromText(Joined).validate(input('x')).ok);
});
