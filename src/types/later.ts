// The names that came after the first release. A user may have taken any of them already, so each
// gives way to a test of that name. A new built-in needs only a member in one of these interfaces.
import type { EnumCover, EnumValues, Like } from './algebra/resemblance.js';
import type { RestWrapper } from './algebra/wrap.js';
import type { By } from './by.js';
import type { Bound } from './calls.js';
import type { Wrapped } from './chain.js';
import type { End, State } from './ending.js';
import type { Tests } from './tests.js';

/** A name that is taken becomes `unknown`, which leaves the user's member as it is. */
export type GivingWay<Later, Added> = {
  readonly [Name in keyof Later]: Name extends keyof Tests
    ? unknown
    : Added extends Record<Name, unknown>
      ? unknown
      : Later[Name];
};

export interface LaterCalls<At extends State, W> {
  /** A string of this many code points, both ends included. `text(1)` is any but `''`. */
  text(min: number, max?: number): End<At, W, string, never>;

  /** More than this. The value must be of the bound's kind: a number, bigint or Date. */
  above<B extends Bound>(bound: B): End<At, W, Like<B>, never>;

  /** Less than this. The value must be of the bound's kind: a number, bigint or Date. */
  below<B extends Bound>(bound: B): End<At, W, Like<B>, never>;

  /** A value of a TypeScript enum or an object of constants, or an element of an array or Set. */
  enum<const Source extends object, Args extends unknown[] = []>(
    source: Source,
  ): End<At, W, EnumValues<Source>, EnumCover<Source>, Args>;
}

/** The wrappers that stand straight after `type`. */
export interface LaterWrappers<At extends State> {
  /** In a tuple, at any one position, any number of elements: `tuple(String, type.rest.number)`. */
  readonly rest: Wrapped<At, [RestWrapper]>;
}

export interface LaterMatching<V, Throws> {
  /**
   * Calls the handler that the value's tag names, and returns what it does. With no match it calls
   * `otherwise`, or gives `false`, or after `assert` throws.
   */
  readonly by: By<V, Throws>;
}
