// One issue, in the standard words or the user's.
import type { Issue } from '../types/public.js';
import { countCharacters, sizeOf } from '../values/collections.js';
import { describeClass, describePath, describeValue } from '../values/describe.js';
import { attempt } from '../values/stack.js';
import { describeRule, reach, type Fault, type Rule } from './rule.js';

/** What a message says of a value beyond its description: its size if that failed, or its class. */
function detailOf(rule: Rule, value: unknown, received: string): string | false {
  let size: number | undefined;
  for (const { tag } of reach(rule, /./)) {
    if (tag === 'text' && typeof value === 'string') size ??= countCharacters(value);
    if (tag === 'length') size ??= attempt(() => sizeOf(value), undefined);
  }
  if (typeof size !== 'number') {
    return received === 'objectError' && attempt(() => describeClass(value), false);
  }
  // An array's description has its length already.
  return !/^array/.test(received) && (/^string|Array/.test(received) ? 'length ' : 'size ') + size;
}

/** `label` is the rule whose words say what was expected, and `name` what the root is called. */
export function createIssue(
  { rule, value, code }: Pick<Fault, 'rule' | 'value'> & Pick<Issue, 'code'>,
  path: unknown[],
  label: Rule,
  name?: string,
): Issue {
  const place = describePath(path, name);
  const expected = describeRule(label);
  const received = code === 'missing' ? code : describeValue(value);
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
  return { code, path, expected, received, message };
}

/** A user's message if there is one and it works, since building a message never throws. */
export function customMessage(issue: Issue, value: unknown, message: unknown): string {
  const text =
    typeof message === 'function' ? attempt(() => message(value, issue), undefined) : message;
  return typeof text === 'string' ? text : issue.message;
}
