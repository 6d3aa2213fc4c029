// A chain that has not reached its test. `W` lists its wrappers, innermost first.
//
// Members are mapped from the interfaces that declare them, key for key: that is what keeps their
// descriptions on hover, and lets an assertion narrow.
import type { IfConcrete } from './algebra/basics.js';
import type { Decoding } from './algebra/decoding.js';
import type { CoverOf } from './algebra/infer.js';
import type { Calls } from './calls.js';
import type { End, MayPassChain, PassedChain, Result, State } from './ending.js';
import type { BuiltGuard, Guard, GuardOf } from './guard.js';
import type { InspectorMethods } from './inspector.js';
import type { Message } from './issue.js';
import type { GivingWay, LaterCalls, LaterWrappers } from './later.js';
import type { ForContents } from './slips.js';
import type { Infer, Spec } from './spec.js';
import type { ElementTags } from './tags.js';
import type { Tests } from './tests.js';
import type { Wrappers } from './wrappers.js';

export type Chain<At extends State, W extends unknown[]> = BuiltInChain<At, W> &
  AddedMembers<At, W>;

export type AddedMembers<At extends State, W extends unknown[]> = [keyof At['added']] extends [
  never,
]
  ? unknown
  : Members<At['added'], At, W>;

export type BuiltInChain<At extends State, W extends unknown[]> = Members<Tests, At, W> &
  Elements<At, W> &
  WrapperMembers<At, W> &
  OutcomeMembers<Pick<Outcomes, NextOutcomes<At>>, At, W> &
  (TakesArguments<At> extends true ? CallMembers<Bare<At>, W, At['added']> : unknown) &
  (IsStart<At, W> extends true ? GivingWay<LaterWrappers<At>, At['added']> : unknown) &
  (At['host'] extends 'type' ? unknown : InspectorMethods<At, W>);

/** What does not depend on the added tests is then one type for every registry, and quick to compare. */
type Bare<At extends State> = State<At['host'], At['outcome'], At['value'], unknown, At['miss']>;

type CallMembers<At extends State, W extends unknown[], Added> = (unknown extends At['value']
  ? unknown
  : ForContents<At, W>) &
  Calls<At, W> &
  GivingWay<LaterCalls<At, W>, Added>;

/** On `type`, `assert.min(3)` would look like a check and run none. */
type TakesArguments<At extends State> = At['host'] extends 'type'
  ? At['outcome'] extends 'none'
    ? true
    : false
  : true;

type Members<Declared, At extends State, W extends unknown[]> = {
  readonly [Name in keyof Declared]: Member<Declared[Name], At, W, Name>;
};

type Member<M, At extends State, W extends unknown[], Name> = M extends GuardLike
  ? At['host'] extends 'type'
    ? Guarded<M, At, W, Name>
    : At['outcome'] extends 'none'
      ? boolean
      : At['outcome'] extends 'assert'
        ? true
        : Guarded<M, At, W, Name>
  : M extends 'wrapper'
    ? Wrapped<At, [Name, ...W]>
    : IsStart<At, W> extends true
      ? Factory<M>
      : [M, TakesArguments<At>] extends [(...args: infer Args) => GuardOf<infer T, infer C>, true]
        ? (...args: Args) => End<At, W, T, C>
        : never;

interface GuardLike {
  readonly description: string;
}

type IsStart<At extends State, W> = At['host'] | At['outcome'] extends 'type' | 'none'
  ? W extends []
    ? true
    : false
  : false;

/** What is declared as a `Guard` is built like any other, unless it has members of its own. */
type Guarded<M, At extends State, W, Name> = keyof M extends keyof Guard
  ? Ending<M, At, W, Name>
  : IsStart<At, W> extends true
    ? M
    : Ending<M, At, W, Name>;

type Ending<M, At extends State, W, Name> =
  M extends GuardOf<infer T, infer C> ? End<At, W, T, C, [], Name> : never;

/** A generic or overloaded factory would be lost in the copy, so it is left as it is. */
type Factory<M> = M extends (...args: infer Args) => infer R
  ? [(...args: Args) => R, keyof R] extends [M, keyof Guard]
    ? R extends GuardOf<infer T, infer C>
      ? (...args: Args) => BuiltGuard<T, C>
      : M
    : M
  : M;

// TypeScript refuses to call an assertion that it found by a pattern, so these do not narrow.
type Elements<At extends State, W extends unknown[]> = At['host'] extends 'type'
  ? At['outcome'] extends 'assert'
    ? ElementsAs<(value: unknown) => void>
    : ElementEnds<At, W>
  : At['outcome'] extends 'none'
    ? ElementsAs<boolean>
    : At['outcome'] extends 'assert'
      ? ElementsAs<true>
      : ElementEnds<At, W>;

type ElementEnds<At extends State, W> = {
  readonly [Name in keyof ElementTags]: End<At, W, Infer<ElementTags[Name]>, never>;
};

type ElementsAs<Member> = { readonly [Name in keyof ElementTags]: Member };

type WrapperMembers<At extends State, W extends unknown[]> = {
  readonly [Name in keyof Wrappers]: Wrapped<At, [Name, ...W]>;
};

export type Wrapped<At extends State, W extends unknown[]> = Chain<At, W> &
  (At['host'] | At['outcome'] extends 'type' | 'none' ? WrapperCall<Bare<At>, W> : unknown);

interface WrapperCall<At extends State, W> {
  <const S extends Spec, Args extends unknown[] = []>(
    spec: S,
  ): End<At, W, Infer<S>, CoverOf<S> | Decoding<S>, Args>;
}

export interface Outcomes {
  /** Throws a `TypeMismatchError` if the check fails. */
  readonly assert: unknown;
  /** Gives the value, typed, or throws a `TypeMismatchError`. */
  readonly ensure: unknown;
  /** Gives the first value that passes, or undefined. */
  readonly collapse: unknown;
  /** Gives `{ ok: true, value }`, or `{ ok: false, issues }` with up to 100 issues. */
  readonly validate: unknown;
}

type NextOutcomes<At extends State> = At['outcome'] extends 'none'
  ? At['host'] extends 'several'
    ? 'assert' | 'collapse'
    : keyof Outcomes
  : At['outcome'] extends 'assert'
    ? 'collapse'
    : At['outcome'] extends 'collapse'
      ? 'assert'
      : never;

type OutcomeMembers<Declared, At extends State, W extends unknown[]> = {
  readonly [Name in keyof Declared]: WithOutcome<
    At,
    W,
    At['outcome'] extends 'none' ? Name : 'assert.collapse'
  >;
};

type WithOutcome<At extends State, W extends unknown[], O> = Chain<
  State<At['host'], O, At['value'], At['added'], never>,
  W
> &
  (At['host'] extends 'type' ? (O extends 'assert' ? AssertCall<W> : OutcomeCall<O, W>) : unknown);

interface AssertCall<W> {
  <const V, const S extends Spec>(
    this: IfConcrete<V>,
    value: V,
    spec: S,
    message?: Message<V>,
  ): asserts value is Extract<PassedChain<V, W, Infer<S>, CoverOf<S>>, V>;
  <V, const S extends Spec>(
    value: V,
    spec: S,
    message?: Message<V>,
  ): asserts value is V & MayPassChain<W, Infer<S>, CoverOf<S>>;
}

interface OutcomeCall<O, W> {
  <V, const S extends Spec>(
    this: IfConcrete<V>,
    value: V,
    spec: S,
    ...message: MessageIfThrown<O, V>
  ): Result<O, PassedChain<V, W, Infer<S>, CoverOf<S>>>;
  <V, const S extends Spec>(
    value: V,
    spec: S,
    ...message: MessageIfThrown<O, V>
  ): Result<O, V & MayPassChain<W, Infer<S>, CoverOf<S>>>;
}

type MessageIfThrown<O, V> = O extends 'collapse' | 'validate' ? [] : [message?: Message<V>];
