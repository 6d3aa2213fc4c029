// The declarations of `typeglass/is`. Casting each test in the code would cost an alias for each.
import type { BareTest as Test } from './api.js';
import type { Kind } from './public.js';
/** The one kind that a value has, as `type(value).is` gives it. */
export declare const kindOf: (value: unknown) => Kind;
declare const isUndefined: Test<'undefined'>;
declare const isNull: Test<'null'>;
declare const isNotANumber: Test<'NaN'>;
declare const isTrue: Test<'true'>;
declare const isFalse: Test<'false'>;
declare const isFunction: Test<'function'>;
export {
  isUndefined as undefined,
  isNull as null,
  isNotANumber as NaN,
  isTrue as true,
  isFalse as false,
  isFunction as function,
};
export declare const any: Test<'any'>;
export declare const array: Test<'array'>;
export declare const arrayLike: Test<'arrayLike'>;
export declare const asyncFunction: Test<'asyncFunction'>;
export declare const asyncIterable: Test<'asyncIterable'>;
export declare const bigint: Test<'bigint'>;
export declare const blank: Test<'blank'>;
export declare const boolean: Test<'boolean'>;
export declare const date: Test<'date'>;
export declare const empty: Test<'empty'>;
export declare const error: Test<'error'>;
export declare const even: Test<'even'>;
export declare const exist: Test<'exist'>;
export declare const exists: Test<'exists'>;
export declare const falsy: Test<'falsy'>;
export declare const finite: Test<'finite'>;
export declare const float: Test<'float'>;
export declare const generatorFunction: Test<'generatorFunction'>;
export declare const infinity: Test<'infinity'>;
export declare const integer: Test<'integer'>;
export declare const iterable: Test<'iterable'>;
export declare const iterator: Test<'iterator'>;
export declare const native: Test<'native'>;
export declare const negative: Test<'negative'>;
export declare const number: Test<'number'>;
export declare const numeric: Test<'numeric'>;
export declare const object: Test<'object'>;
export declare const objectLike: Test<'objectLike'>;
export declare const odd: Test<'odd'>;
export declare const plainObject: Test<'plainObject'>;
export declare const positive: Test<'positive'>;
export declare const primitive: Test<'primitive'>;
export declare const safeInteger: Test<'safeInteger'>;
export declare const string: Test<'string'>;
export declare const symbol: Test<'symbol'>;
export declare const thenable: Test<'thenable'>;
export declare const truthy: Test<'truthy'>;
export declare const typedArray: Test<'typedArray'>;
export declare const zero: Test<'zero'>;
export declare const objectDate: Test<'objectDate'>;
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

// A user's declaration files have to spell these.
export type { BareGuard, BareFilter } from './api.js';
