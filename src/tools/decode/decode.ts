// One whole decoding, from the input to a value or its issues.
import { throwUsageError } from '../../rules/errors.js';
import { MAX_ISSUES, runCheck, tooDeep } from '../../rules/issues.js';
import { describeRule, fault, type Rule } from '../../rules/rule.js';
import { roleOf } from '../../rules/tags.js';
import type { Issue } from '../../types/public.js';
import { isStackOverflow } from '../../values/stack.js';
import { isDuckTyped } from '../joins/conjuncts.js';
import { checkDefault } from './defaults.js';
import { issuesOf, withFaults } from './failures.js';
import { isForm, readForm } from './forms.js';
import { outputGuardOf } from './guards.js';
import { adviceOn } from './instances.js';
import { FAILED, Failure, Job } from './job.js';
import { settingsOf, type Options } from './options.js';
import type { Accelerate, Plan, Planner } from './plan.js';
import { plannerFor } from './planner.js';
import { allRulesIn, isShape, isTuple } from './rules.js';
import { readFixedSlot } from './slots.js';
import { inputOf } from './source.js';

export type Result = { ok: true; value: unknown } | { ok: false; issues: Issue[] };

/** The parts of a rule that a decoder only checks: those of a test, and a collection's keys. */
function checkedPartsOf(rule: Rule): readonly Rule[] {
  if (inputOf(rule)) return isDuckTyped(rule) ? [rule] : [];
  if (roleOf(rule) === 'test' || isDuckTyped(rule)) return rule.parts;
  return roleOf(rule) !== 'container' || isShape(rule) || isTuple(rule) ? [] : rule.parts.slice(1);
}

/** Finds the mistakes in a spec that would otherwise show only on some inputs. */
function checkSpec(root: Rule, planner: Planner): void {
  for (const rule of allRulesIn(root)) {
    checkDefault(rule, planner);
    if (checkedPartsOf(rule).some((part) => part.deep && part.converts)) {
      throwUsageError(
        `${describeRule(rule)} only checks a value or a key, so it cannot hold a transform or a decoder`,
      );
    }
  }
}

/**
 * Whether `compile` can generate the first program at once, as it does for a guard. A `lazy` may not
 * be readable yet, and to plan a union may run a predicate on a default.
 */
const canPlanEarly = (plan: Plan): boolean =>
  !allRulesIn(plan.rules[0]).some(({ resolve }) => resolve) &&
  !plan.conjuncts.some(({ rule }) => roleOf(rule) === 'union');

export function decoding(
  rule: Rule,
  options: Options,
  accelerate?: Accelerate,
): (input: unknown) => Result {
  const settings = settingsOf(options);
  const planner = plannerFor(settings, accelerate);
  const plan = planner.planOf([rule]);
  let outputGuard: Rule | undefined;
  checkSpec(rule, planner);
  // By the first call, every `lazy` can be read.
  let isFullyChecked = !rule.deep;
  if (accelerate && canPlanEarly(plan)) plan.select(undefined);

  /** Read as JSON, a form has no keys, and a list of missing ones would mislead. */
  function failureOf(input: unknown, job: Job): Failure {
    if (settings.fromText || !isForm(input)) return job.failure!;
    const whole = withFaults(rule, () => []);
    return new Failure(input, () => [
      fault(whole, input, [], 'mismatch', adviceOn(input, settings)),
    ]);
  }

  return (input) => {
    if (!isFullyChecked) checkSpec(rule, planner);
    isFullyChecked = true;
    const job = new Job();
    try {
      const given = settings.fromText && isForm(input) ? readForm(input, settings, job) : input;
      const value = readFixedSlot(plan, given, job);
      const issues =
        value === FAILED
          ? issuesOf(failureOf(input, job), job)
          : job.isCyclic && runCheck((outputGuard ??= outputGuardOf(rule)), value, MAX_ISSUES);
      // A user's modifier may have caught the exception and gone on.
      if (!job.isTooDeep) return issues ? { ok: false, issues } : { ok: true, value };
    } catch (error) {
      if (!job.isTooDeep && !(rule.deep && isStackOverflow(error))) throw error;
    }
    return { ok: false, issues: tooDeep(rule, input) };
  };
}
