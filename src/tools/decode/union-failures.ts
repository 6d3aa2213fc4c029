// The failure of a union: that of the branch which the value was meant for, or else its own.
import { annotate } from '../../rules/notes.js';
import { fault, type Fault, type Rule } from '../../rules/rule.js';
import { roleOf } from '../../rules/tags.js';
import { or } from '../../specs/union.js';
import { isPlainObject } from '../../values/kinds.js';
import { isObjectOrFunction, isPresent, type Indexable } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { tagFitOf } from './branch-fit.js';
import { faultOf, isDefinite, ruleOf } from './failures.js';
import { adviceOn } from './instances.js';
import { FAILED, Failure, type Job } from './job.js';
import type { Plan } from './plan.js';
import { Refusal } from './refusal.js';
import { readEntry } from './slots.js';
import type { Union } from './union.js';

/** A branch that was read, and failed. */
export interface Attempt {
  index: number;
  failure: Failure;
  /** Reading it called a transform or a default function, so it must not be read again. */
  hasCalled: boolean;
}

type FailureOf = (index: number) => Failure | undefined;

/** The index of the branch that the value was meant for, or -1. */
function meantFor(union: Union, value: unknown, failureOf: FailureOf, job: Job): number {
  const { plans, plan } = union;
  const fits = plans.map((branch) =>
    isObjectOrFunction(value) ? attempt(() => tagFitOf(branch, value, job), 'no') : 'as they are',
  );
  const possible = [...plans.keys()].filter((index) => fits[index] !== 'no' && failureOf(index));
  const isInside = (index: number): boolean => !failureOf(index)!.conjunct;

  const { separator } = plan.settings;
  const isSplit = typeof value === 'string' && !!separator && value.includes(separator);
  const meant = possible.filter((index) =>
    isSplit ? isInside(index) : fits[index] === 'once read',
  );
  if (meant.length === 1) return meant[0];
  const refused = possible.find((index) => isDefinite(failureOf(index)!));
  if (refused !== undefined && isInside(refused)) return refused;
  // What is joined to the union may be at fault, and not the union.
  return union.isAlone
    ? -1
    : union.branches.findIndex(
        (branch) => job.probe(plan.planner.planOf([branch]).read, value) !== FAILED,
      );
}

/** Scored as a guard scores it, but a member counts as passing if it can be read. */
function resemblance({ members }: Rule, object: Indexable, { planner }: Plan, job: Job): number {
  let score = 0;
  let hasAny = false;
  for (const { key, rule } of members) {
    const plan = planner.planOf([rule]);
    const found = object[key];
    if (isPresent(object, key, found)) {
      hasAny = true;
      score += job.probe(() => readEntry(plan, found, job), found) === FAILED ? 1 : 3;
    } else if (!rule.absent && !plan.whenAbsent.readDefault) score--;
  }
  return hasAny ? score : -Infinity;
}

/** The index of the branch that an object comes nearest to, or -1 if it has no key of any. */
function closestTo({ branches, plan }: Union, value: unknown, job: Job): number {
  let [closest, best] = [-1, -Infinity];
  branches.forEach((branch, index) => {
    for (const shape of plan.planner.planOf([branch]).layout.rules) {
      if (!shape.members.length || !shape.fits!(value)) continue;
      const score = attempt(() => resemblance(shape, value as Indexable, plan, job), -Infinity);
      if (score > best) [closest, best] = [index, score];
    }
  });
  return closest;
}

/** For each branch, a rule that reports how it failed. A literal says the same of any value. */
const failedBranchesOf = ({ branches }: Union, failureOf: FailureOf): Rule[] =>
  branches.map((branch, index) => {
    const failure = !branch.literal && failureOf(index);
    return failure ? ruleOf(failure) : branch;
  });

function faultsOf(
  union: Union,
  value: unknown,
  shown: unknown,
  failureOf: FailureOf,
  job: Job,
): Failure | Fault[] {
  // The guard's own explanation goes by the tag as it is, or by the one branch of the right sort.
  const found = or(union.guards).faults!(value as never, job.run).next().value as Fault | undefined;
  const byGuard = found && !found.at.length ? union.guards.indexOf(found.rule) : -1;
  const meant = byGuard >= 0 ? byGuard : meantFor(union, value, failureOf, job);
  const failure = meant >= 0 && failureOf(meant);
  if (failure) return failure;
  if (found?.at.length) return [found];
  const whole = { ...union.conjunct.rule, faults: undefined };
  if (!isObjectOrFunction(value))
    return [fault(annotate(whole, { failedBranches: failedBranchesOf(union, failureOf) }), shown)];
  const index = closestTo(union, value, job);
  const closest = index >= 0 && failureOf(index);
  return closest ? [fault(whole, value, [], 'mismatch', undefined, ruleOf(closest))] : [];
}

/** The refusal that best explains why no branch could read the value. */
function refusalOf(failures: Failure[], value: unknown, { plan }: Union): Refusal | undefined {
  const isHintOnText = (failure: Failure): boolean =>
    typeof failure.value === 'string' &&
    failure.refusal?.certainty === 'hint' &&
    !!failure.conjunct &&
    roleOf(failure.conjunct.rule) === 'test';
  const telling = failures.find(isDefinite) ?? failures.find(isHintOnText);
  if (telling) return telling.refusal;
  return isPlainObject(value)
    ? undefined
    : new Refusal(() => adviceOn(value, plan.settings, plan.layout.takesObject), 'hint');
}

/** If the union is alone, the faults are those inside it. Its reader adds the wrappers. */
export function failureOfAll(union: Union, value: unknown, attempts: Attempt[], job: Job): Failure {
  const failures = attempts.map(({ failure }) => failure);
  const converted = failures.find(
    (failure) => !isObjectOrFunction(failure.value) && failure.value !== value,
  );
  // Where its tag ruled out every branch, the last failure is that of reading the tag.
  const causes = failures.length || !job.failure ? failures : [job.failure];
  const refusal = converted ? undefined : refusalOf(causes, value, union);
  // To keep each branch's failure would take memory for each node and branch of a large input. The
  // few that are reported are read again.
  const keepsAll = attempts.length === 1 && !union.conjunct.rule.deep;
  const kept = keepsAll ? attempts : attempts.filter(({ hasCalled }) => hasCalled);
  return lazyFailure(union, value, converted ? converted.value : value, refusal, kept, job);
}

function lazyFailure(
  union: Union,
  value: unknown,
  shown: unknown,
  refusal: Refusal | undefined,
  kept: Attempt[],
  job: Job,
): Failure {
  const { isInText } = job;
  const caseSensitive = job.scope?.caseSensitive;
  function faults(): Iterable<Fault> {
    const known = new Map<number, Failure | undefined>(kept.map((one) => [one.index, one.failure]));
    function failureOf(index: number): Failure | undefined {
      if (!known.has(index)) {
        job.failure = undefined;
        const output = job.probe(union.plans[index].read, value);
        known.set(index, output === FAILED ? job.failure : undefined);
      }
      return known.get(index);
    }
    const scope = { value, results: undefined, caseSensitive };
    Object.assign(job, { isInText, scope, trials: 1 });
    const found = faultsOf(union, value, shown, failureOf, job);
    if (found instanceof Failure) return found.faults();
    return union.isAlone ? found : [faultOf(union.conjunct, shown, () => found)];
  }
  return new Failure(shown, faults, union.conjunct, refusal);
}
