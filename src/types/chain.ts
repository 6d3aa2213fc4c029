// A chain that has not reached its test. `W` lists its wrappers, innermost first.
//
// Members are mapped from the interfaces that declare them, key for key: that is what keeps their
// descriptions on hover, and lets an assertion narrow.
import type { IfConcrete } from './algebra/basics.js';
import type { Decoding } from './algebra/decoding.js';
import type { CoverOf } from './algebra/infer.js';
import type { Calls } from './calls.js';
import type { End, MayPassChain, PassedChain, Result, State } from './ending.js';
import type { Built, BuiltGuard, Guard, GuardOf } from './guard.js';
import type { InspectorMethods } from './inspector.js';
import type { Message } from './issue.js';
import type { GivingWay, LaterCalls, LaterWrappers } from './later.js';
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
  Elements<ElementTags, At, W> &
  WrapperMembers<At, W> &
  OutcomeMembers<Pick<Outcomes, NextOutcomes<At>>, At, W> &
  (TakesArguments<At> extends true
    ? Calls<At, W> & GivingWay<LaterCalls<At, W>, At['added']>
    : unknown) &
  ([At['host'], At['outcome'], W] extends ['type', 'none', []]
    ? GivingWay<LaterWrappers<At>, At['added']>
    : unknown) &
  (At['host'] extends 'type' ? unknown : InspectorMethods<At, W>);

/** On `type`, `assert.min(3)` would look like a check and run none. */
type TakesArguments<At extends State> = At['host'] extends 'type'
  ? At['outcome'] extends 'none'
    ? true
    : false
  : true;

type Members<Declared, At extends State, W extends unknown[]> = {
  readonly [Name in keyof Declared]: Member<Declared[Name], At, W, Name>;
};

type Member<M, At extends State, W extends unknown[], Name> = M extends 'wrapper'
  ? Wrapped<At, [Name, ...W]>
  : [At['host'], At['outcome'], W] extends ['type', 'none', []]
    ? AsBuilt<M, Name>
    : M extends GuardOf<infer T, infer C>
      ? End<At, W, T, C | Decoding<M>, Sorting<Name>, Name>
      : [M, TakesArguments<At>] extends [(...args: infer Args) => GuardOf<infer T, infer C>, true]
        ? (...args: Args) => End<At, W, T, C>
        : never;

/** What is declared as a `Guard` is built like any other. Any further member leaves it as it is. */
type AsBuilt<M, Name> = keyof M extends keyof Guard
  ? M extends GuardOf<infer T, infer C>
    ? Built<T, C, Sorting<Name>>
    : M extends (...args: infer Args) => infer R
      ? ((...args: Args) => R) extends M
        ? (...args: Args) => AsBuiltResult<R>
        : M
      : M
  : M;

type AsBuiltResult<R> = keyof R extends keyof Guard
  ? R extends GuardOf<infer T, infer C>
    ? BuiltGuard<T, C>
    : R
  : R;

/** These are often called with a spec, and only a `BuiltGuard` has the signatures that warn. */
type Sorting<Name> = Name extends 'array' | 'object' | 'plainObject' | 'objectMap' | 'objectSet'
  ? never
  : 0;

// TypeScript refuses to call an assertion that it found by a pattern, so these do not narrow.
type Elements<Declared, At extends State, W extends unknown[]> = {
  readonly [Name in keyof Declared]: [At['host'], At['outcome']] extends ['type', 'assert']
    ? (value: unknown) => void
    : End<At, W, Infer<Declared[Name]>, never>;
};

type WrapperMembers<At extends State, W extends unknown[]> = {
  readonly [Name in keyof Wrappers]: Wrapped<At, [Name, ...W]>;
};

export type Wrapped<At extends State, W extends unknown[]> = Chain<At, W> &
  ([At['host'], At['outcome']] extends ['type', 'none'] ? WrapperCall<At, W> : unknown);

interface WrapperCall<At extends State, W> {
  <const S extends Spec, Now = 0>(spec: S): End<At, W, Infer<S>, CoverOf<S> | Decoding<S>, Now>;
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
  <V, const S extends Spec>(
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
