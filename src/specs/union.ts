// `or`: a value that passes some branch, and the branch that a failed one was meant for.
import { createRule, fault, toStrict } from '../rules/rule.js';
import type { Fault, Rule } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { sameValueParts } from '../rules/walk.js';
import { entryIn } from '../values/collections.js';
import { list } from '../values/describe.js';
import { isPresent, type Indexable } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { unionTest } from './branches.js';
import { literalsOf, oneofRule } from './literals.js';

/** A container rule that the value fits, the union's branch that holds it, and its branch in the innermost union. */
type Candidate = [container: Rule, branch: Rule, alternative: Rule];

const candidatesFor = (branches: Rule[], value: unknown): Candidate[] =>
  branches.flatMap((branch) => {
    const alternatives = new Map([[branch, branch]]);
    for (const [rule, alternative] of alternatives) {
      // `not` and a user's modifier have no faults, so nothing under them is ever reported.
      if (!rule.faults) continue;
      for (const part of sameValueParts(rule)) {
        alternatives.set(part, rule.tag === 'or' ? part : alternative);
      }
    }
    return [...alternatives]
      .filter(([rule]) => rule.fits?.(value))
      .map(([rule, alternative]): Candidate => [rule, branch, alternative]);
  });

/** The fault of the one branch that a failed value was meant for, or of its tag if that fits none. */
function faultAmong(candidates: Candidate[], value: Indexable): Fault | undefined {
  const branch = candidates[0]?.[1];
  if (candidates.every((candidate) => candidate[1] === branch))
    return branch && fault(branch, value);
  const literals = new Map<PropertyKey, Map<Candidate, Rule>>();
  for (const candidate of candidates) {
    for (const { key, rule } of candidate[0].members) {
      if (rule.literal) entryIn(literals, key, Map<Candidate, Rule>).set(candidate, rule);
    }
  }
  let atTag: Fault | undefined;
  // The key that most branches declare is the likeliest to be the union's tag.
  for (const [key, rules] of [...literals].sort((a, b) => b[1].size - a[1].size)) {
    // The check may not have read this key, and explaining must not throw where it did not.
    const read = attempt(() => isPresent(value, key, value[key]) && [value[key]], undefined);
    if (read === undefined) continue;
    const [found] = read || [];
    const declaring = new Set([...rules.keys()].map((candidate) => candidate[2]));
    const isCommon = candidates.every((candidate) => declaring.has(candidate[2]));
    const matching = [...rules].flatMap(([candidate, rule]) =>
      (read ? rule.test(found) : rule.absent) ? [candidate] : [],
    );
    if (!matching.length) {
      const lists = [...rules.values()].map(literalsOf);
      const values = [...new Set(lists.flat())];
      if (isCommon && lists.some(({ length }) => length < values.length)) {
        atTag ??= fault(oneofRule(values), found, [key], read ? 'mismatch' : 'missing');
      }
    } else if (found !== undefined && matching.length < candidates.length && (isCommon || !atTag)) {
      return faultAmong(matching, value);
    }
  }
  return atTag;
}

/** Members that are there count for a shape, most of all if they pass, and missing ones against it. */
function resemblance({ members }: Rule, value: Indexable, run: Run): number {
  let score = 0;
  let hasAny = false;
  for (const { key, rule } of members) {
    const found = value[key];
    const isThere = isPresent(value, key, found);
    hasAny ||= isThere;
    score += isThere ? (rule.test(found, run) ? 3 : 1) : rule.absent ? 0 : -1;
  }
  return hasAny ? score : -Infinity;
}

/** The branch that the value comes nearest to, if it has any key of any. */
function closestBranch(candidates: Candidate[], value: Indexable, run: Run): Rule | undefined {
  let closest: Rule | undefined;
  let best = -Infinity;
  for (const [container, , alternative] of candidates) {
    // The check may not have run these tests, and explaining must not throw where it did not.
    const score = attempt(() => resemblance(container, value, run), -Infinity);
    if (score > best) [closest, best] = [alternative, score];
  }
  return closest;
}

export function or(parts: Rule[]): Rule {
  return createRule('or', unionTest(parts), (words) => list(parts, words, ' | '), {
    parts,
    sameValue: parts,
    literal: parts.every((part) => part.literal),
    *faults(this: Rule, value, run) {
      const candidates = parts.length > 1 ? candidatesFor(parts, value) : [];
      const found = parts.length > 1 ? faultAmong(candidates, value) : fault(parts[0], value);
      const closest = found ? undefined : closestBranch(candidates, value, run);
      if (found) yield found;
      // `this` is the copy that has the notes. Without `faults` it is reported as a whole.
      else if (closest)
        yield fault({ ...this, faults: undefined }, value, [], 'mismatch', undefined, closest);
    },
    strict: () => or(parts.map(toStrict)),
  });
}
