// Which test a rule is, as a program would call it. This is an issue's `test` and `args`.
import { hasOwn } from '../values/objects.js';
import type { Origin, Rule } from './rule.js';
import { SIMPLE_RULES } from './simple-rules.js';
import { isTransparent } from './tags.js';
import { sameValueRules } from './walk.js';

/** The rules of an earlier copy of the package have no such field. */
export const ownOrigin = (rule: Rule): Origin | undefined =>
  rule.origin && hasOwn(rule, 'origin') ? rule.origin : undefined;

const defersToPart = (rule: Rule): boolean => isTransparent(rule) && !ownOrigin(rule);

/** A wrapper gives the origin of the test that it would run first. */
export function originOf(rule: Rule): Origin {
  const test = sameValueRules(rule, defersToPart, 1).pop()!;
  const own = ownOrigin(test);
  if (own) return own;
  // An earlier copy of the package does not say what a test's arguments were.
  if (!hasOwn(test, 'origin') && !SIMPLE_RULES.has(test.tag)) return ['where', []];
  if (test.tag !== 'not') return [test.tag, []];
  const [name, args] = originOf(test.parts[0]);
  return ['not', [name, ...args]];
}
