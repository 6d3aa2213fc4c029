// The built-in tests that take arguments. They are generic, which a mapped type would lose, so
// they are written once for every chain and not kept in `Tests`.
import type { AnyFunction, Callable, Family, Flat, IfNotEmpty } from './basics.js';
import type { IsUnion, Primitive, SealedUntil, Units } from './basics.js';
import type { Absent, Covers, DoubtAbout, Part } from './cover.js';
import type { End, State } from './ending.js';
import type { Both } from './meet.js';
import type { Passed } from './narrow.js';
import type { Shape } from './shape.js';
import type { AnyCover, Class, CoverOf, Definition, FieldsCover, Infer } from './spec.js';
import type { InferFields, InferList, Inspected, Instance, InstanceCover } from './spec.js';
import type { IsOptional, Schema, Spec, Verdict } from './spec.js';

export interface Calls<At extends State, W> {
  /** At least this much. The value must be of the bound's kind: a number, bigint or Date. */
  min<B extends Bound>(bound: B): End<At, W, Like<B>, never>;

  /** At most this much. The value must be of the bound's kind: a number, bigint or Date. */
  max<B extends Bound>(bound: B): End<At, W, Like<B>, never>;

  /** Between two numbers, bigints or Dates, both ends included. */
  range<B extends Bound>(low: B, high: Like<B>): End<At, W, Like<B>, never>;

  /** A string, array, typed array, Map, Set or plain object whose length or size passes a spec. */
  lengthof(length: Exclude<Spec, Primitive> | number): End<At, W, string | object, never>;

  /** An instance of a class, or an object with a class of this name in its lineage. */
  instanceof<K extends Class | string>(
    constructor: K,
  ): End<
    At,
    W,
    K extends string ? object : Instance<K>,
    true extends IsUnion<K> ? never : InstanceCover<K>
  >;

  /** One of these values, compared as `includes` does. */
  oneof<const List extends readonly unknown[]>(
    this: unknown extends List[number]
      ? IfNotEmpty<List>
      : List extends readonly [readonly unknown[]]
        ? 'spread the list: oneof(...list)'
        : IfNotEmpty<List>,
    ...values: List
  ): End<At, W, unknown extends List[number] ? unknown : List[number], Units<List>>;

  /** An object or function with all these keys. */
  has<const Keys extends readonly PropertyKey[]>(
    this: IfNotEmpty<Keys>,
    ...keys: Keys
  ): End<At, W, Having<Units<Keys>>, HavingCover<Keys>>;

  /** Of the sample's kind. An object must also have the sample's members, each like its own. */
  like<Sample>(sample: Sample): End<At, W, Like<Sample>, never>;

  /** Has every key of an object, and passes those of its members that are guards or classes. */
  implements<const I extends object>(
    iface: I,
  ): End<At, W, Implementing<I>, [I] extends [Schema | Inspected<unknown>] ? CoverOf<I> : never>;

  /** Passes a spec. */
  matches<const S extends Spec>(spec: S): End<At, W, Infer<S>, CoverOf<S>>;

  /** Passes every one of these specs. */
  and<const List extends readonly Spec[]>(
    this: IfNotEmpty<List>,
    ...specs: List
  ): End<At, W, SealedUntil<List, InferAll<List>>, AllCover<List> | DoubtAbout<InferAll<List>>>;

  /** Passes at least one of these specs. */
  or<const List extends readonly Spec[]>(
    this: IfNotEmpty<List>,
    ...specs: List
  ): End<At, W, Infer<List[number]>, AnyCover<List>>;

  /** Passes a spec, and then a predicate that is given the narrowed value. */
  where<const S extends Spec, P extends (value: Subject<At, W, S>) => Verdict>(
    spec: S,
    predicate: P,
    message?: string | ((value: Subject<At, W, S>) => string),
  ): End<At, W, SealedUntil<S, Both<Infer<S>, Proved<P>>>, DoubtAbout<Infer<S>>>;

  /** An object whose members pass these specs. Other keys are allowed. */
  shape<const D extends Definition>(
    definition: D,
  ): [At['host'], W] extends ['type', []]
    ? Shape<InferFields<D>, FieldsCover<D>>
    : End<At, W, InferFields<D>, FieldsCover<D>>;

  /** An array of exactly these members. Optional ones at the end may be left off. */
  tuple<const List extends readonly Spec[]>(
    ...specs: List
  ): End<At, W, InferList<List>, TupleCover<List>>;

  /** A value of kind `object` whose keys, which are strings, and whose values pass these specs. */
  record<const K extends Spec, const S extends Spec>(
    key: K,
    value: S,
  ): End<
    At,
    W,
    Dictionary<Infer<K> & string, Infer<S>>,
    Covers<CoverOf<K>, string> extends true ? { '~values': CoverOf<S> } : never
  >;

  /** A Map whose keys and values pass these specs. */
  mapof<const K extends Spec, const S extends Spec>(
    key: K,
    value: S,
  ): End<At, W, Map<Infer<K>, Infer<S>>, ReadonlyMap<CoverOf<K>, CoverOf<S>>>;

  /** Passes a spec that is read on first use, so that a guard can refer to itself. */
  lazy<const S extends Spec>(spec: () => S): End<At, W, Infer<S>, Exclude<CoverOf<S>, Absent>>;
}

type Bound = number | bigint | Date;

type Like<Sample> = unknown extends Sample
  ? unknown
  : Sample extends Primitive
    ? Widened<Sample>
    : Family<Sample> extends infer Name extends keyof Families
      ? Families[Name]
      : [keyof Sample] extends [never]
        ? string extends Sample
          ? unknown
          : object
        : string extends keyof Sample
          ? Record<string, unknown>
          : { -readonly [K in keyof Sample]: LikeMember<Sample, K> };

// The sample may lack an optional key, and then the value can hold anything there.
type LikeMember<Sample, K extends keyof Sample> =
  Sample extends Record<K, unknown> ? Like<Sample[K]> : unknown;

type Widened<P> = P extends { valueOf(): infer Wide } ? Wide : P;

interface Families {
  array: unknown[];
  function: AnyFunction;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  date: Date;
  regExp: RegExp;
  promise: Promise<unknown>;
  view: ArrayBufferView;
}

type Having<Keys> = [Keys] extends [never] ? object : { [K in Keys & PropertyKey]: unknown };

type HavingCover<Keys extends readonly unknown[]> =
  Keys[number] extends Units<Keys> ? { '~shape': unknown; '~keys': Having<Keys[number]> } : never;

type Implementing<I> = I extends Schema | Class | BigIntConstructor | SymbolConstructor
  ? Infer<I>
  : I extends Inspected<infer D>
    ? Infer<D>
    : I extends Primitive | Callable
      ? unknown
      : I extends Record<string, unknown>
        ? ImplementingMembers<I>
        : unknown;

type ImplementingMembers<I> = string extends keyof I
  ? object
  : Flat<
      { -readonly [K in keyof I as MayLack<I[K]> extends true ? never : K]: Implementing<I[K]> } & {
        -readonly [K in keyof I as MayLack<I[K]> extends true ? K : never]?: Implementing<I[K]>;
      }
    >;

type MayLack<Member> = [Member] extends [Schema] ? IsOptional<Member> : false;

type InferAll<List, SoFar = unknown> = List extends readonly [infer First, ...infer Rest]
  ? InferAll<Rest, Both<SoFar, Infer<First>>>
  : SoFar;

type AllCover<List> = List extends readonly [infer First, ...infer Rest]
  ? Rest extends []
    ? Part<CoverOf<First>>
    : JointCover<CoverOf<First>, AllCover<Rest>>
  : never;

type JointCover<A, B> = [A] extends [never]
  ? never
  : [B] extends [never]
    ? never
    : { '~and': [A, B] };

/** Under a wrapper, the predicate is not given the inspected value but a part of it. */
type Subject<At extends State, W, S> = SealedUntil<
  S,
  W extends [] ? Passed<At['value'], Infer<S>, CoverOf<S>> : Infer<S>
>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits a predicate on any type
type Proved<P> = P extends (value: any) => value is infer T ? T : unknown;

type TupleCover<List extends readonly unknown[]> = number extends List['length']
  ? never
  : Flat<{ readonly [I in keyof List]: CoverOf<List[I]> }>;

/** The keys that pass need not all be there. */
type Dictionary<K extends string, Value> = string extends K
  ? Record<string, Value>
  : Flat<{ [Key in K]?: Value }>;
