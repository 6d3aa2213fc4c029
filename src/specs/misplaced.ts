// A spec where a value belongs, or where nothing does. Taken at its word, it would check nothing.
import { throwUsageError } from '../rules/errors.js';
import { checkOf } from '../rules/guard.js';
import { doubtful } from '../rules/negation.js';
import { RULE, type Rule } from '../rules/rule.js';
import { describeValue } from '../values/describe.js';
import { isPlainObject, isSet, kindOf } from '../values/kinds.js';
import { isArray, isFunction, isObjectOrFunction, ownData } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { standardOf } from './foreign.js';
import { isClass } from './functions.js';
import { enumValues, oneofRule } from './literals.js';
import { toRule } from './read.js';

/** A guard, a schema or a class. Any other spec may as well be data. */
export const isUnmistakableSpec = (spec: unknown): boolean =>
  isObjectOrFunction(spec) &&
  (!!spec[RULE] || !!standardOf(spec) || (isFunction(spec) && isClass(spec)));

const isSpecOrPattern = (spec: unknown): boolean =>
  isUnmistakableSpec(spec) || kindOf(spec) === 'regExp';

const membersOf = (literal: unknown): unknown[] =>
  isArray(literal) || isPlainObject(literal)
    ? Object.keys(literal).map((key) => ownData(literal, key))
    : [];

/** Whether this, or anything in the literals that it is made of, passes `isSpec`. */
export function holdsSpec(root: unknown, isSpec = isUnmistakableSpec): boolean {
  const reached = new Set([root]);
  for (const found of reached) {
    if (attempt(() => isSpec(found), false)) return true;
    for (const member of membersOf(found)) reached.add(member);
  }
  return false;
}

/**
 * Refuses `type.string()` and `type.ensure.object(value, spec)`. `isOwn` tells a call written on
 * `type` from a host's call of a callback, which passes an index or a context second.
 */
export function checkCallArguments(path: string, isOwn: boolean, ...args: unknown[]): void {
  const [value, second, third] = args;
  if (isOwn && !args.length)
    throwUsageError(`type.${path} takes a value; as a spec, leave out the ()`);
  if (!isObjectOrFunction(second) || (args.length > 2 && !(isOwn && typeof third === 'string')))
    return;
  // A context may hold a schema too, but beside the value itself or much that is no spec.
  if (membersOf(second).includes(value)) return;
  if (
    isOwn
      ? holdsSpec(second, isSpecOrPattern)
      : holdsSpec(second) && attempt(() => toRule(second), false)
  ) {
    throwUsageError(`type.${path} would drop its second argument; write type.ensure(value, spec)`);
  }
}

const isSpecValue = (value: unknown): boolean => attempt(() => isSpecOrPattern(value), false);

/** Whether `value` is no spec itself, and passes one that is among `values`. */
export const passesSpecAmong = (values: readonly unknown[], value: unknown): boolean =>
  !isSpecValue(value) && values.some((spec) => isSpecValue(spec) && checkOf(toRule(spec))(value));

/** `oneof` and `enum`, which compare by identity even where a list or a spec was meant. */
export function identityRule(values: readonly unknown[]): Rule {
  const rule = oneofRule(values);
  if (!values.some(isObjectOrFunction)) return rule;
  const wasMeant = (value: unknown): boolean => {
    const [lone] = values.length === 1 ? values : [];
    // A lone object may be meant as itself, so it counts as an enum only for what an enum holds.
    const isEnum = isPlainObject(lone) && (typeof value === 'string' || typeof value === 'number');
    const inner = isSet(lone) ? [...lone] : isArray(lone) || isEnum ? membersOf(lone) : [];
    return inner.includes(value) || passesSpecAmong(isEnum ? values : [...values, ...inner], value);
  };
  return doubtful(
    rule,
    wasMeant,
    'Values are compared by identity; for a list write enum(list), and for specs or(…)',
  );
}

export function enumRule(source: unknown): Rule {
  const values = [...new Set(enumValues(source))];
  return values.length
    ? identityRule(values)
    : throwUsageError(
        `enum takes an enum, object, array or Set with values, not ${describeValue(source)}`,
      );
}
