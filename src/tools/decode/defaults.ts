// Giving a default its value, and finding a default that could never be used.
import { throwUsageError } from '../../rules/errors.js';
import { runCheck } from '../../rules/issues.js';
import { describeRule, type Rule } from '../../rules/rule.js';
import { attempt } from '../../values/stack.js';
import { copyOf } from './copies.js';
import { issuesOf } from './failures.js';
import { FAILED, Job } from './job.js';
import { FOR_DEFAULTS } from './options.js';
import type { Plan, Planner } from './plan.js';
import { holdsTransform } from './rules.js';
import { findDefault, type Default } from './source.js';
import { applyTransform } from './transforms.js';

function refuseDefault(rule: Rule, job: Job): never {
  const [{ message }] = issuesOf(job.failure!, job, 'the default');
  return throwUsageError(`The default of ${describeRule(rule)} fails its own guard. ${message}`);
}

/** Fills in the defaults inside a default, and applies the transforms that it is an input of. */
function complete(given: Default, value: unknown, plan: Plan, job: Job): unknown {
  const { holder, transforms } = given;
  let output = value;
  if (!given.isOutput) {
    const rules = transforms.length ? [holder] : plan.rules;
    output = plan.planner.withSettings(FOR_DEFAULTS).planOf(rules).read(value, job);
    if (output === FAILED && given.isComputed) refuseDefault(holder, job);
  }
  for (const rule of transforms) {
    if (rule.tag !== 'transform' || output === FAILED) continue;
    const conjunct = plan.conjuncts.find((one) => one.rule === rule) ?? bare(rule);
    output = applyTransform(conjunct, output, job);
  }
  return output;
}

const bare = (rule: Rule): Plan['conjuncts'][number] => ({
  rule,
  outer: undefined,
  skipsUndefined: false,
  skipsNull: false,
  steps: 0,
});

export function readDefault(given: Default, plan: Plan, job: Job): unknown {
  if (!given.isComputed) return complete(given, copyOf(given.value), plan, job);
  return job.defer(given, () => {
    job.calls++;
    const compute = given.value as () => unknown;
    return job.force(complete(given, compute(), plan, job));
  });
}

/** The job in which the default that this rule would give has failed it, even once completed. */
function failedDryRun(rule: Rule, planner: Planner): Job | undefined {
  const given = findDefault(rule);
  if (!given || given.isComputed || given.isOutput || given.transforms.length) return undefined;
  if (!holdsTransform(rule) && !runCheck(rule, given.value, 0)) return undefined;
  const job = new Job();
  job.isDryRun = true;
  const plan = planner.withSettings(FOR_DEFAULTS).planOf([rule]);
  return job.tryRead(plan.read, given.value) === FAILED ? job : undefined;
}

export function checkDefault(rule: Rule, planner: Planner): void {
  const check = (): Job | undefined => failedDryRun(rule, planner);
  // A `lazy` inside may not be readable yet. The decoder asks again at its first call.
  const job = rule.deep ? attempt(check, undefined) : check();
  if (job) refuseDefault(rule, job);
}
