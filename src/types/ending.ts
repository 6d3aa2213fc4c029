// The type of a chain once it reaches a test: a guard, a function with an outcome, or a result.
import type { Blank, IfConcrete, Inherit, SealedUntil, Undemanded } from './algebra/basics.js';
import type { UnlessConverts } from './algebra/decoding.js';
import type { GuardOf } from './algebra/forms.js';
import type { StepKind } from './algebra/kinds.js';
import type { Repeated } from './algebra/lists.js';
import type { Passed } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type * as Step from './algebra/step.js';
import type { OptionalWrapper, RestWrapper, Wrap } from './algebra/wrap.js';
import type { Built, BuiltGuard, InPlace } from './guard.js';
import type { Issue } from './issue.js';
import type { AddedTestsOf, MergedFor, OwnTestsNote } from './own-tests.js';
import type { EmptyTest, ExistTests, TestsByKind } from './tests.js';

/** Everything about a chain except its wrappers. */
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
 * `Dots` lists those of the wrappers that are spelt with a dot.
 */
export type End<
  At extends State,
  W,
  T,
  C,
  Args extends unknown[] = [],
  Name = string,
  Dots = W,
> = At['host'] extends 'type'
  ? W extends []
    ? AsFunction<At['outcome'], T, C | OwnTestsNote<At['added'], T, Name>, Args, Name, []>
    : Wrap<W, T, C> extends [infer WT, infer WC]
      ? W extends [...unknown[], RestWrapper]
        ? BuiltGuard<WT, WC> & Repeated
        : AsFunction<At['outcome'], WT, WC | OwnTestsNote<At['added'], WT>, Args, Name, Dots>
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

type AsFunction<O, T, C, Args extends unknown[], Name, Dots> = O extends 'none'
  ? (string extends Name
      ? SealedUntil<Args, BuiltGuard<T, C>> & InPlace<Args, T, C>
      : Built<T, C>) &
      (Dots extends (OptionalWrapper | 'not')[] ? unknown : Note.Dotted)
  : Dots extends OptionalWrapper[]
    ? Check<O, T, C>
    : O extends 'assert'
      ? Assertion<T, C>
      : Returning<O, T, C>;

interface Assertion<T, C> extends Note.Compared<T, unknown> {
  /**
   * Throws a `TypeMismatchError` unless the value passes, and narrows it from there on.
   * @example
   * ```ts
   * type.assert.string.not.empty('Ada');
   * ```
   */
  <const V, Now = 0>(
    this: IfConcrete<V> & UnlessConverts<C, Now>,
    value: V,
  ): asserts value is Extract<Passed<V, T, C>, V>;
  /** Throws a `TypeMismatchError` unless the value passes, and narrows it from there on. */
  (this: UnlessConverts<C, Blank<this>>, value: unknown): asserts value is T;
}

interface Returning<O, T, C> extends Note.NoSpec<O>, Note.Compared<T, T> {
  /**
   * Checks the value. `ensure` gives it back or throws, `collapse` gives it or undefined, and
   * `validate` gives `{ ok, value }` or `{ ok, issues }`.
   * @example
   * ```ts
   * type.ensure.integer.positive(8); // => 8
   * ```
   */
  <V>(this: IfConcrete<V> & UnlessConverts<C, Blank<this>>, value: V): Result<O, Passed<V, T, C>>;
  /** Checks the value, and gives what the outcome says. */
  <V>(this: UnlessConverts<C, Blank<this>>, value: V): Result<O, V & T>;
}

/** An outcome and a test on `type`, which more tests may follow: `type.ensure.integer.positive`. */
type Check<O, T, C> = O extends 'assert' ? ChainedAssertion<T, C> : ChainedReturning<O, T, C>;

interface ChainedAssertion<T, C> extends Assertion<T, C>, FurtherTests<'assert', T, C> {}

interface ChainedReturning<O, T, C> extends Returning<O, T, C>, FurtherTests<O, T, C> {}

// One of these functions may be put in the place of another, whichever tests could follow each.
type FurtherTests<O, T, C> = Inherit<Undemanded<Checks<TestsAfter<T, C>, O, T, C> & Not<O, T, C>>>;

interface Not<O, T, C> {
  /** Negates the one test that follows: `type.assert.string.not.empty(name)`. */
  readonly not: Undemanded<NegatedChecks<TestsAfter<T, C> & EmptyTest, O, T, C>>;
}

type TestsAfter<T, C> = ExistTests &
  TestsByKind[StepKind<T>] &
  WithoutArguments<MergedFor<StepKind<T>> & AddedTestsOf<C>>;

type WithoutArguments<Own> = unknown extends Own
  ? unknown
  : { [Name in keyof Own as Own[Name] extends GuardOf<unknown, never> ? Name : never]: Own[Name] };

type Checks<Declared, O, T, C> = {
  readonly [Name in keyof Declared]: Name extends keyof ExistTests
    ? Check<O, NonNullable<T>, Step.Existing<C>>
    : Declared[Name] extends GuardOf<infer Passes, never>
      ? Check<O, Step.AfterTest<T, Passes>, Step.AfterStep<C>>
      : never;
};

type NegatedChecks<Declared, O, T, C> = {
  readonly [Name in keyof Declared]: Check<O, T, Step.AfterStep<C>>;
};

type Missed<Miss, W, Name> = [Miss] extends [never]
  ? never
  : string extends Name
    ? Miss[keyof Miss]
    : Miss[Dotted<W, Name> & keyof Miss];

type Dotted<W, Name> = W extends [infer Inner extends string, ...infer Outer]
  ? Dotted<Outer, `${Inner}.${Name & string}`>
  : Name;
