// Picks the reader for a value that shapes or collections go into.
import type { Fault } from '../../rules/rule.js';
import { roleOf } from '../../rules/tags.js';
import { HUGE_LENGTH } from '../../values/collections.js';
import { isMap, isSet, isTypedArray } from '../../values/kinds.js';
import { isArray, isObjectLike, isPresent, type Indexable } from '../../values/objects.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { failureAt, faultOf, findFailing } from './failures.js';
import { isForm, refuseRepeat } from './forms.js';
import { adviceOn, holdsFields, isKeyHolder, isMeantAsFields } from './instances.js';
import { Failure, type Job, type Read } from './job.js';
import { arrayFiller, collectionFiller, createArray } from './lists.js';
import { objectFiller } from './objects.js';
import type { Plan, Select } from './plan.js';
import { rebuilder } from './rebuilder.js';
import { Refusal } from './refusal.js';
import {
  holdsTransform,
  isArrayRule,
  isClassTest,
  isCollectionRule,
  isList,
  isRebuilt,
  isRecord,
  isSetRule,
  isShape,
} from './rules.js';
import { mustBeGiven } from './slots.js';
import { listFrom } from './text.js';

export function containerSelector(plan: Plan, conjuncts: Conjunct[], steps: number): Select {
  const { settings, planner } = plan;
  const containers = conjuncts.filter(({ rule }) => roleOf(rule) === 'container');
  const rebuilt = conjuncts.filter(isRebuilt);
  const tests = conjuncts.filter((conjunct) => !isRebuilt(conjunct));
  const rules = rebuilt.map(({ rule }) => rule);
  const wantsList = settings.fromText && rules.some(isList);
  const wantsSet = settings.fromText && rules.some(isSetRule);
  const takesObjects = rules.every((rule) => isShape(rule) || isRecord(rule));
  const takesAnyArray = rules.every(isArrayRule);
  const takesAnyObject = rules.every((rule) => isShape(rule) && rule.args[0] === 'loose');
  const takesForms = settings.fromText && takesObjects;
  const takesCollections = rules.some(isCollectionRule);

  // Only `of` takes values of several sorts, so each reader is made when it is first needed.
  let readObject: Read | undefined, readArray: Read | undefined, readCollection: Read | undefined;

  const objectReader = (): Read =>
    (readObject = rebuilder<Indexable>(plan, conjuncts, steps, {
      create: () => ({}),
      fill: objectFiller(containers, planner),
      tests,
      groupsKeys: settings.fromText,
    }));
  const arrayReader = (): Read =>
    (readArray = rebuilder(plan, conjuncts, steps, {
      create: createArray,
      fill: arrayFiller(containers, planner),
      tests,
      groupsKeys: false,
    }));
  const collectionReader = (): Read =>
    (readCollection = rebuilder(plan, conjuncts, steps, {
      create: (input) => (isMap(input) ? new Map() : new Set()),
      fill: collectionFiller(containers, planner),
      tests: conjuncts.filter((conjunct) => isShape(conjunct.rule) || !isRebuilt(conjunct)),
      groupsKeys: false,
    }));

  function keepWhole(value: unknown, job: Job): unknown {
    if (rules.some(holdsTransform)) return refuse(value, job);
    const failing = findFailing(conjuncts, value, job);
    return failing ? job.fail(failureAt(failing, value)) : value;
  }

  function refuse(value: unknown, job: Job, refusal?: Refusal): unknown {
    const misfit = rebuilt.find(({ rule }) => !rule.fits!(value)) ?? rebuilt[0];
    const advice = refusal ?? new Refusal(() => adviceOn(value, settings, takesObjects), 'hint');
    // The shape's own faults would be those of the members that it was not allowed to read.
    const faults = (): Fault[] => [faultOf(misfit, value, () => [])];
    return job.fail(new Failure(value, faults, misfit, advice));
  }

  /** Reads a value that is not the right sort of container, but may be made into one. */
  function readMisfit(value: unknown, job: Job): unknown {
    if (steps) job.requireRoom(steps);
    if (takesObjects && isKeyHolder(value))
      return (readObject ?? objectReader())({ ...(value as object) }, job);
    if (wantsSet && isArray(value) && value.length <= HUGE_LENGTH) {
      const set = new Set(value);
      return select(set)(set, job);
    }
    const { isInText } = job;
    // A recursive list would put one text in a list, and that in a list, without end.
    const list = wantsList && !(isInText && steps) && listFrom(value, settings.separator);
    if (!isArray(list)) return refuse(value, job, list || refuseRepeat(value, settings));
    job.isInText = true;
    const output = select(list)(list, job);
    job.isInText = isInText;
    return output;
  }

  /** Whether the shapes may read the properties of an object that is no object literal. */
  function mayRead(object: Indexable): boolean {
    // A test such as `Map` beside the shape shows that the author expects such an object.
    if (holdsFields(object) || tests.some(({ rule }) => isClassTest(rule))) return true;
    const needed = plan.fields.filter(mustBeGiven);
    // The keys that are missing get issues of their own, with the same advice.
    if (needed.some(({ key }) => !isPresent(object, key, object[key]))) return true;
    const keys = plan.fields.map(({ key }) => key);
    return isMeantAsFields(object, keys, needed.length > 0);
  }

  function fitsAll(value: unknown): boolean {
    for (let index = 0; index < rules.length; index++) if (!rules[index].fits!(value)) return false;
    return true;
  }

  function select(value: unknown): Read {
    if (takesForms && isForm(value)) return readObject ?? objectReader();
    const isListed = isArray(value);
    // The commonest cases need no question to each rule.
    const isSureToFit = isListed ? takesAnyArray : takesAnyObject && isObjectLike(value);
    if (!isSureToFit && !fitsAll(value)) return readMisfit;
    if (isListed) return readArray ?? arrayReader();
    if (takesCollections && isTypedArray(value)) return keepWhole;
    if (takesCollections && (isMap(value) || isSet(value)))
      return readCollection ?? collectionReader();
    const object = value as Indexable;
    if (object.constructor !== Object && !mayRead(object)) return refuse;
    return readObject ?? objectReader();
  }
  return select;
}
