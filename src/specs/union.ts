// `or`: a value that passes some branch, and the branch that a failed one was meant for.
import { createRule, fault, sameValueParts, toStrict } from '../rules/rule.js';
import type { Fault, Rule } from '../rules/rule.js';
import { entryIn } from '../values/collections.js';
import { list } from '../values/describe.js';
import { isPresent, type Indexable } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { unionTest } from './branches.js';
import { literalsOf, oneofRule } from './literals.js';

/** A container rule that the value fits, the branch that it is under, and the innermost one. */
type Candidate = [container: Rule, branch: Rule, alternative: Rule];

const candidatesFor = (branches: Rule[], value: unknown): Candidate[] =>
  branches.flatMap((branch) => {
    const alternatives = new Map([[branch, branch]]);
    for (const [rule, alternative] of alternatives) {
      // `not` and a user's modifier have no faults, so nothing under them is ever blamed.
      if (!rule.faults) continue;
      for (const part of sameValueParts(rule)) {
        alternatives.set(part, rule.tag === 'or' ? part : alternative);
      }
    }
    return [...alternatives]
      .filter(([rule]) => rule.fits?.(value))
      .map(([rule, alternative]): Candidate => [rule, branch, alternative]);
  });

/** The one branch that a failed value was meant for, or else the tag by which it fits none. */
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

export function or(parts: Rule[]): Rule {
  return createRule('or', unionTest(parts), (words) => list(parts, words, ' | '), {
    parts,
    sameValue: parts,
    literal: parts.every((part) => part.literal),
    *faults(value) {
      const found =
        parts.length === 1
          ? fault(parts[0], value)
          : faultAmong(candidatesFor(parts, value), value);
      if (found) yield found;
    },
    strict: () => or(parts.map(toStrict)),
  });
}
