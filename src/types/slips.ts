// Calls that run, but cannot do what their author meant. The run time cannot tell them from right
// ones, and released programs must still compile, so the editor strikes them through.
import type { Callable, IsKnown, Nullish, Primitive, Units } from './algebra/basics.js';
import type * as Note from './algebra/notes.js';
import type { Having, HavingCover } from './algebra/resemblance.js';
import type { End, State } from './ending.js';
import type { Class, Standard } from './spec.js';

/** Whether `Is` is true and nothing else, whatever a type parameter turns out to be. */
type Plainly<Is, Now> = IsKnown<Is, Now> extends true ? IsTrue<Is> : false;

/** Switches a signature off where `Is` is plainly true. Comparisons put `any` for `Now`. */
export type Unless<Is, Now, Otherwise = never> = (
  Now extends 0 ? Plainly<Is, Now> : false
) extends true
  ? Otherwise
  : unknown;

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

type IsTrue<Is> = [Is, true] extends [true, Is] ? true : false;

type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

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

type IfSpec<V, T, Sure, Now> = true extends (
  Now extends 0
    ? Plainly<LooksLikeSpec<V>, Now> extends true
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

/** On an inspector of a string or a collection, the tests that seem to look at what it holds. */
export type ForContents<At extends State, W extends unknown[]> =
  IsOnly<At['value'], string | Collection> extends true
    ? W[number] extends Plain
      ? Bounds<At, W> & (IsOnly<At['value'], Collection> extends true ? Elements<At, W> : unknown)
      : unknown
    : unknown;

type IsOnly<V, Sort> = [V] extends [Nullish] ? false : [V] extends [Sort | Nullish] ? true : false;

/** The wrappers that hand the value on as it is. */
type Plain = 'not' | 'optional' | 'nullable' | 'maybe' | 'exactOptional';

interface Bounds<At extends State, W> {
  /** @deprecated This value is no number. For its length, write `text(min)` or `lengthof(min, max)`. */
  min(bound: number): End<At, W, number, never>;
  /** @deprecated This value is no number. For its length, write `text(0, max)` or `lengthof(0, max)`. */
  max(bound: number): End<At, W, number, never>;
  /** @deprecated This value is no number. For its length, write `text(min, max)` or `lengthof(min, max)`. */
  range(low: number, high: number): End<At, W, number, never>;
}

interface Elements<At extends State, W> {
  /**
   * @deprecated This looks for a property, and not for an element or a Map's key. Write
   * `value.has(key)` or `value.includes(element)`.
   */
  has<const Key extends string>(
    key: Key & (Key extends keyof NonNullable<At['value']> | `${number}` ? never : unknown),
  ): End<At, W, Having<Units<[Key]>>, HavingCover<[Key]>>;
}
