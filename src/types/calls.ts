// The built-in tests that take arguments. They are generic, which a mapped type would lose, so
// they are written once for every chain and not kept in `Tests`.
import type { IfNotEmpty, IsUnion, Primitive, SealedUntil, Units } from './algebra/basics.js';
import type { IsKnown, Known, Sealed, Unless } from './algebra/basics.js';
import type { Covers, DoubtAbout } from './algebra/cover.js';
import type { Checkable, Converting, Decoding, EitherDecoding } from './algebra/decoding.js';
import type { HasNote, NotesOf, RecordDecoding, Side } from './algebra/decoding.js';
import type { ShapeNotes } from './algebra/fields.js';
import type { Class, Definition, Inspected, Schema, Spec } from './algebra/forms.js';
import type { Standard, Verdict } from './algebra/forms.js';
import type { CoverOf, FieldsCover, Infer, InferFields } from './algebra/infer.js';
import type { Instance, InstanceCover } from './algebra/infer.js';
import type { AllCover, AllDecoding, AnyCover, InferAll, InferList } from './algebra/lists.js';
import type { Repeated, TupleCover, TupleDecoding } from './algebra/lists.js';
import type { Both } from './algebra/meet.js';
import type { Passed, Proved } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type { Dictionary, Having, HavingCover, Implementing, Like } from './algebra/resemblance.js';
import type { End, State } from './ending.js';
import type { InPlace } from './guard.js';
import type { KeysFor, Seen, WhereOptions } from './options.js';
import type { OwnTestsNote } from './own-tests.js';
import type { Shape } from './shape.js';
import type { LooksLikeSpec } from './spec-as-value.js';

export interface Calls<At extends State, W> {
  /**
   * At least this much. The value must be of the bound's kind: a number, bigint or Date.
   * @example
   * ```ts
   * type.min(18)(21); // => true
   * ```
   */
  min<B extends Bound, Now = 0>(bound: B): SealedUntil<Now, End<At, W, Like<B>, never>>;

  /**
   * At most this much. The value must be of the bound's kind: a number, bigint or Date.
   * @example
   * ```ts
   * type.max(10n)(11n); // => false
   * ```
   */
  max<B extends Bound, Now = 0>(bound: B): SealedUntil<Now, End<At, W, Like<B>, never>>;

  /**
   * Between two numbers, bigints or Dates, both ends included.
   * @example
   * ```ts
   * type.range(1, 5)(5); // => true
   * ```
   */
  range<B extends Bound, Now = 0>(
    low: B,
    high: Like<B>,
  ): SealedUntil<Now, End<At, W, Like<B>, never>>;

  /** A string, array, typed array, Map, Set or plain object of this size, both ends included. */
  lengthof(min: number, max: number): End<At, W, string | object, never>;
  /** A string, array, typed array, Map, Set or plain object whose length or size passes a spec. */
  lengthof(length: Exclude<Spec, Primitive> | number): End<At, W, string | object, never>;

  /**
   * An instance of a class, or an object with a class of this name in its lineage.
   * @example
   * ```ts
   * type.instanceof(RangeError)(new Error('Plain')); // => false
   * ```
   */
  instanceof<K extends Class | string, Args extends unknown[] = []>(
    constructor: K,
  ): End<
    At,
    W,
    K extends string ? object : Instance<K>,
    true extends IsUnion<K> ? never : InstanceCover<K>,
    Args
  >;

  /**
   * One of these values, compared as `includes` does.
   * @example
   * ```ts
   * type.oneof('asc', 'desc')('asc'); // => true
   * ```
   */
  oneof<const List extends readonly unknown[], Args extends unknown[] = [], Now = 0>(
    this: IfNotEmpty<List> &
      Unless<
        Is<List, readonly [readonly unknown[]]>,
        Now,
        'write enum(list), or spread the list: oneof(...list)'
      > &
      Unless<Is<List, NoValues>, Now>,
    ...values: List
  ): End<At, W, unknown extends List[number] ? unknown : List[number], Units<List>, Args>;
  /**
   * @deprecated This compares the value with the guards, classes or Set themselves. Write `or(…)`
   * for specs, and `enum(set)` for the elements of a Set.
   */
  oneof<const List extends NoValues>(...values: List): End<At, W, List[number], Units<List>>;

  /**
   * An object or function with all these keys.
   * @example
   * ```ts
   * type.has('id')({ id: 0 }); // => true
   * ```
   */
  has<const Keys extends readonly PropertyKey[], Args extends unknown[] = []>(
    this: IfNotEmpty<Keys>,
    ...keys: Keys
  ): End<At, W, Having<Units<Keys>>, HavingCover<Keys>, Args>;

  /**
   * Of the sample's kind. An object must also have the sample's members, each like its own.
   * @example
   * ```ts
   * type.like({ port: 80 })({ port: 443 }); // => true
   * ```
   */
  like<Sample, Now = 0>(
    this: Unless<Sample extends Record<string, unknown> ? LooksLikeSpec<Sample> : false, Now>,
    sample: Sample,
  ): SealedUntil<Now, End<At, W, IsKnown<Sample, Now> extends true ? Like<Sample> : Sample, never>>;
  /** @deprecated In a sample, a guard or a class matches any function. Write `shape({ … })`. */
  like<Sample>(sample: Sample): End<At, W, Like<Sample>, never>;

  /**
   * Has every key of an object, and passes those of its members that are guards or classes.
   * @example
   * ```ts
   * type.implements({ close() {} })({}); // => false
   * ```
   */
  implements<const I extends object, Now = 0>(
    iface: I,
  ): SealedUntil<
    Now,
    End<At, W, Implementing<I>, [I] extends [Schema | Inspected<unknown>] ? CoverOf<I> : never>
  >;

  /**
   * Passes a spec.
   * @example
   * ```ts
   * type.matches(/^\d+$/).max(4)('2025'); // => true
   * ```
   */
  matches<const S extends Spec, Args extends unknown[] = [], Now = 0>(
    this: IfRunnable<At, S, Now>,
    spec: S,
  ): End<At, W, Infer<S>, NotesOf<S>, Args>;

  /**
   * Passes every one of these specs.
   * @example
   * ```ts
   * type.and({ id: Number }, { name: String })({ id: 1, name: 'Ada' }); // => true
   * ```
   */
  and<const List extends readonly Spec[], Args extends unknown[] = [], Now = 0>(
    this: IfNotEmpty<List> &
      Unless<IsImpossible<List, Now>, Now> &
      IfRunnable<At, List[number], Now>,
    ...specs: List
  ): End<
    At,
    W,
    SealedUntil<List, InferAll<List>>,
    AllCover<List> | DoubtAbout<InferAll<List>> | AllDecoding<List>,
    Args
  >;

  /**
   * @deprecated No value can pass all of these. For the length of a string or an array, write
   * `type.string.min(1)` or `type.arrayof(spec).min(1)`; for one spec or another, `or(…)`.
   */
  and<const List extends readonly Spec[], Now = 0>(
    this: IfNotEmpty<List> & IfRunnable<At, List[number], Now>,
    ...specs: List
  ): End<At, W, never, never>;

  /**
   * Passes at least one of these specs.
   * @example
   * ```ts
   * type.or(String, [String])(['a', 'b']); // => true
   * ```
   */
  or<const List extends readonly Spec[], Args extends unknown[] = [], Now = 0>(
    this: IfNotEmpty<List> & IfRunnable<At, List[number], Now>,
    ...specs: List
  ): End<At, W, Infer<List[number]>, AnyCover<List> | EitherDecoding<List[number]>, Args>;

  /**
   * Passes a spec, and then a predicate. Takes a message for that, or
   * `{ message, path, keys }`.
   * @example
   * ```ts
   * type.where(Date, (day) => day.getUTCDay() === 0, 'Pick a Sunday')(new Date(0)); // => false
   * ```
   */
  where<
    const S extends Spec,
    P extends (value: Subject<At, W, S, Keys>) => Verdict,
    Keys extends KeysFor<Infer<S>> = never,
    Now = 0,
  >(
    this: IfRunnable<At, S, Now>,
    spec: S,
    predicate: P,
    options?: WhereOptions<Subject<At, W, S, NoInfer<Keys>>, Keys>,
  ): SealedUntil<
    Now,
    End<
      At,
      W,
      unknown extends Proved<P> ? Infer<S> : Both<Infer<S>, Proved<P>>,
      Known<DoubtAbout<Infer<S>>, Note.Doubt, Now> | Decoding<S>
    >
  >;

  /**
   * An object whose members pass these specs. Other keys are allowed.
   * @example
   * ```ts
   * const User = type.shape({ name: type.string.min(1), age: type.integer.optional() });
   * User({ name: 'Ada' }); // => true
   * ```
   */
  shape<const D extends Definition, Args extends unknown[] = [], Now = 0>(
    this: IfRunnable<At, D, Now>,
    definition: D,
  ): [At['host'], W] extends ['type', []]
    ? SealedUntil<
        D,
        Shape<InferFields<D>, ShapeNotes<D> | OwnTestsNote<At['added'], InferFields<D>>>
      > &
        ShapeInPlace<Args, D>
    : End<At, W, InferFields<D>, FieldsCover<D> | Decoding<D>, Args>;

  /**
   * An array of these members. Optional ones at the end may be left off, and one may be a `rest`.
   * @example
   * ```ts
   * type.tuple(Number, Number)([59.9, 10.7]); // => true
   * ```
   */
  tuple<const List extends readonly (Spec | Repeated)[], Args extends unknown[] = [], Now = 0>(
    this: IfRunnable<At, List[number], Now>,
    ...specs: List
  ): End<At, W, InferList<List>, TupleCover<List> | TupleDecoding<List>, Args>;

  /**
   * A value of kind `object` whose keys and values pass these specs. A key may be a number.
   * @example
   * ```ts
   * type.record(String, type.integer)({ apples: 3 }); // => true
   * ```
   */
  record<const K extends Spec, const S extends Spec, Now = 0>(
    this: IfRunnable<At, S, Now>,
    key: K,
    value: S,
  ): SealedUntil<
    Now,
    End<
      At,
      W,
      Dictionary<Infer<K>, Infer<S>>,
      | (Covers<CoverOf<K>, string> extends true ? Note.Values<CoverOf<S>> : never)
      | RecordDecoding<Infer<K>, S>
    >
  >;

  /**
   * A Map whose keys and values pass these specs.
   * @example
   * ```ts
   * type.mapof(String, Number)(new Map([['a', 1]])); // => true
   * ```
   */
  mapof<const K extends Spec, const S extends Spec, Now = 0>(
    this: IfRunnable<At, K | S, Now>,
    key: K,
    value: S,
  ): SealedUntil<
    Now,
    End<
      At,
      W,
      Map<Infer<K>, Infer<S>>,
      | ReadonlyMap<CoverOf<K>, CoverOf<S>>
      | (HasNote<K | S> extends true
          ? | Note.Decoded<Map<Side<K, 0>, Side<S, 0>>, Map<Side<K, 1>, Side<S, 1>>>
            | Converting<K | S>
          : never)
    >
  >;

  /**
   * Passes a spec that is read on first use, so that a guard can refer to itself.
   * @example
   * ```ts
   * type Tree = { kids: Tree[] };
   * const Tree: Guard<Tree> = type.shape({ kids: [type.lazy(() => Tree)] });
   * Tree({ kids: [{ kids: [] }] }); // => true
   * ```
   */
  lazy<const S extends Spec, Now = 0>(
    spec: () => S,
  ): SealedUntil<Now, End<At, W, Infer<S>, Exclude<CoverOf<S>, Note.Absent> | EitherDecoding<S>>>;
}

type ShapeInPlace<Args extends unknown[], D> = Args extends []
  ? unknown
  : InPlace<Args, SealedUntil<D, InferFields<D>>, FieldsCover<D>>;

export type Bound = number | bigint | Date;

/** Arguments of `oneof` that were surely meant as specs, or as a Set of values. */
type NoValues =
  | readonly [MeantAsSpec, ...unknown[]]
  | readonly [unknown, MeantAsSpec, ...unknown[]]
  | readonly [ReadonlySet<unknown>];

// Other classes are left out, since `oneof(Cat, Dog)` is a fair test of a constructor.
type MeantAsSpec =
  Standard | StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor;

type Is<List extends readonly unknown[], Form> = 0 extends 1 & List[number]
  ? false
  : List extends Form
    ? true
    : false;

type IsImpossible<List extends readonly unknown[], Now> = Now extends 0
  ? List extends readonly [unknown, unknown, ...unknown[]]
    ? [InferAll<List>] extends [never]
      ? true
      : false
    : false
  : false;

/** Under a wrapper, the predicate is not given the inspected value but a part of it. */
type Subject<At extends State, W, S, Keys> = Sealed<
  Seen<W extends [] ? Passed<At['value'], Infer<S>, CoverOf<S>> : Infer<S>, Keys>,
  S
>;

/** `type` only builds a guard, but an inspector runs it at once, which a conversion forbids. */
type IfRunnable<At extends State, S, Now> = At['host'] extends 'type' ? unknown : Checkable<S, Now>;
