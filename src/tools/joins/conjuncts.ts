// The conjuncts of a rule are the tests, containers and unions that one value must all pass, once
// `and`, `optional` and the other wrappers are taken off. Tools use them to treat joined shapes as one.
import { annotate, notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { alsoPasses, roleOf } from '../../rules/tags.js';
import { sameValueParts } from '../../rules/walk.js';
import { assertNotLeftRecursive } from '../../specs/lazy.js';
import { otherKeysRule } from '../../specs/shape-meaning.js';

/** `has`, `like` and `implements` ask for keys, and say nothing of the others. */
export const isDuckTyped = (rule: Rule): boolean =>
  !!notesOf(rule).duckTyped || (rule.tag === 'shape' && rule.args[0] === 'holder');

const duckTypedCopies = /* @__PURE__ */ new WeakMap<Rule, Rule>();

/** A part of a duck-typed rule is duck-typed too. */
function partUnder(whole: Rule, part: Rule): Rule {
  if (!isDuckTyped(whole) || isDuckTyped(part)) return part;
  if (!duckTypedCopies.has(part)) duckTypedCopies.set(part, annotate(part, { duckTyped: true }));
  return duckTypedCopies.get(part)!;
}

/** The parts of a wrapper, or the branches of a union. */
export function partsOf(rule: Rule): Rule[] {
  assertNotLeftRecursive(rule);
  return sameValueParts(rule).map((part) => partUnder(rule, part));
}

const memberTables = /* @__PURE__ */ new WeakMap<Rule, Map<unknown, Rule>>();

type PartAt = (key: unknown, length: number) => Rule;

const varyingParts = /* @__PURE__ */ new WeakMap<Rule, { at: PartAt; joined: Rule[] }>();

/** A copy of a collection for which `partAt` calls `at`, since `joined` ask more of some entries. */
export function withVaryingParts(collection: Rule, at: PartAt, joined: Rule[]): Rule {
  const copy = { ...collection };
  varyingParts.set(copy, { at, joined });
  return copy;
}

/** The containers that make a collection's parts vary, if any do. */
export const variedBy = (collection: Rule): Rule[] | undefined =>
  varyingParts.get(collection)?.joined;

/** Whether it asks something of its own under each of some keys, as shapes and tuples do. */
export const hasMembers = ({ tag }: Rule): boolean =>
  tag === 'shape' || tag === 'looseShape' || tag === 'tuple' || tag === 'restTuple';

/** What a container asks of the value under a key. A tuple with a `rest` needs the array's length. */
export function partAt(container: Rule, key: unknown, length = Infinity): Rule | undefined {
  const { members, parts } = container;
  let part: Rule | undefined = parts[0];
  if (hasMembers(container)) {
    let table = memberTables.get(container);
    if (!table) {
      table = new Map(members.map((member) => [member.key, member.rule]));
      memberTables.set(container, table);
    }
    part = table.get(key) ?? otherKeysRule(container);
    if (!part && container.tag === 'restTuple' && typeof key === 'number') {
      part = parts[Math.max(members.length, key - length + parts.length)];
    }
  }
  return part && (varyingParts.get(container)?.at(key, length) ?? partUnder(container, part));
}

/** What all these containers ask of the value under a key. */
export const partsAt = (containers: readonly Rule[], key: unknown, length?: number): Rule[] =>
  containers.flatMap((container) => partAt(container, key, length) ?? []);

/** A rule, and in `outer` the wrappers that were taken off it, innermost first. */
export interface Conjunct {
  rule: Rule;
  outer: Conjunct | undefined;
  /** Whether a wrapper lets this value through without asking the rule. */
  skipsUndefined: boolean;
  skipsNull: boolean;
  /** How many of the wrappers are `lazy`. */
  steps: number;
}

/** The branch that has been taken of each union. Such a union counts as a wrapper. */
export type Choices = ReadonlyMap<Rule, Rule>;

/** The unions, containers and tests that a value must all pass, in the order of a check. */
export function conjunctsOf(rules: readonly Rule[], choices?: Choices): Conjunct[] {
  const conjuncts: Conjunct[] = [];
  // A part that is shared at each of many levels would be met exponentially often.
  const seen = new Set<string>();
  const visit = (rule: Rule, outer: Conjunct | undefined): void => {
    const tag = outer?.rule.tag;
    const skipped = (outer && alsoPasses(outer.rule)) ?? [];
    const conjunct: Conjunct = {
      rule,
      outer,
      skipsUndefined: !!outer?.skipsUndefined || skipped.includes(undefined),
      skipsNull: !!outer?.skipsNull || skipped.includes(null),
      steps: (outer?.steps ?? 0) + +(tag === 'lazy'),
    };
    const mark = `${idOf(rule)} ${conjunct.skipsUndefined} ${conjunct.skipsNull}`;
    if (seen.has(mark)) return;
    seen.add(mark);
    const chosen = choices?.get(rule);
    if (chosen) visit(chosen, conjunct);
    else if (roleOf(rule) === 'wrapper') for (const part of partsOf(rule)) visit(part, conjunct);
    else conjuncts.push(conjunct);
  };
  for (const rule of rules) visit(rule, undefined);
  return conjuncts;
}

const ids = /* @__PURE__ */ new WeakMap<Rule, number>();
let lastId = 0;

/** A number for a rule, so that a list of rules can be the key of a Map. */
export function idOf(rule: Rule): number {
  if (!ids.has(rule)) ids.set(rule, ++lastId);
  return ids.get(rule)!;
}
