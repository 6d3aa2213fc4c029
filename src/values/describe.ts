// Describes values, keys and paths for messages. Those end up in logs, so nothing here shows a checked string's contents,
// runs code of the value, or lets a key run long or break a line.
import { kindOf, timeOf } from './kinds.js';
import { className, isObjectOrFunction, isObjectPrototype, ownData } from './objects.js';
import { attempt } from './stack.js';

const MAX_TEXT = 40;
const MAX_LIST = 100;
const MAX_PATH_STEPS = 12;
const SIMPLE_KEY = /^[a-z_$][\w$]{0,39}$/i;

const clip = (text: string): string =>
  text.length > MAX_TEXT ? text.slice(0, MAX_TEXT) + '…' : text;

/** Escapes what could break a line of a log, or control a terminal. */
export const escapeControls = (text: string): string =>
  text.replace(
    /[\p{C}\u2028\u2029]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );

export const quote = (text: string): string => escapeControls(JSON.stringify(clip(text)));

/** A value as a program would spell it. For specs and keys, never for a checked string. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'symbol') return `Symbol(${quote(value.description ?? '')})`;
  // Printing a huge bigint takes long.
  if (typeof value === 'bigint') return value < 1e40 && value > -1e40 ? value + 'n' : '…';
  if (isObjectOrFunction(value)) return describeValue(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** The name of an object's class, if it has one that is safe to show. */
export function describeClass(object: unknown): string | false {
  const prototype: object | null = Object.getPrototypeOf(object);
  const name = prototype && !isObjectPrototype(prototype) && className(prototype);
  return isSimpleKey(name) && name;
}

function detailOf(value: unknown, kind: string): string | false {
  if (kind === 'array') return 'length ' + literal(ownData(value as object, 'length'));
  if (kind === 'objectDate') return Number.isNaN(timeOf(value)) && 'invalid';
  return kind === 'object' && describeClass(value);
}

export function describeValue(value: unknown): string {
  const kind = kindOf(value);
  const detail = isObjectOrFunction(value)
    ? attempt(() => detailOf(value, kind), '')
    : (kind === 'number' || kind === 'boolean' || kind === 'bigint') && literal(value);
  return detail ? `${kind} (${detail})` : clip(kind);
}

/** Joins the description of each item, and stops once the text is long. */
export function list<T>(items: readonly T[], word: (item: T) => string, separator = ', '): string {
  let text = '';
  for (const item of items) {
    if (text.length > MAX_LIST) return text + separator + '…';
    text += (text && separator) + word(item);
  }
  return text;
}

const isSimpleKey = (key: unknown): key is string =>
  typeof key === 'string' && SIMPLE_KEY.test(key);

export const describeKey = (key: unknown): string => (isSimpleKey(key) ? key : literal(key));

/** `user.tags[2]`. The middle of a long path is left out. */
export function describePath(path: readonly unknown[], name = ''): string {
  if (path.length > MAX_PATH_STEPS) {
    const half = MAX_PATH_STEPS / 2;
    return `${describePath(path.slice(0, half), name)}…${describePath(path.slice(-half))}`;
  }
  let text = name && escapeControls(name);
  for (const key of path) text += isSimpleKey(key) ? (text && '.') + key : `[${literal(key)}]`;
  return text;
}
