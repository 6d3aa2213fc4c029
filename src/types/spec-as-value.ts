// `type.array(User)` runs, but tests the guard itself and gives a boolean. The run time cannot tell
// that from a call that is meant, and released programs must still compile, so the editor strikes
// it through instead.
import type { Callable, IsKnownTrue, IsTrue, IsUnion, Primitive } from './algebra/basics.js';
import type { Class, Standard } from './algebra/forms.js';
import type { Collection } from './algebra/kinds.js';
import type * as Note from './algebra/notes.js';

/** A guard, a schema or a class, or a literal that holds one. */
export type LooksLikeSpec<V, Depth extends unknown[] = []> = unknown extends V
  ? false
  : V extends Primitive
    ? false
    : V extends Standard | Class | BigIntConstructor | SymbolConstructor
      ? true
      : V extends Callable
        ? false
        : Depth['length'] extends 3
          ? false
          : V extends readonly unknown[]
            ? V['length'] extends 1
              ? LooksLikeSpec<V[0], [...Depth, 0]>
              : false
            : V extends Record<string, unknown>
              ? HoldsSpec<V, Depth>
              : false;

type HoldsSpec<V, Depth extends unknown[]> = string extends keyof V
  ? false
  : true extends { [K in keyof V]: IsTrue<LooksLikeSpec<V[K], [...Depth, 0]>> }[keyof V]
    ? true
    : false;

/** Whether a guard, or the one that it negates, tests a container and nothing inside it. */
type IsBareContainer<T, Sure> = unknown extends T
  ? Sure extends Note.Negation<infer Inner>
    ? HoldsAnything<Inner>
    : false
  : HoldsAnything<T>;

type HoldsAnything<T> = T extends Collection
  ? unknown extends (
      T extends ReadonlyMap<unknown, infer Value>
        ? Value
        : T extends Iterable<infer Element>
          ? Element
          : never
    )
    ? true
    : false
  : [string, unknown] extends [keyof T, T[keyof T]]
    ? true
    : false;

/** A value that is only sometimes a class, such as `typeof A | { useClass: typeof A }`, is data. */
type IsSpec<V> = true extends IsUnion<V> ? false : LooksLikeSpec<V>;

type IfSpec<V, T, Sure, Now> = true extends (
  Now extends 0
    ? IsKnownTrue<IsSpec<V>, Now> extends true
      ? IsBareContainer<T, Sure>
      : false
    : true
)
  ? unknown
  : never;

export interface SpecForValue<T, Sure> {
  /**
   * @deprecated This tests the spec itself, and gives a boolean. For a guard of what is inside, write
   * `type.arrayof(spec)`, `type.shape({ … })`, `type.objectof(spec)`, `type.setof(spec)` or
   * `type.mapof(key, value)`.
   */
  <const V, Now = 0>(this: IfSpec<V, T, Sure, Now>, spec: V): boolean;
}
