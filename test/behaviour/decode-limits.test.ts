import test from 'ava';
import * as z from 'zod';
import { fromText, placesIn, query } from '../support/decoding.js';
import { nest, polluted, revoked } from '../support/helpers.js';
import { decoder, parse, type } from '../support/typeglass.js';

test('__proto__ is an ordinary key', (t) => {
  const json = '{"__proto__":{"admin":true},"constructor":{"admin":true}}';
  const flag = { admin: Boolean };
  for (const spec of [type.objectof(flag), { ['__proto__']: flag, constructor: flag }]) {
    const output = decoder(spec)(JSON.parse(json));
    t.is(JSON.stringify(output), json);
    t.is(Object.getPrototypeOf(output), Object.prototype);
    t.like(Object.getOwnPropertyDescriptor(output, 'constructor'), {
      writable: true,
      configurable: true,
    });
  }
  t.deepEqual(Reflect.ownKeys(decoder({})(JSON.parse(json))), []);
  const form = fromText(type.objectof([Number]))(query('__proto__=1&__proto__=2&toString=3'));
  t.is(JSON.stringify(form), '{"__proto__":[1,2],"toString":[3]}');
  const given = type.object.meta({ default: JSON.parse(json) });
  t.is(JSON.stringify(decoder(given)(undefined)), json);
});

test.serial('nothing is read from a polluted Object.prototype', (t) => {
  const pollution = {
    admin: true,
    name: 'x',
    0: 'x',
    default: 1,
    from: 'text',
    trim: true,
  };
  for (const enumerable of [true, false]) {
    const results = polluted(pollution, enumerable, () => [
      placesIn(decoder({ admin: Boolean, n: Number }), { n: '1' }),
      Object.keys(decoder({ admin: type.optional.boolean })({})),
      Object.entries(decoder({ name: type.string.meta({ default: 'none' }) })({})),
      Object.entries(decoder(type.objectof.string)({ name: ' own ' })),
      placesIn(decoder([String]), [, 'a']),
      Object.entries(fromText({ name: type.optional.string })(query(''))),
    ]);
    t.deepEqual(results, [
      [
        ['missing', 'admin'],
        ['mismatch', 'n'],
      ],
      [],
      [['name', 'none']],
      [['name', ' own ']],
      [['mismatch', 0]],
      [],
    ]);
  }
});

test("a class's getters are read, and a forgotten await fails", (t) => {
  class Account {
    get id() {
      return 1;
    }
  }
  t.deepEqual(decoder({ id: Number })(new Account()), { id: 1 });
  const decode = fromText({ id: type.optional.number });
  t.false(decode.validate(Promise.resolve({})).ok);
  t.false(fromText(type.or(Number, [Number])).validate(revoked()).ok);
});

const Chain = type.shape({ n: Number, next: type.optional.lazy(() => Chain) });
const chain = (depth, n) => nest(depth, (next) => ({ n, next }), { n });

test('cyclic input gives a cyclic copy, and shared input is read once', (t) => {
  const loop = { n: '1', x: 1 };
  loop.next = loop;
  const { next } = fromText(Chain)(loop);
  t.deepEqual([next.n, next.x, next.next === next], [1, undefined, true]);

  const Pair = type.or(Number, { left: type.lazy(() => Pair), right: type.lazy(() => Pair) });
  const shared = (leaf) => nest(60, (half) => ({ left: half, right: half }), leaf);
  t.is(
    nest(60, ({ right }) => right, fromText(Pair)(shared('1'))),
    1,
  );
  t.is(placesIn(fromText(Pair), shared('x')).length, 100);
});

test('on a cycle, a condition sees whole objects and still counts', (t) => {
  const Ring = type.where(
    { next: type.lazy(() => Ring), n: Number, label: z.string().transform(Number) },
    ({ n, next }) => n + next.n === 3,
  );
  const ring = (first, second) => {
    const start = { n: first, label: '7', next: { n: second, label: '8' } };
    return (start.next.next = start);
  };
  t.like(fromText(Ring)(ring('1', '2')), { n: 1, label: 7, next: { n: 2, next: { n: 1 } } });
  t.false(fromText(Ring).validate(ring('1', '1')).ok);
  t.false(fromText(Ring).validate(ring('1', 'x')).ok);
});

test("deep input has the guards' limit", (t) => {
  const Tree = type.shape({ n: Number, kids: type.optional([type.lazy(() => Tree)]) });
  const Json = type.or(
    Date,
    [type.lazy(() => Json)],
    type.objectof.lazy(() => Json),
  );
  const kids = [type.lazy(() => Either)];
  const Either = type.or({ a: Number, kids }, { b: Number, kids });
  for (const [spec, make] of [
    [Either, (depth) => nest(depth, (kid) => ({ b: '1', kids: [kid] }), { b: '1', kids: [] })],
    [Chain, (depth) => chain(depth, '1')],
    [Tree, (depth) => nest(depth, (kid) => ({ n: '1', kids: [kid] }), { n: '1' })],
    [Json, (depth) => nest(depth, (inner) => [inner], '2025-03-04')],
  ]) {
    t.true(fromText(spec).validate(make(1000)).ok);
    for (const depth of [1001, 100_000]) {
      t.deepEqual(placesIn(fromText(spec), make(depth)), [['too_deep']]);
    }
  }
  t.is(placesIn(fromText(Chain), chain(900, 'x')).length, 100);
  t.deepEqual(placesIn(decoder({ a: type.not(Chain) }), { a: chain(2000, 1) }), [['too_deep']]);
  t.deepEqual(placesIn(fromText(Json), 'x'), [['mismatch']]);
});

test('objects side by side do not count towards that limit', (t) => {
  const rows = Array.from({ length: 1001 }, () => ({ n: '1' }));
  t.is(fromText([type.lazy(() => Chain)])(rows).length, 1001);
});

test('equal texts do not come to share one Date', (t) => {
  const When = type.or(Date, null);
  const { from, to } = decoder(type.or({ from: When, to: When }, []))({
    from: '2025-03-04',
    to: '2025-03-04',
  });
  t.deepEqual(from, to);
  t.not(from, to);
});

test('wide input gets at most 100 issues, and holes cost nothing', (t) => {
  const wide = Array.from({ length: 200_000 }, () => 'x');
  t.is(placesIn(fromText([Number]), wide).length, 100);
  t.is(placesIn(fromText(type.objectof.number), { ...wide }).length, 100);
  t.is(placesIn(decoder(type.shape({}).strict()), { ...wide }).length, 100);

  const sparse = Object.assign(new Array(2 ** 32 - 1), { 4e9: '1' });
  const output = fromText([type.optional.number])(sparse);
  t.deepEqual([output.length, output[4e9]], [sparse.length, 1]);
  t.false(fromText([Number]).validate(sparse).ok);
  t.false(fromText(type.tuple(type.rest.optional.number, Number)).validate(sparse).ok);
});

test('nested unions are not exponential', (t) => {
  const either = (inner) => type.or({ inner, a: Number }, { inner, b: Number });
  const Recursive = type.or(Number, either(type.lazy(() => Recursive)));
  const Conditional = nest(40, (inner) => type.where(either(inner), () => true), Number);
  for (const spec of [Recursive, nest(40, either, Number), Conditional]) {
    for (const b of [1, '1']) {
      const input = (leaf) => nest(40, (inner) => ({ inner, b }), leaf);
      t.is(
        nest(40, ({ inner }) => inner, fromText(spec)(input('7'))),
        7,
      );
      t.false(fromText(spec).validate(input('x')).ok);
    }
  }
  const names = Array.from({ length: 40 }, (_, n) => [`T${n + 1}`, `T${n} | T${n}`]);
  const Doubling = fromText(
    parse('T40', { types: { T0: 'number', ...Object.fromEntries(names) } }),
  );
  t.is(Doubling('1'), 1);
  t.false(Doubling.validate('x').ok);
});

test('unions of a value and a list of it are not exponential in one text', (t) => {
  const decode = fromText(nest(40, (inner) => type.or(inner, [inner]), Number));
  t.is(decode('1'), 1);
  t.deepEqual(placesIn(decode, 'x'), [['mismatch']]);
});
