// What `type(value)` returns.
import type { IfNotEmpty } from './algebra/basics.js';
import type { Covers, Uncovered } from './algebra/cover.js';
import type { CoverOf } from './algebra/infer.js';
import type { Related } from './algebra/meet.js';
import type { By } from './by.js';
import type { End, State } from './ending.js';
import type { GuardOf } from './guard.js';
import type { On } from './on.js';
import type { Infer, NonStringSpec } from './spec.js';
import type { ElementTags, Tags } from './tags.js';
import type { BasicKinds, BuiltInTests, Tests } from './tests.js';

/** The name of a value's kind. A tag of your own is one once it is declared in `Tests`. */
export type Kind =
  | keyof BasicKinds
  | keyof Tags
  | Extract<OwnNames, `object${Capitalize<string>}`>
  | keyof ElementTags;

/** The names that the user has merged into `Tests`. */
type OwnNames = keyof Tests extends keyof BuiltInTests
  ? never
  : Exclude<keyof Tests, keyof BuiltInTests>;

export interface Facts {
  /** The raw class, such as `'[object Null]'`. */
  readonly class: string;
  /** The names of the classes along the prototype chain. Empty for a primitive. */
  readonly lineage: string[];
  /** What messages call the value. */
  readonly description: string;
}

export interface Subject<K, V> {
  /** The value's kind. */
  readonly is: K;
  /** The value itself, or the first of several. */
  readonly value: V;
}

// A property read narrows only by picking members of a union, so the inspector is a union with a
// member for each of these kinds and one for the rest. Every member slows every check down.
type Common =
  keyof BasicKinds | 'objectDate' | 'objectError' | 'objectMap' | 'objectSet' | 'objectPromise';

export type ByKind<V, K = Common> =
  (K extends Common ? Flags<K> & OfKind<K, V> : never) | (Flags<never> & OfRareKind<V>);

type Flags<K> = { readonly [Name in Common]: Name extends K ? true : false };

// Interfaces, so that `value` is worked out only if it is read.
interface OfKind<K extends Common, V> extends Subject<K, unknown> {
  readonly value: unknown extends V ? Infer<Tests[K]> : PartOfKind<V, K>;
}

type RareKind = Exclude<Kind, Common>;

interface OfRareKind<V> extends Subject<Kind, unknown> {
  readonly is: RareKind;
  readonly value: unknown extends V ? unknown : Unsorted<V>;
}

type PartOfKind<V, K extends Common> = K extends 'NaN'
  ? Related<V, number>
  : CoveredBy<V, CoverOf<Tests[K]>> | Related<Unsorted<V>, Infer<Tests[K]>>;

type CoveredBy<V, C> = V extends unknown ? (Covers<C, V> extends true ? V : never) : never;

/** The members of `V` that are not surely of one common kind. */
type Unsorted<V> = Uncovered<V, CoverOfEach<Tests[Common]>>;

type CoverOfEach<G> = G extends unknown ? CoverOf<G> : never;

export interface ByArms<V, Throws> {
  /**
   * Takes pairs of a spec and a handler, and returns what the first match's handler does. With no
   * match it gives `false`, or after `assert` throws.
   */
  readonly on: On<V, Throws>;
}

export interface ByTag<V, Throws> {
  /**
   * Calls the handler that the value's tag names, and returns what it does. With no match it calls
   * `otherwise`, or gives `false`, or after `assert` throws.
   */
  readonly by: By<V, Throws>;
}

/** The names of the tests that take no arguments. */
type TestName<All, Name = keyof All> = Name extends keyof All
  ? All[Name] extends { description: string }
    ? Name
    : never
  : never;

type Choice<Added> =
  | keyof BuiltInTests
  | TestName<Tests, OwnNames>
  | TestName<Added>
  | keyof ElementTags
  | NonStringSpec;

type Chosen<C, All> = C extends keyof All
  ? All[C] extends GuardOf<infer T, never>
    ? T
    : unknown
  : C extends string
    ? unknown
    : Infer<C>;

export interface Some<At extends State, W> {
  /** Passes if any value passes any of these tests, or its own when there are as many of each. */
  some<const List extends readonly Choice<At['added']>[]>(
    this: IfNotEmpty<List>,
    ...tests: List
  ): End<At, W, Chosen<List[number], Tests>, never>;
}

export interface Every<At extends State, W> {
  /** Passes if each value passes its test. Takes one test for all, or one for each value. */
  every<const List extends readonly Choice<At['added']>[]>(
    this: IfNotEmpty<List>,
    ...tests: List
  ): End<At, W, unknown, never>;
}
