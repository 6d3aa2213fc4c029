// Every sort of rule, with what its `args` hold. Other copies of the package take our rules apart
// by these, so a tag never changes its meaning, and a new meaning gets a new tag.
import type { ArgumentTestName } from '../values/argument-tests.js';
import { hasOwn } from '../values/objects.js';
import type * as tests from '../values/tests.js';

/** A test without arguments, by its name. `objectFoo` is the kind of an object whose tag is `Foo`. */
export type SimpleTag = keyof typeof tests | 'regExp' | `object${Capitalize<string>}`;

/**
 * Which values may hold a shape's members. `loose`: any object but an array. `object`: the kind
 * `object`. `strict`: the same, with no other keys. `holder`: any object or function, as for `has`.
 */
export type Mode = 'loose' | 'object' | 'strict' | 'holder';

/** The `'~standard'` of another library's schema. */
export interface Standard {
  vendor: string;
  validate(value: unknown): unknown;
}

type None = readonly [];

/** Only bounds that are numbers are kept. */
type Bounds = None | readonly [low: number, high: number];

interface ArgsByTag<Part> extends Record<ArgumentTestName, readonly [argument: unknown]> {
  oneof: readonly unknown[];
  pattern: readonly [pattern: RegExp];
  min: Bounds;
  max: Bounds;
  range: Bounds;
  above: Bounds;
  below: Bounds;
  /** Counts of code points. */
  text: readonly [low: number, high: number];
  shape: readonly [mode: Mode];
  /** Its last part is the rule for the keys that are not among its members. */
  looseShape: readonly [mode: Mode];
  tuple: readonly [shortest: number];
  /** The part at `restAt` takes any number of elements, and `members` has those before it. */
  restTuple: readonly [shortest: number, restAt: number];

  /** Only a decoder can run these two. The part of `transform` is the rule for its input. */
  transform: readonly [convert: (value: unknown) => unknown];
  decoder: readonly [source: object];

  // A decoder converts a string in these ways, and a check passes a string that is already so.
  trim: None;
  lowercase: None;
  uppercase: None;

  // An earlier copy of the package leaves these without `args`.
  /** Whether it goes by the prototype chain alone, with no `Symbol.hasInstance` of the user's. */
  instanceof: None | readonly [isOrdinary: boolean];
  foreign: None | readonly [standard: Standard];
  /** A user's modifier, and how to put it round another part. */
  custom: None | readonly [wrap: (part: Part) => Part];

  // These have one part.
  not: None;
  optional: None;
  nullable: None;
  maybe: None;
  exactOptional: None;
  named: None;
  /** It has its part's answers, but under `not` it throws where the test was plainly misused. */
  doubtful: None;
  /** Its part sees the length or size. */
  length: None;
  /** Its part sees the number that a record's key spells. */
  numberKey: None;
  /** It is only ever an argument of `tuple`, which takes its part out. */
  rest: None;

  // Their parts are the rule for the elements, and then perhaps one for the keys.
  arrayof: None;
  objectof: None;
  setof: None;
  mapof: None;
  of: None;

  and: None;
  or: None;
  lazy: None;
  predicate: None;

  // These are used only to describe an issue.
  absent: None;
  key: None;
}

export type Tag = SimpleTag | keyof ArgsByTag<never>;

export type ArgsOf<T extends Tag, Part> = T extends keyof ArgsByTag<Part>
  ? ArgsByTag<Part>[T]
  : None;

/**
 * A wrapper hands the value on to all its parts, and a union to one. A container goes into the
 * value. A test is called, and never taken apart.
 */
export type Role = 'wrapper' | 'union' | 'container' | 'test';

/** The wrappers that say whether a value may be left out, with the values that each lets through. */
export const OPTIONAL_WRAPPERS = {
  optional: [undefined],
  nullable: [null],
  maybe: [null, undefined],
  exactOptional: [],
};

export type OptionalTag = keyof typeof OPTIONAL_WRAPPERS;

/** The tags whose rules a tool may take apart. Any other is a test, a later copy's new tag too. */
const ROLES: Partial<Record<Tag, Role>> = Object.assign(Object.create(null), {
  and: 'wrapper',
  named: 'wrapper',
  lazy: 'wrapper',
  ...Object.fromEntries(Object.keys(OPTIONAL_WRAPPERS).map((tag) => [tag, 'wrapper'])),
  or: 'union',
  shape: 'container',
  looseShape: 'container',
  tuple: 'container',
  restTuple: 'container',
  arrayof: 'container',
  objectof: 'container',
  setof: 'container',
  mapof: 'container',
  of: 'container',
} satisfies Partial<Record<Tag, Role>>);

export const roleOf = ({ tag }: { tag: Tag }): Role => ROLES[tag] ?? 'test';

/** Whether the rule hands the value on, unchanged, to each of its parts. */
export const isTransparent = (rule: { tag: Tag }): boolean => roleOf(rule) === 'wrapper';

/** The values that `optional` and its like pass without asking their part; undefined for other rules. */
export const alsoPasses = ({ tag }: { tag: Tag }): readonly unknown[] | undefined =>
  hasOwn(OPTIONAL_WRAPPERS, tag) ? OPTIONAL_WRAPPERS[tag as OptionalTag] : undefined;
