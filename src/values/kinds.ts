import { BRAND_CHECKS, TYPED_ARRAYS, typedArrayName, type BrandCheck } from './built-ins.js';
import {
  hasPlainPrototype,
  inheritsBuiltIn,
  isFunction,
  isObjectLike,
  rawClass,
  type Indexable,
} from './objects.js';
import { attempt, recover } from './stack.js';

// Tags that belong to other kinds, and tags whose kind would be named `objectLike` or `objectof`.
const RESERVED_TAGS = /^(|object|array|null|undefined|(async)?(generator)?function|like|of)$/i;

const isBuiltInIgnoringCase = (tag: string): boolean =>
  [...BRAND_CHECKS.keys()].some((builtIn) => builtIn.toLowerCase() === tag.toLowerCase());

/** The kind of a value with this tag, provided that it passes the tag's brand check. */
export function kindForTag(rawTag: string): string {
  const tag = rawTag.replace(/[^a-z\d]/gi, '').replace(/./, (first) => first.toUpperCase());
  if (RESERVED_TAGS.test(tag) || (!BRAND_CHECKS.has(tag) && isBuiltInIgnoringCase(tag)))
    return 'object';
  return tag === 'RegExp' ? 'regExp' : 'object' + tag;
}

export const isTagKind = (kind: string): boolean => /^object./.test(kind);

const MAX_CACHED_TAGS = 500; // tags can come from data
const tagCache = new Map<string, { kind: string; brandCheck: BrandCheck | undefined }>();

/** Without one of these, an object with a plain prototype has the kind `object`, or is an array. */
const hasKindSymbol = (object: object): boolean =>
  Symbol.toStringTag in object || Symbol.iterator in object;

function kindOfObject(object: Indexable): string {
  let raw = rawClass(object);
  if (raw === '[object Object]') {
    // A Proxy around one of the first three prints as Object, and so do the rest on engines and
    // in polyfills that give them no tag.
    if (object instanceof Error) raw = '[object Error]';
    else if (object instanceof Date) raw = '[object Date]';
    else if (object instanceof RegExp) raw = '[object RegExp]';
    else if (object instanceof Promise) raw = '[object Promise]';
    else if (object instanceof Map) raw = '[object Map]';
    else if (object instanceof Set) raw = '[object Set]';
    else return 'object';
  } else if (hasPlainPrototype(object) && !hasKindSymbol(object)) {
    return 'object'; // a built-in cut off from its methods cannot be used as one
  }
  let entry = tagCache.get(raw);
  if (!entry) {
    const kind = kindForTag(raw.slice(8, -1));
    entry = { kind, brandCheck: BRAND_CHECKS.get(kind === 'regExp' ? 'RegExp' : kind.slice(6)) };
    if (tagCache.size < MAX_CACHED_TAGS) tagCache.set(raw, entry);
  }
  return !entry.brandCheck || entry.brandCheck(object) ? entry.kind : 'object';
}

/** The one kind that a value has. It never throws. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') {
    const sort = typeof value;
    // `document.all` is an object whose `typeof` is 'undefined'.
    if (sort !== 'undefined' || value === undefined) return value !== value ? 'NaN' : sort;
  }
  try {
    return Array.isArray(value) ? 'array' : kindOfObject(value as Indexable);
  } catch (error) {
    return recover(error, 'object');
  }
}

export const classOf = (value: unknown): string =>
  attempt(() => rawClass(value), isFunction(value) ? '[object Function]' : '[object Object]');

export const hasKind =
  (kind: string) =>
  (value: unknown): boolean =>
    kindOf(value) === kind;

export const isObject = (value: unknown): value is Indexable => kindOf(value) === 'object';

/** A value of the kind `object`, or a module namespace from `import * as`. */
export const isNamespace = (value: unknown): boolean => /^object(Module)?$/.test(kindOf(value));

/** Also passes a subclass with a tag of its own, which has another kind but works the same. */
const worksAs =
  <T>(tag: string, wanted = kindForTag(tag)) =>
  (value: unknown): value is T => {
    const kind = kindOf(value);
    if (kind === wanted || !isTagKind(kind)) return kind === wanted;
    const object = value as Indexable;
    return attempt(() => inheritsBuiltIn(object, tag) && BRAND_CHECKS.get(tag)!(object), false);
  };

export const isMap = /* @__PURE__ */ worksAs<Map<unknown, unknown>>('Map');
export const isSet = /* @__PURE__ */ worksAs<Set<unknown>>('Set');
export const isDate = /* @__PURE__ */ worksAs<Date>('Date');

export const isTypedArray = (value: unknown): value is ArrayLike<unknown> =>
  !!typedArrayName(value) || TYPED_ARRAYS.includes(kindOf(value).slice(6));

export function isPlainObject(value: unknown): value is Indexable {
  try {
    if (!isObjectLike(value) || !hasPlainPrototype(value)) return false;
    return hasKindSymbol(value) ? isObject(value) : !Array.isArray(value);
  } catch (error) {
    return recover(error, false);
  }
}

/** A Date's time, and NaN for an Invalid Date or anything else. */
export const timeOf = (value: unknown): number =>
  isDate(value) ? attempt(() => +value.getTime(), NaN) : NaN;
