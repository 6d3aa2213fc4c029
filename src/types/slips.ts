// Calls that run, but cannot do what their author meant. The run time cannot tell them from right
// ones, and released programs must still compile, so the editor strikes them through.
import type { Callable, IsKnown, Primitive } from './algebra/basics.js';
import type { Class, Schema } from './spec.js';

/** Switches a signature on only where `Is` is plainly true. */
export type OnlyIf<Is, Now> = 0 extends 1 & Now
  ? unknown
  : IsKnown<Is, Now> extends true
    ? [Is] extends [true]
      ? [Is] extends [never]
        ? never
        : unknown
      : never
    : never;

/** A guard, a schema or a class, or a literal that holds one and could be a spec. */
export type LooksLikeSpec<V, Depth extends unknown[] = []> = unknown extends V
  ? false
  : V extends Schema | Class | BigIntConstructor | SymbolConstructor
    ? true
    : V extends Primitive | Callable
      ? false
      : Depth['length'] extends 3
        ? false
        : V extends readonly unknown[]
          ? HoldsSpec<[V[number]], 0, Depth>
          : V extends Record<string, unknown>
            ? string extends keyof V
              ? false
              : HoldsSpec<V, keyof V, Depth>
            : false;

type HoldsSpec<V, Keys, Depth extends unknown[]> = true extends (
  Keys extends keyof V
    ? [LooksLikeSpec<V[Keys], [...Depth, 0]>, [V[Keys]] extends [never] ? 0 : 1] extends [true, 1]
      ? true
      : false
    : never
)
  ? true
  : false;

type Contents<T> = T extends
  readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? 'elements'
  : string extends keyof T
    ? 'members'
    : never;

type IsSlip<T, Holding, V> = Holding extends Contents<T> ? LooksLikeSpec<V> : false;

export interface SpecForValue<T> {
  /**
   * @deprecated This asks whether the spec itself is a collection. For a guard of its elements,
   * write `type.arrayof(spec)`, `type.setof(spec)` or `type.mapof(key, value)`.
   */
  <V, Now = 0>(this: OnlyIf<IsSlip<T, 'elements', V>, Now>, spec: V): boolean;
  /**
   * @deprecated This asks whether the spec itself is an object. For a guard of its members, write
   * `type.shape({ … })` or `type.objectof(spec)`.
   */
  <V, Now = 0>(this: OnlyIf<IsSlip<T, 'members', V>, Now>, spec: V): boolean;
}
