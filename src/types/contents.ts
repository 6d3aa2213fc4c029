// `type(name).min(3)` and `type(roles).has('admin')` run, but do not look at what the value holds.
// Released programs must still compile, so the editor strikes these calls through.
import type { Nullish, Units } from './algebra/basics.js';
import type { Collection } from './algebra/kinds.js';
import type { Having, HavingCover } from './algebra/resemblance.js';
import type { End, State } from './ending.js';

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
   * `.includes(element)` here, or `value.has(key)` for a Map.
   */
  has<const Key extends string>(
    key: Key & (Key extends keyof NonNullable<At['value']> | `${number}` ? never : unknown),
  ): End<At, W, Having<Units<[Key]>>, HavingCover<[Key]>>;
}
