import test from 'ava';
import fc from 'fast-check';
import { SEEDED, specWithValues } from '../support/arbitraries.js';
import { KINDS, TEST_NAMES } from '../support/fixtures.js';
import { getAt, type, TypeMismatchError } from '../support/typeglass.js';

const anything = fc.oneof(
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    maxDepth: 2,
  }),
  fc
    .oneof(fc.string(), fc.constantFrom(...KINDS.map((kind) => kind.slice(6))))
    .map((tag) => ({ [Symbol.toStringTag]: tag })),
);
const wrappers = fc.array(
  fc.constantFrom(
    'not',
    'optional',
    'nullable',
    'maybe',
    'exactOptional',
    'arrayof',
    'setof',
    'objectof',
    'of',
  ),
  { maxLength: 3 },
);
const read = (start, names) => names.reduce((chain, name) => chain[name], start);

function survives(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof TypeMismatchError) return false;
    throw error;
  }
}

test('exactly one kind holds', (t) => {
  fc.assert(
    fc.property(anything, (value) => {
      const { is } = type(value);
      t.deepEqual(
        [...new Set([...KINDS, is])].filter((kind) => type(value)[kind]),
        [is],
      );
    }),
    SEEDED,
  );
});

test('not is the complement, and getter, guard, assert and validate agree', (t) => {
  fc.assert(
    fc.property(anything, wrappers, fc.constantFrom(...TEST_NAMES), (value, before, name) => {
      const names = [...before, name];
      const answer = read(type(value), names);
      t.is(typeof answer, 'boolean');
      t.is(read(type(value).not, names), !answer);
      t.is(read(type, names)(value), answer);
      t.is(
        survives(() => read(type(value).assert, names)),
        answer,
      );
      t.is(
        survives(() => read(type.assert, names)(value)),
        answer,
      );
      t.is(read(type(value).validate, names).ok, answer);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('a guard passes exactly when validate has no issues, and on agrees', (t) => {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(specWithValues, ({ spec, samples }) => {
      for (const value of samples) {
        const answer = type.matches(spec)(value);
        seen[answer]++;
        t.is(type.validate(value, spec).issues?.length > 0, !answer);
        t.is(
          type(value).on(spec, () => true),
          answer,
        );
      }
    }),
    SEEDED,
  );
  t.true(seen.true > 800 && seen.false > 800, JSON.stringify(seen));
});

test("every issue's path leads to a real place or a missing key", (t) => {
  function holds(parent, key) {
    if (parent instanceof Map && parent.has(key)) return true;
    if (typeof key === 'number') return key < (parent.size ?? parent.length);
    const prototype = Object.getPrototypeOf(parent) ?? Object.prototype;
    return (
      Object.hasOwn(parent, key) ||
      (prototype !== Object.prototype && Object.hasOwn(prototype, key))
    );
  }
  fc.assert(
    fc.property(specWithValues, ({ spec, samples }) => {
      for (const value of samples) {
        for (const { code, path, received } of type.validate(value, spec).issues ?? []) {
          if (code !== 'missing') t.is(type(getAt(value, path)).description, received);
          if (path.length) {
            t.is(
              holds(getAt(value, path.slice(0, -1)), path.at(-1)),
              code !== 'missing',
              fc.stringify([value, path]),
            );
          }
        }
      }
    }),
    SEEDED,
  );
});

test('the input is never written to', (t) => {
  const refuse = () => t.fail('a write was tried');
  const traps = {
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
    setPrototypeOf: refuse,
    preventExtensions: refuse,
  };
  const rebuild = (value, finish) => {
    if (Array.isArray(value)) return finish(value.map((item) => rebuild(item, finish)));
    if (!type.plainObject(value)) return value;
    return finish(
      Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rebuild(item, finish)])),
    );
  };
  fc.assert(
    fc.property(specWithValues, ({ spec, samples }) => {
      for (const value of samples) {
        const { ok } = type.validate(value, spec);
        t.is(type.validate(rebuild(value, Object.freeze), spec).ok, ok);
        t.is(
          type.validate(
            rebuild(value, (object) => new Proxy(object, traps)),
            spec,
          ).ok,
          ok,
        );
      }
    }),
    SEEDED,
  );
});
