// The reader of one sort of container: it builds a copy, and then the joined tests see that copy.
import { throwUsageError } from '../../rules/errors.js';
import { isMap, isPlainObject, isSet } from '../../values/kinds.js';
import { isArray, type Indexable } from '../../values/objects.js';
import { partAt, type Conjunct } from '../joins/conjuncts.js';
import { withWrappers } from './chains.js';
import { failureAt, failureInside, findFailing, type Place } from './failures.js';
import { FAILED, Failure, type Job, type Read } from './job.js';
import { finishPending, pendingIn, testWithPending, type Pending } from './pending.js';
import type { Plan } from './plan.js';
import { groupKeys } from './regroup.js';
import { holdsTransform, isRebuilt } from './rules.js';

/** Fills an empty container from the input, and gives the places that failed. */
export type Fill<T> = (input: T, output: T, job: Job) => Place[] | undefined;

export interface Rebuilding<T> {
  create: (input: T) => T;
  fill: Fill<T>;
  /** The conjuncts that see the finished copy. */
  tests: readonly Conjunct[];
  /** Whether keys such as `a.b` are grouped first. */
  groupsKeys: boolean;
}

/** A copy that is still being filled. Meeting its input again means that the input is cyclic. */
class Unfinished {
  readonly output: unknown;

  constructor(output: unknown) {
    this.output = output;
  }
}

/** Whether a test fails a copy of the input for being a copy, and not for the keys that it lost. */
const asksForClass = ({ rule }: Conjunct, input: unknown, job: Job): boolean =>
  rule.tag !== 'predicate' &&
  !isArray(input) &&
  !isPlainObject(input) &&
  !job.passes(rule, { ...(input as object) });

/** Gives the result for a copy that has been filled, with the places that failed. */
type Finish<T> = (input: T, output: T, places: Place[] | undefined, job: Job) => unknown;

/** `tests` are the conjuncts that see the finished copy. */
export function finisher<T extends object>(
  conjuncts: readonly Conjunct[],
  tests: readonly Conjunct[],
): Finish<T> {
  const containers = conjuncts.filter(isRebuilt);
  const isInChain = containers.flatMap(withWrappers).some(({ isChain }) => isChain);

  const failInside = (places: Place[], input: T, output: T, job: Job): unknown =>
    job.fail(failureInside(places, input, isInChain ? output : undefined));

  function failTest(failing: Conjunct, input: T, output: T, job: Job): unknown {
    if (!asksForClass(failing, input, job) || !job.passes(failing.rule, input))
      return job.fail(failureAt(failing, output));
    // No copy is an instance of the class that is asked for, so the instance itself is the output.
    if (conjuncts.some(({ rule }) => holdsTransform(rule)))
      throwUsageError('An instance of a class is kept whole, so its members cannot be transformed');
    return findFailing(conjuncts, input, job) ? job.fail(failureAt(failing, output)) : input;
  }

  function check(input: T, output: T, job: Job): unknown {
    // On a cycle the copy is not whole yet. It is checked when all is built.
    const failing = !job.isCyclic && findFailing(tests, output, job);
    return failing ? failTest(failing, input, output, job) : output;
  }

  function finishLater(input: T, output: T, pending: Pending, job: Job): unknown {
    const isCollection = isMap(output) || isSet(output);
    function finishNow(): unknown {
      const places = finishPending(output, pending, job).map(([key, failure]): Place => [
        containers.find(({ rule }) => partAt(rule, key)) ?? containers[0],
        key,
        failure,
      ]);
      if (places.length) return failInside(places, input, output, job);
      return isCollection ? check(input, output, job) : output;
    }
    // The joined tests decide whether this branch is taken, so they cannot wait. A Set or a Map can
    // hold no getters, and is finished first.
    if (tests.length && isCollection && !job.isDryRun) return finishNow();
    const failing =
      tests.length > 0 &&
      !isCollection &&
      !job.isCyclic &&
      testWithPending(output, pending, job, () => findFailing(tests, output, job));
    return failing ? failTest(failing, input, output, job) : job.defer(output, finishNow);
  }

  function finish(input: T, output: T, places: Place[] | undefined, job: Job): unknown {
    if (places) return failInside(places, input, output, job);
    const pending = job.hasDeferred && job.deferrals > 0 && pendingIn(output);
    if (pending && pending.length) return finishLater(input, output, pending, job);
    return tests.length ? check(input, output, job) : output;
  }

  return finish;
}

/** `steps` counts the `lazy` rules that led here. Behind one, each object is read once, as in a check. */
export function rebuilder<T extends object>(
  plan: Plan,
  conjuncts: readonly Conjunct[],
  steps: number,
  { create, fill, tests, groupsKeys }: Rebuilding<T>,
): Read {
  const owner = conjuncts.find(isRebuilt)!;
  const finish = finisher<T>(conjuncts, tests);

  const prepare = (given: T, job: Job): unknown =>
    groupsKeys ? groupKeys(given as Indexable, plan, owner, job) : given;

  function read(given: T, job: Job): unknown {
    const input = prepare(given, job) as T | typeof FAILED;
    if (input === FAILED) return input;
    const output = create(input);
    const places = fill(input, output, job);
    return places || tests.length || job.hasDeferred ? finish(input, output, places, job) : output;
  }

  function recall(known: unknown, job: Job): unknown {
    if (known instanceof Failure) return job.fail(known);
    if (!(known instanceof Unfinished)) return job.commit(known);
    job.isCyclic = true;
    return known.output;
  }

  function readOnce(given: T, job: Job): unknown {
    const results = job.resultsOf(fill);
    if (results.has(given)) return recall(results.get(given), job);
    const input = prepare(given, job) as T | typeof FAILED;
    if (input === FAILED) return input;
    const output = create(input);
    results.set(given, new Unfinished(output));
    job.requireRoom(steps);
    job.depth += steps;
    const result = finish(input, output, fill(input, output, job), job);
    job.depth -= steps;
    // A union keeps one result for each object. To keep each branch's too would multiply the memory.
    if (plan.position.isBranch) results.delete(given);
    else results.set(given, result === FAILED ? job.failure : result);
    return result;
  }

  return (steps ? readOnce : read) as Read;
}
