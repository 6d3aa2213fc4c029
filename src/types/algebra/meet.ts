// Intersects what was known about a value, `V`, with the type that a guard passes, `T`. A plain
// `V & T` keeps impossible members of a union and loses element types, so the work is done by hand.
// The three parts of this file call each other.
import type { AnyFunction, Blank, Callable, IsKnown, IsUnion, Otherwise } from './basics.js';
import type { Present, Primitive, RequiredKeys, Same, Spelling, Unit } from './basics.js';
import type { Family, IsTagged } from './families.js';
import type * as Note from './notes.js';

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

/** The values that two guards both pass. Unlike `Meet`, it keeps every possible pair of members. */
export type Both<A, B> = unknown extends A
  ? B
  : A extends unknown
    ? B extends unknown
      ? Meet<A, B>
      : never
    : never;

type Objects<T> = Exclude<T, Primitive | void>;

type Ordinary<T> = T extends unknown ? (Family<T> extends 'other' ? T : never) : never;

/** The members of `V` that visibly overlap `T`, each cut down to the overlap. */
export type Related<V, T> = V extends Primitive
  ? T extends Primitive
    ? RelatedValues<V, T>
    : Unbranded<V> extends T
      ? V
      : never
  : T extends Primitive
    ? Note.MarkKey extends keyof V
      ? StillMarked<V, Extract<T, V extends Note.Checked<infer Before> ? Before : V>>
      : Extract<T, V>
    : RelatedObjects<V, T, Family<V>, Family<T>>;

// A member of an enum equals its own string or number at run time, though their intersection is `never`.
type RelatedValues<V, T> = [Unit<T>] extends [never]
  ? V extends T
    ? V
    : V & T
  : Spelling<V> extends Spelling<T>
    ? V
    : V & T;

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
      : Structural<V, V extends T ? T : Refined<V, T>>
    : BuiltInAs<V, T>
  : OfV extends 'other'
    ? AsBuiltIn<V, T>
    : OfV extends OfT
      ? SameFamily<V, T>
      : never;

type Dictionary<V, T> = [keyof V] extends [never]
  ? T
  : IsTagged<V> extends true
    ? never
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

type Within<V, T> = keyof V extends keyof T | Note.MarkKey ? true : false;

/** The narrower of two types, unless that could lose an optional key of the other, at any depth. */
export type Narrower<V, T, Neither> = V extends T
  ? keyof T extends keyof V
    ? V
    : [keyof V, object] extends [never, V]
      ? T
      : V & T
  : T extends V
    ? [keyof V, Extract<V[keyof V], object>] extends [keyof T, Callable]
      ? T
      : Joined<V, T>
    : Neither;

/** A call on an intersection uses the first type's method, so the more precise type goes first. */
type Joined<V, T> = T[keyof T] extends Primitive
  ? V & T
  : CanRefine<T> extends true
    ? T & V
    : V & T;

/** `V & T`, without the pairs of members that no value could belong to at once. */
export type Intersect<V, T> = V extends unknown
  ? T extends unknown
    ? 'other' extends Family<V> | Family<T>
      ? IntersectUnlessClash<V, Refined<V, T>>
      : Family<V> extends Family<T>
        ? V & T
        : never
    : never
  : never;

type IntersectUnlessClash<V, T> = [Clashes<V, T>] extends [never] ? Joined<V, T> : never;

type Clashes<V, T, K = RequiredKeys<V> | RequiredKeys<T>> = K extends keyof V & keyof T
  ? [V[K] & T[K]] extends [never]
    ? K
    : never
  : never;

// Two built-ins of one family. Collections are narrowed by their elements, so that a readonly one
// stays readonly.

type SameFamily<V, T> = [V, T] extends [readonly (infer A)[], readonly (infer B)[]]
  ? B[] extends T
    ? Keeps<A, B> extends true
      ? V
      : A[] extends V
        ? ArrayOf<V, Elements<A, B>>
        : V & T
    : V extends T
      ? Narrower<V, T, never>
      : HasOnlyPlaces<T> extends true
        ? WithPlaces<V, Places<V, T>>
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

/**
 * The tuple `T`, with each place narrowed by what the list `V` holds there. A plain intersection
 * would not do: the first element of `number[] & [unknown]` is `unknown`.
 */
type Places<V, T> = {
  [I in keyof T]: I extends `${infer N extends number}`
    ? Place<V[N & keyof V], T[I], Blank<I>>
    : I extends number
      ? Place<V[number & keyof V], T[I], Blank<I>>
      : T[I];
};

type Place<A, B, Now> =
  IsKnown<NarrowedPlace<A, B>, Now> extends true ? NarrowedPlace<A, B> : A & B;

type NarrowedPlace<A, B> = IsFinite<B> extends true ? Otherwise<Both<A, B>, B> : B;

/** Whether a type is free of recursion, so that it is safe to narrow it at every depth. */
type IsFinite<T> = CanRefine<{ inside: T }>;

/** Whether a list is a plain array or tuple, with no members of its own. */
type HasOnlyPlaces<T> = keyof T extends keyof unknown[] | `${number}` ? true : false;

/** A plain mutable array says nothing that the narrowed tuple does not, so it is left out. */
type WithPlaces<V, Tuple> = [Tuple, keyof V, V] extends [V, keyof unknown[], unknown[]]
  ? Tuple
  : Intersect<V, Tuple>;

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
      : B extends Primitive
        ? Related<Extract<A, Primitive>, B>
        : [A, B, IsFinite<B>] extends [readonly unknown[], readonly unknown[], true]
          ? Otherwise<SameFamily<A, B>, A & B>
          : Intersect<Exclude<A, Primitive>, B>;

// With no common element type only an empty array fits, and `Meet` uses that only as a last resort.
type ArrayOf<V, E> = [E] extends [never] ? never : V extends unknown[] ? E[] : readonly E[];

/** A readonly collection stays so. Any other becomes the guard's type, where that is narrower. */
type Like<V, T, Frozen> = 'clear' extends keyof V ? (T extends V ? T : V & T) : Frozen;

// Copies what is known about a value's members into a shape's type, before the two are intersected.
// An intersection alone loses three things: the element type of an array, whose methods become
// overloads; what an index signature says about a key; and an enum that meets its own string.

/** `T` itself, under its own name, unless `V` has something to add. */
type Refined<V, T> =
  CanRefine<T> extends true
    ? { [K in keyof T]: K extends keyof V ? Member<V, K, T[K]> : T[K] } extends infer R
      ? Same<T, R> extends true
        ? T
        : R
      : never
    : T;

/** Only the type of an object literal can be refined, and not a recursive one, which would never end. */
type CanRefine<T> =
  T extends Record<string, unknown> ? (true extends IsEndless<T> ? false : true) : false;

type IsEndless<T, Depth extends unknown[] = []> = T extends Primitive
  ? false
  : Depth['length'] extends 10
    ? true
    : T extends Record<string, unknown>
      ? { [K in keyof T]-?: IsEndless<T[K], [...Depth, 0]> }[keyof T]
      : T extends
            | readonly (infer Element)[]
            | ReadonlySet<infer Element>
            | ReadonlyMap<unknown, infer Element>
        ? IsEndless<Element, [...Depth, 0]>
        : false;

type Member<V, K extends keyof V, B> = unknown extends V[K]
  ? B
  : IsDeclared<V, K> extends true
    ? DeclaredMember<V[K], B>
    : Otherwise<Both<V[K], B>, B>;

type IsDeclared<V, K> = string extends keyof V
  ? K extends keyof { [Key in keyof V as string extends Key ? never : Key]: unknown }
    ? true
    : false
  : true;

type DeclaredMember<A, B> = B extends Primitive
  ? AsEnumMember<A, B>
  : [keyof B, object] extends [never, B]
    ? B
    : B extends Record<string, unknown>
      ? Nested<A, B>
      : Otherwise<KeptWithin<Both<A, B>, B>, B>;

type KeptWithin<Met, B> = Met extends B ? Met : Met & B;

type Nested<A, B> = true extends IsUnion<A & Present> | (string extends keyof B ? true : false)
  ? Otherwise<Both<A, B>, B>
  : Refined<A & Present, B>;

type AsEnumMember<A, B> = [Unit<B>] extends [never]
  ? B
  : Otherwise<Related<Extract<A, Primitive>, B>, B>;
