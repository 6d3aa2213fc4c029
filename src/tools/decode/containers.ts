// A value that shapes or collections go into: it is rebuilt, and then the other tests see the copy.
import { isMap, isPlainObject, isSet, isTypedArray } from '../../values/kinds.js';
import { isArray } from '../../values/objects.js';
import { isDuckTyped, roleOf, type Conjunct } from '../joins/conjuncts.js';
import { failureAt, failureInside, findFailing, type Place } from './failures.js';
import { isForm, readForm, type Form } from './forms.js';
import { FAILED, type Job, type Read, type Select } from './job.js';
import { refuseRepeat } from './leaves.js';
import { arrayFiller, collectionFiller, createArray } from './lists.js';
import { objectFiller } from './objects.js';
import type { Planner } from './plan.js';
import { isField, toList } from './text.js';

/** Fills an empty container from the input, and gives the places that failed. */
export type Fill<T> = (input: T, output: T, job: Job) => Place[] | undefined;

export const builds = ({ rule }: Conjunct): boolean =>
  roleOf(rule) === 'container' && !isDuckTyped(rule);

/** Whether a test fails a copy of the input for being a copy, and not for the keys that it lost. */
const asksForClass = ({ rule }: Conjunct, input: unknown, job: Job): boolean =>
  rule.tag !== 'predicate' &&
  !isArray(input) &&
  !isPlainObject(input) &&
  !job.passes(rule, { ...(input as object) });

/** `steps` counts the `lazy` rules that led here. Behind one, each object is read once, as in a check. */
function rebuilder<T>(
  create: (input: T) => T,
  fill: Fill<T>,
  conjuncts: readonly Conjunct[],
  tests: readonly Conjunct[],
  steps: number,
): Read {
  function finish(input: T, output: T, places: Place[] | undefined, job: Job): unknown {
    if (places) return job.fail(failureInside(places, input));
    // On a cycle the copy is not whole yet. It is checked when all is built.
    const failing = !job.isCyclic && findFailing(tests, output, job);
    if (!failing) return output;
    // No copy is an instance of the class that is asked for, so the instance itself must do.
    return asksForClass(failing, input, job) && !findFailing(conjuncts, input, job)
      ? input
      : job.fail(failureAt(failing, output));
  }

  function read(input: T, job: Job): unknown {
    const output = create(input);
    return finish(input, output, fill(input, output, job), job);
  }

  function readOnce(input: T, job: Job): unknown {
    const outcomes = job.outcomesOf(fill);
    let outcome = outcomes.get(input);
    if (outcome) return job.recall(outcome);
    const output = create(input);
    outcomes.set(input, (outcome = { output, failure: undefined, open: true }));
    job.requireRoom(steps);
    job.depth += steps;
    outcome.output = finish(input, output, fill(input, output, job), job);
    job.depth -= steps;
    outcome.open = false;
    if (outcome.output === FAILED) outcome.failure = job.failure;
    return outcome.output;
  }

  return (steps ? readOnce : read) as Read;
}

export function containerSelector(
  conjuncts: readonly Conjunct[],
  steps: number,
  planner: Planner,
): Select {
  const { options } = planner;
  const containers = conjuncts.filter(({ rule }) => roleOf(rule) === 'container');
  const builders = conjuncts.filter(builds);
  const tests = conjuncts.filter((conjunct) => !builds(conjunct));
  const has = (tags: RegExp): boolean => builders.some(({ rule }) => tags.test(rule.tag));
  const wantsList = options.fromText && has(/^(arrayof|tuple|restTuple|of)$/);
  const takesForms = options.fromText && has(/^(shape|objectof|of)$/);
  const takesCollections = has(/^(setof|mapof|of)$/);

  const objectReader = (): Read =>
    rebuilder(() => ({}), objectFiller(containers, planner), conjuncts, tests, steps);
  const arrayReader = (): Read =>
    rebuilder(createArray, arrayFiller(containers, planner), conjuncts, tests, steps);
  const collectionReader = (): Read =>
    rebuilder(
      (input) => (isMap(input) ? new Map() : new Set()),
      collectionFiller(containers, planner),
      conjuncts,
      conjuncts.filter((conjunct) => conjunct.rule.tag === 'shape' || !builds(conjunct)),
      steps,
    );

  function keepWhole(value: unknown, job: Job): unknown {
    const failing = findFailing(conjuncts, value, job);
    return failing ? job.fail(failureAt(failing, value)) : value;
  }

  function readFields(form: unknown, job: Job): unknown {
    const fields = readForm(form as Form, job);
    return select(fields)(fields, job);
  }

  function readMisfit(value: unknown, job: Job): unknown {
    const { isInText } = job;
    if (steps) job.requireRoom(steps);
    // A recursive list would put one text in a list, and that in a list, without end.
    const list =
      wantsList && isField(value) && !(isInText && steps)
        ? toList(value, options.separator)
        : refuseRepeat(value, options);
    if (!isArray(list)) {
      const misfit = builders.find(({ rule }) => !rule.fits!(value)) ?? builders[0];
      return job.fail(failureAt(misfit, value, list));
    }
    job.isInText = true;
    const output = select(list)(list, job);
    job.isInText = isInText;
    return output;
  }

  // Only `of` takes values of several sorts, so each of these is made when it is first needed.
  let readObject: Read | undefined, readArray: Read | undefined, readCollection: Read | undefined;

  function select(value: unknown): Read {
    if (takesForms && isForm(value)) return readFields;
    for (let index = 0; index < builders.length; index++) {
      if (!builders[index].rule.fits!(value)) return readMisfit;
    }
    if (isArray(value)) return (readArray ??= arrayReader());
    if (takesCollections && isTypedArray(value)) return keepWhole;
    if (takesCollections && (isMap(value) || isSet(value)))
      return (readCollection ??= collectionReader());
    return (readObject ??= objectReader());
  }
  return select;
}
