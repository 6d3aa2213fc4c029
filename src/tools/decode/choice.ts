// A union takes the first branch that passes the value unconverted, or else the first that can read
// it. An earlier branch that can read the value wins over a later one that would drop a key.
import { roleOf } from '../../rules/tags.js';
import { isArray, isObjectLike, isObjectOrFunction, type Indexable } from '../../values/objects.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { hasKeys, tagFitOf } from './branch-fit.js';
import { withWrappers } from './chains.js';
import { isFile, isForm } from './forms.js';
import { FAILED, type Failure, type Job } from './job.js';
import { keepsMore } from './kept-keys.js';
import type { Plan } from './plan.js';
import { failureOfAll, type Attempt } from './union-failures.js';
import type { Union } from './union.js';

/**
 * Whether the object has the keys that its branches will see. A branch may also find them in a form,
 * or under a spelling that another branch declares as a flat key, and it may put a file in a list.
 */
const showsItsKeys = ({ plan }: Union, value: unknown): value is Indexable =>
  isObjectLike(value) &&
  !(plan.settings.fromText && (plan.layout.dottedKeys.length || isForm(value) || isFile(value)));

/** The branches that the value's tag and its keys do not rule out. */
export function candidatesFor(union: Union, value: unknown): number[] {
  const picked = union.pick(value);
  // Once a tag has matched as it is, no other branch's tag can match it converted.
  const indexes = picked !== union.untagged && !union.hasMixedTags ? picked : union.all;
  if (indexes.length === 1 || !showsItsKeys(union, value)) return indexes;
  const isList = isArray(value);
  let candidates = NONE;
  for (let at = 0; at < indexes.length; at++) {
    const needs = union.needs[indexes[at]];
    if (!(isList ? needs.takesArray : needs.takesOther) || !hasKeys(needs, value)) continue;
    if (candidates === NONE) candidates = [indexes[at]];
    else candidates.push(indexes[at]);
  }
  return candidates;
}

const NONE: number[] = [];

function firstPassing({ guards }: Union, indexes: number[], value: unknown, job: Job): number {
  for (let at = 0; at < indexes.length; at++) {
    if (job.passes(guards[indexes[at]], value)) return indexes[at];
  }
  return -1;
}

const mayRead = (union: Union, index: number, value: unknown, job: Job): boolean =>
  !showsItsKeys(union, value) ||
  (hasKeys(union.needs[index], value) && tagFitOf(union.plans[index], value, job) !== 'no');

/** The first branch from `from` on that has not been read or ruled out, or -1. */
function nextToTry(union: Union, from: number, done: number, value: unknown, job: Job): number {
  for (let index = from; index < union.plans.length; index++) {
    if (index !== done && mayRead(union, index, value, job)) return index;
  }
  return -1;
}

/** The branches before the one that passes which may be able to read the object, if there are any. */
function rivalsOf(
  union: Union,
  candidates: number[],
  passing: number,
  value: unknown,
  job: Job,
): number[] | undefined {
  const rivals = candidates.filter((index) => index < passing && mayRead(union, index, value, job));
  return rivals.length ? rivals : undefined;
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

/** Whether it is a test that is joined to the union, as the condition of a `where` does. */
const isBeside = (failed: Conjunct | undefined, { conjunct }: Union): boolean =>
  !!failed && roleOf(failed.rule) === 'test' && !withWrappers(failed).includes(conjunct.rule);

/**
 * Whether a branch's failure ends the search, since a later one could pass only by dropping the fault.
 * `first` is its index if it was read first because it seemed to pass, and otherwise -1.
 */
function isFinal(union: Union, value: unknown, first: number, job: Job): boolean {
  if (!isObjectOrFunction(value)) return false;
  const failed = job.failure!.conjunct;
  const isNamedByTag = !union.untagged.length && union.pick(value).length === 1;
  const hasPassed =
    first >= 0 &&
    !isNamedByTag &&
    union.isGuardExact[first] &&
    job.passes(union.guards[first], value);
  // A shape refuses a Map or a Promise as a whole, and a later branch may be meant for one.
  if (hasPassed) return !failed || roleOf(failed.rule) !== 'container';
  return !union.isAlone && isBeside(failed, union);
}

/**
 * The search for one value's branch. Its caller reads the value by each `plan` in turn and passes the
 * result to `take`. A loop in here would add a frame to the stack at every level of a recursion.
 */
export class Choice {
  readonly value: unknown;
  /** The plan of the branch to read next, until the search has ended. */
  plan: Plan | undefined = undefined;
  /** Once it has: the output, or a Failure. The index of the chosen branch is in `job.branch`. */
  result: unknown = undefined;
  private readonly union: Union;
  /** The branch that seems to pass as it is, or -1. */
  private readonly first: number;
  private readonly rivals: number[] | undefined;
  private index = -1;
  private isTrial = false;
  /** How many of the user's functions had been called before the branch that is being read. */
  private calls: number;
  private attempts: Attempt[] | undefined = undefined;

  constructor(union: Union, value: unknown, candidates: number[], calls: number, job: Job) {
    const isObject = isObjectLike(value);
    let first = candidates[0];
    // The only branch that could read an object needs no check before it is read.
    if (!isObject || candidates.length !== 1) {
      const indexes = candidates === union.all ? union.pick(value) : candidates;
      first = firstPassing(union, indexes, value, job);
      job.failure = undefined;
    }
    this.union = union;
    this.value = value;
    this.first = first;
    this.calls = calls;
    this.rivals =
      isObject && first > candidates[0]
        ? rivalsOf(union, candidates, first, value, job)
        : undefined;
    this.moveTo(first < 0 ? nextToTry(union, 0, first, value, job) : first, job);
  }

  private moveTo(index: number, job: Job): void {
    const { union } = this;
    if (index < 0) {
      this.result = failureOfAll(union, this.value, this.attempts ?? [], job);
      return;
    }
    this.index = index;
    this.plan = union.plans[index];
    this.isTrial = index !== this.first || !!this.rivals || !union.isGuardExact[index];
    if (this.isTrial) job.trials++;
  }

  take(output: unknown, job: Job): void {
    const { union, value, index, first, rivals } = this;
    this.plan = undefined;
    job.branch = index;
    this.result =
      output === FAILED
        ? job.failure
        : rivals && index === first
          ? preferEarlier(union, rivals, value, output, job)
          : output;
    if (this.isTrial) job.trials--;
    if (output !== FAILED || isFinal(union, value, index === first ? first : -1, job)) return;
    const hasCalled = job.calls !== this.calls;
    this.calls = job.calls;
    (this.attempts ??= []).push({ index, failure: this.result as Failure, hasCalled });
    this.moveTo(nextToTry(union, index === first ? 0 : index + 1, first, value, job), job);
  }
}
