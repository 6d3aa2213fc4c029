import { runInNewContext, runInThisContext } from 'node:vm';
import test from 'ava';
import fc from 'fast-check';
import { graph, SEEDED, specWithValues } from '../support/arbitraries.js';
import { chainCases } from '../support/chains.js';
import { sourcesOf, withFunction } from '../support/generated-code.js';
import { nest, polluted, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, loadScript, type } from '../support/typeglass.js';

function agree(t, spec, values) {
  const compiled = compile(spec);
  for (const value of values) {
    t.is(compiled(value), type.matches(spec)(value));
    t.deepEqual(type.validate(value, compiled).issues, type.validate(value, spec).issues);
  }
}

test('it gives the same answers and issues on generated specs', (t) => {
  // Source that does not parse would fall back to the ordinary guard, and agree for that reason.
  const counts = { tried: 0, parsed: 0 };
  withFunction(
    (real, args) => {
      counts.tried++;
      const generated = new real(...args);
      counts.parsed++;
      return generated;
    },
    () =>
      fc.assert(
        fc.property(specWithValues, ({ spec, samples }) => agree(t, spec, samples)),
        { ...SEEDED, numRuns: 1500 },
      ),
  );
  t.true(counts.tried >= 1500);
  t.is(counts.parsed, counts.tried);
});

test('and at the edges of what it writes out', (t) => {
  const bounds = [1, 1n, new Date(1)].flatMap((bound) =>
    ['min', 'max', 'above', 'below'].map((name) => type[name](bound)),
  );
  const scalars = [0, 1, 2].flatMap((n) => [n, BigInt(n), new Date(n), `${n}`]);
  for (const spec of [...bounds, type.range(1, 1), NaN, type.maybe(1)]) {
    agree(t, spec, [...scalars, NaN, null, undefined]);
  }
  for (const spec of [type.tuple(1), type.objectof(1), type.record('a', 1)]) {
    agree(t, spec, [[], [1], [1, 1], { a: 1 }, { a: 2 }, { b: 1 }]);
  }
});

test('and on chains', (t) => {
  const odd = [undefined, null, NaN, -0, 2 ** 53, 3n, new Set(['a']), { a: 1 }];
  const sources = sourcesOf(() =>
    fc.assert(
      fc.property(chainCases, ({ chain, values }) => agree(t, chain, [...values, ...odd])),
      SEEDED,
    ),
  );
  t.is(sources.length, SEEDED.numRuns);
});

test('and on loose shapes', (t) => {
  const values = [{ a: 1 }, { a: 1, b: 'x' }, { a: 1, b: 2 }, { a: 'x' }, { b: 'x' }, []];
  const inherits = Object.assign(Object.create({ b: 2 }), { a: 1 });
  for (const a of [Number, type.optional.number]) {
    for (const spec of [type.shape({ a }).loose(), type.shape({ a }).loose(String)])
      agree(t, spec, [...values, inherits, { __proto__: null, a: 1, b: 2 }]);
  }
});

test('a key of a polluted prototype does not count, however hot the code is', (t) => {
  const Admin = compile({ admin: true });
  for (let round = 0; round < 20_000; round++) Admin({ admin: round % 2 === 0 });
  t.false(polluted({ admin: true }, false, () => Admin({})));
});

const KINDS = Array.from({ length: 200 }, (_, index) => `kind${index}`);

test('branches that differ only in their keys and literals share one program', (t) => {
  const sources = sourcesOf(() => {
    const Event = compile(type.or(...KINDS.map((kind) => ({ kind, [kind]: kind + '!' }))));
    for (const kind of KINDS)
      passesOnly(
        t,
        Event,
        [{ kind, [kind]: kind + '!' }],
        [{ kind, [kind]: 'kind200!' }, { kind }],
      );
  });
  // One is the union's own.
  t.is(sources.length, 2);
});

test('branches of many different forms get their programs gradually', (t) => {
  // The binary digits of a branch's index say which of its members are numbers.
  const objectAt = (index, one, zero) => ({
    kind: KINDS[index],
    ...[...index.toString(2)].map((digit) => (digit === '1' ? one : zero)),
  });
  const Event = compile(type.or(...KINDS.map((_, index) => objectAt(index, Number, String))));
  const tryAll = () => {
    for (const index of KINDS.keys())
      passesOnly(t, Event, [objectAt(index, 1, 'a')], [objectAt(index, 'a', 1)]);
  };
  t.true(sourcesOf(tryAll).length < 5);
  const busy = objectAt(7, 1, 'a');
  const later = sourcesOf(() => {
    for (let round = 0; round < 500_000; round++) Event(busy);
    tryAll();
  });
  t.is(later.length, 1);
});

test('it agrees on cycles, through not too', (t) => {
  const Link = type.optional.lazy(() => Node);
  const Node = type.shape({ left: Link, right: type.or(Link, { good: false }), good: type.truthy });
  const Contrary = type.lazy(() => ({ left: type.not(Contrary), right: type.optional(Contrary) }));
  fc.assert(
    fc.property(graph, (nodes) => [Node, Contrary].forEach((spec) => agree(t, spec, nodes))),
    SEEDED,
  );
});

test('and around the depth limit', (t) => {
  const List = type.shape({ next: type.optional.lazy(() => List) });
  for (const spec of [List, type.not(List)]) {
    agree(
      t,
      spec,
      [999, 1000, 1001, 5000].flatMap((depth) =>
        [{}, 1].map((end) => nest(depth, (next) => ({ next }), end)),
      ),
    );
  }
});

test('and on objects that are not plain', (t) => {
  class Getter {
    get a() {
      return 1;
    }
  }
  const values = [
    new Getter(),
    runInThisContext('(function () { return Object.assign(arguments, { a: 1 }) })()'),
    Object.create({ a: 1 }),
    { __proto__: null, a: 1 },
    runInNewContext('({ a: 1 })'),
    Object.assign([], { a: 1 }),
    Object.assign(new Date(), { a: 1 }),
    Object.assign(() => {}, { a: 1 }),
    { a: 1, [Symbol.toStringTag]: 'Tag' },
    { a: 1, [Symbol.toStringTag]: 'Map' },
    Object.setPrototypeOf(Object.assign(new Date(), { a: 1 }), Object.prototype),
    Object.defineProperty({ b: 1 }, 'a', { value: 1 }),
    new Proxy({}, { get: (_, key) => (key === 'a' ? 1 : undefined) }),
  ];
  for (const a of [Number, type.optional.string]) {
    for (const spec of [{ a }, type.shape({ a }).strict(), type.implements({ a })])
      agree(t, spec, values);
  }
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`key${n}`, n]));
  passesOnly(t, compile(type.shape(wide).strict()), [wide], [{ ...wide, more: 1 }]);
  passesOnly(t, compile(type.arrayof.integer), [[4, 6]], [[4, , 6]]);
});

test('keys and literals never reach the source', (t) => {
  const hostile = [
    '"); throw "HOSTILE',
    "'HOSTILE",
    '`${HOSTILE}`',
    'HOSTILE\u2028\\',
    '*/HOSTILE',
  ];
  const sources = [];
  const Spec = type
    .shape(Object.fromEntries(hostile.map((text) => [text, type.or(text, /HOSTILE!/)])))
    .strict();
  const good = Object.fromEntries(hostile.map((text) => [text, text]));
  withFunction(
    (real, args) => (sources.push(args.join()), new real(...args)),
    () => passesOnly(t, compile(Spec), [good], [{ ...good, [hostile[0]]: 'a' }]),
  );
  t.is(sources.length, 1);
  t.notRegex(sources[0], /HOSTILE/);
});

test('where code is forbidden, it tries once and gives the ordinary guard', (t) => {
  const copy = loadScript();
  let attempts = 0;
  withFunction(
    () => {
      attempts++;
      throw new EvalError('forbidden');
    },
    () => {
      for (const a of [1, 2]) passesOnly(t, copy.compile({ a }), [{ a }], [{}]);
    },
  );
  t.is(attempts, 1);
});

test('a spec that is too large to write out does not stop the next', (t) => {
  const errors = [new SyntaxError('Too many'), new RangeError('Too long'), new RangeError('Last')];
  withFunction(
    () => {
      throw errors.shift();
    },
    () => {
      for (const a of [1, 2, 3]) passesOnly(t, compile({ a }), [{ a }], [{}]);
    },
  );
  t.deepEqual(errors, []);
});

test('a compiled guard is a guard', (t) => {
  const User = compile(type.shape({ id: Number, name: String }));
  t.deepEqual([{ id: 1, name: 'a' }, 1].filter(User).length, 1);
  t.is(User.description, '{ id: number, name: string }');
  passesOnly(t, User.pick('id'), [{ id: 1 }], [{}]);
  passesOnly(t, { a: compile(type.optional.string) }, [{}], [{ a: 1 }]);
  t.true(compile(nest(60, (inner) => type.shape({ a: inner, b: inner }).partial(), Number))({}));
  t.false(compile(nest(3000, (a) => type.shape({ a }), Number))({}));
  throwsUsage(t, () => compile(undefined));
});
