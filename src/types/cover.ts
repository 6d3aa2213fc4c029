// Decides which types surely pass a guard, and so may leave its false branch.
//
// A guard's second type parameter is its cover: a union of ordinary types and of the notes below.
// Assignability alone would not do, since `any[]` fits `string[]`, a function fits
// `{ name: string }` and a Date fits `object`. Whatever is in doubt counts as not covered.
//
// The notes are written out where they are made, and not by these names, so that a user's
// declarations can spell them.
import type { Anything, Callable, Family, Nullish, Present, Primitive } from './basics.js';
import type { Related } from './meet.js';

/** As a member of a shape or the end of a tuple, the value may be left out. */
export type Absent = { '~absent': true };

/** The opposite of a guard that may pass `T` and covers `C`. */
export type Negation<T = unknown, C = unknown> = { '~not': [T, C] };

/** The guard's type has null or undefined in it, and a further test may well refuse them. */
export type Doubt = { '~doubt': true };

export type DoubtAbout<T> = [Extract<T, Nullish>] extends [never] ? never : { '~doubt': true };

/** Objects that have the keys of `Keys`, and whose members are covered by those of `Members`. */
export type Fields<Members = unknown, Keys = unknown> = { '~shape': Members; '~keys': Keys };

/** Dictionaries whose values are covered by `C`. */
type Values<C = unknown> = { '~values': C };

/** What both covers cover. */
type Joint<A = unknown, B = unknown> = { '~and': [A, B] };

/** A cover without the notes that speak for a whole guard, to be used as a part of another. */
export type Part<C> = Exclude<C, Absent | Negation>;

/** The members of `V` that may fail. */
export type Uncovered<V, C, Depth extends unknown[] = []> = [C] extends [never]
  ? V
  : unknown extends C
    ? never
    : UncoveredMembers<unknown extends V ? Anything : V, C, Depth>;

type UncoveredMembers<V, C, Depth extends unknown[]> = V extends unknown
  ? true extends (V extends Primitive ? CoversPrimitive<C, V> : CoversObject<C, V, Depth>)
    ? never
    : V
  : never;

export type Covers<C, V, Depth extends unknown[] = []> = [Uncovered<V, C, Depth>] extends [never]
  ? true
  : false;

/** The limit ends the walk through a recursive type. */
type CoversInner<C, V, Depth extends unknown[]> = Depth['length'] extends 8
  ? false
  : Covers<C, V, [...Depth, unknown]>;

// A branded string fits `object`, so a primitive is never compared with an object type.
type CoversPrimitive<C, V> = C extends Primitive
  ? V extends C
    ? true
    : false
  : C extends Negation<infer T>
    ? [V & T] extends [never]
      ? true
      : false
    : C extends Joint<infer A, infer B>
      ? Covers<A, V> & Covers<B, V>
      : [keyof C, string, V] extends [never, C, Present]
        ? true
        : false;

type CoversObject<C, V, Depth extends unknown[]> = C extends Primitive | Absent | Doubt
  ? false
  : C extends Fields<infer Members, infer Keys>
    ? CoversFields<Members, Keys, V, Depth>
    : C extends Values<infer Value>
      ? [IsData<V>, string] extends [true, keyof V]
        ? CoversInner<Value, V[keyof V], Depth>
        : false
      : C extends Negation<infer T>
        ? Excludes<T, V>
        : C extends Joint<infer A, infer B>
          ? Covers<A, V, Depth> & Covers<B, V, Depth>
          : CoversInstance<C, V, Depth>;

/** Any object may have more keys than its type shows, so it may pass any shape. */
type Excludes<T, V> = unknown extends T
  ? false
  : 'other' extends Family<Exclude<T, Primitive>>
    ? false
    : [Related<V, T>] extends [never]
      ? true
      : false;

type CoversInstance<C, V, Depth extends unknown[]> = C extends readonly unknown[]
  ? V extends readonly unknown[]
    ? CoversArray<C, V, Depth>
    : false
  : [C, V] extends [ReadonlyMap<infer CK, infer CV>, ReadonlyMap<infer K, infer Value>]
    ? Covers<IsSubclass<C, V>, true> & CoversInner<CK, K, Depth> & CoversInner<CV, Value, Depth>
    : [C, V] extends [ReadonlySet<infer CE>, ReadonlySet<infer Element>]
      ? Covers<IsSubclass<C, V>, true> & CoversInner<CE, Element, Depth>
      : [V, keyof C] extends [C, keyof V | (C extends Callable ? keyof C : never)]
        ? IsLookalike<C, V> extends true
          ? false
          : true
        : false;

/** `V` fits `C`, but could still be a string, or is a Map that fits `WeakMap`. */
type IsLookalike<C, V> = string extends V
  ? string extends C
    ? false
    : true
  : typeof Symbol.toStringTag extends keyof C
    ? Family<V> extends Family<C>
      ? false
      : true
    : false;

type IsSubclass<C, V> = [Family<V>, keyof C] extends [Family<C>, keyof V] ? true : false;

type CoversArray<
  C extends readonly unknown[],
  V extends readonly unknown[],
  Depth extends unknown[],
> = keyof C extends keyof V | keyof unknown[]
  ? number extends C['length']
    ? CoversInner<C[number], V[number], Depth>
    : V['length'] extends C['length']
      ? CoversEach<C, V, Depth>
      : false
  : false;

/** Place by place, or what covers one element of a tuple would count for the others. */
type CoversEach<C, V, Depth extends unknown[]> = [C, V] extends [
  readonly [infer Cover, ...infer Covers],
  readonly [infer Element, ...infer Elements],
]
  ? CoversInner<Cover, Element, Depth> extends true
    ? CoversEach<Covers, Elements, Depth>
    : false
  : C extends readonly []
    ? true
    : false;

// A key that the type does not mention may hold anything, so even an optional one must be there.
type CoversFields<Members, Keys, V, Depth extends unknown[]> = [
  [keyof Keys] extends [never] ? IsData<V> : IsShapeable<V>,
  V,
  keyof Members,
] extends [true, Keys, keyof V]
  ? false extends {
      [K in keyof Members]: CoversInner<Members[K], V[K & keyof V], Depth>;
    }[keyof Members]
    ? false
    : true
  : false;

type IsShapeable<V> = V extends readonly unknown[] | Callable
  ? false
  : never[] extends V
    ? false
    : true;

/** Whether a type is of kind `object`. An interface with methods could be a URL's or a Date's. */
type IsData<V> =
  IsShapeable<V> extends false
    ? false
    : V extends Record<string, unknown>
      ? true
      : 'stack' extends keyof V
        ? false
        : [Extract<V[keyof V], Callable>] extends [never]
          ? true
          : false;
