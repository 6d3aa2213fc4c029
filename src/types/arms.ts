// The parameter and result types that the signatures of `.on` and `match` are made of.
import type { Blank, IsKnown, SealedUntil } from './algebra/basics.js';
import type { Covers } from './algebra/cover.js';
import type { Missing, Remaining } from './algebra/exhaust.js';
import type { CoverOf } from './algebra/infer.js';
import type { Passed } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type { Infer, Spec } from './spec.js';

/** The handler that follows the spec `S`. `Earlier` lists the specs of the arms before it. */
export type Arm<V, S, R, Earlier extends unknown[] = []> = (
  value: SealedUntil<S, Handled<V, S, Earlier>>,
) => R;

// Only a catch-all such as `type.any` is narrowed by the earlier arms. If they leave nothing, it
// keeps the whole type: released programs use such an arm to report a value that breaks its type,
// and could not read a member of `never`.
type Handled<V, S, Earlier extends unknown[]> = Earlier extends []
  ? Passed<V, Infer<S>, CoverOf<S>>
  : IsCatchAll<S, Blank<Earlier['length']>> extends true
    ? Left<V, Earlier, V>
    : Passed<V, Infer<S>, CoverOf<S>>;

type IsCatchAll<S, Now> =
  IsKnown<S, Now> extends true
    ? unknown extends Infer<S>
      ? Covers<CoverOf<S>, unknown>
      : false
    : false;

/** What the last lone function is given. */
export type Unmatched<V, Specs extends unknown[]> = SealedUntil<Specs[0], Left<V, Specs>>;

// A guard or a class in the last place is a spec whose handler was forgotten. An ordinary function
// fits, because its `prototype` is `any`.
export type NoGuardOrClass = {
  readonly [
    Key in '~standard' | keyof Note.Bare<never, never> | 'prototype'
  ]?: 'a spec needs a handler';
};

/** What surely passes one of the specs. */
type CoverOfAll<Specs extends unknown[]> = { [I in keyof Specs]: CoverOf<Specs[I]> }[number];

/** The part of `V` that may fail all the specs, or all of `V` if a type parameter hides that. */
type Left<V, Specs extends unknown[], IfNone = never> =
  IsKnown<Remaining<V, CoverOfAll<Specs>>, Blank<Specs[0]>> extends true
    ? Remaining<V, CoverOfAll<Specs>> extends infer Rest
      ? [Rest] extends [never]
        ? IfNone
        : Rest
      : never
    : V;

// The first condition puts the work off until the specs are known. Without it, the compiler would
// do the work for every signature.
type Unhandled<V, Specs extends unknown[]> = Specs[0] extends never
  ? V
  : Missing<V, CoverOfAll<Specs>> extends infer Sealed
    ? Sealed
    : never;

/**
 * TypeScript first tries a call without the generic calls in its arguments, such as `type.or(…)`.
 * Such a spec is still `Spec` in that pass, so the call must not be refused until the second.
 */
type Pending<Specs extends readonly unknown[]> = {
  [I in keyof Specs]: unknown extends Specs[I] ? false : Spec extends Specs[I] ? true : false;
};

/** The `this` type that refuses an `assert.on` with a case left out. `unknown` has no cases. */
export type Complete<V, Throws, Specs extends unknown[]> = Throws extends false
  ? unknown
  : unknown extends V
    ? unknown
    : SealedUntil<Specs[0], RequireAllCases<V, Specs>>;

type RequireAllCases<V, Specs extends unknown[]> = [Blank<Specs[0]>] extends [never]
  ? unknown
  : true extends Pending<Specs>[number]
    ? unknown
    : [Unhandled<V, Specs>] extends [never]
      ? unknown
      : { missingCase: Unhandled<V, Specs> };

/** `false` if the call returns that for some value of `V`. */
export type Miss<V, Throws, Specs extends unknown[]> = Throws extends true
  ? never
  : [Unhandled<V, Specs>] extends [never]
    ? never
    : false;

/** More arms than are typed. Nothing is inferred from them, and each handler is given `unknown`. */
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
