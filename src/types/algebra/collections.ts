// `Meet` for two built-ins of one family. Collections are narrowed by their elements, so that a
// readonly one stays readonly.
import type { AnyFunction, Primitive } from './basics.js';
import type { Intersect, Narrower, Related } from './meet.js';

export type SameFamily<V, T> = [V, T] extends [readonly (infer A)[], readonly (infer B)[]]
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
      : B extends Primitive
        ? Related<Extract<A, Primitive>, B>
        : Intersect<Exclude<A, Primitive>, B>;

// Only an empty array has elements of no type, and `Meet` falls back on that if it must.
type ArrayOf<V, E> = [E] extends [never] ? never : V extends unknown[] ? E[] : readonly E[];

/** A readonly collection stays so. Any other becomes the guard's type, where that is narrower. */
type Like<V, T, Frozen> = 'clear' extends keyof V ? (T extends V ? T : V & T) : Frozen;
