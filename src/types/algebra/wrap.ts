// What each wrapper makes of a guard that may pass `T` and covers `C`.
import type { Anything, Present } from './basics.js';
import type { Part, Uncovered } from './cover.js';
import type { SideOf } from './decoding.js';
import type { Aside, ListCover } from './infer.js';
import type * as Note from './notes.js';

/** Not `'rest'`, which may be the name of a user's wrapper. */
export type RestWrapper = '...';

/** Applies wrappers, listed innermost first, and gives the new `[T, C]`. */
export type Wrap<Names, T, C> = Names extends [infer Name, ...infer Outer]
  ? Wrapped<Name, T, unknown extends C ? Present | null | undefined : Exclude<C, Aside>> extends [
      infer NextT,
      infer NextC,
    ]
    ? Wrap<Outer, NextT, NextC | KeptNotes<Name, C, T>>
    : never
  : [T, C];

// A user's wrapper may hand any value to the rest of the chain, so nothing is known after it.
type Wrapped<Name, T, C> = Name extends 'not'
  ? Negate<T, Exclude<C, Note.Absent>>
  : Name extends 'optional'
    ? [T | undefined, C | undefined | Note.Absent]
    : Name extends 'nullable'
      ? [T | null, Exclude<C, Note.Absent> | null | Note.Nullable]
      : Name extends 'maybe'
        ? [T | null | undefined, C | null | undefined | Note.Absent | Note.Nullable]
        : Name extends 'exactOptional'
          ? [T, C | (undefined extends C ? Note.ExactlyAbsent : Note.Absent)]
          : Name extends 'arrayof'
            ? [T[], ListCover<C>]
            : Name extends 'setof'
              ? [Set<T>, [C] extends [never] ? never : ReadonlySet<C>]
              : Name extends 'objectof'
                ? [Record<string, T>, [C] extends [never] ? never : Note.Values<C>]
                : Name extends 'of'
                  ? Collection<T, C>
                  : Name extends RestWrapper
                    ? [T, Exclude<C, Note.Absent>]
                    : [unknown, never];

/** The wrappers that hand the value on as it is, or let it skip the rest of the chain. */
export type OptionalWrapper = 'optional' | 'nullable' | 'maybe' | 'exactOptional';

type KeptNotes<Name, C, T, All = C> = C extends Note.Defaulted | Note.Nullable
  ? Name extends OptionalWrapper
    ? C
    : never
  : C extends Note.Sides
    ? Name extends 'not'
      ? never
      : [C, Name] extends [Note.DecodedMembers, OptionalWrapper | RestWrapper | 'arrayof']
        ? C
        : Note.Decoded<
            Wrapped<Name, SideOf<All, T, 0>, never>[0],
            Wrapped<Name, SideOf<All, T, 1>, never>[0]
          >
    : Extract<C, Note.Converts>;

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
    : readonly C[] | ReadonlySet<C> | ReadonlyMap<unknown, C> | Note.Values<C>,
];

type Negate<T, C, N = Extract<C, Note.Negation>> = [N] extends [never]
  ? [Outside<C>, Note.Negation<T, C>]
  : N extends Note.Negation<infer InnerT, infer InnerC>
    ? [Exclude<InnerT, Part<C>>, Exclude<InnerC, Part<C>>]
    : never;

/** TypeScript has no negated types. It can only say that null or undefined is out, or the rest. */
type Outside<C, Rest = Uncovered<Anything, C>> = Anything extends Rest ? unknown : Rest;
