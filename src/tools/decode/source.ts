// What other tools may know of a decoder. It imports no reader, so their bundles hold none.
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { runCheck } from '../../rules/issues.js';
import { roleOf } from '../../rules/tags.js';
import { sameValueParts, sameValueRules } from '../../rules/walk.js';
import { assertNotLeftRecursive } from '../../specs/lazy.js';
import { isFunction, ownData } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import type { Options } from './options.js';

export interface DecoderSource {
  /** The rule of the spec that it was made from. */
  rule: Rule;
  /** The decoders of an earlier copy of the package lack this. */
  options: Options | undefined;
  /** A new, equal decoder whose `'~standard'` has these further members. */
  redecorate(standard: object): unknown;
}

/** The symbol is global so that copies of the package read each other's decoders. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for('typeglass.decoder');

export const decoderSource = (thing: unknown): DecoderSource | undefined =>
  isFunction(thing) ? (ownData(thing, SOURCE) as DecoderSource | undefined) : undefined;

/** The rule for the input of a transform or a nested decoder, and undefined for any other rule. */
export const inputOf = (rule: Rule): Rule | undefined =>
  rule.tag === 'transform'
    ? rule.parts[0]
    : rule.tag === 'decoder'
      ? (rule.args[0] as DecoderSource).rule
      : undefined;

const handsValueOn = (rule: Rule): boolean =>
  (roleOf(rule) === 'wrapper' || roleOf(rule) === 'union') && !notesOf(rule).duckTyped;

/** The way to the nearest rule with a note of a default, innermost first. */
function pathToDefault(rule: Rule, entersInputs: boolean, seen: Set<Rule>): Rule[] | undefined {
  if ('default' in notesOf(rule)) return [rule];
  const input = entersInputs && inputOf(rule);
  if (seen.has(rule) || !(input || handsValueOn(rule))) return undefined;
  seen.add(rule);
  assertNotLeftRecursive(rule);
  for (const part of input ? [input] : sameValueParts(rule)) {
    const path = pathToDefault(part, entersInputs, seen);
    if (path) return [...path, rule];
  }
  return undefined;
}

/**
 * The nearest note of a default among the rules that see the value itself, short of any transform or
 * decoder. It holds undefined where the key is to have no default at all, as after `.partial`.
 */
export function noteOfDefault(rule: Rule): [value: unknown] | undefined {
  const [holder] = pathToDefault(rule, false, new Set()) ?? [];
  return holder && [notesOf(holder).default];
}

export interface Default {
  value: unknown;
  /** The rule that has the note. */
  holder: Rule;
  /** The value is a function that gives the default. */
  isComputed: boolean;
  /** The note is on or above a transform or a decoder, so it is not decoded. */
  isOutput: boolean;
  /** The transforms and decoders that lie between the holder and the place, innermost first. */
  transforms: Rule[];
}

/** What a decoder gives a member that is absent. It follows `lazy`, which must be readable by then. */
export function findDefault(rule: Rule): Default | undefined {
  const [holder, ...outer] = pathToDefault(rule, true, new Set()) ?? [];
  const value = holder && notesOf(holder).default;
  if (value === undefined) return undefined;
  const isOutput = sameValueRules(holder, handsValueOn).some(inputOf);
  const isComputed = isFunction(value) && attempt(() => !!runCheck(holder, value, 0), true);
  return { value, holder, isComputed, isOutput, transforms: outer.filter(inputOf) };
}

/** Whether the place has a note of a default, if only one that says to have none. */
export const mentionsDefault = (rule: Rule): boolean => !!pathToDefault(rule, true, new Set());
