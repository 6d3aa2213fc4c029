// What can be told of an object's kind from its type.
import type { Callable } from './basics.js';
import type * as Note from './notes.js';

/** The built-in classes that no object belongs to two of. A Map also fits `ReadonlySet`. */
export type Family<T> = T extends readonly unknown[]
  ? 'array'
  : T extends Callable
    ? 'function'
    : T extends ReadonlyMap<unknown, unknown>
      ? 'map'
      : T extends ReadonlySet<unknown>
        ? 'set'
        : T extends Date
          ? 'date'
          : T extends RegExp
            ? 'regExp'
            : T extends Promise<unknown>
              ? 'promise'
              : T extends ArrayBufferView
                ? 'view'
                : 'other';

/** The instances of a global class, if the user's libraries declare it. */
export type Global<Name extends string, Otherwise = object> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? Instance
    : Otherwise
  : Otherwise;

type WebClass =
  | ('URL' | 'URLSearchParams' | 'Blob' | 'FormData' | 'Headers' | 'Request' | 'Response')
  | ('Event' | 'EventTarget' | 'AbortController' | 'ReadableStream' | 'WritableStream');

/** Whether a type is that of a built-in with a kind of its own, such as a URL or an Error. */
export type IsTagged<V> =
  V extends Record<string, unknown>
    ? false
    : V extends Global<WebClass, never> | { readonly [Symbol.toStringTag]: string }
      ? true
      : [V, keyof Error] extends [Error, keyof V]
        ? true
        : false;

export type IsShapeable<V> = V extends readonly unknown[] | Callable
  ? false
  : never[] extends V
    ? false
    : true;

/** Whether a type is of kind `object`. An interface with methods could be a URL's or a Date's. */
export type IsData<V> = [IsShapeable<V>, V] extends [false, unknown] | [unknown, Note.NotData]
  ? false
  : V extends Record<string, unknown>
    ? true
    : 'stack' extends keyof V
      ? false
      : [Extract<V[keyof V], Callable>] extends [never]
        ? true
        : false;
