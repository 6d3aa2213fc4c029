// What other tools may know of a decoder. It imports nothing of the decoder, so they do not carry it.
import { notesOf } from '../../rules/notes.js';
import { type Rule } from '../../rules/rule.js';
import { sameValueParts } from '../../rules/walk.js';
import { assertNotLeftRecursive } from '../../specs/lazy.js';
import { isFunction, ownData } from '../../values/objects.js';

export interface DecoderSource {
  rule: Rule;
  /** A new, equal decoder whose `'~standard'` has these further members. */
  redecorate(standard: object): unknown;
}

/** The symbol is global so that copies of the package read each other's decoders. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for('typeglass.decoder');

export const decoderSource = (thing: unknown): DecoderSource | undefined =>
  isFunction(thing) ? (ownData(thing, SOURCE) as DecoderSource | undefined) : undefined;

const LENDS_DEFAULT = /^(optional|nullable|maybe|exactOptional|named|lazy|and|or)$/;

/**
 * The nearest note of a default among the rules that see the value itself. It holds undefined where
 * the key is to have none at all, as after `.partial`.
 */
export function noteOfDefault(rule: Rule, seen = new Set<Rule>()): [value: unknown] | undefined {
  const notes = notesOf(rule);
  if ('default' in notes) return [notes.default];
  if (seen.has(rule) || notes.duckTyped || !LENDS_DEFAULT.test(rule.tag)) return undefined;
  seen.add(rule);
  assertNotLeftRecursive(rule);
  for (const part of sameValueParts(rule)) {
    const note = noteOfDefault(part, seen);
    if (note) return note;
  }
  return undefined;
}

/** What a decoder gives a member that is absent. It follows `lazy`, which must be readable by then. */
export function defaultOf(rule: Rule): [value: unknown] | undefined {
  const note = noteOfDefault(rule);
  return note?.[0] === undefined ? undefined : note;
}
