// The one walk over the parts of a rule.
import { attempt } from '../values/stack.js';
import type { Rule } from './rule.js';
import { isTransparent } from './tags.js';

/**
 * The rules that `next` leads to from `start`, nearest first and each once. It goes no further once
 * it has `limit`, since a function that makes a new `lazy` each time has no end of parts.
 */
export function walk(start: Rule, next: (rule: Rule) => Iterable<Rule>, limit = Infinity): Rule[] {
  const reached = new Set([start]);
  for (const rule of reached) {
    if (reached.size > limit) break;
    for (const part of next(rule)) reached.add(part);
  }
  return [...reached];
}

/** The parts that are given the value itself, and not something inside it. */
export const sameValueParts = (rule: Rule): readonly Rule[] =>
  rule.resolve ? [rule.resolve()] : rule.sameValue;

const MAX_REACHED = 1000;

/**
 * The rule, and those under it that see the same value. It goes into the rules that `enters`
 * accepts, and to at most `mostParts` parts of each. It is for hints and optimisations, so a `lazy`
 * that cannot be read yet is left out.
 */
export function sameValueRules(
  start: Rule,
  enters: (rule: Rule) => boolean = () => true,
  mostParts?: number,
): Rule[] {
  if (!start.sameValue.length && !start.deep) return [start];
  const next = (rule: Rule): readonly Rule[] =>
    enters(rule) ? attempt(() => sameValueParts(rule), []).slice(0, mostParts) : [];
  return walk(start, next, MAX_REACHED);
}

/** The rule, and all those under its wrappers, each of which a value must pass. */
export const unwrapped = (rule: Rule): Rule[] => sameValueRules(rule, isTransparent);
