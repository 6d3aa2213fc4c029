// Combines what was known of a value, `V`, with what a guard lets through, `T`.
import type { AnyFunction, Callable, Family, Primitive, RequiredKeys } from './basics.js';

/**
 * The part of `V` that is also `T`. As in TypeScript's own narrowing, object types that have
 * nothing to do with each other are intersected only when no member of `V` is a better fit.
 */
export type Meet<V, T> = unknown extends V
  ? T
  : unknown extends T
    ? V
    : Otherwise<MeetEach<V, T>, Intersect<Objects<V>, Objects<T>>>;

type MeetEach<V, T> = T extends Primitive
  ? Related<V, T>
  : Otherwise<Related<V, T>, Intersect<Ordinary<Objects<V>>, Ordinary<T>>>;

/** What two guards both let through. No pair of members is passed over. */
export type Both<A, B> = unknown extends A
  ? B
  : A extends unknown
    ? B extends unknown
      ? Meet<A, B>
      : never
    : never;

type Otherwise<First, Second> = [First] extends [never] ? Second : First;

type Objects<T> = Exclude<T, Primitive | void>;

type Ordinary<T> = T extends unknown ? (Family<T> extends 'other' ? T : never) : never;

/** The members of `V` that visibly overlap `T`, each cut down to the overlap. */
export type Related<V, T> = V extends Primitive
  ? T extends Primitive
    ? V extends T
      ? V
      : Spelling<V> extends Spelling<T>
        ? V
        : V & T
    : Unbranded<V> extends T
      ? V
      : never
  : T extends Primitive
    ? V extends { '~checked': (value: infer Before) => unknown }
      ? StillMarked<V, Extract<T, Before>>
      : Extract<T, V>
    : RelatedObjects<V, T, Family<V>, Family<T>>;

/** A member of a string enum is the same value as its text, though their intersection is `never`. */
type Spelling<T> = T extends string ? `${T}` : T;

// No primitive fits a marked `Iterable<string>`, though a string may be one.
type StillMarked<V, T> = Within<V, T> extends true ? V & T : never;

type Unbranded<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends bigint
      ? bigint
      : V extends boolean
        ? boolean
        : V extends symbol
          ? symbol
          : V;

type RelatedObjects<V, T, OfV, OfT> = OfT extends 'other'
  ? OfV extends 'other'
    ? string extends keyof T
      ? Dictionary<V, T>
      : Structural<V, T>
    : BuiltInAs<V, T>
  : OfV extends 'other'
    ? AsBuiltIn<V, T>
    : OfV extends OfT
      ? SameFamily<V, T>
      : never;

type Dictionary<V, T> = [keyof V] extends [never]
  ? T
  : unknown extends T[keyof T]
    ? V
    : Narrower<V, T, V & T>;

/** Two ordinary types overlap visibly if either asks for no key that the other lacks. */
type Structural<V, T> = Narrower<
  V,
  T,
  RequiredKeys<T> extends keyof V
    ? Intersect<V, T>
    : Within<V, T> extends true
      ? Intersect<V, T>
      : never
>;

/** A dictionary, or a shape with no required key, passes only kind `object`. */
type BuiltInAs<V, T> = [keyof T] extends [never]
  ? V
  : [RequiredKeys<T>] extends [never]
    ? never
    : Structural<V, T>;

/** An `Iterable` may be an array, but an object with a `name` is not taken for a function. */
type AsBuiltIn<V, T> =
  Within<V, T> extends true
    ? Narrower<V, T, Intersect<V, T>>
    : object extends V
      ? Extract<T, V>
      : string extends keyof V
        ? Extract<T, V>
        : never;

type Within<V, T> = keyof V extends keyof T | '~checked' ? true : false;

/** The narrower of two types, unless that could lose an optional key of the other, at any depth. */
type Narrower<V, T, Neither> = V extends T
  ? keyof T extends keyof V
    ? V
    : [keyof V, object] extends [never, V]
      ? T
      : V & T
  : T extends V
    ? [keyof V, Extract<V[keyof V], object>] extends [keyof T, Callable]
      ? T
      : V & T
    : Neither;

/** `V & T`, but for pairs that no value could be both of. */
type Intersect<V, T> = V extends unknown
  ? T extends unknown
    ? 'other' extends Family<V> | Family<T>
      ? [Clashes<V, T>] extends [never]
        ? V & T
        : never
      : Family<V> extends Family<T>
        ? V & T
        : never
    : never
  : never;

type Clashes<V, T, K = RequiredKeys<V> | RequiredKeys<T>> = K extends keyof V & keyof T
  ? [V[K] & T[K]] extends [never]
    ? K
    : never
  : never;

// Collections are narrowed by their elements, so that a readonly one stays readonly.
type SameFamily<V, T> = [V, T] extends [readonly (infer A)[], readonly (infer B)[]]
  ? B[] extends T
    ? Keeps<A, B> extends true
      ? V
      : A[] extends V
        ? ArrayOf<V, Elements<A, B>>
        : V & T
    : Narrower<V, T, Intersect<V, T>>
  : [V, T] extends [ReadonlyMap<infer AK, infer A>, ReadonlyMap<infer BK, infer B>]
    ? [Keeps<AK, BK>, Keeps<A, B>, keyof T] extends [true, true, keyof V | keyof Map<BK, B>]
      ? V
      : Map<AK, A> extends V
        ? Like<V, T, ReadonlyMap<Elements<AK, BK>, Elements<A, B>>>
        : V & T
    : [V, T] extends [ReadonlySet<infer A>, ReadonlySet<infer B>]
      ? [Keeps<A, B>, keyof T] extends [true, keyof V | keyof Set<B>]
        ? V
        : Set<A> extends V
          ? Like<V, T, ReadonlySet<Elements<A, B>>>
          : V & T
      : AnyFunction extends T
        ? V
        : Narrower<V, T, V & T>;

type Keeps<A, B> = unknown extends B
  ? true
  : unknown extends A
    ? false
    : [A] extends [B]
      ? true
      : false;

// Not `Meet`, which would never end on two recursive types.
type Elements<A, B> = unknown extends A
  ? B
  : A extends B
    ? A
    : B extends A
      ? B
      : [Extract<A | B, Primitive>] extends [never]
        ? A & B
        : never;

// Only an empty array has elements of no type, and `Meet` falls back on that if it must.
type ArrayOf<V, E> = [E] extends [never] ? never : V extends unknown[] ? E[] : readonly E[];

/** A readonly collection stays so. Any other becomes the guard's type, where that is narrower. */
type Like<V, T, Frozen> = 'clear' extends keyof V ? (T extends V ? T : V & T) : Frozen;
