// A chain that has not reached its test, such as `type.optional` or `type(x).assert.not`. `At` says
// where it started and what its outcome is, and `W` lists its wrappers, innermost first.
//
// Members are mapped from the interfaces that declare them, key for key: that is what keeps their
// descriptions on hover, and lets an assertion narrow.
import type { IfConcrete, Inherit, Same } from './algebra/basics.js';
import type { NotesOf } from './algebra/decoding.js';
import type { RestWrapper } from './algebra/wrap.js';
import type { Calls } from './calls.js';
import type { ForContents } from './contents.js';
import type { End, State } from './ending.js';
import type { BuiltGuard, Guard, GuardOf } from './guard.js';
import type { ByArms, ByKind, ByTag, Every, Facts, Kind, Some, Subject } from './inspector.js';
import type { Message } from './issue.js';
import type { LaterCalls, Overridable } from './later.js';
import type { CallOf, Outcomes } from './outcomes.js';
import type { MergedTests, OwnTestsNote } from './own-tests.js';
import type { Infer, Spec } from './spec.js';
import type { ElementTags } from './tags.js';
import type { BuiltInTests, Tests } from './tests.js';
import type { Wrappers } from './wrappers.js';

export type Chain<At extends State, W extends unknown[]> = BuiltInChain<At, W> &
  AddedMembers<At, W>;

export type AddedMembers<At extends State, W extends unknown[]> = [keyof At['added']] extends [
  never,
]
  ? unknown
  : Members<At['added'], At, W>;

export type BuiltInChain<At extends State, W extends unknown[]> = BuiltInMembers<At, W> &
  (unknown extends MergedTests ? unknown : Members<MergedTests, At, W>) &
  WrapperMembers<At, W> &
  OutcomeMembers<Pick<Outcomes, NextOutcomes<At>>, At, W> &
  (TakesArguments<At> extends true ? CallMembers<Bare<At>, W, At['added']> : unknown) &
  (IsStart<At, W> extends true ? Overridable<LaterWrappers<At>, At['added']> : unknown) &
  (At['host'] extends 'type' ? unknown : InspectorMethods<At, W>);

/**
 * Only a guard lists the added tests. An inspector's calls leave them out, so that those are one
 * type for every registry, and quick to compare.
 */
type Bare<At extends State> = At['host'] extends 'type'
  ? At
  : State<At['host'], At['outcome'], At['value'], unknown, At['miss']>;

type CallMembers<At extends State, W extends unknown[], Added> = (unknown extends At['value']
  ? unknown
  : ForContents<At, W>) &
  Calls<At, W> &
  Overridable<LaterCalls<At, W>, Added>;

/** On `type`, `assert.min(3)` would look like a check and run none. */
type TakesArguments<At extends State> = At['host'] extends 'type'
  ? At['outcome'] extends 'none'
    ? true
    : false
  : true;

/** The tests, factories and wrappers that a user has declared. */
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
      ? Factory<M, At['added'], Name>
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
  : [IsStart<At, W>, HasOwnMembers<M>] extends [true, true]
    ? M
    : Ending<M, At, W, Name>;

type HasOwnMembers<M> =
  M extends GuardOf<infer T, infer C>
    ? Same<M, BuiltGuard<T, C>> extends true
      ? false
      : true
    : true;

type Ending<M, At extends State, W, Name> =
  M extends GuardOf<infer T, infer C> ? End<At, W, T, C, [], Name> : never;

/** A generic or overloaded factory would be lost in the copy, so it is left as it is. */
type Factory<M, Added, Name> = M extends (...args: infer Args) => infer R
  ? [(...args: Args) => R, keyof R] extends [M, keyof Guard]
    ? R extends GuardOf<infer T, infer C>
      ? (...args: Args) => BuiltGuard<T, C | OwnTestsNote<Added, T, Name>>
      : M
    : M
  : M;

/**
 * The built-in tests without arguments. TypeScript refuses to call an assertion that it found through
 * a pattern, so `type.assert.objectHTMLDivElement` does not narrow.
 */
type BuiltInMembers<At extends State, W> = At['host'] extends 'type'
  ? TestEnds<At, W> &
      (At['outcome'] extends 'assert' ? ElementsAs<(value: unknown) => void> : ElementEnds<At, W>)
  : At['outcome'] extends 'none'
    ? TestsAs<boolean> & ElementsAs<boolean>
    : At['outcome'] extends 'assert'
      ? TestsAs<true> & ElementsAs<true>
      : TestEnds<At, W> & ElementEnds<At, W>;

type TestEnds<At extends State, W> = {
  readonly [Name in keyof BuiltInTests]: Ending<Tests[Name], At, W, Name>;
};

type TestsAs<Member> = { readonly [Name in keyof BuiltInTests]: Member };

type ElementEnds<At extends State, W> = {
  readonly [Name in keyof ElementTags]: End<At, W, Infer<ElementTags[Name]>, never>;
};

type ElementsAs<Member> = { readonly [Name in keyof ElementTags]: Member };

type WrapperMembers<At extends State, W extends unknown[]> = {
  readonly [Name in keyof Wrappers]: Wrapped<At, [Name, ...W]>;
};

export type Wrapped<At extends State, W extends unknown[]> = At['host'] | At['outcome'] extends
  'type' | 'none'
  ? WrapperChain<At, W>
  : Chain<At, W>;

// As with `BaseType`, `out` makes the compiler compare only the added tests. Member by member, a
// chain with the user's own `includes` would not fit one with the built-in.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the compiler cannot prove the variance
/** @ts-ignore */
interface WrapperChain<out At extends State, in out W extends unknown[]>
  extends Inherit<Chain<At, W> & object>, WrapperCall<Bare<At>, W> {}

/** The wrappers that came after the first release. They come directly after `type`. */
interface LaterWrappers<At extends State> {
  /**
   * In a tuple, at any one position, any number of elements.
   * @example
   * ```ts
   * type.tuple(String, type.rest.number)(['sum', 1, 2]); // => true
   * ```
   */
  readonly rest: Wrapped<At, [RestWrapper]>;
}

interface WrapperCall<At extends State, W> {
  /**
   * The wrapper, applied to a spec: `arrayof` checks each element, `optional` also passes undefined,
   * `nullable` also null, and `not` passes what the spec fails.
   * @example
   * ```ts
   * type.arrayof({ id: Number })([{ id: 1 }]); // => true
   * type.optional(Date)(undefined); // => true
   * ```
   */
  <const S extends Spec, Args extends unknown[] = []>(
    spec: S,
  ): End<At, W, Infer<S>, NotesOf<S>, Args, string, Dots<W>>;
}

/** The wrappers that are spelt with a dot, which are all but the one that is called. */
type Dots<W> = W extends [unknown, ...infer Outer] ? Outer : [];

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
  (At['host'] extends 'type' ? CallOf<O, W> : unknown);

// Inspectors are chains, and `.named` on a chain leads back to one, so they are declared together.

/** Answers questions about one value. Testing for a common kind narrows its `value`. */
export type Inspector<V, Added = unknown> = Chain<State<'one', 'none', V, Added, never>, []> &
  Facts &
  ByKind<V>;

export type SeveralInspector<Values extends unknown[], Added> = Chain<
  State<'several', 'none', Values[number] | NoValues<Values>, Added, never>,
  []
> &
  Facts &
  Subject<Kind, Values[0] | NoValues<Values>>;

/** `type()` is `type(undefined)`. */
type NoValues<Values> = [] extends Values ? undefined : never;

/** What `typecase` returns: it makes inspectors whose tests give back the value. */
export interface CaseInspector<Miss = never> {
  <const V>(this: IfConcrete<V>, value: V): CaseChain<V, Miss>;
  (value?: unknown): CaseChain<unknown, Miss>;
}

type CaseChain<V, Miss> = Chain<State<'case', 'ensure', V, unknown, Miss>, []> &
  Facts &
  Subject<Kind, V>;

/** Each method is there only where the chain so far allows it. */
type InspectorMethods<At extends State, W extends unknown[]> = At['host'] extends 'case'
  ? (W extends [] ? Matching<At, false> : unknown) &
      (W[number] extends 'not' ? Some<At, W> : unknown)
  : Wording<At, W> &
      ([At['host'], At['outcome'], W] extends ['one', 'none' | 'assert', []]
        ? Matching<At, At['outcome'] extends 'assert' ? true : false>
        : unknown) &
      ([At['outcome'], W[number]] extends ['none' | 'assert', 'not']
        ? Some<At, W> & Every<At, W>
        : unknown);

interface Wording<At extends State, W extends unknown[]> {
  /** Names the value in messages. */
  named(name: string): Reworded<At, W>;
  /** Replaces the message of the error that is thrown. */
  message(message: Message<At['value']>): Reworded<At, W>;
}

type Reworded<At extends State, W extends unknown[]> = [At['outcome'], W] extends ['none', []]
  ? At['host'] extends 'one'
    ? Inspector<At['value'], At['added']>
    : Chain<At, W> & Facts & Subject<Kind, At['value']>
  : Chain<At, W>;

type Matching<At extends State, Throws> = ByArms<At['value'], Throws> &
  Overridable<ByTag<At['value'], Throws>, At['added']>;
