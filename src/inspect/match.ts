// `.on(…)` and `match`.
import { checkCount, slip } from '../guards/errors.js';
import { isTooDeep, judge } from '../guards/issues.js';
import { isFunction, type AnyFunction } from '../guards/objects.js';
import type { Rule } from '../guards/rule.js';
import type { Entry } from '../guards/stack.js';
import { mismatch, type Request } from '../modifiers/outcomes.js';
import { or } from '../specs/logic.js';
import { toRule } from '../specs/read.js';
import type { Match } from '../types/api.js';

export function dispatch(
  value: unknown,
  arms: unknown[],
  entry: Entry,
  exhaustive?: boolean,
  request?: Request,
): unknown {
  if (request && request.values.length > 1) slip('on takes one value');
  const rules: Rule[] = [];
  // All arms are read first, so that a slip in a late one shows whatever the value.
  for (let index = 0; index < arms.length || !index; index += 2) {
    if (!isFunction(arms[index + 1])) slip('on and match take pairs of a spec and a handler');
    rules.push(toRule(arms[index]));
  }
  for (let index = 0; index < rules.length; index++) {
    const issues = judge(rules[index], value, 0, request);
    if (!issues) return (arms[index * 2 + 1] as AnyFunction)(value);
    if (isTooDeep(issues)) throw mismatch(issues, value, entry, request?.message);
  }
  if (!exhaustive) return false;
  const issues = judge({ ...or(rules), test: () => false }, value, 1, request)!;
  throw mismatch(issues, value, entry, request?.message);
}

/** `type(value).on(…)`, curried: `match(value)(spec, handler, spec, handler, …)`. */
export const match = ((...values: unknown[]) => {
  const [value] = checkCount('match', values, 0, 1);
  return function matcher(...arms: unknown[]): unknown {
    return dispatch(value, arms, matcher);
  };
}) as unknown as Match;
