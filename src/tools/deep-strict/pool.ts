// The pool of a shape is the rules that `and` joins to it. The keys that they declare are allowed.
import { createRule, type Rule } from '../../rules/rule.js';
import { isTransparent, roleOf } from '../../rules/tags.js';
import { walk } from '../../rules/walk.js';
import { attempt } from '../../values/stack.js';
import { isDuckTyped, partAt, partsOf, conjunctsOf } from '../joins/conjuncts.js';
import type { Conjunct } from '../joins/conjuncts.js';

/** Whether a rule, or one under it that may see the value itself, passes `test`. No `lazy` is read. */
function reaches(start: Rule, test: (rule: Rule) => boolean): boolean {
  const handsValueOn = (rule: Rule): boolean =>
    isTransparent(rule) || rule.tag === 'or' || rule.tag === 'custom' || rule.tag === 'transform';
  return walk(start, (rule) => (handsValueOn(rule) ? rule.parts : [])).some(test);
}

export const holdsLazy = (rule: Rule): boolean => reaches(rule, ({ tag }) => tag === 'lazy');

/** Whether a rule may ask for keys, in the value or further inside. */
export const mayHoldKeys = (rule: Rule): boolean =>
  reaches(rule, (found) => found.tag === 'lazy' || roleOf(found) === 'container');

/** Whether a user's modifier hands an object on as it is. Only running it can tell. */
export function handsOn(rule: Rule): boolean {
  if (rule.tag !== 'custom' || !rule.args.length) return false;
  const [wrap] = rule.args;
  const sample = { key: true };
  let handed = false;
  const spy = createRule('predicate', (value) => (handed ||= value === sample));
  attempt(() => wrap(spy).test(sample), false);
  return handed;
}

export interface Pool {
  /** The value must pass all of these. */
  containers: Rule[];
  /** It must pass one branch of each of these. */
  unions: Conjunct[];
}

export function readPool(rules: readonly Rule[]): Pool {
  const pool: Pool = { containers: [], unions: [] };
  for (const conjunct of conjunctsOf(rules)) {
    const { rule } = conjunct;
    if (!mayHoldKeys(rule)) continue;
    if (roleOf(rule) === 'container') pool.containers.push(rule);
    else if (roleOf(rule) === 'union') pool.unions.push(conjunct);
    else if (rule.tag === 'transform' || handsOn(rule)) {
      const inner = readPool(rule.parts);
      pool.containers.push(...inner.containers);
      pool.unions.push(...inner.unions);
    }
  }
  return pool;
}

/**
 * The shapes in a union's branches, if `shape` can simply allow the keys of them all. That takes
 * every branch to refuse the others' keys itself, and to add none further inside `shape`.
 */
export function selfClosingShapes(union: Rule, shape: Rule): Rule[] | undefined {
  const addsInside = ({ members }: Rule): boolean =>
    members.some(({ key, rule }) => {
      const own = partAt(shape, key);
      return own && mayHoldKeys(own) && mayHoldKeys(rule);
    });
  const shapes: Rule[] = [];
  for (const branch of partsOf(union)) {
    if (branch.literal) continue;
    const { containers, unions } = readPool([branch]);
    if (unions.length || containers.every(isDuckTyped)) return undefined;
    if (containers.some((found) => found.tag !== 'shape' || addsInside(found))) return undefined;
    shapes.push(...containers);
  }
  return shapes;
}
