// One whole decoding, from the input to a value or its issues.
import { collectIssues, runCheck, MAX_ISSUES, tooDeep } from '../../rules/issues.js';
import { createIssue } from '../../rules/messages.js';
import type { Rule } from '../../rules/rule.js';
import type { Issue } from '../../types/public.js';
import { isStackOverflow } from '../../values/stack.js';
import { checkDefaults } from './defaults.js';
import { ruleOf } from './failures.js';
import { isForm, readForm } from './forms.js';
import { FAILED, Job, type Options } from './job.js';
import { Planner } from './plan.js';
import { readFixedSlot } from './slots.js';
import { forOutput } from './variants.js';

export type Result = { ok: true; value: unknown } | { ok: false; issues: Issue[] };

const isSame = (a: Issue, b: Issue): boolean =>
  a.message === b.message &&
  a.path.length === b.path.length &&
  a.path.every((key, index) => key === b.path[index]);

/** A message that stands for all of a join comes once for each part that failed. */
const distinct = (issues: Issue[]): Issue[] =>
  issues.filter((issue, index) => index === issues.findIndex((other) => isSame(issue, other)));

export function decoding(rule: Rule, options: Options): (input: unknown) => Result {
  const plan = new Planner(options).planOf([rule]);
  let outputRule: Rule | undefined;
  checkDefaults(rule);
  // By the first call, every `lazy` can be read.
  let mayHideDefaults = rule.deep;

  function issuesOf(input: unknown, job: Job): Issue[] {
    const failure = job.failure!;
    // Read as JSON, a form has no keys, and a list of missing ones would mislead.
    if (!options.fromText && isForm(input)) {
      const issue = createIssue({ rule, value: input, code: 'mismatch' }, [], rule);
      return [{ ...issue, message: `${issue.message} (it takes the option from: 'text')` }];
    }
    return distinct(collectIssues(ruleOf(failure), failure.value, MAX_ISSUES, undefined, job.run));
  }

  return (input) => {
    if (mayHideDefaults) checkDefaults(rule);
    mayHideDefaults = false;
    const job = new Job(options);
    try {
      const given = options.fromText && isForm(input) ? readForm(input, job) : input;
      const value = readFixedSlot(plan, given, job);
      const issues =
        value === FAILED
          ? issuesOf(input, job)
          : job.isCyclic && runCheck((outputRule ??= forOutput(rule)), value, MAX_ISSUES);
      // A user's modifier may have caught the exception and gone on.
      if (!job.isTooDeep) return issues ? { ok: false, issues } : { ok: true, value };
    } catch (error) {
      if (!job.isTooDeep && !(rule.deep && isStackOverflow(error))) throw error;
    }
    return { ok: false, issues: tooDeep(rule, input) };
  };
}
