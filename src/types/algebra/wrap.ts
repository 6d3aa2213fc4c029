// What each wrapper makes of a guard that may pass `T` and covers `C`.
import type { Anything } from './basics.js';
import type { Part, Uncovered } from './cover.js';
import type { Aside, ListCover } from './infer.js';
import type { Absent, Decoded, Negation, Values } from './notes.js';

/** Not `'rest'`, which may be the name of a user's wrapper. */
export type RestWrapper = '...';

/** Applies wrappers, listed innermost first, and gives the new `[T, C]`. */
export type Wrap<Names, T, C> = Names extends [infer Name, ...infer Outer]
  ? Step<Name, T, unknown extends C ? Anything : Exclude<C, Aside>> extends [
      infer NextT,
      infer NextC,
    ]
    ? Wrap<Outer, NextT, NextC | WrapDecoding<Name, C>>
    : never
  : [T, C];

// A user's wrapper may hand any value to the rest of the chain, so nothing is known after it.
type Step<Name, T, C> = Name extends 'not'
  ? Negate<T, Exclude<C, Absent>>
  : Name extends 'optional'
    ? [T | undefined, C | undefined | Absent]
    : Name extends 'nullable'
      ? [T | null, Exclude<C, Absent> | null]
      : Name extends 'maybe'
        ? [T | null | undefined, C | null | undefined | Absent]
        : Name extends 'exactOptional'
          ? [T, C | Absent]
          : Name extends 'arrayof'
            ? [T[], ListCover<C>]
            : Name extends 'setof'
              ? [Set<T>, [C] extends [never] ? never : ReadonlySet<C>]
              : Name extends 'objectof'
                ? [Record<string, T>, [C] extends [never] ? never : Values<C>]
                : Name extends 'of'
                  ? Collection<T, C>
                  : Name extends RestWrapper
                    ? [T, Exclude<C, Absent>]
                    : [unknown, never];

type WrapDecoding<Name, C> = Name extends 'not'
  ? never
  : C extends Decoded<infer In, infer Out>
    ? Decoded<Step<Name, In, never>[0], Step<Name, Out, never>[0]>
    : never;

type Collection<T, C> = [
  (
    | T[]
    | Set<T>
    | Map<unknown, T>
    | Record<string, T>
    | (ArrayBufferView & ArrayLike<T> & Iterable<T>)
  ),
  [C] extends [never] ? never : readonly C[] | ReadonlySet<C> | ReadonlyMap<unknown, C> | Values<C>,
];

type Negate<T, C, N = Extract<C, Negation>> = [N] extends [never]
  ? [Outside<C>, Negation<T, C>]
  : N extends Negation<infer InnerT, infer InnerC>
    ? [Exclude<InnerT, Part<C>>, Exclude<InnerC, Part<C>>]
    : never;

/** TypeScript has no negated types. It can only say that null or undefined is out, or the rest. */
type Outside<C, Rest = Uncovered<Anything, C>> = Anything extends Rest ? unknown : Rest;
