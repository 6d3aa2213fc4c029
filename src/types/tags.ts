// The `object<Tag>` names that are typed. Naming every global class would double the time that a
// user's file takes to check, so this is ECMAScript's and the common ones of the web.
//
// A tag has no `Sure` type where another class fits its type too: a Map fits `WeakMap`, a File `Blob`.
import type { Global } from './algebra/families.js';
import type { Guard } from './plain-guard.js';

type Exact<Name extends string> = Guard<Global<Name>, Global<Name, never>>;

export interface Tags {
  readonly objectDate: Guard<Date, Date>;
  readonly objectError: Guard<Error>;
  readonly objectMap: Guard<Map<unknown, unknown>, ReadonlyMap<unknown, unknown>>;
  readonly objectSet: Guard<Set<unknown>, ReadonlySet<unknown>>;
  readonly objectPromise: Guard<Promise<unknown>, Promise<unknown>>;
  readonly objectWeakMap: Guard<WeakMap<object, unknown>>;
  readonly objectWeakSet: Guard<WeakSet<object>>;
  readonly objectWeakRef: Guard<{ deref(): unknown }>;
  readonly objectFinalizationRegistry: Guard<object>;
  readonly objectArrayBuffer: Guard<ArrayBuffer>;
  readonly objectSharedArrayBuffer: Exact<'SharedArrayBuffer'>;
  readonly objectDataView: Guard<DataView, DataView>;
  readonly objectInt8Array: Guard<Int8Array, Int8Array>;
  readonly objectUint8Array: Guard<Uint8Array, Uint8Array>;
  readonly objectUint8ClampedArray: Guard<Uint8ClampedArray, Uint8ClampedArray>;
  readonly objectInt16Array: Guard<Int16Array, Int16Array>;
  readonly objectUint16Array: Guard<Uint16Array, Uint16Array>;
  readonly objectInt32Array: Guard<Int32Array, Int32Array>;
  readonly objectUint32Array: Guard<Uint32Array, Uint32Array>;
  readonly objectFloat32Array: Guard<Float32Array, Float32Array>;
  readonly objectFloat64Array: Guard<Float64Array, Float64Array>;
  readonly objectBigInt64Array: Guard<BigInt64Array, BigInt64Array>;
  readonly objectBigUint64Array: Guard<BigUint64Array, BigUint64Array>;
  readonly objectFloat16Array: Exact<'Float16Array'>;
  readonly objectString: Guard<{ valueOf(): string }>;
  readonly objectNumber: Guard<{ valueOf(): number }>;
  readonly objectBoolean: Guard<{ valueOf(): boolean }>;
  readonly objectBigInt: Guard<{ valueOf(): bigint }>;
  readonly objectSymbol: Guard<{ valueOf(): symbol }>;
  readonly objectArguments: Guard<ArrayLike<unknown> & Iterable<unknown>>;
  readonly objectGenerator: Guard<Generator<unknown, unknown, unknown>>;
  readonly objectAsyncGenerator: Guard<AsyncGenerator<unknown, unknown, unknown>>;
  readonly objectArrayIterator: Guard<Iterator<unknown, unknown> & Iterable<unknown>>;
  readonly objectMapIterator: Guard<Iterator<unknown, unknown> & Iterable<unknown>>;
  readonly objectSetIterator: Guard<Iterator<unknown, unknown> & Iterable<unknown>>;
  readonly objectStringIterator: Guard<Iterator<unknown, unknown> & Iterable<unknown>>;
  readonly objectRegExpStringIterator: Guard<Iterator<unknown, unknown> & Iterable<unknown>>;
  readonly objectIterator: Guard<object>;
  readonly objectIteratorHelper: Guard<object>;
  readonly objectModule: Guard<object>;
  readonly objectMath: Guard<object>;
  readonly objectJSON: Guard<object>;
  readonly objectReflect: Guard<object>;
  readonly objectAtomics: Guard<object>;
  readonly objectIntl: Guard<object>;
  readonly objectIntlCollator: Guard<Intl.Collator>;
  readonly objectIntlDateTimeFormat: Guard<Intl.DateTimeFormat>;
  readonly objectIntlNumberFormat: Guard<Intl.NumberFormat>;
  readonly objectIntlPluralRules: Guard<Intl.PluralRules>;
  readonly objectIntlRelativeTimeFormat: Guard<Intl.RelativeTimeFormat>;
  readonly objectIntlLocale: Guard<Intl.Locale>;
  readonly objectIntlDisplayNames: Guard<object>;
  readonly objectIntlListFormat: Guard<object>;
  readonly objectIntlSegmenter: Guard<object>;

  readonly objectURL: Exact<'URL'>;
  readonly objectURLSearchParams: Exact<'URLSearchParams'>;
  readonly objectFile: Exact<'File'>;
  readonly objectFormData: Exact<'FormData'>;
  readonly objectHeaders: Exact<'Headers'>;
  readonly objectRequest: Exact<'Request'>;
  readonly objectResponse: Exact<'Response'>;
  readonly objectAbortController: Exact<'AbortController'>;
  readonly objectAbortSignal: Guard<Global<'AbortSignal'>>;
  readonly objectBlob: Guard<Global<'Blob'>>;
  readonly objectDOMException: Guard<Global<'DOMException'>>;
  readonly objectEvent: Guard<Global<'Event'>>;
  readonly objectEventTarget: Guard<Global<'EventTarget'>>;
  readonly objectMessagePort: Guard<Global<'MessagePort'>>;
  readonly objectTextDecoder: Guard<Global<'TextDecoder'>>;
  readonly objectTextEncoder: Guard<Global<'TextEncoder'>>;
  readonly objectWebSocket: Guard<Global<'WebSocket'>>;
  readonly objectFileList: Guard<Global<'FileList'>>;
  readonly objectNodeList: Guard<Global<'NodeList'>>;
  readonly objectText: Guard<Global<'Text'>>;
  readonly objectWindow: Guard<Global<'Window'>>;
  readonly objectReadableStream: Guard<object>;
  readonly objectWritableStream: Guard<object>;
  readonly objectTransformStream: Guard<object>;
}

export interface ElementTags {
  readonly [tag: `objectHTML${string}Element`]: Guard<Global<'HTMLElement'>>;
  readonly [tag: `objectSVG${string}Element`]: Guard<Global<'SVGElement'>>;
}
