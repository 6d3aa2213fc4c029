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
export declare const objectDate: import('./bare.js').BareTypeGuard<Date, Date>;
export declare const regExp: import('./bare.js').BareTypeGuard<RegExp, RegExp>;
export declare const objectMap: import('./bare.js').BareTypeGuard<
  Map<unknown, unknown>,
  ReadonlyMap<unknown, unknown>
>;
export declare const objectSet: import('./bare.js').BareTypeGuard<
  Set<unknown>,
  ReadonlySet<unknown>
>;
export declare const objectWeakMap: import('./bare.js').BareTypeGuard<
  WeakMap<object, unknown>,
  never
>;
export declare const objectWeakSet: import('./bare.js').BareTypeGuard<WeakSet<object>, never>;
export declare const objectWeakRef: import('./bare.js').BareTypeGuard<
  {
    deref(): unknown;
  },
  never
>;
export declare const objectArrayBuffer: import('./bare.js').BareTypeGuard<ArrayBuffer, never>;
export declare const objectSharedArrayBuffer: import('./bare.js').BareTypeGuard<
  SharedArrayBuffer,
  SharedArrayBuffer
>;
export declare const objectDataView: import('./bare.js').BareTypeGuard<
  DataView<ArrayBufferLike>,
  DataView<ArrayBufferLike>
>;
export declare const objectString: import('./bare.js').BareGuard<
  {
    valueOf(): string;
  },
  never
>;
export declare const objectNumber: import('./bare.js').BareGuard<
  {
    valueOf(): number;
  },
  never
>;
export declare const objectBoolean: import('./bare.js').BareGuard<
  {
    valueOf(): boolean;
  },
  never
>;
export declare const objectBigInt: import('./bare.js').BareGuard<
  {
    valueOf(): bigint;
  },
  never
>;
export declare const objectSymbol: import('./bare.js').BareGuard<
  {
    valueOf(): symbol;
  },
  never
>;
export declare const objectInt8Array: import('./bare.js').BareTypeGuard<
  Int8Array<ArrayBufferLike>,
  Int8Array<ArrayBufferLike>
>;
export declare const objectUint8Array: import('./bare.js').BareTypeGuard<
  Uint8Array<ArrayBufferLike>,
  Uint8Array<ArrayBufferLike>
>;
export declare const objectUint8ClampedArray: import('./bare.js').BareTypeGuard<
  Uint8ClampedArray<ArrayBufferLike>,
  Uint8ClampedArray<ArrayBufferLike>
>;
export declare const objectInt16Array: import('./bare.js').BareTypeGuard<
  Int16Array<ArrayBufferLike>,
  Int16Array<ArrayBufferLike>
>;
export declare const objectUint16Array: import('./bare.js').BareTypeGuard<
  Uint16Array<ArrayBufferLike>,
  Uint16Array<ArrayBufferLike>
>;
export declare const objectInt32Array: import('./bare.js').BareTypeGuard<
  Int32Array<ArrayBufferLike>,
  Int32Array<ArrayBufferLike>
>;
export declare const objectUint32Array: import('./bare.js').BareTypeGuard<
  Uint32Array<ArrayBufferLike>,
  Uint32Array<ArrayBufferLike>
>;
export declare const objectFloat16Array: import('./bare.js').BareTypeGuard<object, never>;
export declare const objectFloat32Array: import('./bare.js').BareTypeGuard<
  Float32Array<ArrayBufferLike>,
  Float32Array<ArrayBufferLike>
>;
export declare const objectFloat64Array: import('./bare.js').BareTypeGuard<
  Float64Array<ArrayBufferLike>,
  Float64Array<ArrayBufferLike>
>;
export declare const objectBigInt64Array: import('./bare.js').BareTypeGuard<
  BigInt64Array<ArrayBufferLike>,
  BigInt64Array<ArrayBufferLike>
>;
export declare const objectBigUint64Array: import('./bare.js').BareTypeGuard<
  BigUint64Array<ArrayBufferLike>,
  BigUint64Array<ArrayBufferLike>
>;
export declare const objectPromise: import('./bare.js').BareTypeGuard<
  Promise<unknown>,
  Promise<unknown>
>;
export declare const objectError: import('./bare.js').BareTypeGuard<Error, never>;

// A user's declaration files have to spell these.
export type { BareGuard, BareTypeGuard } from './api.js';
