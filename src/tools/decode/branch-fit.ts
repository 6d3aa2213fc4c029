// Quick reasons for an object not to be read by a branch of a union.
import { ARRAY, NON_ARRAY_OBJECTS, SET } from '../../rules/kinds.js';
import type { Rule } from '../../rules/rule.js';
import { roleOf } from '../../rules/tags.js';
import { isPresent, type Indexable } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { FAILED, type Job } from './job.js';
import type { Plan } from './plan.js';
import { inputKindsOf, isRebuilt, isShape } from './rules.js';
import { mustBeGiven, readField } from './slots.js';

/** Whether an object's literal members suit a branch: as they are, or once read or defaulted. */
export type TagFit = 'no' | 'as they are' | 'once read';

export function tagFitOf(plan: Plan, object: Indexable, job: Job): TagFit {
  for (const conjunct of plan.conjuncts) {
    if (isShape(conjunct.rule) && isRebuilt(conjunct) && !conjunct.rule.fits!(object)) return 'no';
  }
  let fit: TagFit = 'as they are';
  for (const field of plan.fields) {
    if (!field.tags.length || !isRebuilt(field.owner)) continue;
    const found = object[field.key];
    const isThere = isPresent(object, field.key, found);
    if (field.tags.every((tag) => (isThere ? job.passes(tag, found) : tag.absent))) continue;
    if (readField(field, object, found, job) === FAILED) return 'no';
    fit = 'once read';
  }
  return fit;
}

/** What an object must be like for a branch to have any chance of reading it. */
export interface Needs {
  /** Whether an array will do, and whether any other object will. */
  takesArray: boolean;
  takesOther: boolean;
  keys: PropertyKey[];
}

const NO_NEEDS: Needs = { takesArray: true, takesOther: true, keys: [] };

function findNeeds(branch: Rule, plan: Plan): Needs {
  const kinds = inputKindsOf(branch);
  return {
    // Under `from: 'text'` an array may become a Set.
    takesArray: !!(kinds & (ARRAY | SET)),
    takesOther: !!(kinds & NON_ARRAY_OBJECTS),
    // A joined union that has yet to choose may bring a default for any key.
    keys: plan.conjuncts.some(({ rule }) => roleOf(rule) === 'union')
      ? []
      : plan.fields.filter(mustBeGiven).map(({ key }) => key),
  };
}

/** A `lazy` that cannot be read must throw only if the input comes to its branch. */
export const needsOf = (branch: Rule, plan: Plan): Needs =>
  attempt(() => findNeeds(branch, plan), NO_NEEDS);

export function hasKeys({ keys }: Needs, object: Indexable): boolean {
  for (let index = 0; index < keys.length; index++) if (!(keys[index] in object)) return false;
  return true;
}
