// Arrays, tuples, Sets and Maps, alone or joined: a new one with each element read.
import { ABSENT } from '../../specs/members.js';
import { entriesOf, HUGE_LENGTH } from '../../values/collections.js';
import { isMap } from '../../values/kinds.js';
import { hasOwn } from '../../values/objects.js';
import { partsAt, type Conjunct } from '../joins/conjuncts.js';
import { addPlace, hasRoom, keyFailure, refusedKey, type Place } from './failures.js';
import { FAILED, NOTHING, type Job } from './job.js';
import type { Plan, Planner } from './plan.js';
import type { Fill } from './rebuilder.js';
import { isShape, isTuple } from './rules.js';
import {
  failMissing,
  fallbackOf,
  goesStraightToReader,
  readEntry,
  readFixedSlot,
} from './slots.js';

const most = (counts: number[]): number => Math.max(0, ...counts);

/** The indexes that a check visits in an array that may be nearly all holes, and its last few. */
function* sparseIndexes(array: unknown[], tail: number): Generator<number, void> {
  const start = array.length - tail;
  for (const [index] of entriesOf(array) as Iterable<[number, unknown]>) {
    if (index < start) yield index;
  }
  for (let index = start; index < array.length; index++) yield index;
}

/** An engine gives an array that grows from empty far more room than a short one needs. */
export const createArray = ({ length }: unknown[]): unknown[] => new Array(length);

export function arrayFiller(containers: Conjunct[], planner: Planner): Fill<unknown[]> {
  const lists = containers.filter(({ rule }) => !isShape(rule));
  const rules = lists.map(({ rule }) => rule);
  const tuples = rules.filter(isTuple);
  const shortest = most(tuples.map(({ args }) => args[0] as number));
  const head = most(tuples.map(({ members }) => members.length));
  const tail = most(tuples.map(({ parts, members }) => parts.length - members.length - 1));
  const longest = Math.min(
    ...tuples.map(({ tag, parts }) => (tag === 'tuple' ? parts.length : Infinity)),
  );
  const [owner] = lists;
  const { settings } = planner;

  const plans: (Plan | undefined)[] = new Array(head + 1).fill(undefined);
  function planAt(index: number, length: number): Plan {
    if (tail && (index < head || index >= length - tail)) {
      return planner.planOf(partsAt(rules, index, length));
    }
    const position = index < head ? index : head;
    return (plans[position] ??= planner.planOf(partsAt(rules, position)));
  }

  /** Elements that are left off the end get their defaults. */
  function complete(output: unknown[], places: Place[] | undefined, job: Job): Place[] | undefined {
    const length = tail ? shortest : Math.max(shortest, Math.min(head, longest));
    for (let index = output.length; index < length; index++) {
      const plan = planAt(index, length);
      let read = index < longest ? fallbackOf(plan, job) : NOTHING;
      if (read === NOTHING) {
        // If a later element has a default, this one will be undefined.
        const mayBeGap =
          plan.rules.every(({ absent }) => absent) &&
          job.tryRead(plan.read, undefined) === undefined;
        if (mayBeGap && index !== shortest - 1) continue;
        if (index >= shortest) break;
        read = failMissing(plan.rules[0], undefined, job);
      }
      if (read === FAILED) places = addPlace(places, owner, index, job.failure!);
      else output.push(...new Array(index - output.length).fill(undefined), read);
    }
    return places;
  }

  function readElement(input: unknown[], index: number, element: unknown, job: Job): unknown {
    if (index >= longest) return job.fail(keyFailure(ABSENT, element, 'unexpected'));
    const plan = planAt(index, Math.max(input.length, shortest));
    // Only a few of very many holes are visited, so none can be given a default.
    return element === undefined && input.length > HUGE_LENGTH
      ? plan.read(element, job)
      : readFixedSlot(plan, element, job);
  }

  return (input, output, job) => {
    const { length } = input;
    const sparse = length > HUGE_LENGTH && sparseIndexes(input, tail);
    let places: Place[] | undefined;
    for (let index = 0; index < length && hasRoom(places); index++) {
      if (sparse && (index = sparse.next().value ?? length) === length) break;
      const isThere = hasOwn(input, index);
      const element = isThere ? input[index] : undefined;
      const read =
        index < longest && goesStraightToReader(element, settings)
          ? planAt(index, Math.max(length, shortest)).select(element)(element, job)
          : readElement(input, index, element, job);
      if (read === FAILED) places = addPlace(places, owner, index, job.failure!);
      else if (isThere || read !== undefined) output[index] = read;
    }
    return length < head + tail ? complete(output, places, job) : places;
  };
}

type Collection = Map<unknown, unknown> | Set<unknown>;

/** A Map's keys are checked and never read, since two of them could be converted to the same key. */
export function collectionFiller(containers: Conjunct[], planner: Planner): Fill<Collection> {
  const collections = containers.filter(({ rule }) => !isShape(rule));
  const plan = planner.planOf(
    partsAt(
      collections.map(({ rule }) => rule),
      0,
    ),
  );
  const keyed = collections.filter(({ rule }) => rule.parts.length > 1);

  return (input, output, job) => {
    const map = isMap(output) && output;
    let places: Place[] | undefined;
    for (const [key, element] of entriesOf(input)) {
      if (!hasRoom(places)) break;
      const refusing = keyed.find(({ rule }) => !job.passes(rule.parts[1], key));
      const read = refusing
        ? job.fail(refusedKey(refusing.rule, new Map([[key, element]]), job))
        : (map ? readEntry : readFixedSlot)(plan, element, job);
      if (read === FAILED) places = addPlace(places, refusing ?? collections[0], key, job.failure!);
      else if (!map) (output as Set<unknown>).add(read);
      else if (read !== NOTHING) map.set(key, read);
    }
    return places;
  };
}
