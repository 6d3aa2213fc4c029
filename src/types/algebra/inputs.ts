// The input type of a decoder: the spec's input, with whatever the decoder's `from` also reads.
import type { Callable, Declared, Flat, HasTypedRest, IsKnown, Primitive } from './basics.js';
import type { IsData } from './families.js';

export type Source = 'json' | 'text' | 'form';

/** A type parameter is left as it is, so that a generic function's declaration can be written. */
export type Sent<T, From> = IsKnown<T, From> extends true ? SentValue<T, From> : T;

/** JSON has no Date or bigint, so every source reads those from text. Text and forms read the rest. */
type SentValue<T, From> = unknown extends T
  ? T
  : T extends Date | bigint
    ? T | string
    : T extends Primitive
      ? From extends 'json'
        ? T
        : T | TextFor<T>
      : T extends readonly unknown[]
        ? SentList<T, From> | OneElement<T[number], From>
        : T extends Callable
          ? T
          : T extends ReadonlyMap<infer Key, infer Value>
            ? Map<Key, Value> extends T
              ? Map<Key, Sent<Value, From>>
              : T
            : T extends ReadonlySet<infer Element>
              ? SentSet<T, Element, From>
              : IsData<T> extends true
                ? From extends 'form'
                  ? FormFields<T, From>
                  : { [K in keyof T]: Sent<ValueAt<T, K>, From> }
                : T;

/**
 * `T[K]`, but the index signature of a loose shape also allows what its members hold, and `Unsent`.
 * Otherwise a client could write no object that has both.
 */
type ValueAt<T, K extends keyof T, Unsent = never> = string extends K
  ? T[K] | (HasTypedRest<T> extends true ? Declared<T>[keyof Declared<T>] | Unsent : never)
  : T[K];

/** A literal is read in any letter case. Written so, the editor still suggests the literals. */
type TextFor<T> = T extends number | boolean | null
  ? string
  : T extends string
    ? string extends T
      ? never
      : string & NonNullable<unknown>
    : never;

// The compiler puts off the elements of `X[]`, but not those of a mapped array type, on which a
// recursive type would never end.
type SentList<T extends readonly unknown[], From> = T[number][] extends T
  ? T extends unknown[]
    ? Sent<T[number], From>[]
    : readonly Sent<T[number], From>[]
  : { [I in keyof T]: Sent<T[I], From> };

type SentSet<T, Element, From> =
  Set<Element> extends T
    ? | Set<Sent<Element, From>>
      | (From extends 'json' ? never : Sent<Element, From>[] | OneElement<Element, From>)
    : T;

/** A key that is sent once is read as a list of one, or of several that a `separator` splits. */
type OneElement<Element, From> = From extends 'json'
  ? never
  : IsKnown<Element, From> extends false
    ? never
    : unknown extends Element
      ? string
      : Element extends Primitive | Date
        ? string
        : Element extends { readonly lastModified: number }
          ? Element
          : never;

/** A form sends nothing for an unticked box or an empty selection. */
type FormFields<T, From> = Flat<
  {
    [K in keyof T as MayBeUnsent<T[K]> extends true ? never : K]: Sent<
      ValueAt<T, K, undefined>,
      From
    >;
  } & {
    [K in keyof T as MayBeUnsent<T[K]> extends true ? K : never]?: Sent<T[K], From> | undefined;
  }
>;

type MayBeUnsent<T> = unknown extends T
  ? false
  : [boolean, T] extends [T, boolean | null]
    ? true
    : [never[], T] extends [T, readonly unknown[] | null]
      ? true
      : false;
