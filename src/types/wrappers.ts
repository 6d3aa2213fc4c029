// What each wrapper makes of a guard that may pass `T` and covers `C`.
import type { Anything, Present } from './basics.js';
import type { Absent, Negation, Part, Uncovered } from './cover.js';
import type { ListCover } from './spec.js';

/** Only the names and their descriptions matter: a chain gives each its type. */
export interface Wrappers {
  /** Passes when the rest of the chain fails. */
  readonly not: unknown;
  /** Also passes undefined. In a shape, the key may be absent. */
  readonly optional: unknown;
  /** Also passes null. */
  readonly nullable: unknown;
  /** Also passes null and undefined. In a shape, the key may be absent. */
  readonly maybe: unknown;
  /** In a shape, the key may be absent, but if it is there its value must pass. */
  readonly exactOptional: unknown;
  /** An array whose every element passes. A hole counts as undefined. */
  readonly arrayof: unknown;
  /** A Set whose every element passes. */
  readonly setof: unknown;
  /** A value of kind `object` whose every own enumerable string-keyed value passes. */
  readonly objectof: unknown;
  /** An array, typed array, Set, Map or object whose every element or value passes. */
  readonly of: unknown;
}

/** Applies wrappers, listed innermost first, and gives the new `[T, C]`. */
export type Wrap<Names, T, C> = Names extends [infer Name, ...infer Outer]
  ? Step<Name, T, unknown extends C ? Present | null | undefined : C> extends [
      infer NextT,
      infer NextC,
    ]
    ? Wrap<Outer, NextT, NextC>
    : never
  : [T, C];

// A user's wrapper may hand any value to the rest of the chain, so nothing is known after it.
type Step<Name, T, C> = Name extends 'not'
  ? Negate<T, Exclude<C, Absent>>
  : Name extends 'optional'
    ? [T | undefined, C | undefined | { '~absent': true }]
    : Name extends 'nullable'
      ? [T | null, Exclude<C, Absent> | null]
      : Name extends 'maybe'
        ? [T | null | undefined, C | null | undefined | { '~absent': true }]
        : Name extends 'exactOptional'
          ? [T, C | { '~absent': true }]
          : Name extends 'arrayof'
            ? [T[], ListCover<C>]
            : Name extends 'setof'
              ? [Set<T>, [C] extends [never] ? never : ReadonlySet<C>]
              : Name extends 'objectof'
                ? [Record<string, T>, [C] extends [never] ? never : { '~values': C }]
                : Name extends 'of'
                  ? Collection<T, C>
                  : [unknown, never];

type Collection<T, C> = [
  (
    | T[]
    | Set<T>
    | Map<unknown, T>
    | Record<string, T>
    | (ArrayBufferView & ArrayLike<T> & Iterable<T>)
  ),
  [C] extends [never]
    ? never
    : readonly C[] | ReadonlySet<C> | ReadonlyMap<unknown, C> | { '~values': C },
];

type Negate<T, C, N = Extract<C, Negation>> = [N] extends [never]
  ? [Outside<C>, { '~not': [T, C] }]
  : N extends Negation<infer InnerT, infer InnerC>
    ? [Exclude<InnerT, Part<C>>, Exclude<InnerC, Part<C>>]
    : never;

/** TypeScript has no negated types. It can only say that null or undefined is out, or the rest. */
type Outside<C, Rest = Uncovered<Anything, C>> = Anything extends Rest ? unknown : Rest;
