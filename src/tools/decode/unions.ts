// A union takes the first branch that passes unconverted, or else the first that can read the value.
import type { Rule } from '../../rules/rule.js';
import { branchPicker } from '../../specs/branches.js';
import { isObjectOrFunction } from '../../values/objects.js';
import { partsOf, roleOf, type Conjunct } from '../joins/conjuncts.js';
import { FAILED, type Job, type Outcome, type Read } from './job.js';
import type { Plan, Planner } from './plan.js';
import { matchOf } from './tags.js';
import { failureOfAll, failureOfBranch, type Tried, type Union } from './union-failures.js';
import { remembering } from './variants.js';

/** Whether it is a test that stands beside the union, as the condition of a `where` does. */
function isCondition(conjunct: Conjunct | undefined, union: Rule): boolean {
  if (!conjunct || roleOf(conjunct.rule) !== 'test') return false;
  while (conjunct && conjunct.rule !== union) conjunct = conjunct.outer;
  return !conjunct;
}

export function unionReader(
  conjunct: Conjunct,
  isAlone: boolean,
  planFor: (branch: Rule) => Plan,
  planner: Planner,
): Read {
  const branches = partsOf(conjunct.rule);
  const plans = branches.map(planFor);
  const union: Union = { conjunct, isAlone, branches, plans, planner };
  const guards = branches.map(remembering);
  const pick = branchPicker(branches);
  const isTagged = !pick(undefined).length;
  /** The one branch that a tag leaves needs no check before it is read. */
  const isNamed = (picked: number[]): boolean => isTagged && picked.length === 1;

  function firstPassing(value: unknown, job: Job): number {
    const picked = pick(value);
    if (isNamed(picked)) return picked[0];
    for (let at = 0; at < picked.length; at++) {
      if (job.passes(guards[picked[at]], value)) return picked[at];
    }
    return -1;
  }

  function nextToTry(from: number, value: unknown, tried: Tried | undefined, job: Job): number {
    for (let index = from; index < plans.length; index++) {
      if (tried?.has(index)) continue;
      if (!isObjectOrFunction(value) || matchOf(plans[index], value, job) !== 'no') return index;
    }
    return -1;
  }

  /** Whether a later branch could only pass by dropping what is wrong with the object. */
  function isFinal(value: unknown, hasPassed: boolean, job: Job): boolean {
    if (!isObjectOrFunction(value)) return false;
    if (hasPassed && !isNamed(pick(value))) return true;
    return !isAlone && isCondition(job.failure!.conjunct, conjunct.rule);
  }

  // Each branch of an outer union may bring the same value here.
  const isRemembered = (value: unknown, job: Job): boolean =>
    job.trials > 0 && !Object.is(value, -0);
  // A piece of a text may fail where the same text would pass as a whole.
  const outcomesIn = (job: Job): Map<unknown, Outcome> =>
    job.outcomesOf(job.isInText ? plans : union);

  function remember(value: unknown, output: unknown, job: Job): unknown {
    // Equal texts in two places must not come to share one Date or one list.
    if (isRemembered(value, job) && (output === FAILED || isObjectOrFunction(value))) {
      const failure = output === FAILED ? job.failure : undefined;
      outcomesIn(job).set(value, { output, failure, open: false });
    }
    return output;
  }

  return (value, job) => {
    const known = isRemembered(value, job) && outcomesIn(job).get(value);
    if (known) return job.recall(known);
    const passing = firstPassing(value, job);
    let tried: Tried | undefined;
    job.failure = undefined;
    let index = passing < 0 ? nextToTry(0, value, tried, job) : passing;
    while (index >= 0) {
      const isTrial = +(index !== passing);
      job.trials += isTrial;
      const output = plans[index].select(value)(value, job);
      job.trials -= isTrial;
      if (output !== FAILED) return remember(value, output, job);
      if (isFinal(value, !isTrial, job)) {
        return remember(value, job.fail(failureOfBranch(union, job.failure!)), job);
      }
      (tried ??= new Map()).set(index, job.failure!);
      index = nextToTry(isTrial && index, value, tried, job);
    }
    return remember(value, job.fail(failureOfAll(union, value, tried ?? new Map(), job)), job);
  };
}
