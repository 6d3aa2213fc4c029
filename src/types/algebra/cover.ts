// Decides which types surely pass a guard, and so may leave its false branch.
//
// A guard's second type parameter, `Sure` or `C`, is its cover: a union of the types that surely pass,
// and of the notes in notes.ts. `Covers<C, V>` asks whether every value of the type `V` passes.
// Assignability alone would not do, since `any[]` fits `string[]`, a function fits
// `{ name: string }` and a Date fits `object`. Whatever is in doubt counts as not covered.
import type { Anything, Blank, Callable, Nullish, Present, Primitive } from './basics.js';
import type { Same, Spelling, Unit } from './basics.js';
import type { Family, IsData, IsShapeable } from './families.js';
import type { Related } from './meet.js';
import type * as Note from './notes.js';
import type { Opened } from './whole.js';

/** The `Doubt` note, if `T` has null or undefined in it. */
export type DoubtAbout<T> = [Extract<T, Nullish>] extends [never] ? never : Note.Doubt;

/** A cover without the notes that are true only of a whole guard, for use inside another cover. */
export type Part<C> = Exclude<C, Note.Absent | Note.Negation>;

/** The members of `V` that may fail. */
export type Uncovered<V, C, Depth extends unknown[] = []> =
  0 extends Blank<C>
    ? unknown extends C
      ? never
      : UncoveredMembers<unknown extends V ? Anything : V, C, Depth>
    : V;

type UncoveredMembers<V, C, Depth extends unknown[]> = V extends unknown
  ? true extends (V extends Primitive ? CoversPrimitive<C, V> : CoversObject<C, V, Depth>)
    ? never
    : V
  : never;

export type Covers<C, V, Depth extends unknown[] = []> =
  0 extends Blank<Uncovered<V, C, Depth>> ? false : true;

/** The limit ends the walk through a recursive type. */
type CoversInner<C, V, Depth extends unknown[]> = Depth['length'] extends 8
  ? false
  : Covers<C, V, [...Depth, unknown]>;

// A branded string fits `object`, so a primitive is never compared with an object type.
type CoversPrimitive<C, V> = C extends Primitive
  ? CoversValue<C, V>
  : C extends Note.Negation<infer T>
    ? [Related<V, Extract<T, Primitive>> | (V & Exclude<T, Primitive>)] extends [never]
      ? true
      : false
    : C extends Note.Joint<infer A, infer B>
      ? Covers<A, V> & Covers<B, V>
      : C extends Note.NonZero
        ? IsNonZero<V>
        : [keyof C, string, V] extends [never, C, Present]
          ? true
          : false;

// Any number fits a numeric enum, and no text fits a string enum.
type CoversValue<C, V> = C extends string | number
  ? [Unit<C>] extends [never]
    ? V extends C
      ? true
      : false
    : Spelling<V> extends Spelling<C>
      ? true
      : false
  : V extends C
    ? true
    : false;

type IsNonZero<V> = V extends number ? (['0'] extends Spelling<V> ? false : IsUnit<V>) : false;

type IsUnit<V> = [Unit<V>] extends [never] ? false : true;

type CoversObject<C, V, Depth extends unknown[]> = C extends Primitive | Note.Absent | Note.Doubt
  ? false
  : C extends Note.Fields<infer Members, infer Keys>
    ? CoversFields<Members, Keys, V, Depth>
    : C extends Note.Whole<infer T>
      ? Same<T, V> extends true
        ? true
        : CoversObject<Opened<T>, V, Depth>
      : C extends Note.Values<infer Value>
        ? [IsData<V>, string] extends [true, keyof V]
          ? CoversInner<Value, V[keyof V], Depth>
          : false
        : C extends Note.Negation<infer T>
          ? Excludes<T, V>
          : C extends Note.Joint<infer A, infer B>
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
    ? Exclude<keyof C, `${number}`> extends keyof V | keyof unknown[]
      ? CoversList<C, V, Depth>
      : false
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

type List = readonly unknown[];

/** Compares position by position, so that the cover of one element does not count for the others. */
type CoversList<C extends List, V extends List, Depth extends unknown[]> = V extends readonly []
  ? MayEnd<C>
  : '0' extends keyof C
    ? '0' extends keyof V
      ? [CoversInner<C[0], V[0], Depth>, [] extends V ? MayEnd<C> : true] extends [true, true]
        ? CoversList<Tail<C>, Tail<V>, Depth>
        : false
      : false
    : C extends readonly [...infer Covers, infer Cover]
      ? V extends readonly [...infer Elements, infer Element]
        ? CoversInner<Cover, Element, Depth> extends true
          ? CoversList<Covers, Elements, Depth>
          : false
        : false
      : CoversInner<C[number], V[number], Depth>;

export type Tail<T extends List> = T extends readonly [unknown?, ...infer Rest] ? Rest : [];

type MayEnd<C extends List> = [] extends C
  ? true
  : C extends readonly [infer First, ...infer Rest]
    ? [Extract<First, Note.Absent>] extends [never]
      ? false
      : MayEnd<Rest>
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
