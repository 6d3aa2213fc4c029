import test from 'ava';
import fc from 'fast-check';
import { SEEDED, specWithValues } from '../support/arbitraries.js';
import { fromText } from '../support/decoding.js';
import { decoder, type } from '../support/typeglass.js';

function frozen(value) {
  if (typeof value !== 'object' || !value) return value;
  for (const part of value instanceof Map || value instanceof Set
    ? value.values()
    : Object.values(value)) {
    frozen(part);
  }
  return Object.freeze(value);
}

const snapshot = (value) => fc.stringify(value);

/** Whether the guard has a rule of this sort with several parts. The generated specs are finite. */
function holds(guard, tag) {
  const search = (rule) =>
    (rule.tag === tag && rule.parts.length > 1) ||
    (rule.resolve ? [rule.resolve()] : rule.parts).some(search);
  return search(guard[Symbol.for('typeglass.rule')]);
}

const options = fc.constantFrom(
  {},
  { trim: true },
  { from: 'text' },
  { from: 'text', trim: true, separator: 'b' },
);

test('the result passes the guard and is stable, and the input is not written to', (t) => {
  let decoded = 0;
  const property = fc.property(specWithValues, options, ({ spec, samples }, chosen) => {
    const [decode, guard] = [decoder(spec, chosen), type.matches(spec)];
    for (const input of samples) {
      const before = snapshot(frozen(input));
      const { ok, value, issues } = decode.validate(input);
      t.is(snapshot(input), before);
      if (!ok) {
        t.true(issues.length > 0);
        continue;
      }
      decoded++;
      t.true(guard(value));
      // A branch may strip an object down to one that an earlier branch takes.
      if (!holds(guard, 'or')) t.is(snapshot(decode(value)), snapshot(value));
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 600 });
  t.true(decoded > 1000);
});

test("from JSON, the issues are the guard's", (t) => {
  const withoutWords = (result) => result.issues?.map((issue) => ({ ...issue, message: '' }));
  const property = fc.property(specWithValues, ({ spec, samples }) => {
    const [decode, guard] = [decoder(spec), type.matches(spec)];
    // A joined test sees the stripped copy, and joined shapes all report.
    fc.pre(!holds(guard, 'and'));
    for (const input of samples) {
      const result = decode.validate(input);
      if (result.ok && /Date|\dn/.test(snapshot(result.value))) continue;
      t.deepEqual(withoutWords(result), withoutWords(type.validate(input, guard)));
    }
  });
  fc.assert(property, SEEDED);
});

const word = fc.string({ minLength: 1 }).filter((text) => text.trim());
const field = fc.constantFrom(
  [String, word],
  [type.integer, fc.maxSafeInteger()],
  [Number, fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((n) => n + 0)],
  [Boolean, fc.boolean()],
  [BigInt, fc.bigInt()],
  [Date, fc.date({ noInvalidDate: true })],
  [type.enum([1, 2.5, 'three']), fc.constantFrom(1, 2.5, 'three')],
);
const listOf = ([spec, values]) => [[spec], fc.array(values, { minLength: 1, maxLength: 3 })];
const shapeOf = (part) =>
  fc
    .dictionary(fc.constantFrom('a', 'b c', 'é&=', 'toString'), part, { noNullPrototype: true })
    .map((parts) => {
      const pick = (at) =>
        Object.fromEntries(Object.entries(parts).map(([key, both]) => [key, both[at]]));
      return [pick(0), fc.record(pick(1), { noNullPrototype: true })];
    });
const withValue = (parts) => parts.chain(([spec, values]) => values.map((value) => [spec, value]));

test('text with defaults and unions decodes to a value that passes and is stable', (t) => {
  const three = type.integer.meta({ default: 3 });
  const member = fc.constantFrom(
    ...[String, Number, Boolean, BigInt, Date, three, [three], type.tuple(Boolean, three)],
    ...[type.maybe.number, type.optional.text(1), type.or(Boolean, Number, [Date], 'a')],
    ...[type.or(Number, String), type.and(three, type.min(2)), type.lazy(() => three)],
  );
  const text = fc.constantFrom(
    '',
    ' ',
    '1',
    ' 2 ',
    '1,2',
    'on',
    'a',
    '2025-03-04',
    ['1', '0'],
    undefined,
  );
  const form = fc.record({ kind: fc.constantFrom('1', ' 2'), a: text, b: text, c: text });
  let decoded = 0;
  const property = fc.property(
    member,
    member,
    fc.array(form, { minLength: 20 }),
    fc.boolean(),
    (a, b, forms, trim) => {
      const spec = type.or({ kind: 1, a }, { kind: 2, a, b });
      const decode = fromText(spec, { trim, separator: ',' });
      for (const { ok, value } of forms.map((input) => decode.validate(frozen(input)))) {
        if (!ok) continue;
        decoded++;
        t.true(spec(value));
        t.deepEqual(decode(value), value);
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 200 });
  t.true(decoded > 1000);
});

test('a value comes back from JSON', (t) => {
  const { part } = fc.letrec((tie) => ({
    part: fc.oneof({ maxDepth: 3 }, field, tie('part').map(listOf), shapeOf(tie('part'))),
  }));
  const write = (_, found) => (typeof found === 'bigint' ? String(found) : found);
  const property = fc.property(withValue(part), ([spec, value]) => {
    t.deepEqual(decoder(spec)(JSON.parse(JSON.stringify(value, write))), value);
  });
  fc.assert(property, SEEDED);
});

test('a value comes back from a query string', (t) => {
  const write = (found) => (found instanceof Date ? found.toISOString() : String(found));
  const property = fc.property(
    withValue(shapeOf(fc.oneof(field, field.map(listOf)))),
    ([spec, value]) => {
      const pairs = Object.entries(value).flatMap(([key, found]) =>
        [found].flat().map((one) => [key, write(one)]),
      );
      t.deepEqual(fromText(spec)(new URLSearchParams(String(new URLSearchParams(pairs)))), value);
    },
  );
  fc.assert(property, SEEDED);
});
