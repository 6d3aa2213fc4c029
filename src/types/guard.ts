// The guards that typeglass builds, and the steps that lead from one to the next.
//
// Most methods have a last type parameter, `Now`, that only takes its default. When two guards are
// compared it is `any`, and `1 extends Now` then spares the compiler from working out and
// comparing every guard that could be made from them. In a parameter it is written `NoInfer<Now>`,
// or an argument of the type `any` would make it `any` too.
import type { IfNotEmpty, Inherit, IsKnown, Nullish, Returned } from './algebra/basics.js';
import type { Same, SealedResult, Units } from './algebra/basics.js';
import type { Known, Present, Sealed, Undemanded, Unnamed } from './algebra/basics.js';
import type { Part, Uncovered } from './algebra/cover.js';
import type { EitherDecoding } from './algebra/decoding.js';
import type { Class, GuardOf, Spec, Verdict } from './algebra/forms.js';
import type { Aside, CoverOf, ForDecoders, Infer, Instance } from './algebra/infer.js';
import type { StepKind } from './algebra/kinds.js';
import type { AllCover, AllDecoding, AnyCover, InferAll } from './algebra/lists.js';
import type { CanNarrow, DecidesPrimitives, NarrowedElement, Proved } from './algebra/narrow.js';
import type * as Note from './algebra/notes.js';
import type { EnumCover, EnumValues, Having } from './algebra/resemblance.js';
import type * as Step from './algebra/step.js';
import type { Message } from './issue.js';
import type { KeptConverter } from './json-schema.js';
import type { KeysFor, Meta, Seen, WhereOptions } from './options.js';
import type { AddedTestsOf, MergedFor, MergedTests } from './own-tests.js';
import type { Described, FilterTest, Guard } from './plain-guard.js';
import type { SpecForValue } from './spec-as-value.js';
import type { CallsByKind, Results, StringConversions } from './steps.js';
import type { BooleanTests, EmptyTest, ExistTests, TestsByKind } from './tests.js';

export type { GuardOf } from './algebra/forms.js';
export type { Guard } from './plain-guard.js';

/**
 * A guard that typeglass built. It takes steps, such as `.min(1)` or `.optional()`, and offers
 * those that suit `T`.
 */
export interface BuiltGuard<T = unknown, Sure = never>
  extends SpecForValue<T, Sure>, Guard<T, Sure>, Steps<T, Sure> {}

/** A built guard, such as `exist`, that only takes something away from a type. */
export interface FilterGuard<T = unknown, Sure = never>
  extends FilterTest<T, Sure>, Described<T, Sure>, Steps<T, Sure> {}

/** Whether a guard's `T` alone would narrow nothing, so that `filter` needs the element type. */
export type IsFilter<T, C> = string | number | object extends T ? DecidesPrimitives<T, C> : false;

export type Built<T, C> =
  IsFilter<T, C> extends true ? [CommonGuards, FilterGuard<T, C>][1] : BuiltGuard<T, C>;

/**
 * A union with a `FilterGuard` in it is called through the signature of whichever member the
 * compiler created first. A `BuiltGuard`'s is the one that assumes least, so these come first.
 */
type CommonGuards = [
  BuiltGuard<string, string>,
  BuiltGuard<string>,
  BuiltGuard<number, number>,
  BuiltGuard<number>,
  BuiltGuard<boolean, boolean>,
  BuiltGuard<unknown[], readonly unknown[]>,
  BuiltGuard<Record<string, unknown>, Note.Fields>,
];

/**
 * A further signature for a guard that is built in the place of a callback, as in
 * `figures.filter(type.shape({ kind: 'circle' }))`. `Args` is inferred from that place, through the
 * branch that is never taken.
 */
export type InPlace<Args extends unknown[], T, C> = Args extends []
  ? unknown
  : Args extends [infer V, number, ...unknown[]]
    ? Callback<V, T, C, Args>
    : Args extends never
      ? (...args: Args) => unknown
      : unknown;

type Callback<V, T, C, Now> =
  CanNarrow<V, T, C, Now> extends true
    ? (value: V) => value is NarrowedElement<V, T, C, Now>
    : unknown;

// Of two bases with the same member the first wins, so a user's test replaces a built-in step.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- a user's test may differ from a step
/** @ts-ignore */
interface Steps<T, Sure>
  extends
    Inherit<unknown extends MergedTests ? object : Inherit<MergedSteps<T, Sure>>[StepKind<T>]>,
    Inherit<AddedSteps<AddedTestsOf<Sure>, T, Sure>>,
    CommonSteps<T, Sure>,
    Inherit<StepsByKind<T, Sure>[StepKind<T>]>,
    Inherit<[StepKind<T>] extends [never] ? UnusableSteps : object> {}

interface StepsByKind<T, Sure> {
  any: TestSteps<'any', T, Sure>;
  string: TestSteps<'string', T, Sure> & StringConversions<Next<T, Sure>>;
  number: TestSteps<'number', T, Sure> & Coercion<T, Sure>;
  bigint: TestSteps<'bigint', T, Sure> & Coercion<T, Sure>;
  boolean: TestSteps<'any', T, Sure> & NarrowingGetters<BooleanTests, T, Sure> & Coercion<T, Sure>;
  date: TestSteps<'date', T, Sure> & Coercion<T, Sure> & ObjectSteps<T, Sure>;
  function: TestSteps<'function', T, Sure> & ObjectSteps<T, Sure>;
  list: TestSteps<'list', T, Sure> & ObjectSteps<T, Sure>;
  map: TestSteps<'map', T, Sure> & ObjectSteps<T, Sure>;
  object: TestSteps<'object', T, Sure> & ObjectSteps<T, Sure>;
  anyObject: TestSteps<'anyObject', T, Sure> & ObjectSteps<T, Sure>;
}

type TestSteps<Kind extends keyof TestsByKind, T, Sure> = Getters<TestsByKind[Kind], T, Sure> &
  CallsByKind<Next<T, Sure>>[Kind];

/** A guard of only null or undefined fits a guard of any kind, so it needs every member of those. */
type UnusableSteps = Record<
  NamesOf<StepsByKind<unknown, never>[keyof TestsByKind]> | keyof MergedTests,
  never
>;

type NamesOf<Each> = Each extends unknown ? keyof Each : never;

/** The guard after a test that leaves the type as it is. */
type Stepped<T, Sure> = Unnamed<BuiltGuard<T, Step.AfterStep<Sure>>>;

interface Next<T, Sure> extends Results {
  string: Stepped<T, Sure>;
  number: Stepped<T, Sure>;
  bigint: Stepped<T, Sure>;
  searchable: Stepped<T, Sure>;
  other: Stepped<T, Sure>;
}

type Getters<Declared, T, Sure> = { readonly [Name in keyof Declared]: Stepped<T, Sure> };

type NarrowingGetters<Declared, T, Sure> = {
  readonly [Name in keyof Declared]: Tested<Declared[Name], T, Sure>;
};

type ExistGetters<T, Sure> = {
  readonly [Name in keyof ExistTests]: BuiltGuard<
    IsAny<T, Name> extends true ? Present : NonNullable<T>,
    Step.Existing<Sure>
  >;
};

/** Left as it is, `any` would keep a `BuiltGuard<any>` from fitting `BuiltGuard`. */
type IsAny<T, Now> = Known<0 extends 1 & T ? true : false, false, Now>;

type Tested<Test, T, Sure> =
  Test extends GuardOf<infer Passes, infer C>
    ? BuiltGuard<
        Step.AfterTest<T, Passes>,
        Step.AfterStep<Sure> | Extract<Extract<C, string | number | bigint | boolean>, Sure>
      >
    : never;

// Looked up through an interface, since only that is indexed by the constraint of a generic `T`.
type MergedSteps<T, Sure> = {
  [Kind in keyof TestsByKind]: SwitchedOff<MergedFor<Kind>> & OwnSteps<MergedFor<Kind>, T, Sure>;
};

/**
 * Where a merged test replaces a step that other kinds have too, a signature that cannot be called
 * takes that step's place. Otherwise the guard would no longer fit a `BuiltGuard` of a wider type.
 */
type SwitchedOff<Own> = Readonly<
  Record<keyof Own & SharedName, (this: never, ...args: unknown[]) => never>
>;

type SharedName =
  keyof CommonSteps<unknown, never> | 'includes' | 'multipleOf' | 'above' | 'below' | 'coerce';

// A test from `extend` that is named like a built-in step keeps that step's type too. Otherwise
// guards of that `type` would no longer fit a plain `BuiltGuard`.
type AddedSteps<Added, T, Sure> = unknown extends Added
  ? object
  : Beside<
      Added,
      OwnSteps<Added, T, Sure>,
      CommonSteps<T, Sure> & StepsByKind<T, Sure>[StepKind<T>]
    >;

/** A plain guard must fit one with these steps too, although it lacks them or has the built-in. */
type Beside<Added, Own, BuiltIn> = Undemanded<{
  [Name in keyof Own]: Name extends keyof BuiltIn & keyof Added
    ? Replacement<Added[Name], Own, Name>
    : Own[Name];
}> &
  BuiltIn;

type Replacement<Test, Own, Name extends keyof Own> =
  Test extends GuardOf<unknown, never>
    ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits both a guard and a method
      any
    : Own[Name] extends (...args: infer Args) => infer Result
      ? ReplacingCall<Args, Result>
      : never;

/** Any function fits this. The second signature makes the compiler compare with `any` for `Now`. */
interface ReplacingCall<Args extends unknown[], Result> {
  <Now = 0>(...args: 1 extends NoInfer<Now> ? never : Args): 1 extends Now ? unknown : Result;
  (this: never, ...args: never): unknown;
}

type OwnSteps<Own, T, Sure> = { readonly [Name in keyof Own]: OwnStep<Own[Name], T, Sure> };

type OwnStep<Test, T, Sure> =
  Test extends GuardOf<unknown, never>
    ? Tested<Test, T, Sure>
    : Test extends (...args: infer Args) => infer Result
      ? (...args: Args) => Tested<Result, T, Sure>
      : never;

/** The guard after a step that passes only a `Passes`, and surely passes `C`. */
type Narrowing<Self, T, Sure, Passes, C = never> =
  BuiltGuard<
    Step.NarrowedBy<T, Sure, Passes>,
    Step.SureAfter<Sure, Passes, C> | Step.DefaultOf<Self>
  > extends infer Result
    ? Result
    : never;

interface CommonSteps<T, Sure> extends ExistGetters<T, Sure>, Notes<T, Sure> {
  /**
   * Negates the one test that follows.
   * @example
   * ```ts
   * type.string.not.empty.max(64)(''); // => false
   * ```
   */
  readonly not: Negated<T, Sure>;

  /**
   * Also one of these values.
   * @example
   * ```ts
   * type.string.oneof('asc', 'desc')('up'); // => false
   * ```
   */
  oneof<const List extends readonly Step.Comparable<T, Now>[], Now = 0>(
    this: IfNotEmpty<List>,
    ...values: List
  ): 1 extends Now ? unknown : Narrowing<this, T, Sure, List[number], Units<List>>;

  /**
   * Also a value of an enum or an object of constants, or an element of an array or a Set.
   * @example
   * ```ts
   * type.string.enum(['asc', 'desc'])('asc'); // => true
   * ```
   */
  enum<const Source extends object, Now = 0>(
    source: Source,
  ): 1 extends Now ? unknown : Narrowing<this, T, Sure, EnumValues<Source>, EnumCover<Source>>;

  /**
   * Also passes a spec, such as a RegExp.
   * @example
   * ```ts
   * type.string.matches(/^[a-z]+$/)('Ada'); // => false
   * ```
   */
  matches<const S extends Spec, Now = 0>(
    spec: S,
  ): 1 extends Now ? unknown : Joined<this, T, Sure, [S], Infer<S>, CoverOf<S>>;

  /**
   * Also passes every one of these specs.
   * @example
   * ```ts
   * type.shape({ id: Number }).and({ name: String })({ id: 1 }); // => false
   * ```
   */
  and<const List extends readonly Spec[], Now = 0>(
    this: IfNotEmpty<List>,
    ...specs: List
  ): 1 extends Now ? unknown : Joined<this, T, Sure, List, InferAll<List>, AllCover<List>>;

  /**
   * Passes this guard, or any of these specs.
   * @example
   * ```ts
   * type.integer.positive.or('auto')('auto'); // => true
   * ```
   */
  or<const List extends readonly Spec[], Now = 0>(
    this: IfNotEmpty<List>,
    ...specs: List
  ): 1 extends Now ? unknown : Either<this, T, Sure, List>;

  /**
   * Also passes a predicate, which runs once all before it has passed. Takes a message for it, or
   * `{ message, path, keys }`.
   * @example
   * ```ts
   * const Span = type.shape({ from: Number, to: Number }).where((span) => span.from <= span.to, {
   *   message: 'Must not end before it starts',
   *   path: ['to'],
   * });
   * Span({ from: 2, to: 1 }); // => false
   * ```
   */
  where<
    P extends (value: Subject<T, Sure, Keys, Now>) => Verdict,
    Keys extends KeysFor<T> = never,
    Now = 0,
  >(
    predicate: P,
    options?: WhereOptions<Subject<T, Sure, NoInfer<Keys>, NoInfer<Now>>, Keys>,
  ): 1 extends Now
    ? unknown
    : unknown extends Proved<P>
      ? Sealed<BuiltGuard<T, Step.AfterStep<Sure> | Step.DefaultOf<this>>, Now>
      : Narrowing<this, T, Sure, Proved<P>>;

  /**
   * Also passes undefined. In a shape, the key may be absent.
   * @example
   * ```ts
   * type.shape({ age: type.integer.min(18).optional() })({}); // => true
   * ```
   */
  optional<Now = 0>(): 1 extends Now ? unknown : Widened<this, T, Sure, undefined>;

  /**
   * Also passes null.
   * @example
   * ```ts
   * type.string.min(1).nullable()(null); // => true
   * ```
   */
  nullable<Now = 0>(): 1 extends Now ? unknown : Widened<this, T, Sure, null>;

  /**
   * Gives `convert(value)` once the guard has passed. Only a decoder can run the result.
   * @example
   * ```ts
   * const tags = type.string.transform((text) => text.split(','));
   * decoder({ tags })({ tags: 'a,b' }); // => { tags: ['a', 'b'] }
   * ```
   */
  transform<R, Now = 0>(
    convert: (value: 1 extends NoInfer<Now> ? unknown : Step.TransformInput<T, Sure>) => R,
  ): 1 extends Now ? unknown : Transformed<T, Sure | Step.DefaultOf<this>, R>;
}

type Subject<T, Sure, Keys, Now> = 1 extends Now
  ? unknown
  : Sealed<Seen<Known<Step.Reaching<T, Sure>, T, Now>, Keys>, Now>;

type Widened<Self, T, Sure, Extra> = BuiltGuard<
  T | Extra,
  Step.AlsoPassing<Sure, Extra> | Step.DefaultOf<Self>
> &
  (keyof Note.Dotted extends keyof Self ? Note.Dotted : unknown);

type Joined<Self, T, Sure, List extends readonly unknown[], Passes, C> = (
  [AllDecoding<List>] extends [never]
    ? Narrowing<Self, T, Sure, Passes, C>
    : BuiltGuard<
        Step.NarrowedBy<T, Sure, Passes>,
        | Exclude<Step.SureAfter<Sure, Passes, C>, Note.Sides>
        | Step.WithSkipping<AllDecoding<[Self, ...List]>, Extract<T, Nullish>>
      >
) extends infer Result
  ? Result
  : never;

type Either<Self, T, Sure, List extends readonly unknown[]> =
  BuiltGuard<
    T | Infer<List[number]>,
    | Part<Exclude<Sure, Aside>>
    | Step.LeadingNotes<Sure>
    | AnyCover<List>
    | EitherDecoding<Self | List[number]>
  > extends infer Result
    ? Result
    : never;

interface ObjectSteps<T, Sure> {
  /**
   * Also has all these keys.
   * @example
   * ```ts
   * type.error.has('code')(new Error('No code')); // => false
   * ```
   */
  has<const Keys extends readonly PropertyKey[], Now = 0>(
    this: IfNotEmpty<Keys>,
    ...keys: Keys
  ): 1 extends Now ? unknown : Narrowing<this, T, Sure, Having<Units<Keys>>>;

  /**
   * Also an instance of a class, or of a class with this name.
   * @example
   * ```ts
   * type.error.instanceof(RangeError)(new TypeError('Other')); // => false
   * ```
   */
  instanceof<K extends Class | string, Now = 0>(
    constructor: K,
  ): 1 extends Now ? unknown : Narrowing<this, T, Sure, K extends string ? unknown : Instance<K>>;
}

interface Coercion<T, Sure> {
  /**
   * A decoder reads this one value from text, as `from: 'text'` would. No check changes.
   * @example
   * ```ts
   * decoder({ page: type.integer.coerce() })({ page: '2' }); // => { page: 2 }
   * ```
   */
  coerce<Now = 0>(): 1 extends Now
    ? unknown
    : BuiltGuard<T, Step.Coerced<T, Sure> | Step.DefaultOf<this>>;
}

// What follows `.not`: one test.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- a user's test may differ from a step
/** @ts-ignore */
interface Negated<T, Sure>
  extends
    Inherit<unknown extends MergedTests ? object : Inherit<NegatedMerged<T, Sure>>[StepKind<T>]>,
    Inherit<NegatedAdded<AddedTestsOf<Sure>, T, Sure>>,
    NegatedCommon<T, Sure>,
    Getters<EmptyTest & ExistTests, T, Sure>,
    Inherit<NegatedByKind<StepKind<T>, T, Sure>>,
    Inherit<[StepKind<T>] extends [never] ? UnusableSteps : object> {}

type NegatedByKind<Kind, T, Sure> = Kind extends keyof TestsByKind
  ? Getters<TestsByKind[Kind], T, Sure> &
      CallsByKind<Next<T, Sure>>[Kind] &
      (StepsByKind<T, Sure>[Kind] extends { has: unknown } ? NegatedObject<T, Sure> : unknown)
  : never;

type NegatedMerged<T, Sure> = {
  [Kind in keyof TestsByKind]: SwitchedOff<MergedFor<Kind>> & NegatedOwn<MergedFor<Kind>, T, Sure>;
};

type NegatedAdded<Added, T, Sure> = unknown extends Added
  ? object
  : Beside<
      Added,
      NegatedOwn<Added, T, Sure>,
      NegatedCommon<T, Sure> & NegatedByKind<StepKind<T>, T, Sure>
    >;

type NegatedOwn<Own, T, Sure> = {
  readonly [Name in keyof Own]: Own[Name] extends GuardOf<unknown, never>
    ? Stepped<T, Sure>
    : Own[Name] extends (...args: infer Args) => unknown
      ? (...args: Args) => Stepped<T, Sure>
      : never;
};

interface NegatedCommon<T, Sure> {
  /**
   * None of these values.
   * @example
   * ```ts
   * type.string.not.oneof('root', 'admin')('ada'); // => true
   * ```
   */
  oneof<const List extends readonly Step.Comparable<T, Now>[], Now = 0>(
    this: IfNotEmpty<List>,
    ...values: List
  ): 1 extends Now ? unknown : Excluding<T, Sure, Units<List>>;

  /**
   * No value of this enum or object of constants, and no element of this array or Set.
   * @example
   * ```ts
   * type.string.not.enum(new Set(['root']))('root'); // => false
   * ```
   */
  enum<const Source extends object, Now = 0>(
    source: Source,
  ): 1 extends Now ? unknown : Excluding<T, Sure, EnumCover<Source>>;

  /**
   * Fails a spec, such as a RegExp.
   * @example
   * ```ts
   * type.string.not.matches(/\s/)('two words'); // => false
   * ```
   */
  matches<const S extends Spec, Now = 0>(
    spec: S,
  ): 1 extends Now ? unknown : Excluding<T, Sure, CoverOf<S>>;
}

type Excluding<T, Sure, C> =
  Stepped<unknown extends T ? T : Extract<T, Nullish> | Uncovered<T, C>, Sure> extends infer Result
    ? Result
    : never;

interface NegatedObject<T, Sure> {
  /**
   * Lacks at least one of these keys.
   * @example
   * ```ts
   * type.object.not.has('password')({ name: 'Ada' }); // => true
   * ```
   */
  has(key: PropertyKey, ...more: PropertyKey[]): Stepped<T, Sure>;

  /**
   * No instance of this class, or of a class with this name.
   * @example
   * ```ts
   * type.error.not.instanceof(TypeError)(new Error('Plain')); // => true
   * ```
   */
  instanceof(constructor: Class | string): Stepped<T, Sure>;
}

/** The steps that change no answer. A shape keeps its methods after them. */
interface Notes<T, Sure> extends CommonNotes<T, Sure> {
  /**
   * Names the guard in messages, as in `Expected n to be a 32-bit integer`.
   * @example
   * ```ts
   * type.integer.range(0, 255).expecting('a byte').description; // => 'a byte'
   * ```
   */
  expecting(description: string): this;
}

/** The notes that may also follow a transform. */
interface CommonNotes<T, Sure> {
  /**
   * Replaces the error message of the steps so far that have none, and of a missing key. Issues
   * further inside the value keep theirs.
   * @example
   * ```ts
   * const Name = type.string.min(1).message('Enter your name').max(64).message('Too long');
   * type.assert('', Name); // throws: Enter your name
   * ```
   */
  message(message: Message<unknown>): this;

  /**
   * Adds notes for JSON Schema, and a default for `decoder`. No check changes.
   * @example
   * ```ts
   * toJSONSchema(type.string.meta({ title: 'Name' })).title; // => 'Name'
   * ```
   */
  meta<Given = unknown, Now = 0>(
    notes: Meta<T, Step.DefaultFor<T, Sure, NoInfer<Now>>> & Inferring<Given>,
  ): 1 extends Now ? unknown : WithNotes<this, T, Sure, Given, Now>;

  /**
   * Says what the value is for, in JSON Schema. Short for `.meta({ description })`.
   * @example
   * ```ts
   * toJSONSchema(type.string.describe('The city')).description; // => 'The city'
   * ```
   */
  describe(description: string): this;

  /**
   * What a decoder uses for an absent or undefined value, or a function that gives it. Checks do
   * not use it.
   * @example
   * ```ts
   * decoder({ port: type.integer.default(3000) })({}); // => { port: 3000 }
   * ```
   */
  get default(): DefaultStep<this, T, Sure>;
  // Programs from before this step may keep a value of their own here.
  set default(value: unknown);
}

/** Accepts anything, but lets `Given` be inferred as the whole argument. */
type Inferring<Given> = [Given] extends [never] ? Given : unknown;

interface DefaultStep<Self, T, Sure> {
  /**
   * What a decoder uses for an absent or undefined value, or a function that gives it. Checks do
   * not use it.
   * @example
   * ```ts
   * decoder({ port: type.integer.default(3000) })({}); // => { port: 3000 }
   * ```
   */
  <Default = unknown, Now = 0>(
    value: (Step.DefaultFor<T, Sure, NoInfer<Now>> | undefined) & Inferring<Default>,
  ): 1 extends Now ? unknown : WithDefault<Self, T, Sure, Default, Now>;
}

type WithNotes<Self, T, Sure, Given, Now> =
  IsKnown<Given, Now> extends false
    ? Self
    : Given extends { default: infer Default }
      ? WithDefault<Self, T, Sure, Default, Now>
      : Self;

/**
 * The note goes into `Sure`, where later steps can read it. A shape, or a guard of a generic type,
 * must stay what it is, and gets the note as a member.
 */
type WithDefault<Self, T, Sure, Default, Now> = SealedResult<
  Known<IsOnlyBuilt<Self, T, Sure>, false, Now> extends true
    ? BuiltGuard<T, Exclude<Sure, Note.Defaulted> | Step.DefaultNote<Default, Now>>
    : Self & Step.DefaultMember<Default, Now>,
  Now
>;

// Judged by the keys, since comparing the two types would work out the variance of every step.
type IsOnlyBuilt<Self, T, Sure> = IsFilter<T, Sure> | HasConverter<Self> extends false
  ? Same<keyof Self, keyof Built<T, Sure>>
  : false;

type HasConverter<Self> = unknown extends KeptConverter<Self> ? false : true;

type Transformed<T, Sure, R> =
  Transform<
    Step.TransformOutput<T, Sure, Returned<R>>,
    Step.TransformNotes<T, Sure, Returned<R>>
  > extends infer Result
    ? Result
    : never;

/**
 * What `.transform` gives: a spec that only a decoder can run. `Output` is what it gives there, and
 * `Notes` exists only at compile time.
 */
export interface Transform<Output = unknown, Notes = never> extends CommonNotes<
  Output,
  Exclude<Notes, ForDecoders>
> {
  /** What the guard before the transform expects, as messages put it. */
  readonly description: string;

  /** Marks this as a spec. To use it as a Standard Schema, give it to `decoder`. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typeglass';
    /** Exists only at compile time. */
    readonly types?: { readonly input: Output; readonly cover: (notes: Notes) => void };
  };

  /**
   * Converts the result again.
   * @example
   * ```ts
   * decoder(type.string.transform(Number).transform(Math.round))('1.6'); // => 2
   * ```
   */
  transform<R, Now = 0>(
    convert: (value: 1 extends NoInfer<Now> ? unknown : Step.Reaching<Output, Notes>) => R,
  ): 1 extends Now ? unknown : Transformed<Output, Notes | Step.DefaultOf<this>, R>;

  /**
   * Also takes undefined, which is not converted. In a shape, the key may be absent.
   * @example
   * ```ts
   * decoder({ n: type.string.transform(Number).optional() })({}); // => {}
   * ```
   */
  optional<Now = 0>(): 1 extends Now
    ? unknown
    : Transform<Output | undefined, Step.AlsoPassing<Notes, undefined> | Step.DefaultOf<this>>;

  /**
   * Also takes null, which is not converted.
   * @example
   * ```ts
   * decoder(type.string.transform(Number).nullable())(null); // => null
   * ```
   */
  nullable<Now = 0>(): 1 extends Now
    ? unknown
    : Transform<Output | null, Step.AlsoPassing<Notes, null> | Step.DefaultOf<this>>;
}
