// Combines what was known of a value, `V`, with what a guard lets through, `T`.
import type { Callable, Otherwise, Primitive } from './basics.js';
import type { RequiredKeys, Spelling, Unit } from './basics.js';
import type { SameFamily } from './collections.js';
import type { Family, IsTagged } from './families.js';
import type * as Note from './notes.js';
import type { CanRefine, Refined } from './refine.js';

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

// A member of an enum is the same value as its spelling, though their intersection is `never`.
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

/** Of two methods in an intersection the first is called, and a refined spec's know more. */
type Joined<V, T> = T[keyof T] extends Primitive
  ? V & T
  : CanRefine<T> extends true
    ? T & V
    : V & T;

/** `V & T`, but for pairs that no value could be both of. */
export type Intersect<V, T> = V extends unknown
  ? T extends unknown
    ? 'other' extends Family<V> | Family<T>
      ? Unclashing<V, Refined<V, T>>
      : Family<V> extends Family<T>
        ? V & T
        : never
    : never
  : never;

type Unclashing<V, T> = [Clashes<V, T>] extends [never] ? Joined<V, T> : never;

type Clashes<V, T, K = RequiredKeys<V> | RequiredKeys<T>> = K extends keyof V & keyof T
  ? [V[K] & T[K]] extends [never]
    ? K
    : never
  : never;
