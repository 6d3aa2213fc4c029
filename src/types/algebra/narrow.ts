// Builds the type predicate of a call. `V` is the argument's type, `T` is the type of what the guard
// passes, and `C` is its cover: the types that surely pass (see cover.ts).
//
// TypeScript removes from the false branch every member of a union that is wholly in the true one.
// So a member that passes only sometimes is marked with `Checked`, which makes it look narrower.
import type {
  Anything,
  Callable,
  IsKnown,
  Known,
  Nullish,
  Primitive,
  Same,
  Unit,
} from './basics.js';
import type { Covers, Uncovered } from './cover.js';
import type { GuardOf } from './forms.js';
import type { Meet } from './meet.js';
import type * as Note from './notes.js';

/** The type of a `V` that has passed. */
export type Passed<V, T, C> = unknown extends V
  ? T
  : PassedMembers<V, T, C> extends infer Sealed
    ? Sealed
    : never;

type PassedMembers<V, T, C> = [Extract<C, Note.Negation>] extends [never]
  ? Meet<V, T>
  : Meet<MayPassNegation<V, C>, T>;

type MayPassNegation<V, C> =
  C extends Note.Negation<unknown, infer Inner> ? Uncovered<V, Inner> : Extract<V, C & Nullish>;

/** The true branch of a guard's call. */
export type Narrowed<V, T, C, Now> = Now extends unknown
  ? IsKnown<V, Now> extends false
    ? V & Marked<V, WithElementsOf<V, T, Now>, C, Now>
    : unknown extends V
      ? 0 extends 1 & V
        ? Extract<T, V>
        : V & (IsKnown<T | C, Now> extends true ? NarrowedUnknown<T, C> : T)
      : IsKnown<MarkedPassed<V, T, C>, Now> extends true
        ? Extract<MarkedPassed<V, T, C>, V>
        : V & Marked<V, T, C, Now>
  : never;

/** For a value of the type `E | E[]`, where `E` is a type parameter, any array is taken for an `E[]`. */
type WithElementsOf<V, T, Now> =
  Known<Same<T, unknown[]>, false, Now> extends true
    ? [Now, { it: V }] extends [unknown, { it: readonly (infer Element)[] | Anything }]
      ? Element[]
      : T
    : T;

type MarkedPassed<V, T, C> = Mark<Passed<V, T, C>, MayFail<V, T, C>, V>;

// Of the types that are not null or undefined, only `{}` can be taken out of `unknown`.
type NarrowedUnknown<T, C> = T extends unknown
  ? string extends T
    ? Covers<C, T> extends true
      ? T
      : ExpandEmptyObject<T, T>
    : T
  : never;

/** `{}` is made to look narrower by listing its parts, since a mark would rule primitives out. */
type ExpandEmptyObject<T, Otherwise> = [keyof T, string] extends [never, T]
  ? string | number | bigint | boolean | symbol | object
  : Otherwise;

/** The members of `V` that must stay in the false branch. */
type MayFail<V, T, C> = Uncovered<V, C> extends infer Rest ? MayFailNegation<Rest, V, T, C> : never;

// `not(guard)` surely passes each member of `V` that has no overlap with the inner guard's type.
type MayFailNegation<Rest, V, T, C, N = Extract<C, Note.Negation>> = [N] extends [never]
  ? Rest
  : N extends Note.Negation<infer Inner>
    ? Overlapping<Rest, Meet<V, Inner>>
    : T;

type Overlapping<V, Part> = V extends unknown
  ? [Extract<Part, V>] extends [never]
    ? never
    : V
  : never;

type Mark<Passing, Failing, V> = Passing extends unknown
  ? [Extract<Failing, Passing>] extends [never]
    ? Passing
    : ExpandEmptyObject<Passing, WithMark<Passing, V>>
  : never;

type WithMark<T, V> = T extends readonly unknown[]
  ? [T[number][], '0' & keyof T] extends [T, never]
    ? T & Note.Checked<V>
    : T & TupleMark<V>
  : T & Note.Checked<V>;

/** A tuple counts as a subtype of itself with an optional member, so the mark goes on a member. */
type TupleMark<V> = Note.Checked<V> & { constructor: Callable & Note.Checked<V> };

/** The true branch where a type parameter hides the members of `V` or of `T`. */
type Marked<V, T, C, Now> = Known<
  MarkedMembers<V, T, C>,
  T & (TupleMark<V> | null | undefined),
  Now
>;

type MarkedMembers<V, T, C> = unknown extends T
  ? TupleMark<V> | null | undefined
  : T extends Nullish
    ? T
    : Covers<C, T> extends true
      ? T
      : T & (T extends Primitive ? Note.Checked<V> : TupleMark<V>);

/** As `Narrowed`, for a callback. A marked literal could not be used as a key, so those are plain. */
export type NarrowedElement<V, T, C, Now, Plain = Known<Literals<Passed<V, T, C>>, never, Now>> = [
  Plain,
] extends [never]
  ? Narrowed<V, T, C, Now>
  : Extract<Exclude<Narrowed<V, T, C, Now>, Plain> | Plain, V>;

type Literals<T> = T extends string | number ? Unit<T> : never;

/** The predicate for `filter`, `find` and `every`, which do not tell the guard the element type. */
export type ForCallbacks<T, C, Now> = Now extends unknown
  ? Known<MarkedElements<T, C>, T, Now>
  : never;

type MarkedElements<T, C> = unknown extends T
  ? T
  : T extends Nullish
    ? T
    : Covers<C, T> extends true
      ? T
      : ExpandEmptyObject<T, WithMark<T, unknown>>;

/**
 * Whether a call can narrow. `null` and `undefined` cannot be marked, so a guard that only
 * sometimes passes one of them would be wrong in one branch or the other.
 */
export type CanNarrow<V, T, C, Now> =
  IsKnown<T | C, Now> extends false
    ? true
    : IsKnown<V, Now> extends false
      ? Known<CanMark<T, C>, true, Now>
      : unknown extends V
        ? CanNarrowUnknown<T, C>
        : [V & UncertainNullish<T, C>] extends [never]
          ? Known<IsInformative<V, T, C>, true, Now>
          : false;

/** False if every member of `V` may both pass and fail, so that narrowing would only add a mark. */
type IsInformative<V, T, C> = [V] extends [MayFail<V, T, C>]
  ? Same<V, Passed<V, T, C>> extends true
    ? false
    : true
  : true;

// A guard annotated as `Guard<string | null>` is assumed to pass null here. Otherwise it could not
// narrow `unknown`, which is its main use.
type CanNarrowUnknown<T, C> = unknown extends T
  ? false
  : [Extract<C, UnsureOfNullish>] extends [never]
    ? true
    : CanMark<T, C>;

type UnsureOfNullish = Note.Doubt | Note.Negation;

type CanMark<T, C> = unknown extends T
  ? false
  : [UncertainNullish<T, C>] extends [never]
    ? true
    : false;

type UncertainNullish<T, C> = Uncovered<Extract<unknown extends T ? Anything : T, Nullish>, C>;

/** Whether the types alone say if any literal, null or undefined passes, so that none needs a mark. */
export type DecidesPrimitives<T, C, N = Extract<C, Note.Negation>> = unknown extends T
  ? false
  : [N] extends [never]
    ? [Extract<T, Primitive> | Extract<Primitive, T>] extends [C]
      ? true
      : false
    : N extends Note.Negation<infer Inner, infer InnerC>
      ? DecidesPrimitives<Inner, InnerC | (C extends Note.NonZero ? number : never), never>
      : never;

/** The type that a predicate or a guard proves, or `unknown`. */
export type Proved<P> =
  P extends GuardOf<infer T, never>
    ? T
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits a predicate on any type
      P extends (value: any) => value is infer T
      ? T
      : unknown;
