import type { Callable, Primitive } from './algebra/basics.js';
import type { CanNarrow, DecidesPrimitives, ForCallbacks, Narrowed } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type { Issue, Message } from './issue.js';
import type { SpecForValue } from './slips.js';

/**
 * A test kept as a function. Every value that passes is a `T`. `Sure` is what is certain to pass,
 * and only that leaves the false branch: write `Guard<T, T>` for a guard that passes every `T`.
 */
export interface Guard<T = unknown, Sure = never> extends GuardTest<T, Sure>, Described<T, Sure> {}

/** A guard that typeglass built. It can be given a message and notes. */
export interface BuiltGuard<T = unknown, Sure = never>
  extends SpecForValue<T, Sure>, Guard<T, Sure>, Annotations<T> {}

/** A built guard, such as `exist`, that only takes something away from a type. */
export interface FilterGuard<T = unknown, Sure = never>
  extends FilterTest<T, Sure>, Described<T, Sure>, Annotations<T> {}

// `filter` tells a callback what it holds only if the callback has a single signature. Most guards
// need several, and a union of guards with both sorts cannot always be called. So it is kept for
// those whose `T` alone would narrow nothing.
export type IsFilter<T, C> = string | number | object extends T ? DecidesPrimitives<T, C> : false;

export type Built<T, C> = IsFilter<T, C> extends true ? FilterGuard<T, C> : BuiltGuard<T, C>;

/**
 * A further signature for a guard that is built in the place of a callback, as in
 * `figures.filter(type.shape({ kind: 'circle' }))`. `Args` is inferred from that place, through the
 * branch that is never taken.
 */
export type InPlace<Args extends unknown[], T, C> = Args extends []
  ? unknown
  : Args extends [infer V, number, ...unknown[]]
    ? Callback<V, T, C, Args>
    : Args extends never
      ? (...args: Args) => unknown
      : unknown;

type Callback<V, T, C, Now> =
  CanNarrow<V, T, C, Now, 'callback'> extends true
    ? (value: V) => value is Narrowed<V, T, C, Now>
    : unknown;

export interface FilterTest<T, Sure> {
  <const V, Now = 0>(value: V): value is Narrowed<V, T, Sure, Now>;
}

export interface GuardTest<T, Sure> {
  <const V, Now = 0>(this: Gate<V, T, Sure, Now>, value: V): value is Narrowed<V, T, Sure, Now>;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- in a union, all must have the same
  <const V, Now = 0>(value: V): boolean;
  // For `filter`, `find`, `every` and `satisfies`, which read the last signature.
  (value: unknown): value is ForCallbacks<T, Sure, this>;
}

/** Guards are compared with `any` for `Now`, and no difference in their gates should count. */
type Gate<V, T, C, Now> = (Now extends 0 ? CanNarrow<V, T, C, Now> : true) extends true
  ? unknown
  : never;

interface Described<T, Sure> {
  /** What the guard expects, in the words that messages use. */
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
      readonly cover: (sure: Sure) => void;
      readonly keys: NoInfer<EveryKey<T>>;
    };
  };
}

/** Makes optional keys count, so that a guard which forgets one does not satisfy `Guard<T>`. */
type EveryKey<T> = T extends readonly (infer Element)[]
  ? readonly EveryKey<Element>[]
  : T extends Callable
    ? T
    : T extends object
      ? { [K in keyof T & string]: EveryKey<T[K]> }
      : T;

interface Annotations<T> {
  /**
   * The same guard, with these words for each issue at its own place: a missing key, a wrong kind
   * or a failed test. Issues further inside keep theirs.
   */
  message(message: Message<unknown>): this;

  /** The same guard, with notes for JSON Schema and a default for `decoder`. No answer changes. */
  meta<Default extends Given<T> | undefined = undefined>(
    notes: Meta<T, Default>,
  ): this & (undefined extends Default ? unknown : Note.Defaulted);
}

interface Meta<T, Default> {
  /** The key under `$defs` in JSON Schema. */
  id?: string | undefined;
  /** A short name for people. */
  title?: string | undefined;
  /** What the value is for. */
  description?: string | undefined;
  /** JSON Schema's `format`. It stands in for a predicate, which could not be written. */
  format?: string | undefined;
  /** Values to show. */
  examples?: readonly Given<T>[] | undefined;
  /** What `decoder` puts in place of an absent or undefined value. Checks do not use it. */
  default?: Default;
  /** Whether the value should no longer be sent. */
  deprecated?: boolean | undefined;
}

/** A `T`, which may have been written `as const`. */
type Given<T> = T | Frozen<T>;

type Frozen<T> = T extends Primitive | Callable ? T : { readonly [K in keyof T]: Frozen<T[K]> };

/** Recognises a guard and reads its parameters, at less cost than a comparison with `Guard`. */
export interface GuardOf<T, C> {
  readonly '~standard': {
    readonly vendor: 'typeglass';
    readonly types?: { readonly input: T; readonly cover: (sure: C) => void };
  };
}
