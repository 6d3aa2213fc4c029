// Whether an object's literal members suit a branch of a union, as they are or as text.
import { isPresent, type Indexable } from '../../values/objects.js';
import { builds } from './containers.js';
import { FAILED, type Job } from './job.js';
import type { Plan } from './plan.js';
import { fallbackOf, NOTHING, readSlot } from './slots.js';

export type Match = 'no' | 'as it is' | 'once read';

export function matchOf(plan: Plan, object: Indexable, job: Job): Match {
  let match: Match = 'as it is';
  for (const conjunct of plan.conjuncts) {
    const { tag, members, fits } = conjunct.rule;
    if (tag !== 'shape' || !builds(conjunct)) continue;
    if (!fits!(object)) return 'no';
    for (const { key, rule } of members) {
      if (!rule.literal) continue;
      const found = object[key];
      const isThere = isPresent(object, key, found);
      if (isThere ? job.passes(rule, found) : rule.absent) continue;
      const joined = plan.at(key);
      const read = isThere ? readSlot(joined, found, job) : fallbackOf(joined, job);
      if (read === FAILED || (read === NOTHING && !rule.absent)) return 'no';
      match = 'once read';
    }
  }
  return match;
}
