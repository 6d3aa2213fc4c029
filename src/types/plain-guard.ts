// `Guard`: how a guard is called and what it shows to other libraries. Its steps are in guard.ts.
import type { Anything, Blank, Callable, IsKnown, Known } from './algebra/basics.js';
import type { Present, Same } from './algebra/basics.js';
import type { UnlessConverts } from './algebra/decoding.js';
import type { CanNarrow, ForCallbacks, Narrowed } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type { Issue } from './issue.js';

/**
 * A test kept as a function. Every value that passes is a `T`. `Sure` is what is certain to pass,
 * and only that leaves the false branch: write `Guard<T, T>` for a guard that passes every `T`.
 */
export interface Guard<T = unknown, Sure = never> extends GuardTest<T, Sure>, Described<T, Sure> {}

/**
 * The call signatures of most guards. A direct call uses the first two. A union of guards can be
 * called only through a signature that all its members share, which is what the next three are for.
 */
export interface GuardTest<T, Sure> {
  // A hover prints a predicate as it is written here, but shows what `Passing` came to. `none` keeps
  // this signature out of comparisons, in which `Passing` would be `any`.
  /**
   * Whether the value passes this guard. Narrows the value in both branches.
   * @example
   * ```ts
   * const id = JSON.parse('7') as string | number;
   * type.string(id) ? id.trim() : id.toFixed(); // => '7'
   * ```
   */
  <const V, Now = 0, Passing extends V = Narrowed<V, T, Sure, Now>>(
    this: IfNarrows<V, T, Sure, Now>,
    value: V,
    ...none: 1 extends NoInfer<Now> ? [never] : []
  ): value is Passing;
  /** Whether the value passes this guard. The answer adds nothing to the value's type. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- keeps a union from sharing it
  <const V, Now = 0, Unshared = [T, Sure]>(this: IfChecks<Sure, Now>, value: V): boolean;

  /** Whether the value passes this guard. Narrows the value in the true branch only. */
  (
    this: IfMarkable<T, Sure, Blank<this>>,
    value: unknown,
  ): value is ForCallbacks<T, never, Blank<this>>;
  /** Whether the value passes this guard. */
  (this: UnlessConverts<Sure, Blank<this>, AnyThis | object>, value: unknown): boolean;
  /** Whether the value passes this guard. */
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- see `Surplus`
  /** @ts-ignore */
  <const V, Now = 0, Rest extends unknown[] = []>(
    this: Shared<Sure, Rest, Now>,
    value: V,
    ...rest: Rest
    // @ts-expect-error -- as above, where this file has the signature on several lines
  ): value is Filtered<V, NotNullish<T>, Rest, Now>;

  // `filter`, `find`, `every` and `satisfies` read the last signature.
  /** Whether the value passes this guard. */
  (
    this: UnlessConverts<Sure, Blank<this>, AnyThis>,
    value: unknown,
  ): value is ForCallbacks<T, Sure, Blank<this>>;
}

/** What a union that holds a `FilterGuard` is taken to pass: perhaps anything but null or undefined. */
type NotNullish<T> = Note.Hidden<[Present, T], never>;

/** Takes any `this`. Each plain signature spells that differently, or a union would mix them up. */
type AnyThis = Anything | void;

// Guards are compared with `any` for `Now`, and no difference in their `this` types should count.
type IfChecks<Sure, Now> = 1 extends Now ? unknown : UnlessConverts<Sure, Now>;

/**
 * As `IfChecks`, but it compares as the same for every guard. `Rest` is for the further arguments of
 * an array method's callback, and a direct call may not fill it.
 */
type Shared<Sure, Rest, Now> = [Now, Note.Hidden<never, Sure>] extends [
  unknown,
  Note.Hidden<never, infer Notes>,
]
  ? Rest extends []
    ? IfChecks<Notes, Now>
    : never
  : never;

type IfNarrows<V, T, C, Now> = (
  1 extends Now ? true : UnlessConverts<C, Now> extends string ? false : CanNarrow<V, T, C, Now>
) extends true
  ? unknown
  : never;

/** Null and undefined cannot be marked, so they would wrongly leave the false branch. */
type IfMarkable<T, Sure, Now> =
  Known<HasNullish<T>, false, Now> extends true ? never : UnlessConverts<Sure, Now>;

type HasNullish<T> = { it: null } extends { it: T }
  ? true
  : { it: undefined } extends { it: T }
    ? true
    : false;

/**
 * The one call signature of a guard such as `exist`. `filter` passes its element type to a generic
 * callback only if that has a single signature.
 */
export interface FilterTest<T, Sure> {
  /** Whether the value passes this guard. Narrows the value in both branches. */
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- see `Filtered`
  /** @ts-ignore */
  <const V, Now = 0, Rest extends unknown[] = []>(
    this: Shared<Sure, Rest, Now>,
    value: V,
    ...rest: Rest
    // @ts-expect-error -- as above, where this file has the signature on several lines
  ): value is Filtered<V, Note.Hidden<[T, T], Sure>, Rest, Now>;
}

/**
 * `Guard` is hidden, so that the signatures of all guards compare as the same. It holds the type that
 * a call narrows to, the type that counts when guards are compared, and the cover.
 */
type Filtered<V, Guard, Rest, Now> = [Now, Guard] extends [
  unknown,
  Note.Hidden<[infer T, infer Compared], infer Sure>,
]
  ? 1 extends Now
    ? Compared
    : | Narrowed<V, T, Sure, Now>
      | (Rest extends [] ? never : Surplus<V, Narrowed<V, T, Sure, Now>, Now>)
  : never;

/**
 * If every `V` passes, `list.every(guard)` would make the list `never` in its false branch. A
 * predicate that is wider than `V` makes `every` use its plain signature, and changes no direct call.
 * Only a callback gets it, so that the guard still fits `(value: V) => value is V`.
 */
type Surplus<V, Passing, Now> =
  IsKnown<V, Now> extends true ? (Same<V, Passing> extends true ? null | undefined : never) : never;

export interface Described<T, Sure> {
  /** What the guard expects, as messages put it. */
  readonly description: string;

  /** The guard as a Standard Schema. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typeglass';
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly (Omit<Issue, 'path'> & { path: PropertyKey[] })[] };
    /** Exists only at compile time. */
    readonly types?: {
      // Met first, `-?` makes TypeScript compare two guards member by member, and not by `T` alone.
      readonly structural: { [K in keyof T & string as never]-?: unknown };
      readonly input: T;
      readonly output: T;
      readonly cover: Cover<Note.Hidden<never, Sure>>;
      // Optional, since the guards of a released copy lack it.
      readonly compared?: (
        others: Exclude<Sure, null | ForSteps>,
        unlessDoubted: Waived<Sure, Note.Doubt> | Note.Doubt,
        unlessLeading: Waived<Sure, Note.Nullable> | Note.Doubt,
      ) => void;
      readonly keys: NoInfer<EveryKey<T>>;
    };
  };
}

/** Lets `Sure` be read from a guard. Two guards are compared by `compared` instead. */
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the compiler cannot prove the variance
/** @ts-ignore */
interface Cover<in Hidden> {
  (sure: Hidden extends Note.Hidden<never, infer Sure> ? Sure : never): void;
}

/** The notes that tell how a guard was spelt, and promise nothing about what passes. */
type ForSteps = Note.Nullable | Note.OwnTests | Note.Doubt;

/**
 * `or(String, null)` must fit `nullable.string`, so each of its steps must too, although null skips
 * only those of the second. Null is therefore compared twice, and each time one of the two notes
 * turns the comparison off. Only that pair of guards escapes both.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits in both directions
type Waived<Sure, By> = Sure extends ForSteps ? (Sure extends By ? any : never) : Sure;

/** Makes optional keys count, so that a guard which forgets one does not satisfy `Guard<T>`. */
type EveryKey<T> = T extends readonly (infer Element)[]
  ? readonly EveryKey<Element>[]
  : T extends Callable
    ? T
    : T extends object
      ? { [K in keyof T & string]: EveryKey<T[K]> }
      : T;
