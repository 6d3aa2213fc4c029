// Any object can set `Symbol.toStringTag` to a built-in's name. These brand checks tell whether it
// really works as that built-in.
import {
  hasOwn,
  hasPlainPrototype,
  inheritsBuiltIn,
  isFunction,
  nativeName,
  ownData,
  rawClass,
  type Indexable,
} from './objects.js';
import { recover } from './stack.js';

export type BrandCheck = (object: Indexable) => boolean;

export const ignore = (): void => {};

/** Reads or calls a member that throws unless `object` has the built-in's internal state. */
function memberWorks(holder: object, key: string, object: object, failed?: unknown): boolean {
  try {
    const member: unknown = Reflect.get(holder, key, object);
    if (member === undefined || member === failed) return false;
    if (isFunction(member)) member.call(object);
    return true;
  } catch (error) {
    return recover(error, false);
  }
}

/** Passes a real instance, or a wrapper (such as a reactive Map) whose own member works. */
function brandCheckBy(
  tag: string,
  key: string,
  isWrapper: BrandCheck = (object) => inheritsBuiltIn(object, tag),
): [string, BrandCheck] {
  const prototype = (globalThis as unknown as Record<string, { prototype: Indexable } | undefined>)[
    tag
  ]?.prototype;
  const method = prototype && ownData(prototype, key);
  // An object never gains internal state, and each attempt costs an exception.
  const lackInternalState = new WeakSet<object>();
  return [
    tag,
    (object) => {
      if (prototype && !lackInternalState.has(object) && memberWorks(prototype, key, object))
        return true;
      lackInternalState.add(object);
      return memberWorks(object, key, object, method) && isWrapper(object);
    },
  ];
}

/** Some frameworks' collections and promises do not inherit from the real ones. */
const hasMethods = (object: Indexable, keys: PropertyKey[]): boolean =>
  !hasPlainPrototype(object) && keys.every((key) => isFunction(object[key]));

const isCollection =
  (...keys: string[]): BrandCheck =>
  (object) =>
    hasMethods(object, [...keys, 'keys', 'values', 'entries', 'forEach', Symbol.iterator]) &&
    typeof object.size === 'number';

function isPromise(object: Indexable): boolean {
  if (!hasMethods(object, ['then', 'catch'])) return false;
  // Only the engine's own promises have a state that can be asked for.
  if (!nativeName(object.then === Promise.prototype.then ? Promise : object.then)) return true;
  // Calling `then` would hide an unhandled rejection. `resolve` hands a real promise back untouched.
  const adopted: Promise<unknown> = Promise.resolve.call(object.constructor, object);
  if (adopted === (object as unknown)) return true;
  adopted.catch(ignore);
  return false;
}

export function isError(object: Indexable): boolean {
  const raw = rawClass(object);
  return (
    (raw === '[object Error]' && !(Symbol.toStringTag in object)) ||
    // Tagged errors, proxies and old-style subclasses, but not a bare `Object.create(prototype)`.
    (inheritsBuiltIn(object, 'Error') &&
      (hasOwn(object, 'stack') || !!object.message || raw === '[object DOMException]'))
  );
}

/** The real class name of a typed array, whatever its tag says; undefined for any other value. */
export const typedArrayName = (value: unknown): string | undefined =>
  Reflect.get(Int8Array.prototype, Symbol.toStringTag, value);

export const TYPED_ARRAYS: string[] = /* @__PURE__ */ (() =>
  'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64'
    .split(' ')
    .map((element) => element + 'Array'))();

const createBrandChecks = (): Map<string, BrandCheck> =>
  new Map([
    brandCheckBy('Date', 'getTime'),
    brandCheckBy('RegExp', 'source'),
    brandCheckBy('Map', 'has', isCollection('get', 'set')),
    brandCheckBy('Set', 'has', isCollection('add')),
    brandCheckBy('WeakMap', 'has'),
    brandCheckBy('WeakSet', 'has'),
    brandCheckBy('WeakRef', 'deref'),
    brandCheckBy('ArrayBuffer', 'byteLength'),
    brandCheckBy('SharedArrayBuffer', 'byteLength'),
    brandCheckBy('DataView', 'buffer'),
    ...['String', 'Number', 'Boolean', 'BigInt', 'Symbol'].map((tag) =>
      brandCheckBy(tag, 'valueOf'),
    ),
    ...TYPED_ARRAYS.map((tag): [string, BrandCheck] => [
      tag,
      (object) =>
        typedArrayName(object) === tag ||
        (inheritsBuiltIn(object, tag) &&
          !typedArrayName(object) &&
          memberWorks(object, 'at', object)),
    ]),
    ['Promise', isPromise],
    ['Error', isError],
  ]);

// Tables in this folder are marked pure, so that a bundle of one simple test can leave them out.
export const BRAND_CHECKS = /* @__PURE__ */ createBrandChecks();
