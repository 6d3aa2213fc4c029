// A union takes the first branch that passes the value unconverted, or else the first that can read
// it. An earlier branch that can read the value wins over a later one that would drop a key.
import { roleOf } from '../../rules/tags.js';
import { isObjectLike, isObjectOrFunction, type Indexable } from '../../values/objects.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { lacksKey, tagFitOf } from './branch-fit.js';
import { withWrappers } from './chains.js';
import { failureUnder } from './failures.js';
import { isForm } from './forms.js';
import { Deferred, FAILED, Failure, memoFor, NOTHING, type Job, type Read } from './job.js';
import { keepsMore } from './kept-keys.js';
import { groupKeys } from './regroup.js';
import { isClassTest } from './rules.js';
import { failureOfAll, type Attempt } from './union-failures.js';
import type { Union } from './union.js';

/** The one branch that a tag leaves needs no check before it is read. */
const isNamed = ({ untagged }: Union, picked: number[]): boolean =>
  !untagged.length && picked.length === 1;

function firstPassing(union: Union, picked: number[], value: unknown, job: Job): number {
  if (isNamed(union, picked)) return picked[0];
  for (let at = 0; at < picked.length; at++) {
    if (job.passes(union.guards[picked[at]], value)) return picked[at];
  }
  return -1;
}

function mayRead({ plans, plan }: Union, index: number, value: unknown, job: Job): boolean {
  if (!isObjectOrFunction(value)) return true;
  // A branch may find its keys in a form, or under a spelling that only another branch declares.
  const hasFinalKeys = !plan.settings.fromText || !(plan.layout.dottedKeys.length || isForm(value));
  if (!hasFinalKeys) return true;
  return tagFitOf(plans[index], value, job) !== 'no' && !lacksKey(plans[index], value);
}

/** The first branch from `from` on that has not been skipped or ruled out, or -1. */
function nextToTry(union: Union, from: number, skipped: number, value: unknown, job: Job): number {
  for (let index = from; index < union.plans.length; index++) {
    if (index !== skipped && mayRead(union, index, value, job)) return index;
  }
  return -1;
}

/** The branches before the one that passes which may be able to read the object. */
function rivalsOf(
  union: Union,
  picked: number[],
  passing: number,
  value: unknown,
  job: Job,
): number[] | undefined {
  // Once a tag has matched as it is, no other branch's tag can match it converted.
  const isNarrowed = picked !== union.untagged && !union.hasMixedTags;
  let rivals: number[] | undefined;
  for (let at = 0, index; (index = isNarrowed ? picked[at] : at) < passing; at++) {
    if (mayRead(union, index, value, job)) (rivals ??= []).push(index);
  }
  return rivals;
}

/** Gives the output of the first rival that keeps what `output` drops, if there is such a rival. */
function preferEarlier(
  { plans }: Union,
  rivals: number[],
  value: unknown,
  output: unknown,
  job: Job,
): unknown {
  let best = output;
  let { branch } = job;
  const outputs: unknown[] = [];
  for (let at = 0; at < rivals.length && rivals[at] < branch; at++) {
    // The guard of a rival has not passed, so one of its predicates may throw on what it is given.
    if (at === outputs.length) outputs.push(job.probe(plans[rivals[at]].read, value));
    if (outputs[at] === FAILED || !keepsMore(value, outputs[at], best, job)) continue;
    [best, branch] = [outputs[at], rivals[at]];
    // The rivals before it must now be compared with it.
    at = -1;
  }
  job.branch = branch;
  return best;
}

/** Whether it is a test that stands beside the union, as the condition of a `where` does. */
const isBeside = (failed: Conjunct | undefined, { conjunct }: Union): boolean =>
  !!failed && roleOf(failed.rule) === 'test' && !withWrappers(failed).includes(conjunct.rule);

/** Whether the branch's failure ends the search: a later one could pass only by dropping the fault. */
function isFinal(union: Union, value: unknown, hasPassed: boolean, job: Job): boolean {
  if (!isObjectOrFunction(value)) return false;
  const failed = job.failure!.conjunct;
  // A shape refuses a Map or a Promise as a whole, and a later branch may be meant for one.
  if (hasPassed) return !failed || roleOf(failed.rule) !== 'container';
  return !union.isAlone && isBeside(failed, union);
}

/** Reads the value by one of the branches, and leaves its index in `job.branch`. */
function choose(union: Union, value: unknown, job: Job): unknown {
  const picked = union.pick(value);
  const passing = firstPassing(union, picked, value, job);
  const rivals =
    passing > 0 && isObjectLike(value) ? rivalsOf(union, picked, passing, value, job) : undefined;
  let attempts: Attempt[] | undefined;
  job.failure = undefined;
  let index = passing < 0 ? nextToTry(union, 0, passing, value, job) : passing;
  while (index >= 0) {
    const { calls } = job;
    const isTrial = +(index !== passing || !!rivals || !union.isGuardExact[index]);
    job.trials += isTrial;
    let output = union.plans[index].select(value)(value, job);
    job.branch = index;
    if (output !== FAILED && rivals && index === passing)
      output = preferEarlier(union, rivals, value, output, job);
    job.trials -= isTrial;
    if (output !== FAILED) return output;
    const hasPassed = index === passing && union.isGuardExact[index] && !isNamed(union, picked);
    if (isFinal(union, value, hasPassed, job)) return FAILED;
    (attempts ??= []).push({ index, failure: job.failure!, hasCalled: job.calls !== calls });
    index = nextToTry(union, index === passing ? 0 : index + 1, passing, value, job);
  }
  job.branch = -1;
  return job.fail(failureOfAll(union, value, attempts ?? [], job));
}

/** With `isRemembered` false, the reader always chooses afresh, and so always sets `job.branch`. */
export function unionReader(union: Union, steps: number, isRemembered = true): Read {
  const { plan, conjunct, isAlone, caseSensitive } = union;
  const { settings, layout, planner } = plan;
  const groupsKeys = settings.fromText && layout.takesObject;
  const mayKeepForm = layout.rules.some(isClassTest);
  const isRecursive = steps > 0 || conjunct.rule.deep;
  // All the places that lead to one union share its results, however many `lazy` rules there are.
  const identity = isAlone ? planner.planOf([conjunct.rule]) : union;

  /** Where the union keeps its result for this value, if it may be asked about the value again. */
  function resultsFor(
    value: unknown,
    isNested: boolean,
    job: Job,
  ): Map<unknown, unknown> | undefined {
    if (!isRemembered || Object.is(value, -0)) return undefined;
    // A piece of a text may fail where the same text would pass as a whole.
    const reader = job.isInText ? union.plans : identity;
    if (isNested)
      return job.trials ? memoFor((job.nestedResults ??= new Map()), reader) : undefined;
    return isObjectOrFunction(value) && (job.trials || isRecursive)
      ? job.resultsOf(reader)
      : undefined;
  }

  /** Puts the failure of a union that is alone inside the union and its wrappers. */
  function conclude(result: unknown, job: Job): unknown {
    const output = result instanceof Failure ? job.fail(result) : job.commit(result);
    if (!isAlone || !(output === FAILED || output instanceof Deferred)) return output;
    return job.whenFinished(output, (finished) =>
      finished === FAILED ? job.fail(failureUnder(conjunct, job.failure!)) : finished,
    );
  }

  const prepare = (given: unknown, job: Job): unknown =>
    groupsKeys && isObjectLike(given) && !(mayKeepForm && isForm(given))
      ? groupKeys(given as Indexable, plan, conjunct, job)
      : given;

  return (given, job) => {
    const { choosingFor, nestedResults, caseSensitive: outerCaseSensitive } = job;
    // Under a text, all that is read is that text or its pieces.
    const isNested =
      choosingFor !== NOTHING && (choosingFor === given || !isObjectOrFunction(choosingFor));
    const results = resultsFor(given, isNested, job);
    let result = results?.get(given);
    if (result !== undefined) return conclude(result, job);
    const value = prepare(given, job);
    if (value === FAILED) return value;

    if (!isNested) {
      job.choosingFor = value;
      job.nestedResults = undefined;
    }
    if (caseSensitive) job.caseSensitive = joined(outerCaseSensitive, caseSensitive);
    job.deferrals++;
    result = choose(union, value, job);
    job.deferrals--;
    job.caseSensitive = outerCaseSensitive;
    if (!isNested) {
      job.choosingFor = choosingFor;
      job.nestedResults = nestedResults;
    }

    if (result === FAILED) result = job.failure;
    // Equal texts in two places must not come to share one Date or one list.
    if (result instanceof Failure || isObjectOrFunction(given)) results?.set(given, result);
    return conclude(result, job);
  };
}

const joined = (outer: Job['caseSensitive'], inner: Set<string>): Set<string> =>
  outer && outer !== inner ? new Set([...outer, ...inner]) : inner;
