// `.on(…)` and `match`.
import { createMismatchError, type Request } from '../modifiers/outcomes.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { isTooDeep, runCheck } from '../rules/issues.js';
import { isInline, passesInline, ruleOf } from '../specs/inline.js';
import { toRules } from '../specs/read.js';
import { or } from '../specs/union.js';
import type { Match } from '../types/api.js';
import { isFunction, type AnyFunction } from '../values/objects.js';
import type { Entry } from '../values/stack.js';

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
  // Arms after the match are read too, so that a slip in one shows whatever the value.
  for (let index = 0; index < arms.length || !index; index += 2) {
    const spec = arms[index];
    const handler = arms[index + 1];
    if (!isFunction(handler)) throwUsageError('on and match take pairs of a spec and a handler');
    if (!isFunction(spec) && isInline(spec, false)) {
      if (chosen || !passesInline(spec, value)) continue;
      if (isInline(spec)) chosen = handler;
      if (chosen) continue;
    }
    const rule = ruleOf(spec);
    if (chosen) continue;
    const issues = rule.deep && runCheck(rule, value, 0, subject);
    if (issues && isTooDeep(issues))
      throw createMismatchError(issues, value, entry, request?.message);
    if (rule.deep ? !issues : rule.test(value)) chosen = handler;
  }
  if (chosen) return chosen(value);
  if (!exhaustive) return false;
  const union = or(toRules(arms.filter((_, index) => index % 2 === 0)));
  const issues = runCheck({ ...union, test: () => false }, value, 1, subject)!;
  throw createMismatchError(issues, value, entry, request?.message);
}

/** `type(value).on(…)`, curried: `match(value)(spec, handler, spec, handler, …)`. */
export const match = ((...values: unknown[]) => {
  const [value] = checkCount('match', values, 0, 1);
  return function matcher(...arms: unknown[]): unknown {
    return dispatch(value, arms, matcher);
  };
}) as unknown as Match;
