// Which branches of a union a value may pass, told by one look-up of its tag.
import type { Member, Rule, Test } from '../rules/rule.js';
import { alsoPasses, isTransparent } from '../rules/tags.js';
import { sameValueRules } from '../rules/walk.js';
import { entryIn } from '../values/collections.js';
import { isObjectOrFunction } from '../values/objects.js';
import { literalsOf } from './literals.js';
import { isRequired } from './shape-meaning.js';

type Picker = (value: unknown) => number[];

/** The literal members that every value which passes the branch must have. */
export const tagsOf = (branch: Rule): Member[] =>
  sameValueRules(branch, (rule) => isTransparent(rule) && !alsoPasses(rule))
    .flatMap((rule) => rule.members)
    .filter(
      (tag) =>
        tag.rule.literal && isRequired(tag) && !literalsOf(tag.rule).some(isObjectOrFunction),
    );

/** Gives the indexes, in order, of the branches that a value's tag does not rule out. */
export function branchPicker(branches: readonly Rule[]): Picker {
  const all = [...branches.keys()];
  const tables = new Map<PropertyKey, Map<unknown, Set<number>>>();
  branches.forEach((branch, index) => {
    for (const { key, rule } of tagsOf(branch)) {
      const table = entryIn(tables, key, Map<unknown, Set<number>>);
      for (const tag of literalsOf(rule)) entryIn(table, tag, Set<number>).add(index);
    }
  });
  if (!tables.size) return () => all;

  // The key with the most values tells the most branches apart.
  const [[key, table]] = [...tables].sort((a, b) => b[1].size - a[1].size);
  const tagged = new Set([...table.values()].flatMap((indexes) => [...indexes]));
  const untagged = all.filter((index) => !tagged.has(index));
  const picks = new Map<unknown, number[]>();
  for (const [tag, indexes] of table)
    picks.set(
      tag,
      [...indexes, ...untagged].sort((a, b) => a - b),
    );
  return (value) => {
    try {
      return (isObjectOrFunction(value) && picks.get(value[key])) || untagged;
    } catch {
      return all; // a branch that does not read the tag may yet pass
    }
  };
}

/** The test of a union. `compile` gives tests of its own for the branches. */
export function unionTest(
  branches: readonly Rule[],
  tests = branches.map(({ test }) => test),
): Test {
  // Only the branches that values have reached are indexed. A later `lazy` may point to something
  // that does not exist yet, and a union that is written in a call is used once.
  let pick: Picker = () => [];
  let indexed = 0;
  let reached = 0;
  let triedInTurn = 0;
  return (value, run) => {
    if (triedInTurn > indexed) {
      pick = branchPicker(branches.slice(0, reached));
      indexed = reached;
      triedInTurn = 0;
    }
    let next = indexed;
    const indexes = pick(value);
    for (let at = 0; at < indexes.length; at++) if (tests[indexes[at]](value, run)) return true;
    while (next < tests.length) {
      triedInTurn++;
      reached = Math.max(reached, next + 1);
      if (tests[next++](value, run)) return true;
    }
    return false;
  };
}
