// The signatures of `contract`.
import type { Returned } from './algebra/basics.js';
import type { Checkable } from './algebra/decoding.js';
import type { CoverOf } from './algebra/infer.js';
import type { InferList } from './algebra/lists.js';
import type { Passed } from './algebra/narrow.js';
import type { Issue } from './issue.js';
import type { Infer, Spec } from './spec.js';

export interface Contract {
  /**
   * Wraps a function so that its arguments and its result are checked on every call.
   *
   * @example
   * ```ts
   * const repeat = contract({ args: [String, type.integer], returns: String }, (text, count) =>
   *   text.repeat(count),
   * );
   * repeat('ab', 2); // => 'abab'
   * ```
   */
  <
    R,
    This = unknown,
    const Args extends readonly Argument[] = [],
    const Rest extends Spec = never,
    const Returns extends Spec = never,
    const Resolves extends Spec = never,
    Replacer extends OnMismatch = never,
    Now = 0,
  >(
    this: CanPass<R, Returns, Resolves> & Checkable<Args[number] | Rest | Returns | Resolves, Now>,
    options: Options<Returns, Resolves, Replacer> &
      (
        | { args: Args | Pending<Args[number], readonly Argument[]>; rest?: Rest | Pending<Rest> }
        | { args?: undefined; rest: Rest | Pending<Rest> }
      ),
    fn: (this: This, ...args: ParametersOf<Args, Rest>) => R,
  ): Contracted<This, ParametersOf<Args, Rest>, ResultOf<R, Returns, Resolves, Replacer>>;

  // With no spec for any argument, the function's own parameters are kept.
  <
    R,
    Args extends unknown[],
    This = unknown,
    const Returns extends Spec = never,
    const Resolves extends Spec = never,
    Replacer extends OnMismatch = never,
    Now = 0,
  >(
    this: CanPass<R, Returns, Resolves> & Checkable<Returns | Resolves, Now>,
    options: Options<Returns, Resolves, Replacer> & { args?: undefined; rest?: undefined },
    fn: (this: This, ...args: Args) => R,
  ): Contracted<This, Args, ResultOf<R, Returns, Resolves, Replacer>>;
}

type Argument = Spec | readonly [name: string, spec: Spec];

/**
 * TypeScript first tries a call without the generic calls in its arguments, `type.shape(…)` among
 * them. Nothing is inferred from those yet, so any spec is allowed in that pass.
 */
type Pending<Inferred, Allowed = Spec> = [Inferred] extends [never] ? Allowed : never;

type OnMismatch = (issue: Issue, value: unknown) => unknown;

interface Options<Returns, Resolves, Replacer> {
  /** The spec of the result. */
  returns?: Returns | Pending<Returns>;
  /** The spec of the awaited result. The function then returns a Promise. */
  resolves?: Resolves | Pending<Resolves>;
  /** May return a replacement for a value that failed, which is checked in turn. */
  onMismatch?: Replacer | OnMismatch;
  /** If false, the function itself is returned and nothing is checked. */
  enabled?: boolean;
}

type WithoutNames<Args extends readonly unknown[]> = {
  [I in keyof Args]: Args[I] extends readonly [string, infer S] ? S : Args[I];
};

// The `infer` keeps the compiler from working the list out for every `Argument` that there could be.
type ParametersOf<Args extends readonly unknown[], Rest> = (
  [Rest] extends [never]
    ? InferList<WithoutNames<Args>>
    : [...InferList<WithoutNames<Args>>, ...Infer<Rest>[]]
) extends infer List extends unknown[]
  ? List
  : never;

/** The result once it has passed `S`. `onMismatch` may replace it, and then `R` no longer applies. */
type CheckedResult<R, S, Replacer> = Passed<
  [Replacer] extends [never] ? R : unknown,
  Infer<S>,
  CoverOf<S>
>;

type ResultOf<R, Returns, Resolves, Replacer> = [Resolves] extends [never]
  ? [Returns] extends [never]
    ? R
    : CheckedResult<Returned<R>, Returns, Replacer>
  : Promise<CheckedResult<Returned<Awaited<R>>, Resolves, Replacer>>;

/** The `this` type that refuses a function whose result could never pass. */
type CanPass<R, Returns, Resolves> = [Awaited<R>] extends [never]
  ? unknown
  : [Awaited<ResultOf<R, Returns, Resolves, never>>] extends [never]
    ? 'the function returns nothing that could pass'
    : unknown;

type Contracted<This, Args, R> = Args extends unknown[]
  ? unknown extends This
    ? (...args: Args) => R
    : (this: This, ...args: Args) => R
  : never;
