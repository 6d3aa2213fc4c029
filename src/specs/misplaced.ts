// Finds a spec that was given where a value belongs, or as an argument that nothing reads. Taken
// literally, such a call would check nothing.
import { throwUsageError } from '../rules/errors.js';
import { checkOf } from '../rules/guard.js';
import { doubtful } from '../rules/negation.js';
import { annotate } from '../rules/notes.js';
import { createRule, RULE, type Origin, type Rule } from '../rules/rule.js';
import { describeValue } from '../values/describe.js';
import { isPlainObject, isSet, kindOf } from '../values/kinds.js';
import { isArray, isFunction, isObjectOrFunction, ownData } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { standardOf } from './foreign.js';
import { isClass } from './functions.js';
import { enumValues, oneofRule } from './literals.js';
import { toRule } from './read.js';

/** A guard, a schema or a class. Any other spec, such as a literal, could also be data. */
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
  if (isOwn && !args.length) throwUsageError(`${path} takes a value; as a spec, leave out the ()`);
  if (!isObjectOrFunction(second) || (args.length > 2 && !(isOwn && typeof third === 'string')))
    return;
  // The context that zod or yup passes second may hold a schema too, but it also holds the value.
  if (membersOf(second).includes(value)) return;
  if (
    isOwn
      ? holdsSpec(second, isSpecOrPattern)
      : holdsSpec(second) && attempt(() => toRule(second), false)
  ) {
    throwUsageError(`${path} would drop its second argument; write type.ensure(value, spec)`);
  }
}

const isSpecValue = (value: unknown): boolean => attempt(() => isSpecOrPattern(value), false);

/** Whether `value` is no spec itself, and passes one that is among `values`. */
export const passesSpecAmong = (values: readonly unknown[], value: unknown): boolean =>
  !isSpecValue(value) && values.some((spec) => isSpecValue(spec) && checkOf(toRule(spec))(value));

/** What a list or an enum that was given as one value holds. */
function heldByList(given: unknown, value: unknown): unknown[] {
  // An object may be meant as itself, so it counts as an enum only for what an enum holds.
  const isEnum = isPlainObject(given) && (typeof value === 'string' || typeof value === 'number');
  return isSet(given) ? [...given] : isArray(given) || isEnum ? membersOf(given) : [];
}

/** Whether the value would pass if the lists among `values` were spread, and the specs were run. */
function isMeantAmong(values: readonly unknown[], value: unknown): boolean {
  const lists = values.filter((given) => !isPlainObject(given));
  return (
    values.some((given) => heldByList(given, value).includes(value)) ||
    passesSpecAmong([...values, ...lists.flatMap((given) => heldByList(given, value))], value)
  );
}

const BY_IDENTITY = 'Values are compared by identity; ';

/** `oneof` and `enum`, which compare by identity even where a list or a spec was meant. */
export function identityRule(values: readonly unknown[], origin?: Origin): Rule {
  const rule = oneofRule(values, origin);
  if (!values.some(isObjectOrFunction)) return rule;
  const wasMeant = (value: unknown): boolean => isMeantAmong(values, value);
  return annotate(
    doubtful(rule, wasMeant, BY_IDENTITY + 'for a list write enum(list), and for specs or(…)'),
    {
      hint: (value) =>
        !isSpecValue(value) &&
        values.some(isSpecValue) &&
        'values are compared by identity; or(…) takes specs',
    },
  );
}

/** For a test such as `includes`, whose argument is an object that may have been meant otherwise. */
export function withLiteralArgument(rule: Rule, argument: unknown): Rule {
  const wasMeant = (value: unknown): boolean =>
    typeof value === 'string' ||
    ((isArray(value) || isSet(value)) &&
      heldByList(value, value).some((element) => isMeantAmong([argument], element)));
  return doubtful(
    rule,
    wasMeant,
    BY_IDENTITY + 'give one text or element, not a list, a pattern or a spec',
  );
}

/**
 * The rule to explain a failed `type.ensure(value, spec)` with. If the two look swapped, the spec is
 * really the data, so the message must not print it.
 */
export function hidingSwappedSpec(rule: Rule, value: unknown, spec: unknown): Rule {
  if (isFunction(spec) || holdsSpec(spec, isFunction) || isSpecValue(spec)) return rule;
  const members = attempt(() => membersOf(value), []);
  const isSwapped =
    isSpecValue(value) || (members.length > 0 && members.every((member) => holdsSpec(member)));
  return isSwapped
    ? annotate(
        createRule('predicate', rule.test, () => 'what the second argument describes', {
          deep: rule.deep,
        }),
        {
          hint: () => 'are the arguments in the right order? The value comes first, then the spec',
        },
      )
    : rule;
}

export function enumRule(source: unknown): Rule {
  const values = [...new Set(enumValues(source))];
  return values.length
    ? identityRule(values, ['enum', [values]])
    : throwUsageError(
        `enum takes an enum, object, array or Set with values, not ${describeValue(source)}`,
      );
}
