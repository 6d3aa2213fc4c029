// Queries and forms: how to recognise one, and the values that their keys can hold.
import { entryIn } from '../../values/collections.js';
import { kindOf } from '../../values/kinds.js';
import { isArray, isFunction, isObjectLike, type Indexable } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { put } from './copies.js';
import type { Job } from './job.js';
import type { Settings } from './options.js';
import { Refusal } from './refusal.js';

export type Form = Iterable<[string, unknown]>;

/** A URLSearchParams or a FormData. Polyfills, such as React Native's, have no tag of their own. */
export function isForm(value: unknown): value is Form {
  if (!isObjectLike(value)) return false;
  const kind = kindOf(value);
  if (kind === 'objectURLSearchParams' || kind === 'objectFormData')
    return isFunction(value[Symbol.iterator]);
  return kind === 'object' && attempt(() => hasFormMethods(value), false);
}

const hasFormMethods = (object: Indexable): boolean =>
  isFunction(object[Symbol.iterator]) &&
  (isFunction(object.getAll) || (isFunction(object.get) && isFunction(object.append)));

export function isFile(value: unknown): value is { name?: string; size: number } {
  const kind = kindOf(value);
  return kind === 'objectFile' || kind === 'objectBlob';
}

/** What a browser sends for a file input in which nothing was chosen. */
export const isUnchosenFile = (value: unknown): boolean =>
  isFile(value) && value.size === 0 && !value.name;

/** What a form holds for a key that it has once. */
export const isFieldValue = (value: unknown): boolean => typeof value === 'string' || isFile(value);

/** Parsers that nest keys can wrap a text in several arrays, as for `role[][]=admin`. */
const MAX_WRAPPING = 32;

/** Whether it is an array of field values, which is how frameworks hand over a repeated key. */
export function isFieldList(value: unknown): value is unknown[] {
  for (let level = 0; level < MAX_WRAPPING && isArray(value); level++) {
    if (isFieldValue(value[0]) || isFieldValue(value[1])) return true;
    value = value[0];
  }
  return false;
}

export const markAsRepeated = (list: unknown[], job: Job): unknown =>
  (job.repeats ??= new Set()).add(list);

/** The cause to give where a list of field values has failed a rule that takes no list. */
export const refuseRepeat = (value: unknown, { fromText }: Settings): Refusal | undefined =>
  fromText && isFieldList(value) && value.length > 1
    ? new Refusal('its key is repeated, and takes only one value')
    : undefined;

/** React adds such keys to every form that it sends to a server action. */
export const isActionKey = (key: string): boolean => key.startsWith('$ACTION_');

export const withPlainLineBreaks = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

/** The form as a plain object, with an array for each repeated key. */
export function readForm(form: Form, { fromForm }: Settings, job: Job): Indexable {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of form) {
    if (isUnchosenFile(value) || (fromForm && isActionKey(key))) continue;
    const cleaned = fromForm && typeof value === 'string' ? withPlainLineBreaks(value) : value;
    entryIn(lists, key, Array<unknown>).push(cleaned);
  }
  const fields: Indexable = {};
  for (const [key, list] of lists) {
    if (list.length > 1) markAsRepeated(list, job);
    put(fields, key, list.length > 1 ? list : list[0]);
  }
  return fields;
}
