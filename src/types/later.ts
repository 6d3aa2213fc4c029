// The names that came after the first release. A user may have registered any of them already, and
// then the user's test replaces the built-in.
import type { EnumCover, EnumValues, Like } from './algebra/resemblance.js';
import type { Bound } from './calls.js';
import type { End, State } from './ending.js';
import type { NumberCalls, Results, SearchCalls, StringCalls } from './steps.js';
import type { Tests } from './tests.js';

/** A name that the user has taken becomes `unknown`, which leaves the user's member as it is. */
export type Overridable<Later, Added> = {
  readonly [Name in keyof Later]: Name extends keyof Tests
    ? unknown
    : Added extends Record<Name, unknown>
      ? unknown
      : Later[Name];
};

interface Ends<At extends State, W> extends Results {
  string: End<At, W, string, never>;
  number: End<At, W, number, never>;
  bigint: End<At, W, bigint, never>;
  searchable: End<At, W, string | unknown[] | Set<unknown>, never>;
}

export interface LaterCalls<At extends State, W>
  extends StringCalls<Ends<At, W>>, NumberCalls<Ends<At, W>>, SearchCalls<Ends<At, W>> {
  /**
   * More than this. The value must be of the bound's kind: a number, bigint or Date.
   * @example
   * ```ts
   * type.above(0)(0); // => false
   * ```
   */
  above<B extends Bound>(bound: B): End<At, W, Like<B>, never>;

  /**
   * Less than this. The value must be of the bound's kind: a number, bigint or Date.
   * @example
   * ```ts
   * type.below(new Date())(new Date(0)); // => true
   * ```
   */
  below<B extends Bound>(bound: B): End<At, W, Like<B>, never>;

  /**
   * A value of a TypeScript enum or an object of constants, or an element of an array or Set.
   * @example
   * ```ts
   * type.enum({ Red: 'red', Blue: 'blue' })('red'); // => true
   * ```
   */
  enum<const Source extends object, Args extends unknown[] = []>(
    source: Source,
  ): End<At, W, EnumValues<Source>, EnumCover<Source>, Args>;
}
