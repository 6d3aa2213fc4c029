import type { Returned } from './algebra/basics.js';
import type { CoverOf } from './algebra/infer.js';
import type { InferList } from './algebra/lists.js';
import type { Passed } from './algebra/narrow.js';
import type { Issue } from './issue.js';
import type { Infer, Spec } from './spec.js';

export interface Contract {
  <
    R,
    This = unknown,
    const Args extends readonly Argument[] = [],
    const Rest extends Spec = never,
    const Returns extends Spec = never,
    const Resolves extends Spec = never,
    Mend extends OnMismatch = never,
  >(
    this: CanPass<R, Returns, Resolves>,
    options: Options<Returns, Resolves, Mend> &
      (
        | { args: Args | Pending<Args[number], readonly Argument[]>; rest?: Rest | Pending<Rest> }
        | { args?: undefined; rest: Rest | Pending<Rest> }
      ),
    fn: (this: This, ...args: ParametersOf<Args, Rest>) => R,
  ): Contracted<This, ParametersOf<Args, Rest>, ResultOf<R, Returns, Resolves, Mend>>;

  // With no spec for any argument, the function's own parameters are kept.
  <
    R,
    Args extends unknown[],
    This = unknown,
    const Returns extends Spec = never,
    const Resolves extends Spec = never,
    Mend extends OnMismatch = never,
  >(
    this: CanPass<R, Returns, Resolves>,
    options: Options<Returns, Resolves, Mend> & { args?: undefined; rest?: undefined },
    fn: (this: This, ...args: Args) => R,
  ): Contracted<This, Args, ResultOf<R, Returns, Resolves, Mend>>;
}

type Argument = Spec | readonly [name: string, spec: Spec];

/**
 * TypeScript first tries a call without the generic calls in its arguments, `type.shape(…)` among
 * them. Nothing is inferred from those yet, and the call must not be refused for that.
 */
type Pending<Inferred, Allowed = Spec> = [Inferred] extends [never] ? Allowed : never;

type OnMismatch = (issue: Issue, value: unknown) => unknown;

interface Options<Returns, Resolves, Mend> {
  /** The spec of the result. */
  returns?: Returns | Pending<Returns>;
  /** The spec of the awaited result. The function then returns a Promise. */
  resolves?: Resolves | Pending<Resolves>;
  /** May return a replacement for a value that failed, which is checked in turn. */
  onMismatch?: Mend | OnMismatch;
  /** If false, the function itself is returned and nothing is checked. */
  enabled?: boolean;
}

type Unnamed<Args extends readonly unknown[]> = {
  [I in keyof Args]: Args[I] extends readonly [string, infer S] ? S : Args[I];
};

type ParametersOf<Args extends readonly unknown[], Rest> = [Rest] extends [never]
  ? InferList<Unnamed<Args>>
  : [...InferList<Unnamed<Args>>, ...Infer<Rest>[]];

/** A replacement need not be anything that the function could have returned. */
type Checking<R, S, Mend> = Passed<[Mend] extends [never] ? R : unknown, Infer<S>, CoverOf<S>>;

type ResultOf<R, Returns, Resolves, Mend> = [Resolves] extends [never]
  ? [Returns] extends [never]
    ? R
    : Checking<Returned<R>, Returns, Mend>
  : Promise<Checking<Returned<Awaited<R>>, Resolves, Mend>>;

/** Refuses a function that could never keep its contract. */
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
