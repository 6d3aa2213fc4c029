import test from 'ava';
import fc from 'fast-check';
import { graph, SEEDED } from '../support/arbitraries.js';
import { mismatches, nest, placesOf, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, match, type } from '../support/typeglass.js';

const Nested = type.arrayof.lazy(() => Nested);
const List = type.shape({ next: type.optional.lazy(() => List), n: Number });
const Json = type.or(
  null,
  Boolean,
  Number,
  String,
  [type.lazy(() => Json)],
  type.objectof.lazy(() => Json),
);
const arrays = (depth, innermost = []) => nest(depth, (value) => [value], innermost);

test('a cycle gets an answer, and its fault is reported once', (t) => {
  const node = { n: 1 };
  node.next = node;
  t.true(List(node));
  node.n = 'a';
  t.deepEqual(placesOf(node, List), [['mismatch', 'n']]);
  t.deepEqual(placesOf([node, node], [List]), [['mismatch', 0, 'n']]);
  mismatches(t, () => type.assert(node, List), /^Expected n /);
});

test('shared data is checked once, and reported at each place', (t) => {
  let calls = 0;
  const Counted = type.and(() => ++calls > 0, [type.lazy(() => Counted)]);
  const doubled = (innermost) => nest(200, (value) => [value, value], innermost);
  t.true(Counted(doubled([])));
  t.is(calls, 201);
  t.is(placesOf(doubled([1]), Nested).length, 100);
  const bad = [1];
  t.deepEqual(placesOf([bad, bad], Nested), [
    ['mismatch', 0, 0],
    ['mismatch', 1, 0],
  ]);
});

test('a result that rested on a failed assumption is discarded', (t) => {
  const Good = type.lazy(() => ({ next: Good, ok: type.truthy }));
  const bad = { ok: false };
  const leadsToBad = { next: bad, ok: true };
  bad.next = leadsToBad;
  passesOnly(t, type.tuple(type.or(Good, type.any), Good), [], [[bad, leadsToBad]]);
});

test('so is a failure that rested on the opposite of one', (t) => {
  const own = createType().modify('never', (test) => (value) => !test(value));
  const bad = { ok: false };
  bad.next = bad;
  for (const negate of [type.not, own.never]) {
    for (const steps of [0, 1, 2]) {
      const Good = type.lazy(() => ({ next: NoGood, ok: type.truthy }));
      const NoGood = nest(
        steps,
        (next) => type.lazy(() => ({ next })),
        type.lazy(() => negate(Good)),
      );
      const Pair = type.tuple(type.or(Good, type.any), NoGood);
      for (const spec of [Pair, compile(Pair)]) passesOnly(t, spec, [[bad, bad]], []);
    }
  }
});

test('a step that threw is not remembered as a pass', (t) => {
  const own = createType().modify('safely', (test) => (value) => {
    try {
      return test(value);
    } catch {
      return false;
    }
  });
  const Named = own.safely.lazy(() => (value) => value.name.length > 0);
  const nameless = {};
  passesOnly(t, type.tuple(type.or(Named, type.any), Named), [], [[nameless, nameless]]);
});

test('failing many definitions says nothing of the next', (t) => {
  const shapes = Array.from({ length: 70 }, (_, key) => type.lazy(() => ({ [key]: Number })));
  const values = shapes.map((_, key) => ({ [key]: 1 }));
  passesOnly(t, type.or(...shapes), values, [{}]);
});

test('on any graph, the answer is the greatest consistent one', (t) => {
  const rules = {
    both: (left, right) => left && right,
    either: (left, right) => left || right,
  };
  for (const [name, combine] of Object.entries(rules)) {
    const Link = type.optional.lazy(() => Node);
    const Node = type.and((name === 'both' ? type.and : type.or)({ left: Link }, { right: Link }), {
      good: true,
    });
    fc.assert(
      fc.property(graph, (nodes) => {
        const passing = new Set([undefined, ...nodes.filter(({ good }) => good)]);
        for (let round = 0; round < nodes.length; round++) {
          for (const node of nodes)
            if (!combine(passing.has(node.left), passing.has(node.right))) passing.delete(node);
        }
        // One check for all nodes, so that each meets what the earlier ones left behind.
        const All = type.tuple(...nodes.map((node) => (passing.has(node) ? Link : type.not(Link))));
        return (
          All(nodes) &&
          compile(All)(nodes) &&
          nodes.every((node) => Node(node) === passing.has(node))
        );
      }),
      SEEDED,
    );
  }
  t.pass();
});

test('a dense cyclic graph that fails is not exponential', (t) => {
  let calls = 0;
  const Node = type.lazy(() =>
    type.and(() => ++calls > 0, { links: [type.or(Node, type.any)], ok: type.truthy }),
  );
  const nodes = Array.from({ length: 60 }, () => ({}));
  for (const node of nodes) node.links = nodes;
  t.false(Node(nodes[0]));
  t.is(calls, 60);
  const Contrary = type.lazy(() => ({
    links: [type.or(type.not(Contrary), type.any)],
    ok: type.truthy,
  }));
  t.false(Contrary(nodes[0]));
});

test('explaining a failure in nested unions is not exponential', (t) => {
  let calls = 0;
  const Spec = nest(
    40,
    (inner) => type.or({ inner, kind: 'a' }, { inner, kind: 'b' }),
    () => void calls++,
  );
  t.is(
    placesOf(
      nest(40, (inner) => ({ kind: 'b', inner }), 1),
      Spec,
    )[0].length,
    41,
  );
  t.true(calls <= 42);
});

test('the limit is 1,000 nested lazy steps', (t) => {
  for (const spec of [Nested, Json, compile(Nested), compile(Json)]) {
    t.true(spec(arrays(1000)));
    t.deepEqual(placesOf(arrays(1001), spec), [['too_deep']]);
    t.deepEqual(placesOf(arrays(1000, undefined), spec), []);
    t.deepEqual(placesOf(arrays(1000, 1n), spec), [['mismatch', ...Array(1000).fill(0)]]);
  }
});

test('steps side by side do not count towards the limit', (t) => {
  t.true(Nested(Array.from({ length: 1001 }, () => [])));
  mismatches(
    t,
    () => type.assert(arrays(1001), Nested),
    /^Expected array of array of .*…, but it is nested too deeply$/,
  );
});

test('too deep fails the whole check, whatever is around it', (t) => {
  const deep = arrays(100_000);
  const own = createType().modify('never', (test) => (value) => {
    try {
      return !test(value);
    } catch {
      return true;
    }
  });
  for (const spec of [
    type.not(Nested),
    type.or(Nested, type.any),
    own.never(Nested),
    compile(type.not(Nested)),
  ]) {
    t.false(spec(deep));
    t.deepEqual(placesOf(deep, spec), [['too_deep']]);
  }
  t.false(type(deep).not.some(Nested));
  t.false(type(deep, []).some(Nested));
  t.is(type(deep, []).collapse.matches(Nested), undefined);
  for (const on of [
    match(deep),
    (...arms) => type(deep).on(...arms),
    (...arms) => type(deep).assert.on(...arms),
  ]) {
    t.is(
      mismatches(t, () =>
        on(
          Nested,
          () => 1,
          type.any,
          () => 2,
        ),
      ).issues[0].code,
      'too_deep',
    );
  }
  t.true(Nested([[]]));
});

test('running out of stack is too deep, and never a wrong answer', (t) => {
  const Heavy = nest(200, (inner) => type.and(inner), [type.lazy(() => Heavy)]);
  t.deepEqual(placesOf(arrays(900), type.not(Heavy)), [['too_deep']]);

  const [NotMap, map, answers] = [type.not.objectMap, new Map(), new Set()];
  const dive = () => {
    try {
      dive();
    } catch {
      /* the stack is full here, and has a little more room at each return */
    }
    answers.add(NotMap(map));
  };
  dive();
  t.deepEqual([...answers], [false]);
});

test('a definition that reaches itself without going into the value is a UsageError', (t) => {
  const own = createType()
    .modify('same', (test) => test)
    .modify('inside', (test) => (value) => test(value.inside));
  const fresh = () => type.lazy(() => type.or(String, fresh()));
  const loops = [
    (self) => self,
    (self) => type.or(String, self),
    (self) => type.not(self),
    (self) => type.and(Object, type.optional(self)),
    (self) => own.same(self),
    (self) => compile(own.same.same(self)),
    fresh,
  ];
  for (const define of loops) {
    const Loop = type.lazy(() => define(Loop));
    for (let attempt = 0; attempt < 2; attempt++) throwsUsage(t, () => Loop({}));
  }
  const Boxes = type.lazy(() => type.or(1, own.inside(Boxes)));
  t.true(Boxes({ inside: { inside: 1 } }));
});
