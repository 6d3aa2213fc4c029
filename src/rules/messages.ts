// Builds one issue, with the standard message or the user's.
import type { Issue } from '../types/public.js';
import { countCharacters, sizeOf } from '../values/collections.js';
import { describeClass, describePath, describeValue } from '../values/describe.js';
import { isTypedArray } from '../values/kinds.js';
import { hasOwn, isArray } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { originOf } from './origin.js';
import { describeRule, type Fault, type Rule } from './rule.js';
import { sameValueRules } from './walk.js';

/** What a message says of a value beyond its description: its size if that failed, or its class. */
function detailOf(rule: Rule, value: unknown, received: string): string | false {
  let size: number | undefined;
  for (const { tag } of sameValueRules(rule)) {
    if (tag === 'text' && typeof value === 'string') size ??= countCharacters(value);
    if (tag === 'length') size ??= attempt(() => sizeOf(value), undefined);
  }
  if (typeof size !== 'number') {
    return received === 'objectError' && attempt(() => describeClass(value), false);
  }
  // An array's description has its length already.
  if (isArray(value)) return false;
  return (typeof value === 'string' || isTypedArray(value) ? 'length ' : 'size ') + size;
}

/** Adds a field that is not enumerable, so that the issue still logs and compares by its five. */
export function withHiddenField(issue: Issue, name: string, value: unknown): Issue {
  const field = { value, writable: true, enumerable: false, configurable: true };
  // V8 reads a descriptor without a prototype slowly, so it is cut off only from a polluted one.
  if ('get' in field || 'set' in field) Object.setPrototypeOf(field, null);
  return Object.defineProperty(issue, name, field);
}

/** A spread would lose the fields that are not enumerable. */
export const copyIssue = (issue: Issue, changes: Partial<Issue>): Issue =>
  Object.assign(
    Object.defineProperties({} as Issue, Object.getOwnPropertyDescriptors(issue)),
    changes,
  );

/**
 * `label` is the rule whose description says what was expected, `name` is what the root is called,
 * and `failed` is the rule that gives the issue its `test` and `args`.
 */
export function createIssue(
  found: Pick<Fault, 'rule' | 'value' | 'received'> & Pick<Issue, 'code'>,
  path: unknown[],
  label: Rule,
  name?: string,
  failed = found.rule,
): Issue {
  const { rule, value, code } = found;
  const place = describePath(path, name);
  const expected = describeRule(label);
  const received =
    code === 'missing'
      ? code
      : 'received' in found && hasOwn(found, 'received')
        ? found.received!
        : describeValue(value);
  // Most issues are of a simple test, which has nothing to add.
  const isSimple = !rule.parts.length && rule.tag !== 'text' && received !== 'objectError';
  const detail = code === 'mismatch' && !isSimple && detailOf(rule, value, received);
  const ending =
    code === 'missing'
      ? ', but it is missing'
      : code === 'too_deep'
        ? ', but it is nested too deeply'
        : ', received ' + (detail ? `${received} (${detail})` : received);
  const message = (place ? `Expected ${place} to be ` : 'Expected ') + expected + ending;
  const { 0: test, 1: args } = originOf(failed);
  const issue = withHiddenField({ code, path, expected, received, message }, 'test', test);
  return withHiddenField(issue, 'args', args.slice());
}

/** A user's message if there is one and it works, since building a message never throws. */
export function customMessage(issue: Issue, value: unknown, message: unknown): string {
  const text =
    typeof message === 'function' ? attempt(() => message(value, issue), undefined) : message;
  return typeof text === 'string' ? text : issue.message;
}
