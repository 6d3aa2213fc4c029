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
      t.is(snapshot(decode(value)), snapshot(value));
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 600 });
  t.true(decoded > 1000);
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
