import type { Callable, IfConcrete } from './basics.js';
import type { Issue } from './issue.js';
import type { CanMark, CanNarrow, Marked, Narrowed } from './narrow.js';

/**
 * A test kept as a function. Every value that passes is a `T`. `Sure` is what is certain to pass,
 * and only that leaves the false branch: write `Guard<T, T>` for a guard that passes every `T`.
 */
export interface Guard<T = unknown, Sure = never> {
  <V>(
    this: IfConcrete<V> & Gate<V, CanNarrow<V, T, Sure>>,
    value: V,
  ): value is Extract<Narrowed<V, T, Sure>, V>;
  // A type parameter is refused above, since no condition about it can be decided.
  <V>(this: Gate<V, CanMark<T, Sure>>, value: V): value is V & Marked<V, T, Sure>;
  <V>(this: Gate<V, [T] extends [never] ? false : true>, value: V): boolean;
  // For `filter`, `find` and `satisfies`, which read the last signature, and for a generic `T`.
  (value: unknown): value is T;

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
      readonly input: T;
      readonly output: T;
      readonly cover: (sure: Sure) => void;
      readonly keys: EveryKey<T>;
      // `-?` makes TypeScript compare two guards member by member, and not by `T` alone.
      readonly structural: { [K in keyof T & string as never]-?: unknown };
    };
  };
}

/** Guards are compared with `any` for `V`, and no difference in their gates should count. */
type Gate<V, Open> = 0 extends 1 & V ? unknown : Open extends true ? unknown : never;

/** Makes optional keys count, so that a guard which forgets one does not satisfy `Guard<T>`. */
type EveryKey<T> = T extends readonly (infer Element)[]
  ? readonly EveryKey<Element>[]
  : T extends Callable
    ? T
    : T extends object
      ? { [K in keyof T & string]: EveryKey<T[K]> }
      : T;

/** Recognises a guard and reads its parameters, at less cost than a comparison with `Guard`. */
export interface GuardOf<T, C> {
  readonly '~standard': {
    readonly vendor: 'typeglass';
    readonly types?: { readonly input: T; readonly cover: (sure: C) => void };
  };
}
