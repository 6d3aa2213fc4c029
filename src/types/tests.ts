// The tests that take no arguments, each with the type that it has on `type`.
import type { AnyFunction, Callable, Present } from './algebra/basics.js';
import type * as Note from './algebra/notes.js';
import type { Guard } from './guard.js';
import type { Tags } from './tags.js';

/**
 * The tests that every chain offers. Merge into it to type your own: `port: Guard<number>` for
 * `extend`, `multipleOf(n: number): Guard<number>` for `extendfn`, `trimmed: 'wrapper'` for `modify`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
export interface Tests extends BuiltInTests {}

export interface BuiltInTests extends BasicKinds, Tags, Qualities {}

export interface BasicKinds {
  /** Undefined. */
  readonly undefined: Guard<undefined, undefined>;
  /** Null. */
  readonly null: Guard<null, null>;
  /** True or false. */
  readonly boolean: Guard<boolean, boolean>;
  /** A number other than NaN. The infinities pass. */
  readonly number: Guard<number, number>;
  /** NaN, which is a kind of its own. */
  readonly NaN: Guard<number>;
  /** A bigint. */
  readonly bigint: Guard<bigint, bigint>;
  /** A string, and not a boxed one. */
  readonly string: Guard<string, string>;
  /** A symbol. */
  readonly symbol: Guard<symbol, symbol>;
  /** Anything callable, classes included. */
  readonly function: Guard<AnyFunction, Callable>;
  /** An array. */
  readonly array: Guard<unknown[], readonly unknown[]>;
  /** A regular expression. */
  readonly regExp: Guard<RegExp, RegExp>;
  /** A literal, a null-prototype object or an instance of an ordinary class. No array, Date or Map. */
  readonly object: Guard<Record<string, unknown>, Note.Fields>;
}

interface Qualities {
  /** Every value. */
  readonly any: Guard<unknown, Present | null | undefined>;
  /** Neither null nor undefined. */
  readonly exist: Guard<Present, Present>;
  /** Neither null nor undefined. The same as `exist`. */
  readonly exists: Guard<Present, Present>;
  /** Null, undefined, `''`, or an array, typed array, Map, Set or plain object with nothing in it. */
  readonly empty: Guard<null | undefined | '' | object, null | undefined | '' | readonly []>;
  /** Null, undefined, `0`, `-0` or `0n`. */
  readonly zero: Guard<null | undefined | 0 | 0n, null | undefined | 0 | 0n>;
  /** Exactly `true`. */
  readonly true: Guard<true, true>;
  /** Exactly `false`. */
  readonly false: Guard<false, false>;
  /** A value that an `if` takes as true. */
  readonly truthy: Guard<
    Present,
    | Note.NonZero
    | Note.Negation<
        null | undefined | false | '' | 0n | number,
        null | undefined | false | '' | 0n | 0
      >
  >;
  /** A value that an `if` takes as false. */
  readonly falsy: Guard<
    null | undefined | false | '' | 0n | number,
    null | undefined | false | '' | 0n | 0
  >;
  /** Anything but an object or a function. */
  readonly primitive: Guard<
    string | number | bigint | boolean | symbol | null | undefined,
    string | number | bigint | boolean | symbol | null | undefined
  >;
  /** A whole number. */
  readonly integer: Guard<number>;
  /** A whole number that a double holds exactly. */
  readonly safeInteger: Guard<number>;
  /** A number other than NaN and the infinities. */
  readonly finite: Guard<number>;
  /** Infinity or -Infinity. */
  readonly infinity: Guard<number>;
  /** A finite number that is not whole. */
  readonly float: Guard<number>;
  /** A number above 0. */
  readonly positive: Guard<number>;
  /** A number below 0. */
  readonly negative: Guard<number>;
  /** An even number, 0 included. */
  readonly even: Guard<number>;
  /** An odd number. */
  readonly odd: Guard<number>;
  /** A finite number, or a string that spells one in decimal. */
  readonly numeric: Guard<number | string>;
  /** A string of white space only, `''` included. */
  readonly blank: Guard<string, ''>;
  /** Anything whose `typeof` is `'object'`, but for null. Arrays, Dates and Maps pass. */
  readonly objectLike: Guard<
    object,
    Note.Negation<
      string | number | bigint | boolean | symbol | null | undefined | AnyFunction,
      string | number | bigint | boolean | symbol | null | undefined | Callable
    >
  >;
  /** An object whose prototype is null or any realm's `Object.prototype`. */
  readonly plainObject: Guard<Record<string, unknown>>;
  /** A Date that is not Invalid Date. */
  readonly date: Guard<Date>;
  /** Any Error: of a subclass, from another realm, or a `DOMException`. */
  readonly error: Guard<Error, Error>;
  /** An object or function with a `then` method. */
  readonly thenable: Guard<PromiseLike<unknown>, PromiseLike<unknown>>;
  /** A value that `for…of` can walk. A string passes. */
  readonly iterable: Guard<Iterable<unknown>, Iterable<unknown> | string>;
  /** A value with a `Symbol.asyncIterator` method. */
  readonly asyncIterable: Guard<AsyncIterable<unknown>, AsyncIterable<unknown>>;
  /** A value with a `next` method. */
  readonly iterator: Guard<Iterator<unknown, unknown>, Iterator<unknown, unknown, never>>;
  /** A value with a `length` that an array could have. A string passes. */
  readonly arrayLike: Guard<ArrayLike<unknown>, readonly unknown[] | string>;
  /** A typed array of any sort. A DataView is none. */
  readonly typedArray: Guard<
    ArrayBufferView & ArrayLike<number | bigint> & Iterable<number | bigint>,
    ArrayBufferView & { readonly BYTES_PER_ELEMENT: number }
  >;
  /** A function declared `async` that is not a generator. */
  readonly asyncFunction: Guard<AnyFunction>;
  /** A function declared with `function*` that is not `async`. */
  readonly generatorFunction: Guard<AnyFunction>;
  /** A function built into the engine. A bound function is not. */
  readonly native: Guard<AnyFunction>;
}
