// Quick reasons for an object not to be read by a branch of a union.
import { isPresent, type Indexable } from '../../values/objects.js';
import { FAILED, type Job } from './job.js';
import type { Plan } from './plan.js';
import { isRebuilt, isShape } from './rules.js';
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

/** Whether the object is without a key that the branch cannot do without. */
export function lacksKey(plan: Plan, object: Indexable): boolean {
  const { fields } = plan;
  for (let index = 0; index < fields.length; index++) {
    // A joined union that has yet to choose may bring a default for it.
    if (!(fields[index].key in object) && mustBeGiven(fields[index])) return !plan.hasUnion;
  }
  return false;
}
