// What is worked out once for each union of a spec.
import type { Rule } from '../../rules/rule.js';
import { branchPicker } from '../../specs/branches.js';
import { literalsOf } from '../../specs/literals.js';
import { entryIn } from '../../values/collections.js';
import { attempt } from '../../values/stack.js';
import { partsOf, type Conjunct } from '../joins/conjuncts.js';
import { needsOf, type Needs } from './branch-fit.js';
import { literalsIn, spellingsOf } from './conversions.js';
import { inputGuardOf } from './guards.js';
import type { Plan } from './plan.js';
import { holdsTransform } from './rules.js';

export interface Union {
  /** The plan of the union's place in the input. */
  plan: Plan;
  conjunct: Conjunct;
  /** Nothing is joined to it. The plans of its branches then know nothing of its wrappers. */
  isAlone: boolean;
  branches: Rule[];
  /** For each branch, the plan of the whole join with that branch chosen. */
  plans: Plan[];
  /** For each branch, the guard of the input that it passes with no conversion. */
  guards: Rule[];
  /** For each branch, whether a value that passes its guard is sure to be meant for it. */
  isGuardExact: boolean[];
  needs: Needs[];
  /** The indexes of the branches that a value's tag does not rule out, if it is not converted. */
  pick: (value: unknown) => number[];
  all: number[];
  /** What `pick` gives for a tag that no branch has. */
  untagged: number[];
  /** Some tag is a string in one branch and not in another, so one text may suit both. */
  hasMixedTags: boolean;
  /** The literals that differ from another only in letter case, in lower case. */
  caseSensitive: Set<string> | undefined;
}

/** The literals that the branches allow under each key. Those of the value itself have no key. */
function literalsByKey({ layout }: Plan): unknown[][] {
  const lists = new Map<PropertyKey, unknown[]>();
  for (const { members } of layout.shapes) {
    for (const { key, rule } of members) {
      if (rule.literal)
        lists.set(key, entryIn(lists, key, Array<unknown>).concat(literalsOf(rule)));
    }
  }
  return [layout.rules.flatMap(literalsIn), ...lists.values()];
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isConvertedFromText = (value: unknown): boolean =>
  ['number', 'boolean', 'bigint'].includes(typeof value);

export function describeUnion(
  plan: Plan,
  conjunct: Conjunct,
  isAlone: boolean,
  planFor: (branch: Rule) => Plan,
): Union {
  const branches = partsOf(conjunct.rule);
  const plans = branches.map(planFor);
  const guards = branches.map(inputGuardOf);
  const pick = branchPicker(guards);
  const literals = attempt(() => literalsByKey(plan), []);
  const clashing = literals
    .flatMap((values) => [...spellingsOf(values)])
    .filter(([, spellings]) => spellings.size > 1);
  return {
    plan,
    conjunct,
    isAlone,
    branches,
    plans,
    needs: branches.map((branch, index) => needsOf(branch, plans[index])),
    guards,
    isGuardExact: branches.map((branch) => !holdsTransform(branch)),
    pick,
    all: [...branches.keys()],
    untagged: pick(undefined),
    hasMixedTags: literals.some((tags) => tags.some(isText) && tags.some(isConvertedFromText)),
    caseSensitive: clashing.length ? new Set(clashing.map(([folded]) => folded)) : undefined,
  };
}
