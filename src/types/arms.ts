// What the signatures of `.on` and `match` are made of.
import type { Blank, SealedUntil } from './algebra/basics.js';
import type { Missing } from './algebra/exhaust.js';
import type { CoverOf } from './algebra/infer.js';
import type { Passed } from './algebra/narrow.js';
import type { Infer, Spec } from './spec.js';

export type Arm<V, S, R> = (value: SealedUntil<S, Passed<V, Infer<S>, CoverOf<S>>>) => R;

// The condition only puts the work off until the specs are known, or every signature would be
// paid for.
type Unhandled<V, Specs extends unknown[]> = Specs[0] extends never
  ? V
  : Missing<V, { [I in keyof Specs]: CoverOf<Specs[I]> }[number]> extends infer Sealed
    ? Sealed
    : never;

/**
 * TypeScript first tries a call without the generic calls in its arguments, `type.or(…)` among
 * them. Such a spec is still `Spec` then, and the verdict must wait for the second try.
 */
type Pending<Specs extends readonly unknown[]> = {
  [I in keyof Specs]: unknown extends Specs[I] ? false : Spec extends Specs[I] ? true : false;
};

/** Refuses an `assert.on` that leaves a case out. `unknown` has no cases to list. */
export type Complete<V, Throws, Specs extends unknown[]> = Throws extends false
  ? unknown
  : unknown extends V
    ? unknown
    : SealedUntil<Specs[0], Verdict<V, Specs>>;

type Verdict<V, Specs extends unknown[]> = [Blank<Specs[0]>] extends [never]
  ? unknown
  : true extends Pending<Specs>[number]
    ? unknown
    : [Unhandled<V, Specs>] extends [never]
      ? unknown
      : { missingCase: Unhandled<V, Specs> };

export type Miss<V, Throws, Specs extends unknown[]> = Throws extends true
  ? never
  : [Unhandled<V, Specs>] extends [never]
    ? never
    : false;

/** Nothing is inferred from so many arms, and each handler is given `unknown`. */
export type TooMany = [
  ...Eight,
  ...Eight,
  ...Eight,
  ...Eight,
  ...Eight,
  ...Pair,
  ...Pair[number][],
];

type Pair = [spec: Spec, handler: { handle(value: unknown): unknown }['handle']];
type Eight = [...Pair, ...Pair, ...Pair, ...Pair, ...Pair, ...Pair, ...Pair, ...Pair];
