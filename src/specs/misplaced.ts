// A spec where a value belongs, or where nothing does. Taken at its word, it would check nothing.
import { slip } from '../rules/errors.js';
import { checkOf } from '../rules/guard.js';
import { doubtful } from '../rules/negation.js';
import { RULE, type Rule } from '../rules/rule.js';
import { isPlainObject, isSet, kindOf } from '../values/kinds.js';
import { isArray, isFunction, isHolder, ownData } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { standardOf } from './foreign.js';
import { isClass } from './functions.js';
import { oneofRule } from './literals.js';
import { toRule } from './read.js';

/** A guard, a schema or a class. Any other spec may as well be data. */
export const isPlainlySpec = (spec: unknown): boolean =>
  isHolder(spec) &&
  (isHolder(spec[RULE]) || !!standardOf(spec) || (isFunction(spec) && isClass(spec)));

const isSpecOrPattern = (spec: unknown): boolean =>
  isPlainlySpec(spec) || kindOf(spec) === 'regExp';

const membersOf = (literal: unknown): unknown[] =>
  isArray(literal) || isPlainObject(literal)
    ? Object.keys(literal).map((key) => ownData(literal, key))
    : [];

/** Whether this, or anything in the literals that it is made of, passes `isSpec`. */
export function holdsSpec(root: unknown, isSpec = isPlainlySpec): boolean {
  const reached = new Set([root]);
  for (const found of reached) {
    if (attempt(() => isSpec(found), false)) return true;
    for (const member of membersOf(found)) reached.add(member);
  }
  return false;
}

/** Refuses `type.string()` and `type.ensure.object(value, spec)`. */
export function vetCall(path: string, count: number, value: unknown, second: unknown): void {
  if (!count) slip(`type.${path} is a guard already; leave out the ()`);
  // A host passes an index or a context second, and a context holds the value.
  if (count > 2 || !isHolder(second) || membersOf(second).includes(value)) return;
  if (holdsSpec(second, isSpecOrPattern)) {
    slip(`type.${path} would drop its second argument; write type.ensure(value, spec)`);
  }
}

/** `rule`, which takes `values` for values though some may be meant as specs. */
export function doubtingSpecs(rule: Rule, values: unknown[], advice: string): Rule {
  const specs = values.filter((value) => attempt(() => isSpecOrPattern(value), false));
  const wasMeant = (value: unknown): boolean =>
    !isSpecOrPattern(value) && specs.some((spec) => checkOf(toRule(spec))(value));
  return specs.length ? doubtful(rule, wasMeant, advice) : rule;
}

export function oneofGiven(values: unknown[]): Rule {
  const rule = oneofRule(values);
  const [list] = values;
  return values.length === 1 && (isArray(list) || isSet(list))
    ? doubtful(
        rule,
        (value) => [...list].includes(value),
        'oneof takes each value by itself; for a list, write enum(list)',
      )
    : doubtingSpecs(rule, values, 'oneof takes values; for specs, write or(…)');
}
