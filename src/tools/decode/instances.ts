// Objects whose data is not in their properties, such as a Promise, a URL or a Map. Reading a shape
// from one would give nothing but defaults, or the object's own `size`, with no sign of the mistake.
import { describeValue } from '../../values/describe.js';
import { isPlainObject, kindOf } from '../../values/kinds.js';
import { isFunction, isObjectLike, isPresent, type Indexable } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { iterable, thenable } from '../../values/tests.js';
import { isForm } from './forms.js';
import type { Settings } from './options.js';

/** An element's `dataset`, a module namespace and `localStorage` hold nothing but their keys. */
const KEY_HOLDERS = ['objectDOMStringMap', 'objectModule', 'objectStorage'];

export const isKeyHolder = (value: unknown): boolean => KEY_HOLDERS.includes(kindOf(value));

const hasEntries = (object: Indexable): boolean =>
  isFunction(object.get) && (isFunction(object.has) || iterable(object));

/** Whether the object keeps its data in its properties. */
export function holdsFields(object: Indexable): boolean {
  if (isPlainObject(object) || isKeyHolder(object)) return true;
  if (thenable(object) || attempt(() => hasEntries(object) || isForm(object), false)) return false;
  // A user's class may have a tag of its own. A Buffer has keys too, but they are its indexes.
  return kindOf(object) === 'object' || (!iterable(object) && Object.keys(object).length > 0);
}

/**
 * Whether a shape plainly asks for the properties of such an object, as `{ name: String }` does of a
 * File. `hasRequired` says that one of its keys must come from the input.
 */
export function isMeantAsFields(
  object: Indexable,
  keys: readonly PropertyKey[],
  hasRequired: boolean,
): boolean {
  if (isForm(object) || (kindOf(object) === 'objectPromise' && !keys.includes('then')))
    return false;
  const entries = (kindOf(object) === 'objectURL' ? object.searchParams : object) as Set<unknown>;
  if (keys.some((key) => attempt(() => entries.has(key), false))) return false;
  return hasRequired || keys.every((key) => isPresent(object, key, object[key]));
}

/** What to pass in place of a value that a container cannot be read from. */
export function adviceOn(
  value: unknown,
  { fromText }: Settings,
  wantsObject = true,
): string | undefined {
  if (!isObjectLike(value)) return undefined;
  if (isForm(value)) return fromText ? undefined : "it takes the option from: 'text'";
  if (thenable(value)) return 'the input is a Promise: await it first';
  if (!wantsObject) return undefined;
  if (kindOf(value) === 'objectURL') return 'the input is a URL: pass its searchParams';
  return attempt(() => !isPlainObject(value) && hasEntries(value), false)
    ? `the input is ${describeValue(value)}, whose entries are not keys: use Object.fromEntries`
    : undefined;
}
