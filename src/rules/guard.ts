import type { Issue } from '../types/public.js';
import { isKey } from '../values/collections.js';
import { describeValue } from '../values/describe.js';
import { attempt } from '../values/stack.js';
import { runCheck, MAX_ISSUES } from './issues.js';
import { copyIssue } from './messages.js';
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

function printedName(this: RuleGuard): string {
  return attempt(() => this.description, 'guard');
}

/** A Standard Schema's paths hold property keys only, and a Map's key can be anything. */
export const withKeyPath = (issue: Issue): Issue =>
  issue.path.every(isKey)
    ? issue
    : copyIssue(issue, { path: issue.path.map((key) => (isKey(key) ? key : describeValue(key))) });

export function standardSchema(rule: Rule): object {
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

/** Makes a function the guard of a rule. Its steps and methods are added by `guardOf`. */
export function createGuard(rule: Rule, check = checkOf(rule)): RuleGuard {
  Object.defineProperty(check, RULE, { value: rule });
  Object.defineProperty(check, 'description', { get: description, enumerable: true });
  // Consoles and test runners print a function by its name.
  return Object.defineProperty(check as RuleGuard, 'name', { get: printedName });
}

/** Marks something that looks like a guard, so that using it as a spec is a UsageError. */
export const markAsNonSpec = <T extends object>(lookalike: T, reason: string): T =>
  Object.defineProperty(lookalike, RULE, { value: reason });
