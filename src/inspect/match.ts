// `.on(…)` and `match`.
import { createMismatchError, type Request } from '../modifiers/outcomes.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { isTooDeep, runCheck } from '../rules/issues.js';
import { refuseCheck } from '../rules/rule.js';
import { isInline, passesInline, ruleOf } from '../specs/inline.js';
import { isUnmistakableSpec } from '../specs/misplaced.js';
import { toRules } from '../specs/read.js';
import { or } from '../specs/union.js';
import type { Match } from '../types/api.js';
import { isFunction, type AnyFunction } from '../values/objects.js';
import type { Entry } from '../values/stack.js';

/** The last argument, which is called when no arm matches. A spec there has lost its handler. */
const readOtherwise = (last: unknown): AnyFunction =>
  isFunction(last) && !isUnmistakableSpec(last) ? last : refuseArms();

const refuseArms = (): never =>
  throwUsageError(
    'on and match take pairs of a spec and a handler, and then perhaps one function for any other value',
  );

export function dispatch(
  value: unknown,
  arms: unknown[],
  entry: Entry,
  exhaustive?: boolean,
  request?: Request,
): unknown {
  if (request?.values) throwUsageError('on takes one value');
  const subject = request && { name: request.name, index: undefined };
  let chosen: AnyFunction | undefined;
  const otherwise = arms.length % 2 ? readOtherwise(arms.at(-1)) : undefined;
  // Arms after the match are read too, so that a mistake in one shows whatever the value.
  for (let index = 0; index < arms.length - 1 || !index; index += 2) {
    const spec = arms[index];
    const handler = arms[index + 1];
    if (!isFunction(handler)) return refuseArms();
    if (!isFunction(spec) && isInline(spec, false)) {
      if (chosen || !passesInline(spec, value)) continue;
      if (isInline(spec)) chosen = handler;
      if (chosen) continue;
    }
    const rule = ruleOf(spec);
    if (rule.deep && rule.converts) refuseCheck();
    if (chosen) continue;
    const issues = rule.deep && runCheck(rule, value, 0, subject);
    if (issues && isTooDeep(issues))
      throw createMismatchError(issues, value, entry, request?.message);
    if (rule.deep ? !issues : rule.test(value)) chosen = handler;
  }
  chosen ??= otherwise;
  if (chosen) return chosen(value);
  if (!exhaustive) return false;
  const union = or(toRules(arms.filter((_, index) => index % 2 === 0)));
  const issues = runCheck({ ...union, test: () => false }, value, 1, subject)!;
  throw createMismatchError(issues, value, entry, request?.message);
}

/** `type(value).on(…)`, curried: `match(value)(spec, handler, …, otherwise)`. */
export const match = ((...values: unknown[]) => {
  const [value] = checkCount('match', values, 0, 1);
  return function matcher(...arms: unknown[]): unknown {
    return dispatch(value, arms, matcher);
  };
}) as unknown as Match;
