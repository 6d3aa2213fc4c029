// A default that could never be used is a slip, and is found as early as it can be.
import { throwUsageError } from '../../rules/errors.js';
import { runCheck } from '../../rules/issues.js';
import { describeRule, type Rule } from '../../rules/rule.js';
import { attempt } from '../../values/stack.js';
import { defaultOf } from './source.js';

// A function that makes a new `lazy` each time has no end of parts.
const MAX_LAZY_TARGETS = 1000;

function faultOfDefault(rule: Rule): string | undefined {
  const given = defaultOf(rule);
  const issues = given && runCheck(rule, given[0], 1, { name: 'the default', index: undefined });
  return issues && `The default of ${describeRule(rule)} fails its own guard. ${issues[0].message}`;
}

/** What lies behind a `lazy` that cannot be read yet is passed over. */
export function checkDefaults(root: Rule): void {
  const reached = new Set([root]);
  let targets = 0;
  for (const rule of reached) {
    for (const part of rule.parts) reached.add(part);
    if (rule.resolve && targets++ < MAX_LAZY_TARGETS) reached.add(attempt(rule.resolve, rule));
    const message = rule.deep ? attempt(() => faultOfDefault(rule), '') : faultOfDefault(rule);
    if (message) throwUsageError(message);
  }
}
