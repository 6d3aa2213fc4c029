// The reader of a union: it groups nested keys, has a branch chosen, and remembers the result.
import { isObjectLike, isObjectOrFunction, type Indexable } from '../../values/objects.js';
import { candidatesFor, Choice } from './choice.js';
import { failureUnder } from './failures.js';
import { isForm } from './forms.js';
import { Deferred, FAILED, Failure, memoFor, type Job, type Read, type Scope } from './job.js';
import { groupKeys } from './regroup.js';
import { isClassTest } from './rules.js';
import type { Union } from './union.js';

type Results = Map<unknown, unknown> | undefined;

/** Whether a union that reads this value is nested in the scope's. A text covers its pieces too. */
const covers = (scope: Scope | undefined, value: unknown): scope is Scope =>
  !!scope && (scope.value === value || !isObjectOrFunction(scope.value));

function scopeFor(
  given: unknown,
  value: unknown,
  outer: Scope | undefined,
  own: Scope['caseSensitive'],
): Scope {
  const inherited = outer?.caseSensitive;
  if (covers(outer, given) && (!own || own === inherited)) return outer;
  const caseSensitive =
    own && inherited && own !== inherited ? new Set([...inherited, ...own]) : (own ?? inherited);
  return covers(outer, given)
    ? { value: outer.value, results: (outer.results ??= new Map()), caseSensitive }
    : { value, results: undefined, caseSensitive };
}

/** With `isRemembered` false, the reader always chooses afresh, and so always sets `job.branch`. */
export function unionReader(union: Union, steps: number, isRemembered = true): Read {
  const { plan, conjunct, isAlone, caseSensitive } = union;
  const { settings, planner } = plan;
  const groupsKeys = settings.fromText && plan.layout.takesObject;
  const mayKeepForm = groupsKeys && plan.layout.rules.some(isClassTest);
  const isRecursive = steps > 0 || conjunct.rule.deep;
  // All the places that lead to one union share its results, however many `lazy` rules there are.
  const identity = isAlone ? planner.planOf([conjunct.rule]) : union;

  /** Where the union keeps its result for this value, if it may be asked about the value again. */
  function resultsFor(value: unknown, job: Job): Results {
    if (!isRemembered || Object.is(value, -0)) return undefined;
    // A piece of a text may fail where the same text would pass as a whole.
    const reader = job.isInText ? union.plans : identity;
    if (!covers(job.scope, value))
      return isObjectOrFunction(value) ? job.resultsOf(reader) : undefined;
    return job.trials ? memoFor((job.scope.results ??= new Map()), reader) : undefined;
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

  function finish(result: unknown, given: unknown, results: Results, job: Job): unknown {
    const hasFailed = result instanceof Failure;
    // Equal texts in two places must not come to share one Date or one list.
    if (results && (hasFailed || isObjectOrFunction(given))) results.set(given, result);
    return hasFailed || job.hasDeferred ? conclude(result, job) : result;
  }

  return (given, job) => {
    const { scope, calls } = job;
    const results = job.trials || isRecursive ? resultsFor(given, job) : undefined;
    if (results?.has(given)) return conclude(results.get(given), job);
    const value = prepare(given, job);
    if (value === FAILED) return value;

    const candidates = candidatesFor(union, value);
    const isOnly = candidates.length === 1 && isObjectLike(value);
    if (!isOnly || caseSensitive) job.scope = scopeFor(given, value, scope, caseSensitive);
    job.deferrals++;
    // Most objects have one candidate and pass it, and then no search need be set up.
    let result = isOnly ? union.plans[candidates[0]].select(value)(value, job) : FAILED;
    if (result !== FAILED) job.branch = candidates[0];
    else {
      const choice = new Choice(union, value, candidates, calls, job);
      if (isOnly) choice.take(FAILED, job);
      while (choice.plan) choice.take(choice.plan.select(value)(value, job), job);
      result = choice.result;
    }
    job.deferrals--;
    job.scope = scope;
    return finish(result, given, results, job);
  };
}
