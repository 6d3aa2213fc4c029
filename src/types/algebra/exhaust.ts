// Looks for a value that no arm of `.on` takes, where arms may cover a member only together.
//
// The member is halved at a field that some arm mentions, until each piece is covered or one is
// found that no arm touches. The search ends there, so fields are never multiplied out.
import type { Flat, IsUnion, OneOf, Primitive, Same } from './basics.js';
import type { Covers, Tail, Uncovered } from './cover.js';
import type { IsData, IsShapeable } from './families.js';
import type * as Note from './notes.js';
import type { Opened } from './whole.js';

/** For each member of `V` that the cover `C` leaves out, a part of it that it leaves out. */
export type Missing<V, C> = MissingFrom<Uncovered<V, C>, C>;

type MissingFrom<V, C> = V extends Primitive ? V : Search<[V], C>;

// The compiler gives up after 1,000 rounds, so the search stops short and reports where it was.
type Search<Pieces, C, Rounds extends unknown[] = []> = Pieces extends [infer Piece, ...infer Rest]
  ? Covers<C, Piece> extends true
    ? Search<Rest, C, [...Rounds, 0]>
    : Rounds extends { 900: 0 }
      ? Piece
      : Halves<Piece, C> extends [infer Taken, infer Left]
        ? Search<[Left, Taken, ...Rest], C, [...Rounds, 0]>
        : Piece
  : never;

type List = readonly unknown[];

type Open<C> = C extends Note.Whole<infer T> ? Opened<T> : C;

/** The members of `C` that cover some piece of `V`. */
type Touching<C, V, Depth extends unknown[] = []> = C extends unknown
  ? true extends Touches<C, unknown extends V ? never : V, Depth> | Covers<C, V>
    ? C
    : never
  : never;

type Touches<C, V, Depth extends unknown[]> = V extends unknown
  ? Covers<C, V> extends true
    ? true
    : V extends Primitive
      ? false
      : Depth['length'] extends 8
        ? false
        : TouchesInside<Open<C>, V, [...Depth, 0]>
  : never;

type TouchesInside<C, V, Depth extends unknown[]> =
  C extends Note.Fields<infer Members, infer Keys>
    ? [[keyof Keys] extends [never] ? IsData<V> : IsShapeable<V>, keyof Members] extends [
        true,
        keyof V,
      ]
      ? TouchesEach<Members, V, keyof Members, keyof Keys, Depth>
      : false
    : [C, V] extends [infer Places extends List, infer Elements extends List]
      ? IsTuple<Places> extends true
        ? TouchesList<Places, Elements, Depth>
        : false
      : false;

type IsTuple<T> = T extends readonly [] ? true : '0' extends keyof T ? true : false;

type TouchesEach<Members, V, Keys, Needed, Depth extends unknown[]> = false extends (
  Keys extends keyof Members & keyof V
    ? [Touching<Members[Keys], Held<V, Keys, Needed>, Depth>] extends [never]
      ? false
      : true
    : never
)
  ? false
  : true;

/** A key that may be absent cannot be told from one that is undefined, so neither counts. */
type Held<V, K extends keyof V, Needed> = K extends Needed
  ? V extends Record<K, unknown>
    ? V[K]
    : Exclude<V[K], undefined>
  : V[K];

type TouchesList<C extends List, V extends List, Depth extends unknown[]> =
  Covers<C, V> extends true
    ? true
    : [] extends V
      ? V extends readonly []
        ? false
        : Covers<C, []> | TouchesList<C, Filled<V>, Depth>
      : '0' extends keyof C & keyof V
        ? [Touching<C[0], V[0], Depth>] extends [never]
          ? false
          : TouchesList<Tail<C>, Tail<V>, Depth>
        : false;

/** The lists of `V` that have a first element. */
type Filled<V extends List> = [V[0 & keyof V], ...Tail<V>];

/** Cuts `V` in two where a member of `C` tells its pieces apart, or gives false. */
type Halves<V, C> = [Touching<C, V>] extends [never]
  ? false
  : true extends IsUnion<V>
    ? HalvesOfUnion<V, Uncovered<V, C>>
    : HalvesInside<V, Open<OneOf<Touching<C, V>>>>;

type HalvesOfUnion<V, Left> = [V] extends [Left] ? Apart<V, OneOf<V>> : [Besides<V, Left>, Left];

type Apart<V, Member> = [Member, Besides<V, Member>];

// Not `Exclude`, which would also take out the subtypes of a member.
type Besides<V, Gone> = V extends unknown
  ? true extends (Gone extends unknown ? Same<V, Gone> : never)
    ? never
    : V
  : never;

type HalvesInside<V, C> =
  C extends Note.Fields<infer Members, infer Keys>
    ? HalvesAt<V, OneOf<OpenKeys<Members, V, keyof Keys>>, Members>
    : [C, V] extends [infer Places extends List, infer Elements extends List]
      ? HalvesOfList<Elements, Places>
      : false;

/** The keys at which the arm takes only a part. */
type OpenKeys<Members, V, Needed, K = keyof Members> = K extends keyof Members & keyof V
  ? [Covers<Members[K], V[K]>, V[K]] extends [true, Held<V, K, Needed>]
    ? never
    : K
  : never;

type HalvesAt<V, K, Members> = [K] extends [never]
  ? false
  : K extends keyof V & keyof Members
    ? HalvesOfField<V, K, Members[K]> extends [infer Taken, infer Left]
      ? [With<V, K, Taken>, With<V, K, Left>]
      : false
    : false;

type HalvesOfField<V, K extends keyof V, C> =
  V extends Record<K, unknown> ? Halves<V[K], C> : [Exclude<V[K], undefined>, undefined];

/** The field comes first, where an error that prints the piece cannot cut it off. */
type With<V, K extends keyof V, X> = Flat<
  ([X, V] extends [undefined, unknown]
    ? V extends Record<K, unknown>
      ? Record<K, X>
      : { [P in K]?: X }
    : Record<K, X>) & { [P in keyof V as Exclude<P, K>]: V[P] } & (IsData<V> extends true
      ? unknown
      : Note.NotData)
>;

type HalvesOfList<V extends List, C extends List, Before extends unknown[] = []> = [] extends V
  ? V extends readonly []
    ? false
    : [[...Before, ...Filled<V>], Before]
  : Covers<C[0], V[0]> extends true
    ? HalvesOfList<Tail<V>, Tail<C>, [...Before, V[0]]>
    : Halves<V[0], C[0]> extends [infer Taken, infer Left]
      ? [[...Before, Taken, ...Tail<V>], [...Before, Left, ...Tail<V>]]
      : false;
