// `Meet` for two built-ins of one family. Collections are narrowed by their elements, so that a
// readonly one stays readonly.
import type { AnyFunction, Blank, IsKnown, Otherwise, Primitive } from './basics.js';
import type { Both, Intersect, Narrower, Related } from './meet.js';
import type { CanRefine } from './refine.js';

export type SameFamily<V, T> = [V, T] extends [readonly (infer A)[], readonly (infer B)[]]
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

// Only an empty array has elements of no type, and `Meet` falls back on that if it must.
type ArrayOf<V, E> = [E] extends [never] ? never : V extends unknown[] ? E[] : readonly E[];

/** A readonly collection stays so. Any other becomes the guard's type, where that is narrower. */
type Like<V, T, Frozen> = 'clear' extends keyof V ? (T extends V ? T : V & T) : Frozen;
