// Turns what a guard knows into the type predicate of a call.
//
// TypeScript takes out of the false branch every member that is wholly in the true branch. So a
// member that passes only sometimes is made to look narrower than it is, with `Checked`.
import type { Anything, Nullish, Sealed } from './basics.js';
import type { Covers, Doubt, Negation, Uncovered } from './cover.js';
import type { Meet } from './meet.js';

/**
 * Marks a value that passed a guard stricter than its type, so that the false branch keeps that
 * type. It exists only at compile time.
 */
export interface Checked<V> {
  // Keyed on the input, so that a value which has passed one guard can still fail the next.
  readonly '~checked': (value: V) => V;
}

/** The type of a `V` that has passed. */
export type Passed<V, T, C> = unknown extends V ? T : Sealed<PassedMembers<V, T, C>>;

type PassedMembers<V, T, C> = [Extract<C, Negation>] extends [never]
  ? Meet<V, T>
  : Meet<MayPassNegation<V, C>, T>;

type MayPassNegation<V, C> =
  C extends Negation<unknown, infer Inner> ? Uncovered<V, Inner> : Extract<V, C & Nullish>;

/** The true branch of a guard's call. */
export type Narrowed<V, T, C> = unknown extends V
  ? 0 extends 1 & V
    ? T
    : NarrowedUnknown<T, C>
  : Mark<Passed<V, T, C>, Doubtful<V, T, C>, V>;

// Of the types that are not null or undefined, only `{}` can be taken out of `unknown`.
type NarrowedUnknown<T, C> = T extends unknown
  ? string extends T
    ? Covers<C, T> extends true
      ? T
      : SpeltOut<T, T>
    : T
  : never;

/** `{}` is made to look narrower by listing its parts, since a mark would rule primitives out. */
type SpeltOut<T, Otherwise> = [keyof T, string] extends [never, T]
  ? string | number | bigint | boolean | symbol | object
  : Otherwise;

/** The members of `V` that must stay in the false branch. */
type Doubtful<V, T, C> = Uncovered<V, C> extends infer Rest ? Refused<Rest, V, T, C> : never;

// A negation surely passes whatever the guard inside it lets no part of through.
type Refused<Rest, V, T, C, N = Extract<C, Negation>> = [N] extends [never]
  ? Rest
  : N extends Negation<infer Inner>
    ? Touched<Rest, Meet<V, Inner>>
    : T;

type Touched<V, Part> = V extends unknown
  ? [Extract<Part, V>] extends [never]
    ? never
    : V
  : never;

type Mark<Passing, Staying, V> = Passing extends unknown
  ? [Extract<Staying, Passing>] extends [never]
    ? Passing
    : SpeltOut<Passing, Passing & Checked<V>>
  : never;

/** The true branch for a type parameter, whose members cannot be looked at. */
export type Marked<V, T, C> = T extends Nullish
  ? T
  : Covers<C, T> extends true
    ? T
    : T & Checked<V>;

/**
 * Whether a call can narrow. `null` and `undefined` cannot be marked, so a guard that only
 * sometimes passes one of them would be wrong in one branch or the other.
 */
export type CanNarrow<V, T, C> = unknown extends V
  ? CanNarrowUnknown<T, C>
  : [V & Undecided<T, C>] extends [never]
    ? true
    : false;

// A guard that is only declared as `Guard<string | null>` is believed about null here, since
// narrowing `unknown` is what it is for.
type CanNarrowUnknown<T, C> = unknown extends T
  ? false
  : [Undecided<T, C>] extends [never]
    ? true
    : [Extract<C, Doubt | Negation>] extends [never]
      ? true
      : false;

export type CanMark<T, C> = unknown extends T
  ? false
  : [Undecided<T, C>] extends [never]
    ? true
    : false;

type Undecided<T, C> = Uncovered<Extract<unknown extends T ? Anything : T, Nullish>, C>;
