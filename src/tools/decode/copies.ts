// Making new values, whatever has been done to `Object.prototype`.
import { typedArrayName } from '../../values/built-ins.js';
import { isMap, isPlainObject, isSet, kindOf, timeOf } from '../../values/kinds.js';
import { enumerableKeys, isArray, isObjectLike, type Indexable } from '../../values/objects.js';

/** Assigning would run the setter of `__proto__`, and fail for a key of a frozen prototype. */
export function put(object: Indexable, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) redefine(object, key, value);
  else object[key] = value;
}

/** A copy of data at every depth. An instance of any other class cannot be copied, and is shared. */
export function copyOf(value: unknown, made?: Map<unknown, unknown>): unknown {
  if (!isObjectLike(value)) return value;
  const copies = made ?? new Map<unknown, unknown>();
  if (copies.has(value)) return copies.get(value);
  const copy = (part: unknown): unknown => copyOf(part, copies);
  const start = <T>(empty: T): T => (copies.set(value, empty), empty);

  if (isArray(value) || isPlainObject(value)) {
    const holder = start(isArray(value) ? new Array(value.length) : {}) as Indexable;
    for (const key of enumerableKeys(value)) put(holder, key, copy(value[key]));
  } else if (isMap(value)) {
    const map = start(new Map());
    for (const [key, element] of value as Map<unknown, unknown>) map.set(key, copy(element));
  } else if (isSet(value)) {
    const set = start(new Set());
    for (const element of value as Set<unknown>) set.add(copy(element));
  } else if (typedArrayName(value)) {
    // A Buffer's own `slice` shares its memory.
    start(Uint8Array.prototype.slice.call(value));
  } else if (kindOf(value) === 'objectDate') {
    start(new Date(timeOf(value)));
  } else if (['objectURL', 'objectURLSearchParams'].includes(kindOf(value))) {
    start(Reflect.construct((value as object).constructor, [String(value)]));
  } else {
    return value;
  }
  return copies.get(value);
}

/** Sets a key as ordinary data, even where it now has a getter. */
export function redefine(object: object, key: PropertyKey, value: unknown): void {
  const property = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, key, property);
}
