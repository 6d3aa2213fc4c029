import { isMap, isPlainObject, isSet, isTypedArray } from './kinds.js';
import {
  enumerableKeys,
  isArray,
  isObjectOrFunction,
  isPresent,
  type Indexable,
} from './objects.js';
import { recover } from './stack.js';

/** An array longer than this may be nearly all holes, which cost nothing to make. */
export const HUGE_LENGTH = 2 ** 25;
const HOLES_VISITED = 100;

/** A string's length or a collection's size; undefined for anything else. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string' || isArray(value)) return value.length;
  return isObjectOrFunction(value) ? sizeOfObject(value) : undefined;
}

function sizeOfObject(value: object): number | undefined {
  try {
    if (isPlainObject(value)) return enumerableKeys(value).length;
    if (isMap(value) || isSet(value)) return value.size;
    return isTypedArray(value) ? value.length : undefined;
  } catch (error) {
    return recover(error, undefined);
  }
}

/** Counts code points. A lone surrogate counts as one. */
export function countCharacters(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) {
    index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  }
  return count;
}

function* elementsOf(list: ArrayLike<unknown>): Generator<[unknown, unknown]> {
  let index = 0;
  for (let holes = 0; index < list.length && holes < HOLES_VISITED; index++) {
    if (list.length > HUGE_LENGTH && !(index in list)) holes++;
    yield [index, list[index]];
  }
  // Further holes would give the same answer, so only the elements that exist are left.
  if (index >= list.length) return;
  for (const key of Object.getOwnPropertyNames(list)) {
    if (+key >= index && +key < list.length) yield [+key, list[+key]];
  }
}

function* positionsOf(set: Set<unknown>): Generator<[unknown, unknown]> {
  let position = 0;
  for (const element of set) yield [position++, element];
}

// Unlike `Object.entries`, this runs no getter past the place where a check stops.
function* propertiesOf(object: Indexable): Generator<[unknown, unknown]> {
  for (const key of Object.keys(object)) yield [key, object[key]];
}

/** Each element of a collection, with its key or position. */
export function entriesOf(collection: unknown): Iterable<[unknown, unknown]> {
  if (isArray(collection) || isTypedArray(collection)) return elementsOf(collection);
  if (isMap(collection)) return collection;
  if (isSet(collection)) return positionsOf(collection);
  return propertiesOf(collection as Indexable);
}

export const isKey = (key: unknown): key is PropertyKey =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';

function stepInto(parent: unknown, key: unknown): [unknown] | undefined {
  if (isMap(parent) && parent.has(key)) return [parent.get(key)];
  if (isSet(parent) && typeof key === 'number') return stepInto([...parent], key);
  if (!isObjectOrFunction(parent) || !isKey(key)) return undefined;
  const found = parent[key];
  return isPresent(parent, key, found) ? [found] : undefined;
}

/** The value at an issue's path, in a list of one, or undefined if nothing is there. */
export function placeAt(root: unknown, path: readonly unknown[]): [unknown] | undefined {
  let place: [unknown] | undefined = [root];
  for (const key of path) place &&= stepInto(place[0], key);
  return place;
}

/** The collection that a Map holds under a key, made on first use. */
export function entryIn<K, V>(map: Map<K, V>, key: K, Collection: new () => V): V {
  let entry = map.get(key);
  if (!entry) map.set(key, (entry = new Collection()));
  return entry;
}
