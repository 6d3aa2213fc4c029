// Fastify changes values twice by their schema: its validator coerces, and its serializer picks a
// branch. What the guard passes must reach the handler, and come back, as it was sent.
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import Fastify from 'fastify';
import { toJSONSchema, type } from '../../dist/node.mjs';
import * as formats from '../../dist/formats.mjs';
import { FORMAT_SAMPLES } from '../support/format-samples.ts';

/** Sends each value that its spec passes, and gives those that were refused or changed. */
async function spoiled(t, cases, { takes = true } = {}) {
  // The option only stops a warning.
  const app = Fastify({ ajv: { customOptions: { allowUnionTypes: true } } });
  t.teardown(() => app.close());
  let received;
  cases.forEach(([spec], index) => {
    const schema = toJSONSchema({ value: spec }, { target: 'draft-07' });
    const route = { schema: { ...(takes && { body: schema }), response: { 200: schema } } };
    app.post(`/${index}`, route, async ({ body }) => (received = body));
  });
  const found = [];
  for (const [index, [spec, values]] of cases.entries()) {
    const guard = type.matches(spec);
    const good = values.filter((value) => guard(value));
    t.not(good.length, 0, guard.description);
    for (const value of good) {
      const response = await app.inject({ method: 'POST', url: `/${index}`, payload: { value } });
      if ([received, response.json()].every((body) => isDeepStrictEqual(body, { value }))) continue;
      found.push(`${guard.description}: ${JSON.stringify(value)} gave ${response.body}`);
    }
  }
  return found;
}

const SCALARS = ['', 'a', 'all', '1', 'true', 0, 1, 1.5, true, false, null];
const VALUES = [...SCALARS, [], {}, ['a', 'b'], { a: 'a' }, ...SCALARS.map((value) => [value])];

const pairs = (items) => items.flatMap((one) => items.map((other) => [one, other]));

test('every union comes back as it was sent', async (t) => {
  const Words = type.arrayof(String).meta({ id: 'Words' });
  const branches = [
    ...[String, Number, type.integer, Boolean, null, 'all', type.oneof(0, 'a'), type.truthy],
    ...[[String], [Number], Words, Array, type.tuple(String, String), type.lengthof(1), type.empty],
    ...[Object, { a: String }, type.objectof.string, type.string.meta({ title: 'Text' })],
  ];
  const cases = pairs(branches).flatMap(([one, other]) => [
    [type.or(one, other), VALUES],
    [type.tuple(type.or(one, other, null)), VALUES.map((value) => [value])],
  ]);
  t.deepEqual(await spoiled(t, cases, { takes: false }), []);
});

test('an array in a union is neither wrapped nor unwrapped on its way in', async (t) => {
  const others = [
    ...[String, Number, Boolean, null, 'all', type.nullable.string, type.or(String, Number)],
    ...[type.nullable({ a: String }), type.string.meta({ title: 'Text' })],
  ];
  const arrays = [
    [String],
    [Number],
    [Boolean],
    Array,
    type.arrayof(String).meta({ title: 'All' }),
  ];
  const Json = type.lazy(() => type.or(null, Boolean, Number, String, [Json], type.objectof(Json)));
  const specs = others.flatMap((other) =>
    arrays.flatMap((array) => [type.or(other, array), type.or(array, other)]),
  );
  const cases = [...specs, Json, type.iterable, type.empty].map((spec) => [spec, VALUES]);
  t.deepEqual(await spoiled(t, cases), []);
});

test('a list of shapes with defaults can be in a union', async (t) => {
  const Row = type.shape({ count: type.integer.default(1) });
  const values = [null, 'a', [], [{ count: 2 }], [{ count: 2 }, { count: 3 }]];
  const cases = [Row, Row.meta({ id: 'Row' })].flatMap((row) => [
    [type.nullable([row]), values],
    [type.or(String, [row]), values],
  ]);
  t.deepEqual(await spoiled(t, cases), []);
});

test('a recursive union can be a response', async (t) => {
  const List = type.lazy(() => type.nullable({ next: List }));
  const Words = type.lazy(() => type.or(String, type.objectof(Words)));
  const Nested = type.lazy(() => type.or(Number, [Nested]));
  const values = [null, { next: { next: null } }, 'a', { a: { b: 'c' } }, 1, [[1], 2]];
  const cases = [List, Words, Nested].map((spec) => [spec, values]);
  t.deepEqual(await spoiled(t, cases), []);
});

test('a branch does not hide the keys of a wider one after it', async (t) => {
  const Small = type.shape({ a: String }).meta({ id: 'Small' });
  const Large = Small.extend({ b: Number }).meta({ id: 'Large' });
  const values = [{ a: 'a' }, { a: 'a', b: 1 }];
  const cases = [
    [type.or(Small, Large), values],
    [type.or(Small.strict(), Large.strict()), values],
    [type.or({ in: Small }, { in: Large }), values.map((value) => ({ in: value }))],
    [type.or([Small], [Large]), values.map((value) => [value])],
  ];
  t.deepEqual(await spoiled(t, cases), []);
});

test('every format takes and sends back all that its guard passes', async (t) => {
  // Samples with one character changed reach the corners where two definitions part.
  const signs = [...`09afzTZP:./?#@[]%-_+=é|`, ''];
  const variants = (text) =>
    [...text].flatMap((_, at, all) => signs.map((sign) => all.with(at, sign).join('')));
  const cases = Object.entries(FORMAT_SAMPLES).flatMap(([name, { good, bad }]) => {
    const short = [...good, ...bad].filter((text) => text.length < 32);
    const texts = [...good, ...short.flatMap(variants)].filter((text) => formats[name](text));
    return [
      [[formats[name]], [texts]],
      [type.or(formats[name], [formats[name]]), [...good, good]],
    ];
  });
  t.deepEqual(await spoiled(t, cases), []);
});
