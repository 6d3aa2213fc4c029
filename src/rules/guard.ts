import type { Issue } from '../types/public.js';
import { isKey } from '../values/collections.js';
import { describeValue } from '../values/describe.js';
import { runCheck, MAX_ISSUES } from './issues.js';
import { notesOf } from './notes.js';
import { describeRule, RULE, type Rule } from './rule.js';

/** A guard as the runtime sees it. What users see is in `types/`. */
export interface RuleGuard {
  (value: unknown): boolean;
  [RULE]: Rule;
  description: string;
  '~standard': object;
}

// A getter, because a `lazy` inside cannot be followed while its guard is being defined.
function description(this: RuleGuard): string {
  return describeRule(this[RULE]);
}

/** A Standard Schema's paths hold property keys only, and a Map's key can be anything. */
export const withKeyPath = (issue: Issue): Issue => ({
  ...issue,
  path: issue.path.map((key) => (isKey(key) ? key : describeValue(key))),
});

function standardSchema(rule: Rule): object {
  return {
    version: 1,
    vendor: 'typeglass',
    validate(value: unknown) {
      const issues = runCheck(rule, value, MAX_ISSUES);
      return issues ? { issues: issues.map(withKeyPath) } : { value };
    },
    ...notesOf(rule).standard?.(rule),
  };
}

/** A function of one value that answers for a rule. */
export function checkOf(rule: Rule): (value: unknown) => boolean {
  const { test } = rule;
  return rule.deep ? (value) => !runCheck(rule, value, 0) : (value) => test(value);
}

export function createGuard(rule: Rule, check = checkOf(rule)): RuleGuard {
  return Object.defineProperties(check as RuleGuard, {
    [RULE]: { value: rule },
    description: { get: description, enumerable: true },
    '~standard': { value: standardSchema(rule) },
  });
}

/** Marks something that looks like a guard, so that using it as a spec is a UsageError. */
export const markAsNonSpec = <T extends object>(lookalike: T, reason: string): T =>
  Object.defineProperty(lookalike, RULE, { value: reason });
