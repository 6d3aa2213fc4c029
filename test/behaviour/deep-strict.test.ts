import test from 'ava';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import * as z from 'zod';
import { SEEDED, specWithValues } from '../support/arbitraries.js';
import {
  issuesOf,
  messagesOf,
  nest,
  placesOf,
  throwsUsage,
  passesOnly,
} from '../support/helpers.js';
import {
  compile,
  createType,
  deepStrict,
  parse,
  toJSONSchema,
  type,
} from '../support/typeglass.js';
import { agree } from '../support/validators.js';

/** The answers of the closed spec and of its compiled form. The open spec passes every value. */
function closes(t, spec, good, bad) {
  passesOnly(t, spec, [...good, ...bad], []);
  passesOnly(t, deepStrict(spec), good, bad);
  passesOnly(t, compile(deepStrict(spec)), good, bad);
}

const A = type.shape({ a: Number });
const [a, stray] = [{ a: 1 }, { a: 1, x: 1 }];

test('it reaches a shape however that was spelt', (t) => {
  const own = createType()
    .extend('thing', A)
    .modify('first', (passes) => (list) => passes(list[0]));
  const same = (value) => value;
  for (const [spec, wrap] of [
    [A, same],
    [type.optional.shape({ a: Number }), same],
    [type.nullable.maybe.exactOptional(A), same],
    [type.where(A, () => true), same],
    [type.lazy(() => A), same],
    [type.or(String, A), same],
    [own.thing, same],
    [parse('A', { types: { A: { a: 'number' } } }), same],
    [own.first(A), (value) => [value]],
    [{ inner: A }, (inner) => ({ inner })],
    [[A], (value) => [value]],
    [type.tuple(String, type.rest(A), Number), (value) => ['', a, value, 1]],
    [type.record(type.integer, A), (value) => ({ 1: value })],
    [type.of(A), (value) => [value]],
    [type.setof(A), (value) => new Set([value])],
    [type.mapof(A, Number), (value) => new Map([[value, 1]])],
    [type.mapof(Number, A), (value) => new Map([[1, value]])],
  ]) {
    closes(t, spec, [wrap(a)], [wrap(stray)]);
  }
});

test('it leaves not, has, like, implements and foreign schemas alone', (t) => {
  closes(t, type.has('a'), [stray], []);
  closes(t, type.like({ inner: a }), [{ inner: stray, x: 1 }], []);
  closes(t, type.implements({ inner: A }), [{ inner: stray, x: 1 }], []);
  closes(t, type.implements(A), [stray], []);
  closes(t, z.object({ a: z.number() }), [stray], []);
  t.false(deepStrict(type.not(A))(stray));
});

test('joined shapes pool their keys at every depth', (t) => {
  const spec = type.and(
    { id: Number, db: { host: String }, rows: [{ p: Number }] },
    type.lazy(() => ({ db: type.optional({ port: Number }), rows: [{ q: Number }] })),
  );
  const good = { id: 1, db: { host: '', port: 1 }, rows: [{ p: 1, q: 1 }] };
  const bad = [{ x: 1 }, { db: { ...good.db, id: 1 } }, { rows: [{ p: 1, q: 1, x: 1 }] }];
  closes(
    t,
    spec,
    [good],
    bad.map((change) => ({ ...good, ...change })),
  );
  t.deepEqual(placesOf({ ...good, ...bad[1] }, deepStrict(spec)), [['unexpected', 'db', 'id']]);
});

test('only the branch that a joined union takes lends its keys', (t) => {
  const spec = type.and({ meta: { id: 1 } }, type.or({ kind: 'a', meta: A }, { kind: 'b' }));
  const [short, long] = [{ id: 1 }, { id: 1, a: 1 }];
  closes(
    t,
    spec,
    [
      { kind: 'a', meta: long },
      { kind: 'b', meta: short },
    ],
    [
      { kind: 'b', meta: long },
      { kind: 'b', meta: short, x: 1 },
    ],
  );
  t.deepEqual(placesOf({ kind: 'b', meta: long }, deepStrict(spec)), [['unexpected', 'meta', 'a']]);
  t.deepEqual(placesOf({ kind: 'c', meta: short }, deepStrict(spec)), [['mismatch', 'kind']]);
});

test('and so whatever the branches and their neighbours are', (t) => {
  const [x, y, z] = [{ x: 1 }, { y: 1 }, { z: 1 }];
  const [ax, axz, all] = [stray, { ...stray, z: 1 }, { ...stray, y: 1, z: 1 }];
  const cases = [
    [type.and(A, type.or(type.has('x'), y)), ax, all],
    [type.and(A, type.or(type.and(type.has('x'), z), y)), axz, all],
    [type.and(A, type.or(type.or(x, y), z)), ax, axz],
    [type.and(A, type.or(type.objectof(1), y)), all, { ...ax, y: 1, z: 2 }],
    [type.and(A, type.or(x, y), type.or(z, null)), axz, all],
    [type.and(type.or(A, z), type.or(x, y)), ax, axz],
    [type.and({ in: A }, type.or({ in: x }, { in: y })), { in: ax }, { in: all }],
    [type.and([A], [z], type.or([x], [y])), [axz], [all]],
    [type.and([A], type.or([x], [y]), type.or([z], null)), [axz], [all]],
  ];
  for (const [spec, good, bad] of cases) closes(t, spec, [good], [bad]);
});

test("a joined union's own message words the keys that it does not lend", (t) => {
  const own = createType().extend('side', type.or({ in: { x: 1 } }, { in: { y: 1 } }), 'One side');
  const Closed = deepStrict(type.and({ in: A }, own.side));
  t.deepEqual(messagesOf({ in: { ...stray, y: 1 } }, Closed), ['One side']);
});

test('many joined unions are not multiplied out', (t) => {
  const keys = Array.from({ length: 16 }, (_, index) => 'k' + index);
  const spec = type.and(...keys.map((key) => type.or({ [key]: 0 }, { [key]: 1, a: Number })));
  const zeros = Object.fromEntries(keys.map((key) => [key, 0]));
  closes(t, spec, [zeros, { ...zeros, k3: 1, a: 1 }], [{ ...zeros, a: 1 }]);
});

test('a key that a joined has, record or modifier asks for is known', (t) => {
  closes(t, type.and(A, type.has('x')), [stray], [{ ...stray, y: 1 }]);
  closes(t, type.and({ in: A }, type.like({ in: { x: 1 } })), [{ in: stray }], []);
  closes(t, type.and(A, type.objectof.number), [stray], []);
  closes(t, type.and(A, type.of.number), [stray], []);
  const own = createType()
    .modify('logged', (passes) => (value) => passes(value))
    .modify('under', (passes) => (value) => passes(value.in));
  closes(t, type.and(A, own.logged({ x: Number })), [stray], [{ ...stray, y: 1 }]);
  closes(
    t,
    type.and({ in: Object }, own.under(A)),
    [{ in: a }],
    [{ in: a, a: 1 }, { in: { ...a, in: {} } }],
  );
});

test('an entry pools with the member or position that it stands at', (t) => {
  const x = { x: Number };
  closes(t, type.and({ k: x }, type.objectof(A)), [{ k: stray, l: a }], [{ k: stray, l: stray }]);
  closes(t, type.and([A], type.tuple(x, Object)), [[stray, a]], [[stray, stray]]);
  closes(t, type.and([A], type.tuple(type.rest.any, x)), [[a, stray]], [[stray, stray]]);
  closes(
    t,
    type.and(type.tuple(A, A), type.tuple(type.rest.any, x)),
    [[a, stray]],
    [[stray, stray]],
  );
  t.deepEqual(placesOf([stray, stray], deepStrict(type.and([A], type.tuple(x, Object)))), [
    ['unexpected', 1, 'x'],
  ]);
  const keyedBy = (key) => new Map([[key, 1]]);
  const Keyed = type.and(type.mapof(A, Number), type.mapof(x, Number));
  closes(t, Keyed, [keyedBy(stray)], [keyedBy({ ...stray, y: 1 })]);
});

test('the schema of an entry pools as the guard does', (t) => {
  const x = { x: Number };
  const values = [a, stray, { ...stray, y: 1 }].flatMap((first) =>
    [a, stray].flatMap((next) => [[first], [first, next], { k: first }, { k: first, l: next }]),
  );
  for (const spec of [
    type.and({ k: x }, type.objectof(A)),
    type.and(type.of(A), { k: x }),
    type.and([A], type.tuple(x, Object)),
    type.and(type.tuple(A, A), type.tuple(x, type.rest.any)),
    type.and(type.tuple(type.rest(A)), type.tuple(x)),
  ]) {
    t.true(values.some(deepStrict(spec)));
    agree(t, deepStrict(spec), values);
  }
});

test('an id inside a shape that is joined to a union names the closed shape', (t) => {
  const [Own, Other] = ['Own', 'Other'].map((id) => A.meta({ id }));
  const spec = type.and({ own: Own }, type.or({ other: Other }, type.objectof(Object)));
  const closed = deepStrict({
    spec,
    Own,
    Other,
    open: type.optional.and(Own, type.objectof.number),
  });
  const { $defs } = toJSONSchema(closed);
  t.deepEqual([$defs.Own.additionalProperties, $defs.Other.additionalProperties], [false, false]);
  const values = [a, stray].map((own) => ({ spec: { own, other: a }, Own: a, Other: a }));
  t.deepEqual(values.map(closed), [true, false]);
  agree(t, closed, values);
});

test('a modifier that negates passes no more than it did', (t) => {
  const own = createType().modify('no', (passes) => (value) => !passes(value));
  passesOnly(t, deepStrict(own.no(A)), [{ x: 1 }], [a, stray]);
});

test('a strict shape stays as strict as it was', (t) => {
  t.false(deepStrict(type.and(A.strict(), { x: Number }))(stray));
});

test('it keeps messages, names, notes, optionality and the shape methods', (t) => {
  const own = createType().extend('thing', A).extend('worded', A, 'Not a thing');
  const Form = type.shape({
    named: own.thing,
    worded: own.worded,
    inner: A.message('No inner'),
    pair: type.where(A, () => false, { message: 'No pair', path: ['a'] }),
    tagged: type.or({ kind: 'a' }, { kind: 'b' }).message('Pick one'),
    left: type.optional(A),
  });
  const wrong = { named: 1, worded: {}, pair: a, tagged: {} };
  t.deepEqual(issuesOf(wrong, deepStrict(Form)), issuesOf(wrong, Form));
  t.is(messagesOf(wrong, Form).length, 5);
  t.is(deepStrict(Form).description, Form.description);
  passesOnly(t, deepStrict(Form).pick('left').required(), [{ left: a }], [{}, { left: stray }]);
  t.is(toJSONSchema(deepStrict(A.meta({ title: 'An A' }))).title, 'An A');

  const Pointed = type.where(A, type.or({ a: 2 }, { a: 3 }), {
    message: 'Two or three',
    path: ['b'],
  });
  t.deepEqual(issuesOf(a, deepStrict(Pointed)), issuesOf(a, Pointed));
});

test('it keeps the limits of recursion', (t) => {
  const Id = type.lazy(() => ({ id: Number }));
  const Plain = type.shape({ id: Number, next: type.optional.lazy(() => Plain) });
  const Joined = type.and({ next: type.optional.lazy(() => Joined) }, { id: Number });
  const Late = type.and({ next: type.optional.lazy(() => Late) }, Id);
  const Own = deepStrict({ id: Number, next: type.optional.lazy(() => Own) });
  const chain = (depth, last = { id: 0 }) => nest(depth, (next) => ({ id: 1, next }), last);
  const loop = { id: 1 };
  loop.next = loop;
  for (const guard of [deepStrict(Plain), deepStrict(Joined), deepStrict(Late), Own]) {
    passesOnly(t, guard, [loop, chain(600)], [chain(5, { id: 0, x: 1 })]);
    t.deepEqual(placesOf(chain(1100), guard), [['too_deep']]);
  }
});

test('a recursive shape with an id is written once', (t) => {
  const Tree = type.shape({ kids: [type.lazy(() => Tree)] }).meta({ id: 'Tree' });
  const { $defs } = toJSONSchema(deepStrict({ left: Tree, right: Tree }));
  t.deepEqual(Object.keys($defs), ['Tree']);
  t.false($defs.Tree.additionalProperties);
});

test('a shape that takes in other keys gives up its id', (t) => {
  const Named = A.meta({ id: 'A' });
  const schema = toJSONSchema(deepStrict({ alone: Named, joined: type.and(Named, { x: 1 }) }));
  const validate = new Ajv({ strict: false }).compile(schema);
  t.deepEqual(Object.keys(schema.$defs), ['A']);
  t.deepEqual(
    [a, stray].map((alone) => validate({ alone, joined: stray })),
    [true, false],
  );
});

test('a lazy may point to something that is defined later', (t) => {
  const Early = deepStrict(
    type.and(
      A,
      type.lazy(() => Later),
    ),
  );
  const Later = type.shape({ x: Number });
  passesOnly(t, Early, [stray], [{ ...stray, y: 1 }]);
});

test('it takes one spec', (t) => {
  throwsUsage(t, () => deepStrict());
  throwsUsage(t, () => deepStrict(undefined));
  throwsUsage(t, () => deepStrict(A, A));
});

test('it passes nothing that the spec fails, and compile agrees', (t) => {
  const property = fc.property(specWithValues, ({ spec, samples }) => {
    const [open, closed] = [type.matches(spec), deepStrict(spec)];
    const compiled = compile(closed);
    for (const value of samples) {
      t.true(open(value) || !closed(value));
      t.is(compiled(value), closed(value));
      t.is(type.validate(value, closed).ok, closed(value));
    }
  });
  fc.assert(property, SEEDED);
});

// A model of joins, apart from the library's: a spec is 1, { all }, { any } or { keys }.
const { model, data } = fc.letrec((tie) => {
  const keyed = (inner) =>
    fc.dictionary(fc.constantFrom('a', 'b'), inner, { noNullPrototype: true });
  const two = fc.tuple(tie('model'), tie('model'));
  return {
    model: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom({ keys: {} }, { keys: { a: 1 } }, { keys: { b: 1 } }, 1),
      fc.record({ keys: keyed(tie('model')) }),
      fc.record({ all: two }),
      fc.record({ all: two }),
      fc.record({ any: two }),
    ),
    data: fc.oneof({ maxDepth: 2 }, fc.constant(1), keyed(tie('data')), keyed(tie('data'))),
  };
});

const specOf = ({ all, any, keys }) =>
  keys
    ? Object.fromEntries(Object.entries(keys).map(([key, part]) => [key, specOf(part)]))
    : all || any
      ? type[all ? 'and' : 'or'](...(all ?? any).map(specOf))
      : 1;

function modelPasses(joined, value) {
  const at = joined.findIndex(({ all, any }) => all || any);
  if (at >= 0) {
    const { all, any } = joined[at];
    const rest = joined.filter((_, index) => index !== at);
    return (any?.map((branch) => [branch]) ?? [all]).some((parts) =>
      modelPasses([...rest, ...parts], value),
    );
  }
  if (value === 1 || joined.includes(1)) return joined.every((part) => part === value);
  const known = new Set(joined.flatMap(({ keys }) => Object.keys(keys)));
  const inside = (key) => joined.flatMap(({ keys }) => keys[key] ?? []);
  return (
    Object.keys(value).every((key) => known.has(key)) &&
    [...known].every((key) => key in value && modelPasses(inside(key), value[key]))
  );
}

test('joins agree with a model, and so does their JSON Schema', (t) => {
  const values = fc.sample(data, { ...SEEDED, numRuns: 150 });
  const ajv = new Ajv({ strict: false });
  let passed = 0;
  const property = fc.property(model, (joined) => {
    const guard = deepStrict(specOf(joined));
    const answers = values.map((value) => modelPasses([joined], value));
    passed += answers.filter(Boolean).length;
    t.deepEqual(values.map(guard), answers);
    const schema = toJSONSchema(guard);
    if (JSON.stringify(schema).length > 3000) return;
    const validate = ajv.compile(schema);
    t.deepEqual(
      values.map((value) => validate(value)),
      answers,
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 200 });
  t.true(passed > 500);
});
