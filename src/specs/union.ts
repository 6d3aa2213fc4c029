// `or`: a value that passes some branch, and the branch that a failed one was meant for.
import { createRule, fault, sameValueParts, strictly } from '../rules/rule.js';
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
function faultOf(branches: Rule[], value: Indexable): Fault | undefined {
  let candidates = candidatesFor(branches, value);
  const isDecided = (): boolean => candidates.every(([, branch]) => branch === candidates[0][1]);
  const literals = new Map<PropertyKey, Map<Rule, Rule>>();
  for (const [container] of candidates) {
    for (const { key, rule } of container.members) {
      if (rule.literal) entryIn(literals, key, Map<Rule, Rule>).set(container, rule);
    }
  }
  // The key that most branches declare is the likeliest to be the union's tag.
  for (const [key, rules] of [...literals].sort((a, b) => b[1].size - a[1].size)) {
    // The check may not have read this key, and explaining must not throw where it did not.
    const read = attempt(() => isPresent(value, key, value[key]) && [value[key]], undefined);
    if (!read && read !== false) continue;
    const found = read ? read[0] : undefined;
    const tagged = candidates.filter(([container]) => rules.has(container));
    const tags = tagged.map(([container]) => rules.get(container)!);
    const matching = tagged.filter((_, at) => (read ? tags[at].test(found) : tags[at].absent));
    if (matching.length) {
      if (found !== undefined) candidates = matching;
    } else if (!isDecided()) {
      const alternatives = new Set(tagged.map((candidate) => candidate[2]));
      const values = new Set(tags.flatMap(literalsOf));
      if (
        candidates.every((candidate) => alternatives.has(candidate[2])) &&
        tags.some((tag) => new Set(literalsOf(tag)).size < values.size)
      ) {
        return fault(oneofRule([...values]), found, [key], read ? 'mismatch' : 'missing');
      }
    }
  }
  return candidates[0] && isDecided() ? fault(candidates[0][1], value) : undefined;
}

export function or(parts: Rule[]): Rule {
  return createRule('or', unionTest(parts), (words) => list(parts, words, ' | '), {
    parts,
    sameValue: parts,
    literal: parts.every((part) => part.literal),
    *faults(value) {
      const found = parts.length === 1 ? fault(parts[0], value) : faultOf(parts, value);
      if (found) yield found;
    },
    strict: () => or(parts.map(strictly)),
  });
}
