// The tests that take no arguments, each with the type that it has on `type`. Add a new one to the
// interface of its kind: that makes it a getter on every chain, and a step on guards of that kind.
import type { AnyFunction, Callable, Present } from './algebra/basics.js';
import type * as Note from './algebra/notes.js';
import type { Guard } from './plain-guard.js';
import type { Tags } from './tags.js';

/**
 * The tests that every chain offers. Merge into it to type your own: `port: Guard<number>` for
 * `extend`, `longer(n: number): Guard<string>` for `extendfn`, `trimmed: 'wrapper'` for `modify`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
export interface Tests extends BuiltInTests {}

export interface BuiltInTests
  extends
    BasicKinds,
    Tags,
    OpeningTests,
    ExistTests,
    AnyValueTests,
    EmptyTest,
    ZeroTest,
    NumericTest,
    StringTests,
    NumberTests,
    BooleanTests,
    DateTests,
    FunctionTests,
    ObjectTests {}

/** The tests that a guard of each kind offers as steps, besides `exist`. See algebra/kinds.ts for the kinds. */
export interface TestsByKind {
  any: AnyValueTests;
  string: AnyValueTests & EmptyTest & NumericTest & StringTests;
  number: AnyValueTests & ZeroTest & NumericTest & NumberTests;
  bigint: AnyValueTests & ZeroTest;
  boolean: AnyValueTests & BooleanTests;
  date: AnyValueTests & DateTests;
  function: AnyValueTests & FunctionTests;
  list: AnyValueTests & EmptyTest;
  map: AnyValueTests & EmptyTest;
  object: AnyValueTests & EmptyTest & ObjectTests;
  anyObject: AnyValueTests;
}

export interface BasicKinds {
  /** Undefined. */
  readonly undefined: Guard<undefined, undefined>;
  /** Null. */
  readonly null: Guard<null, null>;
  /**
   * True or false.
   * @example
   * ```ts
   * type.boolean('true'); // => false
   * ```
   */
  readonly boolean: Guard<boolean, boolean>;
  /**
   * A number other than NaN. The infinities pass.
   * @example
   * ```ts
   * type.number(NaN); // => false
   * type.number.min(0)(1.5); // => true
   * ```
   */
  readonly number: Guard<number, number>;
  /** NaN, which is a kind of its own. */
  readonly NaN: Guard<number>;
  /** A bigint. */
  readonly bigint: Guard<bigint, bigint>;
  /**
   * A string, and not a boxed one.
   * @example
   * ```ts
   * type.string(1); // => false
   * type.string.min(1).max(64)('Ada'); // => true
   * ```
   */
  readonly string: Guard<string, string>;
  /** A symbol. */
  readonly symbol: Guard<symbol, symbol>;
  /** Anything callable, classes included. */
  readonly function: Guard<AnyFunction, Callable>;
  /**
   * An array.
   * @example
   * ```ts
   * type.array.max(2)([1, 'a']); // => true
   * ```
   */
  readonly array: Guard<unknown[], readonly unknown[]>;
  /** A regular expression. */
  readonly regExp: Guard<RegExp, RegExp>;
  /**
   * A literal, a null-prototype object or an instance of an ordinary class. No array, Date or Map.
   * @example
   * ```ts
   * type.object([]); // => false
   * ```
   */
  readonly object: Guard<Record<string, unknown>, Note.Fields>;
}

export interface ExistTests {
  /**
   * Neither null nor undefined.
   * @example
   * ```ts
   * type.optional.string.exist(undefined); // => false
   * [0, null].filter(type.exist); // => [0]
   * ```
   */
  readonly exist: Guard<Present, Present>;
  /**
   * Neither null nor undefined. The same as `exist`.
   * @example
   * ```ts
   * type.nullable.string.exists(null); // => false
   * ```
   */
  readonly exists: Guard<Present, Present>;
}

interface AnyValueTests {
  /**
   * A value that an `if` takes as true.
   * @example
   * ```ts
   * type.string.truthy(''); // => false
   * ```
   */
  readonly truthy: Guard<
    Present,
    | Note.NonZero
    | Note.Negation<
        null | undefined | false | '' | 0n | number,
        null | undefined | false | '' | 0n | 0
      >
  >;
  /**
   * A value that an `if` takes as false.
   * @example
   * ```ts
   * type.number.falsy(0); // => true
   * ```
   */
  readonly falsy: Guard<
    null | undefined | false | '' | 0n | number,
    null | undefined | false | '' | 0n | 0
  >;
}

export interface EmptyTest {
  /**
   * Null, undefined, `''`, or an array, typed array, Map, Set or plain object with nothing in it.
   * @example
   * ```ts
   * type.string.not.empty(''); // => false
   * ```
   */
  readonly empty: Guard<null | undefined | '' | object, null | undefined | '' | readonly []>;
}

interface ZeroTest {
  /**
   * Null, undefined, `0`, `-0` or `0n`.
   * @example
   * ```ts
   * type.number.not.zero(0); // => false
   * ```
   */
  readonly zero: Guard<null | undefined | 0 | 0n, null | undefined | 0 | 0n>;
}

interface NumericTest {
  /**
   * A finite number, or a string that spells one in decimal.
   * @example
   * ```ts
   * type.string.numeric('1.5'); // => true
   * ```
   */
  readonly numeric: Guard<number | string>;
}

interface StringTests {
  /**
   * A string of white space only, `''` included.
   * @example
   * ```ts
   * type.string.not.blank('  '); // => false
   * ```
   */
  readonly blank: Guard<string, ''>;
}

interface NumberTests {
  /**
   * A whole number.
   * @example
   * ```ts
   * type.integer(1.5); // => false
   * type.integer.range(1, 65535)(8080); // => true
   * ```
   */
  readonly integer: Guard<number>;
  /**
   * A whole number that a double holds exactly.
   * @example
   * ```ts
   * type.number.safeInteger(2 ** 53); // => false
   * ```
   */
  readonly safeInteger: Guard<number>;
  /**
   * A number other than NaN and the infinities.
   * @example
   * ```ts
   * type.number.finite(Infinity); // => false
   * ```
   */
  readonly finite: Guard<number>;
  /**
   * Infinity or -Infinity.
   * @example
   * ```ts
   * type.number.not.infinity(1); // => true
   * ```
   */
  readonly infinity: Guard<number>;
  /**
   * A finite number that is not whole.
   * @example
   * ```ts
   * type.number.float(1.5); // => true
   * ```
   */
  readonly float: Guard<number>;
  /**
   * A number above 0.
   * @example
   * ```ts
   * type.integer.positive(0); // => false
   * ```
   */
  readonly positive: Guard<number>;
  /**
   * A number below 0.
   * @example
   * ```ts
   * type.integer.not.negative(0); // => true
   * ```
   */
  readonly negative: Guard<number>;
  /**
   * An even number, 0 included.
   * @example
   * ```ts
   * type.integer.even(4); // => true
   * ```
   */
  readonly even: Guard<number>;
  /**
   * An odd number.
   * @example
   * ```ts
   * type.integer.odd(4); // => false
   * ```
   */
  readonly odd: Guard<number>;
}

export interface BooleanTests {
  /**
   * Exactly `true`.
   * @example
   * ```ts
   * type.boolean.true(false); // => false
   * ```
   */
  readonly true: Guard<true, true>;
  /**
   * Exactly `false`.
   * @example
   * ```ts
   * type.boolean.false(false); // => true
   * ```
   */
  readonly false: Guard<false, false>;
}

interface DateTests {
  /**
   * A Date that is not Invalid Date.
   * @example
   * ```ts
   * type.objectDate.date(new Date(NaN)); // => false
   * ```
   */
  readonly date: Guard<Date>;
}

interface FunctionTests {
  /**
   * A function declared `async` that is not a generator.
   * @example
   * ```ts
   * type.function.asyncFunction(async () => 1); // => true
   * ```
   */
  readonly asyncFunction: Guard<AnyFunction>;
  /**
   * A function declared with `function*` that is not `async`.
   * @example
   * ```ts
   * type.function.generatorFunction(() => 1); // => false
   * ```
   */
  readonly generatorFunction: Guard<AnyFunction>;
  /**
   * A function built into the engine. A bound function is not.
   * @example
   * ```ts
   * type.function.native(Math.max); // => true
   * ```
   */
  readonly native: Guard<AnyFunction>;
}

interface ObjectTests {
  /**
   * An object whose prototype is null or any realm's `Object.prototype`.
   * @example
   * ```ts
   * type.object.plainObject(new (class {})()); // => false
   * ```
   */
  readonly plainObject: Guard<Record<string, unknown>>;
  /**
   * Any Error: of a subclass, from another realm, or a `DOMException`.
   * @example
   * ```ts
   * type.has('code').error({ code: 'ENOENT' }); // => false
   * ```
   */
  readonly error: Guard<Error, Error>;
  /**
   * An object or function with a `then` method.
   * @example
   * ```ts
   * type.object.not.thenable({}); // => true
   * ```
   */
  readonly thenable: Guard<PromiseLike<unknown>, PromiseLike<unknown>>;
  /**
   * A value that `for…of` can walk. A string passes.
   * @example
   * ```ts
   * type.object.iterable({}); // => false
   * ```
   */
  readonly iterable: Guard<Iterable<unknown>, Iterable<unknown> | string>;
  /**
   * A value with a `Symbol.asyncIterator` method.
   * @example
   * ```ts
   * type.object.asyncIterable({}); // => false
   * ```
   */
  readonly asyncIterable: Guard<AsyncIterable<unknown>, AsyncIterable<unknown>>;
  /**
   * A value with a `next` method.
   * @example
   * ```ts
   * type.object.iterator({ next() {} }); // => true
   * ```
   */
  readonly iterator: Guard<Iterator<unknown, unknown>, Iterator<unknown, unknown, never>>;
  /**
   * A value with a `length` that an array could have. A string passes.
   * @example
   * ```ts
   * type.object.arrayLike({ length: 0 }); // => true
   * ```
   */
  readonly arrayLike: Guard<ArrayLike<unknown>, readonly unknown[] | string>;
}

/** These start a guard, and would say little as a later step. */
interface OpeningTests {
  /** Every value. */
  readonly any: Guard<unknown, Present | null | undefined>;
  /** Anything but an object or a function. */
  readonly primitive: Guard<
    string | number | bigint | boolean | symbol | null | undefined,
    string | number | bigint | boolean | symbol | null | undefined
  >;
  /** Anything whose `typeof` is `'object'`, but for null. Arrays, Dates and Maps pass. */
  readonly objectLike: Guard<
    object,
    Note.Negation<
      string | number | bigint | boolean | symbol | null | undefined | AnyFunction,
      string | number | bigint | boolean | symbol | null | undefined | Callable
    >
  >;
  /** A typed array of any sort. A DataView is none. */
  readonly typedArray: Guard<
    ArrayBufferView & ArrayLike<number | bigint> & Iterable<number | bigint>,
    ArrayBufferView & { readonly BYTES_PER_ELEMENT: number }
  >;
}
