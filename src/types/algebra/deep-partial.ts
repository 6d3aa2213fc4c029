// The type of `deepPartial(spec)`. A type does not say which objects in it came from a shape, so
// every plain object type is made optional, and only instances of classes are left as they are.
import type {
  Callable,
  Declarable,
  Flat,
  IsUnion,
  Primitive,
  RequiredKeys,
  Unit,
} from './basics.js';
import type { IsData } from './families.js';

export type DeeplyOptional<T, Union = T> = unknown extends T
  ? T
  : T extends Primitive | Callable
    ? T
    : T extends readonly unknown[]
      ? OptionalList<T>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Value> extends T
          ? Map<DeeplyOptional<Key>, DeeplyOptional<Value>>
          : T
        : T extends ReadonlySet<infer Element>
          ? Set<Element> extends T
            ? Set<DeeplyOptional<Element>>
            : T
          : IsData<T> extends true
            ? Declarable<OptionalFields<T, true extends IsUnion<Union> ? Tags<T, Union> : never>, T>
            : T;

// The compiler puts off the elements of `X[]`, but not those of a mapped array type, on which a
// recursive type would never end.
type OptionalList<T extends readonly unknown[]> = T[number][] extends T
  ? DeeplyOptional<T[number]>[]
  : { [I in keyof T]: DeeplyOptional<T[I]> };

/** An index signature is that of a record or a loose shape, whose values do not become optional. */
type OptionalFields<T, Kept> = Flat<
  { [K in keyof T as string extends K ? K : Extract<K, Kept>]: DeeplyOptional<T[K]> } & {
    [K in keyof T as string extends K ? never : Exclude<K, Kept>]?:
      DeeplyOptional<T[K]> | undefined;
  }
>;

/** The keys at which `T` has literals, and another member of the union has only different ones. */
type Tags<T, Union, K = RequiredKeys<T>> = K extends keyof T
  ? IsLiterals<T[K]> extends true
    ? true extends DiffersAt<Union, K, T[K]>
      ? K
      : never
    : never
  : never;

type DiffersAt<Other, K extends PropertyKey, Own> =
  Other extends Record<K, infer Theirs>
    ? [IsLiterals<Theirs>, Own & Theirs] extends [true, never]
      ? true
      : false
    : false;

// `Boolean` has the same type as `oneof(true, false)`, but is no tag.
type IsLiterals<T> = boolean extends T
  ? false
  : [T] extends [T extends unknown ? Unit<T> : never]
    ? true
    : false;
