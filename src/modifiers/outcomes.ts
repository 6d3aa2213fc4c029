import { throwUsageError, TypeMismatchError } from '../rules/errors.js';
import { collectIssues, isTooDeep, runCheck, MAX_ISSUES } from '../rules/issues.js';
import { customMessage } from '../rules/messages.js';
import { RULE, type Rule } from '../rules/rule.js';
import type { Issue } from '../types/public.js';
import { isFunction } from '../values/objects.js';
import { startStackAt, withoutStack, type Entry } from '../values/stack.js';

/** What a check gives back: a boolean, or what `assert`, `ensure`, `validate` or `collapse` gives. */
export interface Outcome {
  name: string;
  /** How many issues a failure needs. */
  limit: number;
  /** Of several values, all must pass, or the first that does is taken, or only one is allowed. */
  values: 'all' | 'first' | 'one';
  pass: (value: unknown) => unknown;
  /** Without it, a failure throws. */
  fail: ((issues: Issue[], value: unknown) => unknown) | undefined;
}

/** What a check was given besides one value: several values, a name for messages, or a message. */
export interface Request {
  values: unknown[] | undefined;
  name: string | undefined;
  message: unknown;
}

export const request = (values?: unknown[], name?: string, message?: unknown): Request => ({
  values,
  name,
  message,
});

export const createOutcome = (
  name: string,
  limit: number,
  values: Outcome['values'],
  pass: Outcome['pass'],
  fail?: Outcome['fail'],
): Outcome => ({ name, limit, values, pass, fail });

export const identity = (value: unknown): unknown => value;
const yes = (): true => true;

export const PLAIN = createOutcome('', 0, 'all', yes, () => false);
export const ASSERT = createOutcome('assert', 1, 'all', yes);
const COLLAPSE = createOutcome('collapse', 0, 'first', identity, () => undefined);
const ASSERT_COLLAPSE = createOutcome('assert.collapse', 1, 'first', identity);
const ENSURE = createOutcome('ensure', 1, 'one', identity);
const VALIDATE = createOutcome(
  'validate',
  MAX_ISSUES,
  'one',
  (value) => ({ ok: true, value }),
  (issues) => ({ ok: false, issues }),
);

export const OUTCOMES = new Map<string, Outcome>(
  [ASSERT, COLLAPSE, ENSURE, VALIDATE].map((outcome) => [outcome.name, outcome]),
);

export function combine(first: Outcome, second: Outcome): Outcome {
  if (first === PLAIN) return second;
  const pair = [first, second];
  return pair.includes(ASSERT) && pair.includes(COLLAPSE)
    ? ASSERT_COLLAPSE
    : throwUsageError(`${first.name} cannot go with ${second.name}; keep one of them`);
}

export function checkMessage(message: unknown): unknown {
  return message === undefined ||
    typeof message === 'string' ||
    (isFunction(message) && !(RULE in message))
    ? message
    : throwUsageError(
        'A message is a string or a function that gives one; join specs with type.and(…)',
      );
}

export function createMismatchError(
  issues: Issue[],
  value: unknown,
  entry: Entry,
  message?: unknown,
): TypeMismatchError {
  const text = customMessage(issues[0], value, message);
  return startStackAt(
    withoutStack(() => new TypeMismatchError(text, issues)),
    entry,
  );
}

/** Whether the other values pass too, given that the first has. `extra` goes on to `test`. */
export const othersPass =
  <Extra>({ values: wanted }: Outcome, test: (value: unknown, extra?: Extra) => boolean) =>
  ({ values }: Request, extra?: Extra): boolean => {
    if (!values || wanted === 'first') return true;
    if (wanted === 'one') return false;
    for (let index = 1; index < values.length; index++)
      if (!test(values[index], extra)) return false;
    return true;
  };

/** Finishes a check that the fast path did not pass: it failed, has several values, or is recursive. */
export function handleFailure(
  outcome: Outcome,
  rule: Rule,
  entry: Entry,
  value: unknown,
  given?: Request,
): unknown {
  if (given?.values || rule.deep) return checkValues(outcome, [rule], entry, value, given);
  const issues = collectIssues(
    rule,
    value,
    outcome.limit,
    given && { name: given.name, index: undefined },
  );
  // Thrown from here, since each further frame adds to the cost of the stack.
  if (!outcome.fail) throw createMismatchError(issues, value, entry, given?.message);
  return outcome.fail(issues, value);
}

/**
 * `handleFailure` for one rule. It is bound because V8 would inline a closure into the fast path, and then
 * find that too large to inline into the user's code.
 */
export const slowPath = (
  outcome: Outcome,
  rule: Rule,
): ((entry: Entry, value: unknown, given?: Request) => unknown) =>
  handleFailure.bind(undefined, outcome, rule);

/** The general case. `rules` holds one rule for all the values, or one for each. */
export function checkValues(
  outcome: Outcome,
  rules: Rule[],
  entry: Entry,
  first: unknown,
  { values = [first], name, message } = request(),
  oneIsEnough = outcome.values === 'first',
): unknown {
  const several = values.length > 1;
  if (several && outcome.values === 'one') throwUsageError(`${outcome.name} takes one value`);
  let failure: [Issue[], unknown] | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const subject = { name, index: several ? index : undefined };
    const issues = runCheck(rules[index % rules.length], value, outcome.limit, subject);
    if (!issues) {
      if (oneIsEnough) return outcome.pass(value);
    } else if (oneIsEnough && !isTooDeep(issues)) {
      failure ??= [issues, value];
    } else {
      failure = [issues, value];
      break;
    }
  }
  if (!failure) return outcome.pass(values[0]);
  if (!outcome.fail) throw createMismatchError(...failure, entry, message);
  return outcome.fail(...failure);
}
