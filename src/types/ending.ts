// What a chain comes to once it reaches a test.
import type { IfConcrete, SealedUntil } from './algebra/basics.js';
import type { Repeated } from './algebra/lists.js';
import type { Passed } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type { RestWrapper, Wrap } from './algebra/wrap.js';
import type { Built, BuiltGuard, InPlace } from './guard.js';
import type { Issue } from './issue.js';

/** All that a chain knows, but for its wrappers. */
export interface State<Host = unknown, O = unknown, V = unknown, Added = unknown, Miss = unknown> {
  /** Where it starts: `'type'`, an inspector of `'one'` or `'several'` values, or `'case'`. */
  host: Host;
  outcome: O;
  value: V;
  /** The tests that `extend` and its like have added. */
  added: Added;
  /** What a typecase inspector gives on a mismatch, by the name of the chain. */
  miss: Miss;
}

/**
 * The end of a chain with the wrappers `W`, at a test that may pass `T` and covers `C`. A test
 * without arguments gives its `Name`, and one with them may give the `Args` of `InPlace`.
 */
export type End<
  At extends State,
  W,
  T,
  C,
  Args extends unknown[] = [],
  Name = string,
> = At['host'] extends 'type'
  ? W extends []
    ? AsFunction<At['outcome'], T, C, Args, Name>
    : Wrap<W, T, C> extends [infer WT, infer WC]
      ? W extends [...unknown[], RestWrapper]
        ? BuiltGuard<WT, WC> & Repeated
        : AsFunction<At['outcome'], WT, WC, Args, Name>
      : never
  : At['outcome'] extends 'none'
    ? boolean
    : At['outcome'] extends 'assert'
      ? true
      : Result<At['outcome'], PassedChain<At['value'], W, T, C>> | Missed<At['miss'], W, Name>;

export type PassedChain<V, W, T, C> = W extends []
  ? Passed<V, T, C>
  : Wrap<W, T, C> extends [infer WT, infer WC]
    ? Passed<V, WT, WC>
    : never;

/** For a type parameter, which can only be intersected. */
export type MayPassChain<W, T, C> = Wrap<W, T, C> extends [infer WT, unknown] ? WT : never;

export type Result<O, T> = O extends 'validate'
  ? { ok: true; value: T } | { ok: false; issues: Issue[] }
  : O extends 'collapse'
    ? T | undefined
    : T;

type AsFunction<O, T, C, Args extends unknown[], Name> = O extends 'none'
  ? string extends Name
    ? SealedUntil<Args, BuiltGuard<T, C>> & InPlace<Args, T, C>
    : Built<T, C>
  : O extends 'assert'
    ? Assertion<T, C>
    : Returning<O, T, C>;

interface Assertion<T, C> {
  <const V>(this: IfConcrete<V>, value: V): asserts value is Extract<Passed<V, T, C>, V>;
  (value: unknown): asserts value is T;
}

interface Returning<O, T, C> extends Note.NoSpec<O> {
  <V>(this: IfConcrete<V>, value: V): Result<O, Passed<V, T, C>>;
  <V>(value: V): Result<O, V & T>;
}

type Missed<Miss, W, Name> = [Miss] extends [never]
  ? never
  : string extends Name
    ? Miss[keyof Miss]
    : Miss[Dotted<W, Name> & keyof Miss];

type Dotted<W, Name> = W extends [infer Inner extends string, ...infer Outer]
  ? Dotted<Outer, `${Inner}.${Name & string}`>
  : Name;
