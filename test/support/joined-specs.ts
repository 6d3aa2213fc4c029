// Generated specs that JSON Schema merges, names and annotates. Their parts are few and overlap, so
// that most joins pass some values, and every spec is tried on one pool of values.
import fc from 'fast-check';
import * as z from 'zod';
import { compile, type } from './typeglass.js';
import { isShort } from './validators.js';

const SCALARS = ['', ' ', 'a', 'ab', 'ba', 'abc', '1', 0, 1, 2, 3, -1, 0.5, true, false, null];
const FEW = ['', 'a', 'ab', 0, 1, null, [], [1], {}, { a: 1 }, { a: 'a', b: 1 }];

export const POOL = [
  ...SCALARS,
  [],
  {},
  ...FEW.flatMap((one) => [[one], [one, one], ['a', one], { a: one }, { b: one }, { 1: one }]),
  ...FEW.flatMap((one) => FEW.slice(1, 6).map((other) => ({ a: one, b: other }))),
  ...['0', '-1', '01', '-0', '2', '12', '1.5', 'c'].map((key) => ({ [key]: 1 })),
  { a: 1, b: 1, c: 1 },
  [1, 1, 1],
];

const TESTS = [
  ...`any string number integer boolean array object exists empty truthy falsy zero blank float even
    odd positive negative primitive iterable objectLike true null`
    .split(/\s+/)
    .map((name) => type[name]),
  ...['', 'a', 'ab', 0, 1, false],
  ...[type.oneof('a', 'ab', 1), type.oneof(0, 1, 2, null), type.enum({ on: true, a: 'a' })],
  ...[
    type.text(1),
    type.text(0, 2),
    type.lengthof(1),
    type.lengthof(1, 2),
    /^a/,
    /a$/,
    /^b|c$/,
    /(.)\1|b/,
  ],
  ...[type.min(1), type.max(1), type.above(0), type.above(1), type.below(1), type.below(2)],
  ...[type.not.empty, type.not.blank, type.not.negative, type.lengthof(type.above(1))],
  type.has('a'),
];

const KEYS = [
  String,
  /^[ab]/,
  type.integer,
  type.and(type.integer, type.above(0), type.below(12)),
  type.oneof('a', 1, 1.5),
  type.or(type.oneof(0, -1), 'b').meta({ id: 'Key' }),
];

// These are refused under `not`.
const INEXACT = [
  type.where(String, isShort).meta({ format: 'short' }),
  z.string().min(1),
  z.object({ a: z.number().nullable() }),
  z.union([z.literal('a'), z.array(z.number())]).meta({ id: 'Foreign' }),
];

let names = 0;

const NOTES = [
  (guard) => guard.meta({ description: 'Words', examples: [1] }),
  (guard) => guard.meta({ default: 1 }),
  (guard) => guard.meta({ id: `a/~${names++} %` }),
  (guard) => type.lazy(() => guard),
  (guard) => {
    const named = guard.meta({ id: `Copied${names++}`, title: 'One' });
    // Under `and`, no outer `.strict()` can make another spec of one copy.
    const other = type.and(named.meta({ title: 'Two' }));
    return type.or(other, type.and(compile(named), named.message('No')));
  },
];

function specs(leaves, depth) {
  const leaf = fc.constantFrom(...leaves);
  if (!depth) return leaf;
  const part = specs(leaves, depth - 1);
  const some = (item) => fc.array(item, { minLength: 2, maxLength: 3 });
  const member = fc.oneof(
    part,
    part.map((spec) => type.optional(spec)),
  );
  const shape = fc
    .tuple(
      fc.dictionary(fc.constantFrom('a', 'b'), member, { noNullPrototype: true }),
      fc.constantFrom('', '', '', 'strict', 'partial'),
    )
    .map(([members, method]) => (method ? type.shape(members)[method]() : members));
  const noted = (item) =>
    fc.tuple(item, fc.constantFrom(...NOTES)).map(([spec, note]) => note(type.matches(spec)));
  const record = fc.tuple(fc.constantFrom(...KEYS), part).map((pair) => type.record(...pair));
  const list = fc.oneof(
    part.map((spec) => [spec]),
    fc.tuple(part, member).map((pair) => type.tuple(...pair)),
    fc.tuple(part, part).map(([first, rest]) => type.tuple(first, type.rest(rest))),
  );
  const union = (item) => some(item).map((all) => type.or(...all));
  const join = (item) => some(item).map((all) => type.and(...all));
  return fc.oneof(
    leaf,
    shape,
    record,
    list,
    noted(part),
    union(part),
    join(part),
    join(fc.oneof(shape, noted(shape), union(shape), record, leaf)),
    join(list),
    part.map((spec) => type.nullable(spec)),
    (leaves === TESTS ? part : specs(TESTS, depth - 1)).map((spec) => type.not(spec)),
  );
}

export const joinedSpec = specs([...TESTS, ...INEXACT], 3);
