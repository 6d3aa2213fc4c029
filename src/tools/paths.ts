// Reading and repairing the place that an issue names. Paths can come from untrusted data.
import { throwUsageError } from '../rules/errors.js';
import { isKey, placeAt } from '../values/collections.js';
import { describePath, describeValue } from '../values/describe.js';
import { isMap, isSet, isTypedArray } from '../values/kinds.js';
import {
  hasOwn,
  isArray,
  isObjectOrFunction,
  isObjectLike,
  isPresent,
  ownData,
  prototypesOf,
  type Indexable,
} from '../values/objects.js';

function requirePath(path: unknown): void {
  if (!isArray(path)) throwUsageError(`A path is an array of keys, not ${describeValue(path)}`);
}

/** The value at an issue's path, or undefined where the path leads nowhere. */
export function getAt(root: unknown, path: readonly unknown[]): unknown {
  requirePath(path);
  return placeAt(root, path)?.[0];
}

// Found on first use, so that a bundle without `setAt` can leave this out.
let iteratorPrototypes: object[] | undefined;

function isPrototype(object: object): boolean {
  const constructor = ownData(object, 'constructor');
  if (isObjectOrFunction(constructor) && ownData(constructor, 'prototype') === object) return true;
  // The prototypes of iterators have no constructor of their own to give them away.
  iteratorPrototypes ??= [[], '', new Map(), new Set()].flatMap((iterable) =>
    prototypesOf(iterable[Symbol.iterator]()),
  );
  return iteratorPrototypes.includes(object);
}

function canAdd(object: Indexable, key: PropertyKey): boolean {
  if (isTypedArray(object) || isSet(object)) return false;
  return key !== '__proto__' && !isPresent(object, key);
}

function write(object: Indexable, key: PropertyKey, value: unknown): boolean {
  if (hasOwn(object, key))
    return !(isArray(object) && key === 'length') && Reflect.set(object, key, value);
  if (!canAdd(object, key)) return false;
  // Assigning is what reactive objects notice, but it would run an inherited setter.
  return key in object
    ? Reflect.defineProperty(object, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    : Reflect.set(object, key, value);
}

/**
 * Puts a value at an issue's path, adding the last key if it is missing. It follows own properties
 * and Map entries only, never a function or a prototype.
 */
export function setAt(root: unknown, path: readonly unknown[], value: unknown): void {
  requirePath(path);
  if (!path.length) throwUsageError('setAt cannot replace the root; assign to it yourself');
  let parent = root;
  for (let index = 0; index < path.length; index++) {
    const key = path[index];
    const isLast = index === path.length - 1;
    const refuse: (why: string) => never = (why) =>
      throwUsageError(`setAt cannot reach ${describePath(path.slice(0, index + 1))}: ${why}`);

    if (!isObjectLike(parent) || isPrototype(parent)) {
      const what = isObjectLike(parent) ? 'a prototype' : describeValue(parent);
      refuse(`the path goes through ${what}`);
    }
    if (isMap(parent)) {
      if (isLast) parent.set(key, value);
      else parent = parent.has(key) ? parent.get(key) : refuse('the Map has no such key');
    } else if (!isKey(key)) {
      refuse('that is no key');
    } else if (isLast) {
      if (!write(parent, key, value)) refuse('it is inherited or cannot be written');
    } else {
      parent = hasOwn(parent, key) ? parent[key] : refuse('it is no own property');
    }
  }
}
