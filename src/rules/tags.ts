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

interface ArgsByTag {
  oneof: readonly unknown[];
  pattern: readonly [pattern: RegExp];
  min: Bounds;
  max: Bounds;
  range: Bounds;
  shape: readonly [mode: Mode];
  tuple: readonly [shortest: number];

  // These have one part.
  not: None;
  optional: None;
  nullable: None;
  maybe: None;
  exactOptional: None;
  named: None;
  /** A user's modifier. */
  custom: None;
  /** Its part sees the length or size. */
  length: None;

  // Their parts are the rule for the elements, and then perhaps one for the keys.
  arrayof: None;
  objectof: None;
  setof: None;
  mapof: None;
  of: None;

  and: None;
  or: None;
  lazy: None;
  instanceof: None;
  predicate: None;
  foreign: None;

  // These stand only in issues.
  absent: None;
  key: None;
}

export type Tag = SimpleTag | keyof ArgsByTag;

export type ArgsOf<T extends Tag> = T extends keyof ArgsByTag ? ArgsByTag[T] : None;
