// Queries and forms: how to recognise one, and the values that their keys can hold.
import { kindOf } from '../../values/kinds.js';
import { hasOwn, isArray, isFunction, isObjectLike, type Indexable } from '../../values/objects.js';
import { recover } from '../../values/stack.js';
import { put } from './copies.js';
import type { Job } from './job.js';
import type { Settings } from './options.js';
import { Refusal } from './refusal.js';

export type Form = Iterable<[string, unknown]>;

/** A URLSearchParams or a FormData. Polyfills, such as React Native's, have no tag of their own. */
export function isForm(value: unknown): value is Form {
  try {
    if (!isObjectLike(value) || !isFunction(value[Symbol.iterator])) return false;
    const kind = kindOf(value);
    if (kind !== 'object') return kind === 'objectURLSearchParams' || kind === 'objectFormData';
    return isFunction(value.getAll) || (isFunction(value.get) && isFunction(value.append));
  } catch (error) {
    return recover(error, false); // a revoked Proxy
  }
}

export function isFile(value: unknown): value is { name?: string; size: number } {
  const kind = isObjectLike(value) && kindOf(value);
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

export function markAsRepeated(list: unknown[], job: Job): unknown[] {
  (job.repeats ??= new Set()).add(list);
  return list;
}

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
  const fields: Indexable = {};
  for (const [key, value] of form) {
    if (isUnchosenFile(value) || (fromForm && isActionKey(key))) continue;
    const cleaned = fromForm && typeof value === 'string' ? withPlainLineBreaks(value) : value;
    const earlier = hasOwn(fields, key) ? fields[key] : undefined;
    if (earlier === undefined) put(fields, key, cleaned);
    else if (job.repeats?.has(earlier)) (earlier as unknown[]).push(cleaned);
    else put(fields, key, markAsRepeated([earlier, cleaned], job));
  }
  return fields;
}
