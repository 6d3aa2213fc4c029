// Finds the values that no arm of `.on` matches. `V` is the value's type, and `C` is the arms' cover:
// the types that surely pass one of them (see cover.ts).
//
// Arms may cover an object type only together, as `{ on: true }` and `{ on: false }` do. So the type
// is split in two at a field that some arm mentions, again and again, until every piece is covered
// or one is found that no arm touches. The search ends at that piece, so the combinations of fields
// are never all listed.
import type { Flat, IsUnion, OneOf, Primitive, Same } from './basics.js';
import type { Covers, Tail, Uncovered } from './cover.js';
import type { IsData, IsShapeable } from './families.js';
import type * as Note from './notes.js';
import type { Opened } from './whole.js';

/** One example of an unmatched value for each member of `V` that has any. */
export type Missing<V, C> = MissingFrom<Uncovered<V, C>, C>;

type MissingFrom<V, C> = V extends Primitive ? V : Search<[V], C>;

/** A type that holds every unmatched value of `V`, and as little else as is cheap to rule out. */
export type Remaining<V, C> = unknown extends V ? unknown : RemainingFrom<Uncovered<V, C>, C>;

type RemainingFrom<V, C> = V extends Primitive
  ? V
  : [Search<[V], C>] extends [never]
    ? never
    : WithoutMatchedValues<V, C, DecidingKeys<V, C, KeysOf<Open<Touching<C, V>>> & keyof V>>;

type KeysOf<C> = C extends Note.Fields<infer Members> ? keyof Members : never;

/** Those of the keys `K` at which some value makes the whole object match. */
type DecidingKeys<V, C, K extends keyof V> = K extends unknown
  ? [V[K]] extends [UnmatchedAt<V, C, K>]
    ? never
    : K
  : never;

type WithoutMatchedValues<V, C, Keys> = [Keys] extends [never]
  ? V
  : V & { [K in keyof V as Extract<K, Keys>]: UnmatchedAt<V, C, K> };

/** The values of the field `K` with which the object may match no arm. */
type UnmatchedAt<V, C, K extends keyof V, Value = V[K]> = Value extends unknown
  ? [Search<[With<V, K, Value>], C>] extends [never]
    ? never
    : Value
  : never;

// The compiler gives up after 1,000 rounds, so the search stops at 900 and reports its current piece.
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
type Touching<C, V, Depth extends unknown[] = []> = [V] extends [never]
  ? never // Everything covers `never`, but it has no piece to split off.
  : C extends unknown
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
    ? [Touching<Members[Keys], Matchable<V, Keys, Needed>, Depth>] extends [never]
      ? false
      : true
    : never
)
  ? false
  : true;

/**
 * The values of the field `K` that an arm can match. If the arm needs the key and the type makes it
 * optional, `undefined` is left out, because it may mean that the key is absent.
 */
type Matchable<V, K extends keyof V, Needed> = K extends Needed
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
        : Covers<C, []> | TouchesList<C, NonEmpty<V>, Depth>
      : '0' extends keyof C & keyof V
        ? [Touching<C[0], V[0], Depth>] extends [never]
          ? false
          : TouchesList<Tail<C>, Tail<V>, Depth>
        : false;

/** The lists of `V` that have a first element. */
type NonEmpty<V extends List> = [V[0 & keyof V], ...Tail<V>];

/** Splits `V` into two pieces that a member of `C` tells apart, or gives false if there are none. */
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
    ? HalvesAt<V, OneOf<PartlyMatchedKeys<Members, V, keyof Keys>>, Members>
    : [C, V] extends [infer Places extends List, infer Elements extends List]
      ? HalvesOfList<Elements, Places>
      : false;

/** The keys at which the arm matches only some of the values. */
type PartlyMatchedKeys<Members, V, Needed, K = keyof Members> = K extends keyof Members & keyof V
  ? [Covers<Members[K], V[K]>, V[K]] extends [true, Matchable<V, K, Needed>]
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

/** `V` with `X` as its field `K`. That field is listed first, so a shortened error still shows it. */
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
    : [[...Before, ...NonEmpty<V>], Before]
  : Covers<C[0], V[0]> extends true
    ? HalvesOfList<Tail<V>, Tail<C>, [...Before, V[0]]>
    : Halves<V[0], C[0]> extends [infer Taken, infer Left]
      ? [[...Before, Taken, ...Tail<V>], [...Before, Left, ...Tail<V>]]
      : false;
