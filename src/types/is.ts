// The declarations of `typeglass/is`. They are kept apart from the code, where a cast on each test
// would add a variable to the bundle. Each comment is the same as in tests.ts, which a test checks.
import type { BareTest as Test } from './api.js';
import type { Kind } from './public.js';

/** The one kind that a value has, as `type(value).is` gives it. */
export declare const kindOf: (value: unknown) => Kind;
/** Undefined. */
declare const isUndefined: Test<'undefined'>;
/** Null. */
declare const isNull: Test<'null'>;
/** NaN, which is a kind of its own. */
declare const isNotANumber: Test<'NaN'>;
/** Exactly `true`. */
declare const isTrue: Test<'true'>;
/** Exactly `false`. */
declare const isFalse: Test<'false'>;
/** Anything callable, classes included. */
declare const isFunction: Test<'function'>;
export {
  isUndefined as undefined,
  isNull as null,
  isNotANumber as NaN,
  isTrue as true,
  isFalse as false,
  isFunction as function,
};
/** Every value. */
export declare const any: Test<'any'>;
/** An array. */
export declare const array: Test<'array'>;
/** A value with a `length` that an array could have. A string passes. */
export declare const arrayLike: Test<'arrayLike'>;
/** A function declared `async` that is not a generator. */
export declare const asyncFunction: Test<'asyncFunction'>;
/** A value with a `Symbol.asyncIterator` method. */
export declare const asyncIterable: Test<'asyncIterable'>;
/** A bigint. */
export declare const bigint: Test<'bigint'>;
/** A string of white space only, `''` included. */
export declare const blank: Test<'blank'>;
/** True or false. */
export declare const boolean: Test<'boolean'>;
/** A Date that is not Invalid Date. */
export declare const date: Test<'date'>;
/** Null, undefined, `''`, or an array, typed array, Map, Set or plain object with nothing in it. */
export declare const empty: Test<'empty'>;
/** Any Error: of a subclass, from another realm, or a `DOMException`. */
export declare const error: Test<'error'>;
/** An even number, 0 included. */
export declare const even: Test<'even'>;
/** Neither null nor undefined. */
export declare const exist: Test<'exist'>;
/** Neither null nor undefined. The same as `exist`. */
export declare const exists: Test<'exists'>;
/** A value that an `if` takes as false. */
export declare const falsy: Test<'falsy'>;
/** A number other than NaN and the infinities. */
export declare const finite: Test<'finite'>;
/** A finite number that is not whole. */
export declare const float: Test<'float'>;
/** A function declared with `function*` that is not `async`. */
export declare const generatorFunction: Test<'generatorFunction'>;
/** Infinity or -Infinity. */
export declare const infinity: Test<'infinity'>;
/** A whole number. */
export declare const integer: Test<'integer'>;
/** A value that `for…of` can walk. A string passes. */
export declare const iterable: Test<'iterable'>;
/** A value with a `next` method. */
export declare const iterator: Test<'iterator'>;
/** A function built into the engine. A bound function is not. */
export declare const native: Test<'native'>;
/** A number below 0. */
export declare const negative: Test<'negative'>;
/** A number other than NaN. The infinities pass. */
export declare const number: Test<'number'>;
/** A finite number, or a string that spells one in decimal. */
export declare const numeric: Test<'numeric'>;
/** A literal, a null-prototype object or an instance of an ordinary class. No array, Date or Map. */
export declare const object: Test<'object'>;
/** Anything whose `typeof` is `'object'`, but for null. Arrays, Dates and Maps pass. */
export declare const objectLike: Test<'objectLike'>;
/** An odd number. */
export declare const odd: Test<'odd'>;
/** An object whose prototype is null or any realm's `Object.prototype`. */
export declare const plainObject: Test<'plainObject'>;
/** A number above 0. */
export declare const positive: Test<'positive'>;
/** Anything but an object or a function. */
export declare const primitive: Test<'primitive'>;
/** A whole number that a double holds exactly. */
export declare const safeInteger: Test<'safeInteger'>;
/** A string, and not a boxed one. */
export declare const string: Test<'string'>;
/** A symbol. */
export declare const symbol: Test<'symbol'>;
/** An object or function with a `then` method. */
export declare const thenable: Test<'thenable'>;
/** A value that an `if` takes as true. */
export declare const truthy: Test<'truthy'>;
/** A typed array of any sort. A DataView is none. */
export declare const typedArray: Test<'typedArray'>;
/** Null, undefined, `0`, `-0` or `0n`. */
export declare const zero: Test<'zero'>;
export declare const objectDate: Test<'objectDate'>;
/** A regular expression. */
export declare const regExp: Test<'regExp'>;
export declare const objectMap: Test<'objectMap'>;
export declare const objectSet: Test<'objectSet'>;
export declare const objectWeakMap: Test<'objectWeakMap'>;
export declare const objectWeakSet: Test<'objectWeakSet'>;
export declare const objectWeakRef: Test<'objectWeakRef'>;
export declare const objectArrayBuffer: Test<'objectArrayBuffer'>;
export declare const objectSharedArrayBuffer: Test<'objectSharedArrayBuffer'>;
export declare const objectDataView: Test<'objectDataView'>;
export declare const objectString: Test<'objectString'>;
export declare const objectNumber: Test<'objectNumber'>;
export declare const objectBoolean: Test<'objectBoolean'>;
export declare const objectBigInt: Test<'objectBigInt'>;
export declare const objectSymbol: Test<'objectSymbol'>;
export declare const objectInt8Array: Test<'objectInt8Array'>;
export declare const objectUint8Array: Test<'objectUint8Array'>;
export declare const objectUint8ClampedArray: Test<'objectUint8ClampedArray'>;
export declare const objectInt16Array: Test<'objectInt16Array'>;
export declare const objectUint16Array: Test<'objectUint16Array'>;
export declare const objectInt32Array: Test<'objectInt32Array'>;
export declare const objectUint32Array: Test<'objectUint32Array'>;
export declare const objectFloat16Array: Test<'objectFloat16Array'>;
export declare const objectFloat32Array: Test<'objectFloat32Array'>;
export declare const objectFloat64Array: Test<'objectFloat64Array'>;
export declare const objectBigInt64Array: Test<'objectBigInt64Array'>;
export declare const objectBigUint64Array: Test<'objectBigUint64Array'>;
export declare const objectPromise: Test<'objectPromise'>;
export declare const objectError: Test<'objectError'>;

// Exported because a user's generated declaration files have to name them.
export type { BareGuard, BareFilter } from './api.js';
