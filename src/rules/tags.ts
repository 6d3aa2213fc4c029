// Every sort of rule, with what its `args` hold. Other copies of the package take our rules apart
// by these, so a tag never changes its meaning, and a new meaning gets a new tag.
import type * as tests from '../values/tests.js';

/** A test without arguments, by its name. A kind can be any tag that an object claims. */
export type SimpleTag = keyof typeof tests | 'regExp' | `object${Capitalize<string>}`;

/**
 * Which values may hold a shape's members: any object but an array; kind `object`; the same with no
 * other keys; or any object or function.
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

interface ArgsByTag<Part> {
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
  tuple: readonly [shortest: number];
  /** The part at `restAt` takes any number of elements, and `members` has those before it. */
  restTuple: readonly [shortest: number, restAt: number];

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
  /** It has its part's answers, but under `not` it may find a slip. */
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

  // These stand only in issues.
  absent: None;
  key: None;
}

export type Tag = SimpleTag | keyof ArgsByTag<never>;

export type ArgsOf<T extends Tag, Part> = T extends keyof ArgsByTag<Part>
  ? ArgsByTag<Part>[T]
  : None;
