// The cover of a guard that passes every value of its type, worked out from that type.
import type { AnyFunction, Callable, Present, RequiredKeys } from './basics.js';
import type * as Note from './notes.js';

/** The types that a spec checks member by member, as opposed to a class or an interface. */
type Structure =
  | Record<string, unknown>
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

// Not `Anything`, by which name a user's declarations would then have to call it.
export type Every<T> = unknown extends T ? Present | null | undefined : EveryMember<T>;

type EveryMember<T> = T extends Structure
  ? [keyof T] extends [never]
    ? T
    : Note.Whole<T>
  : T extends Callable
    ? AnyFunction extends T
      ? Callable
      : T
    : T;

/** One level of `Whole<T>`, as the cover that a spec for `T` would have. */
export type Opened<T> =
  T extends Record<string, unknown>
    ? string extends keyof T
      ? OpenedDictionary<T, T[string]>
      : Note.Fields<
          { [K in keyof T & PropertyKey]: Every<T[K]> },
          { [K in RequiredKeys<T>]: unknown }
        >
    : T extends readonly unknown[]
      ? keyof T extends keyof unknown[] | `${number}`
        ? { readonly [I in keyof T]: Every<T[I]> }
        : T
      : T extends ReadonlyMap<infer K, infer Value>
        ? Map<K, Value> extends T
          ? ReadonlyMap<Every<K>, Every<Value>>
          : T
        : T extends ReadonlySet<infer Element>
          ? Set<Element> extends T
            ? ReadonlySet<Every<Element>>
            : T
          : T;

type OpenedDictionary<T, Value> =
  Record<string, Value> extends T
    ? unknown extends Value
      ? Note.Fields
      : Note.Values<Every<Value>>
    : T;
