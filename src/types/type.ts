// `type` itself: the function that inspects, the start of every guard, and the registry.
import type { Callable, IfConcrete, Inherit, Unit } from './algebra/basics.js';
import type { NotesOf } from './algebra/decoding.js';
import type * as Note from './algebra/notes.js';
import type { Calls } from './calls.js';
import type { AddedMembers, BuiltInChain, Inspector, SeveralInspector } from './chain.js';
import type { State } from './ending.js';
import type { Guard } from './guard.js';
import type { Facts, Subject } from './inspector.js';
import type { Outcomes } from './outcomes.js';
import type { Infer, Spec } from './spec.js';
import type { BuiltInTests } from './tests.js';
import type { Wrappers } from './wrappers.js';

/** The type of `type`. `Added` holds the tests that `extend` and its like have added. */
export type Type<Added = unknown> = BaseType<Added>;

// Compared member by member, a `type` with the user's own `text` would not fit `Type`. `out` makes the
// compiler compare only `Added`. It cannot prove that variance, so the error is suppressed, with the
// one form of comment that declaration files keep.
/** The interface behind `Type`, which declaration files may name. Write `Type`. */
export interface BaseType<
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- see above
  /** @ts-ignore */
  out Added,
>
  extends
    Inherit<AddedMembers<Start<Added>, []> & object>,
    Inspect<Added>,
    Registry<Added>,
    BuiltInChain<Start<Added>, []> {}

type Start<Added> = State<'type', 'none', unknown, Added, never>;

/** A function for `type.use`. It adds the tests in `Added`, and returns `type` to show it. */
export type Plugin<Added = unknown> = (
  type: Type,
) => unknown extends Added ? unknown : Note.Carrier<Added>;

interface Inspect<Added> {
  /** Inspects `undefined`. */
  (): Inspector<undefined, Added>;
  /**
   * Inspects a value. Each test then gives its answer at once.
   * @example
   * ```ts
   * type('a').string; // => true
   * type(null).is; // => 'null'
   * ```
   */
  <const V>(this: IfConcrete<V>, value: V): Inspector<V, Added>;
  /** Inspects a value: `type(x).string`, `type(x).assert.not.empty`. */
  (value: unknown): Inspector<unknown, Added>;
  /** Inspects several values, all of which must pass. */
  <Values extends unknown[]>(...values: Values): SeveralInspector<Values, Added>;
}

interface Registry<Added> extends Note.Carrier<Added> {
  /** Registers a spec as a test, and returns `type` with the new name typed. */
  extend<Name extends string, const S extends Spec>(
    name: Free<Name>,
    spec: S,
    message?: string | ((value: unknown) => string),
  ): Type<Added & Entry<Name, Guard<Infer<S>, NotesOf<S>>>>;

  /** Registers a test with arguments, from a function that returns a spec for them. */
  extendfn<Name extends string, Args extends unknown[], const S extends Spec>(
    name: Free<Name>,
    factory: (...args: Args) => S,
    message?: string | ((value: unknown, ...args: NoInfer<Args>) => string),
  ): Type<Added & Entry<Name, (...args: Args) => Guard<Infer<S>, NotesOf<S>>>>;

  /** Registers a wrapper, from a function that is given the rest of the chain as a test. */
  modify<Name extends string>(
    name: Free<Name>,
    wrap: (test: (value: unknown) => boolean) => (value: unknown) => boolean,
  ): Type<Added & Entry<Name, 'wrapper'>>;

  /** Runs a plugin, unless it has been used already. */
  use<R>(plugin: (type: Type) => R): Type<Added & Besides<AddedBy<R>, Added>>;
}

/** A name that is not known at compile time types nothing. */
type Entry<Name extends string, Member> = [Unit<Name>] extends [never]
  ? unknown
  : { [N in Name]: Member };

/** A plugin cannot replace a test that is there already. */
type Besides<New, Old> = [keyof New & keyof Old] extends [never]
  ? New
  : { [Name in keyof New as Exclude<Name, keyof Old>]: New[Name] };

type AddedBy<R> = keyof Note.Carrier<unknown> extends keyof R
  ? R extends Note.Carrier<infer Added>
    ? Added
    : unknown
  : unknown;

/** The names that `extend` refuses. Do not add to them: a user may already have a newer name. */
type Reserved =
  | keyof BuiltInTests
  | keyof Calls<State, []>
  | keyof Wrappers
  | keyof Outcomes
  | keyof Facts
  | keyof Subject<unknown, unknown>
  | ('on' | 'some' | 'every' | 'named' | 'message' | 'then' | 'catch')
  | ('extend' | 'extendfn' | 'modify' | 'use')
  | Exclude<keyof Callable, symbol>;

type Free<Name> = Name extends Reserved ? never : Name;
