// A check is a boolean pass first. Issues are worked out here, and only after that has failed.
import type { Issue } from '../types/public.js';
import { entryIn } from '../values/collections.js';
import { describePath, describeValue } from '../values/describe.js';
import { describeRule, fault, type Fault, type Rule } from './rule.js';
import { Run } from './run.js';
import { attempt, isStackOverflow } from '../values/stack.js';

export const MAX_ISSUES = 100;

/**
 * How messages refer to the checked value: by a name, and by its index among several. Both fields
 * must be given, or a polluted `Object.prototype` would supply them.
 */
export interface Subject {
  name: string | undefined;
  index: number | undefined;
}

const pathOf = (subject?: Subject): unknown[] =>
  subject?.index === undefined ? [] : [subject.index];

function createIssue(
  code: Issue['code'],
  path: unknown[],
  expected: string,
  value: unknown,
  subject?: Subject,
): Issue {
  const place = describePath(path, subject?.name);
  const received = code === 'missing' ? 'missing' : describeValue(value);
  const ending =
    code === 'missing'
      ? ', but it is missing'
      : code === 'too_deep'
        ? ', but it is nested too deeply'
        : ', received ' + received;
  const message = (place ? `Expected ${place} to be ` : 'Expected ') + expected + ending;
  return { code, path, expected, received, message };
}

/** A user's message if there is one and it works, since building a message never throws. */
export function wording(write: () => unknown, fallback: string): string {
  const text = attempt(write, undefined);
  return typeof text === 'string' ? text : fallback;
}

interface Frame {
  found: Fault;
  faults: Iterator<Fault>;
  /** Whether one of its parts has taken the blame. */
  blamed: boolean;
  /** The outermost labelled rule that sees the same value. */
  label: Rule | undefined;
  pathLength: number;
  /** How many revisits there had been when it was entered. */
  revisits: number;
}

/** The issues of a value that has failed. It keeps its own stack, so depth cannot overflow it. */
export function explain(
  rule: Rule,
  value: unknown,
  limit: number,
  subject?: Subject,
  run?: Run,
): Issue[] {
  const issues: Issue[] = [];
  if (!limit) return issues;
  const path = pathOf(subject);
  const frames: Frame[] = [];
  const visited = run && new Map<Rule['faults'], Set<unknown>>();
  const visitsOf = (rule: Rule): Set<unknown> | undefined =>
    rule.deep ? entryIn(visited!, rule.faults, Set) : undefined;
  let revisits = 0;

  const report = ({ rule, value, code }: Fault, label = rule): void => {
    const issue = createIssue(code, path.slice(), describeRule(label), value, subject);
    const { message } = rule;
    if (message && code === 'mismatch')
      issue.message = wording(() => message(value), issue.message);
    issues.push(issue);
  };

  const enter = (found: Fault, label?: Rule): void => {
    const { rule, value } = found;
    if (found.code !== 'mismatch' || rule.message || !rule.faults || rule.fits?.(value) === false) {
      report(found, label);
    } else if (visitsOf(rule)?.has(value)) {
      revisits++;
    } else {
      visitsOf(rule)?.add(value);
      if (rule.label) label ??= rule;
      const faults = rule.faults(value as never, run!);
      frames.push({ found, faults, blamed: false, label, pathLength: path.length, revisits });
    }
  };

  enter(fault(rule, value));
  while (frames.length && issues.length < limit) {
    const frame = frames[frames.length - 1];
    const next = frame.faults.next();
    while (path.length > frame.pathLength) path.pop();
    if (next.done) {
      frames.pop();
      if (!frame.blamed) report(frame.found, frame.label);
      // A shared value is reported at each of its places, but one on a cycle has endless places.
      if (revisits === frame.revisits) visitsOf(frame.found.rule)?.delete(frame.found.value);
    } else {
      frame.blamed = true;
      const { at } = next.value;
      for (let step = 0; step < at.length; step++) path.push(at[step]);
      enter(next.value, at.length ? undefined : frame.label);
    }
  }
  // Every fault may have led back into a cycle, and a failure must still have an issue.
  if (!issues.length) report(fault(rule, value));
  return issues;
}

/**
 * Runs a whole check. A pass gives undefined, and a failure up to `limit` issues. A value that is
 * too deep gives that one issue, whatever the limit.
 */
export function judge(
  rule: Rule,
  value: unknown,
  limit: number,
  subject?: Subject,
): Issue[] | undefined {
  if (!rule.deep) return rule.test(value) ? undefined : explain(rule, value, limit, subject);
  const run = new Run();
  try {
    const issues = rule.test(value, run) ? undefined : explain(rule, value, limit, subject, run);
    if (!run.tooDeep) return issues;
  } catch (error) {
    if (!run.tooDeep && !isStackOverflow(error)) throw error;
  }
  return [createIssue('too_deep', pathOf(subject), describeRule(rule), value, subject)];
}

export const isTooDeep = (issues: Issue[]): boolean => issues[0]?.code === 'too_deep';
