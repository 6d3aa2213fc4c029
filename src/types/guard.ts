import type { Callable, IsKnown, Primitive, Unnamed } from './algebra/basics.js';
import type { DecidesPrimitives, ForCallbacks, Narrowed, Narrows } from './algebra/narrow.js';
import type { Defaulted } from './algebra/notes.js';
import type { Issue, Message } from './issue.js';
import type { SpecForValue } from './slips.js';

/**
 * A test kept as a function. Every value that passes is a `T`. `Sure` is what is certain to pass,
 * and only that leaves the false branch: write `Guard<T, T>` for a guard that passes every `T`.
 */
export interface Guard<T = unknown, Sure = never> extends ValueTest<T, Sure>, Described<T, Sure> {}

/** A guard that typeglass built. It can be given a message and notes. */
export interface BuiltGuard<T = unknown, Sure = never>
  extends SpecForValue<T>, Guard<T, Sure>, Annotations<T> {}

/** A guard that typeglass built, and that goes by types so far as to narrow in `filter` too. */
export interface TypeGuard<T = unknown, Sure = never>
  extends TypeTest<T, Sure>, Described<T, Sure>, Annotations<T> {}

/**
 * The guard for `[T, C]`. `filter` tells a callback what it holds only if the callback has a single
 * signature, and a guard that may doubt a primitive needs several.
 */
export type Built<T, C, Now> = [Now] extends [never]
  ? BuiltGuard<T, C>
  : IsKnown<DecidesPrimitives<T, C>, Now> extends true
    ? DecidesPrimitives<T, C> extends true
      ? TypeGuard<T, C>
      : BuiltGuard<T, C>
    : BuiltGuard<T, C>;

export interface TypeTest<T, Sure> {
  <V, Now = 0>(value: V | Narrowed<V, T, Sure, Now>): value is Narrowed<V, T, Sure, Now>;
}

export interface ValueTest<T, Sure> {
  <V, Now = 0>(
    this: Gate<Now, Narrows<V, T, Sure, Now>>,
    value: V | Narrowed<V, T, Sure, Now>,
  ): value is Narrowed<V, T, Sure, Now>;
  <V>(value: V): boolean;
  // For `filter`, `find`, `every` and `satisfies`, which read the last signature.
  (value: unknown): value is ForCallbacks<T, Sure>;
}

/** Guards are compared with `any` for `Now`, and no difference in their gates should count. */
type Gate<Now, Open> = 0 extends 1 & Now ? unknown : Open extends true ? unknown : never;

interface Described<T, Sure> {
  /** What the guard expects, in the words that messages use. */
  readonly description: string;

  /** The guard as a Standard Schema. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typeglass';
    readonly validate: (value: unknown) => StandardResult<T>;
    /** Exists only at compile time. */
    readonly types?: {
      // Met first, `-?` makes TypeScript compare two guards member by member, and not by `T` alone.
      readonly structural: { [K in keyof T & string as never]-?: unknown };
      readonly input: T;
      readonly output: T;
      readonly cover: (sure: Sure) => void;
      readonly keys: EveryKey<T>;
    };
  };
}

export type StandardResult<T> = Unnamed<
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly (Omit<Issue, 'path'> & { path: PropertyKey[] })[] }
>;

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
  ): this & (undefined extends Default ? unknown : Defaulted);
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
