// Giving a default its value, and finding a default that could never be used.
import { throwUsageError } from '../../rules/errors.js';
import { runCheck } from '../../rules/issues.js';
import { describeRule, type Rule } from '../../rules/rule.js';
import { isObjectOrFunction } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { conjunctsOf, type Conjunct } from '../joins/conjuncts.js';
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

/** A transform that is reached through a union, and so is none of the plan's conjuncts. */
const asConjunct = (rule: Rule): Conjunct => conjunctsOf([rule])[0];

/** Gives a new value of the default at each call. */
export function defaultReader(given: Default, plan: Plan): (job: Job) => unknown {
  const { value, holder, isComputed, isOutput, transforms } = given;
  const rules = transforms.length ? [holder] : plan.rules;
  const completing = plan.planner.withSettings(FOR_DEFAULTS).planOf(rules);
  const applied = transforms
    .filter(({ tag }) => tag === 'transform')
    .map((rule) => plan.conjuncts.find((one) => one.rule === rule) ?? asConjunct(rule));

  /** Fills in the defaults inside the default, and applies the transforms that it is an input of. */
  function complete(input: unknown, job: Job): unknown {
    let output = isOutput ? input : completing.read(input, job);
    if (output === FAILED && isComputed) refuseDefault(holder, job);
    for (let index = 0; index < applied.length && output !== FAILED; index++) {
      output = applyTransform(applied[index], output, job);
    }
    return output;
  }

  if (!applied.length && !isObjectOrFunction(value) && completing.keeps?.(value))
    return () => value;
  if (!isComputed) return (job) => complete(copyOf(value), job);
  return (job) =>
    job.defer(value, () => {
      job.calls++;
      return job.force(complete((value as () => unknown)(), job));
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
