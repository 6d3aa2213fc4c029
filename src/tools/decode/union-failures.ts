// The failure of a union: that of the branch which the value was meant for, or else its own.
import type { Fault, Rule } from '../../rules/rule.js';
import { isObjectOrFunction } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { faultOf, isPlainlyRefused } from './failures.js';
import { FAILED, type Failure, type Job } from './job.js';
import type { Plan, Planner } from './plan.js';
import { matchOf } from './tags.js';

export interface Union {
  conjunct: Conjunct;
  /** Nothing is joined to it. */
  isAlone: boolean;
  branches: Rule[];
  /** For each branch, the plan of the whole join. Where it is alone, that knows nothing of the wrappers. */
  plans: Plan[];
  planner: Planner;
}

/** The failures of the branches that were tried, by index. */
export type Tried = Map<number, Failure>;

/** The index of a branch, or -1. */
function meantFor(union: Union, value: unknown, tried: Tried, job: Job): number {
  const { conjunct, planner, plans } = union;
  const found = conjunct.rule.faults!(value as never, job.run).next().value as Fault | undefined;
  if (found && !found.at.length) return conjunct.rule.parts.indexOf(found.rule);

  const { separator } = planner.options;
  const isSplit = typeof value === 'string' && !!separator && value.includes(separator);
  const meant = [...tried].filter(([index, failure]) =>
    isObjectOrFunction(value)
      ? attempt(() => matchOf(plans[index], value, job), 'no') === 'once read'
      : isSplit && !failure.conjunct,
  );
  if (meant.length === 1) return meant[0][0];
  const refused = [...tried].find(([, failure]) => isPlainlyRefused(failure));
  if (refused && !refused[1].conjunct) return refused[0];
  // What is joined to the union may be at fault, and not the union.
  return union.isAlone
    ? -1
    : union.branches.findIndex((branch) => planner.planOf([branch]).read(value, job) !== FAILED);
}

const faultsOf = ({ isAlone, conjunct }: Union, { value, faults }: Failure): Iterable<Fault> =>
  isAlone ? [faultOf(conjunct, value, faults)] : faults();

export const failureOfBranch = (union: Union, failure: Failure): Failure => ({
  ...failure,
  faults: () => faultsOf(union, failure),
});

export function failureOfAll(union: Union, value: unknown, tried: Tried, job: Job): Failure {
  const all = [...tried.values()];
  const converted = all.find(
    (failure) => !isObjectOrFunction(failure.value) && failure.value !== value,
  );
  // Where its tag ruled out every branch, the last failure is that of reading the tag.
  const causes = all.length || !job.failure ? all : [job.failure];
  return {
    value,
    conjunct: union.conjunct,
    refusal: converted ? undefined : causes.find(isPlainlyRefused)?.refusal,
    faults() {
      const index = meantFor(union, value, tried, job);
      const isUntried = index >= 0 && !tried.has(index);
      const failure =
        isUntried && union.plans[index].read(value, job) === FAILED
          ? job.failure
          : tried.get(index);
      return failure
        ? faultsOf(union, failure)
        : [faultOf(union.conjunct, converted ? converted.value : value)];
    },
  };
}
