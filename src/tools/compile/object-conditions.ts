// Conditions on the object `v`, which generated checks and decoders both use.
import type { Mode } from '../../rules/tags.js';
import { hasOwn } from '../../values/objects.js';
import { LONGEST_COMPARED_LIST } from './leaf-tests.js';
import type { Program } from './program.js';

// Engines prove once that an empty object lacks a key. JavaScriptCore would look each time if it
// were asked about Object.prototype itself.
const EMPTY = {};

/** Whether any object of this realm could inherit one of the keys, as it does after pollution. */
export const anyIsInherited = (program: Program, keys: readonly PropertyKey[]): string =>
  `(${keys.map((key) => `${program.key(key)} in ${program.constant(EMPTY)}`).join(' || ') || false})`;

const isNonArrayObject = (program: Program): string =>
  `typeof v === 'object' && v !== null && !${program.constant(Array.isArray)}(v)`;

/** A quick sign that `v` is an object literal of this realm, or has no prototype. */
export function isPlainData(program: Program): string {
  const constant = (value: unknown): string => program.constant(value);
  const prototype = `${constant(Object.getPrototypeOf)}(v)`;
  return `${isNonArrayObject(program)} &&
    !(${constant(Symbol.toStringTag)} in v) && !(${constant(Symbol.iterator)} in v) &&
    (${prototype} === ${constant(Object.prototype)} || ${prototype} === null)`;
}

/** A quick sign that a shape of this mode takes `v`, and that it inherits from no other realm. */
export function surelyFits(program: Program, mode: Mode): string {
  if (mode !== 'holder' && mode !== 'loose') return isPlainData(program);
  const isLocal = `v instanceof ${program.constant(Object)}`;
  return mode === 'holder' ? isLocal : `${isNonArrayObject(program)} && ${isLocal}`;
}

/** A loop that runs the statement for each own enumerable string `key` of `v` that is not listed. */
export function forOtherKeys(
  program: Program,
  listed: readonly PropertyKey[],
  statement: string,
): string {
  const keys = listed.filter((key) => typeof key === 'string');
  const isOther =
    keys.length > LONGEST_COMPARED_LIST
      ? [`!${program.constant(new Set(keys))}.has(key)`]
      : keys.map((key) => `key !== ${program.key(key)}`);
  const isOwn = `${program.constant(hasOwn)}(v, key)`;
  return `for (const key in v) if (${[...isOther, isOwn].join(' && ')}) { ${statement} }`;
}
