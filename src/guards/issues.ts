// A check is a boolean pass first. Issues are worked out here, and only after that has failed.
import type { Issue } from '../types/public.js';
import { describePath, describeValue } from './describe.js';
import { describeRule, fault, type Fault, type Rule } from './rule.js';
import { MAX_LAZY_STEPS, Run } from './run.js';
import { attempt, isStackOverflow } from './stack.js';

export const MAX_ISSUES = 100;

/** How messages refer to the checked value: by a name, and by its index among several. */
export interface Subject {
  name?: string | undefined;
  index?: number | undefined;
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
  const wish = `Expected ${place && place + ' to be '}${expected}, `;
  const message =
    code === 'missing'
      ? wish + 'but it is missing'
      : code === 'too_deep'
        ? wish + `but it is nested too deeply (the limit is ${MAX_LAZY_STEPS} lazy steps)`
        : wish + 'received ' + received;
  return { code, path, expected, received, message };
}

/** A user's message if there is one and it works, since building a message never throws. */
export function wording(write: () => unknown, fallback: string): string {
  const text = attempt(write, undefined);
  return typeof text === 'string' ? text : fallback;
}

interface Frame {
  faults: Iterator<Fault | null>;
  /** The fault that this frame explains, until one of its parts has taken the blame. */
  unexplained: Fault | undefined;
  /** The outermost labelled rule that sees the same value. */
  label: Rule | undefined;
  pathLength: number;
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
  const path = pathOf(subject);
  const frames: Frame[] = [];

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
    } else {
      frames.push({
        faults: rule.faults(value as never, run!),
        unexplained: found,
        label: label ?? (rule.label ? rule : undefined),
        pathLength: path.length,
      });
    }
  };

  if (limit) enter(fault(rule, value));
  while (frames.length && issues.length < limit) {
    const frame = frames[frames.length - 1];
    const { done, value: found } = frame.faults.next() as IteratorResult<Fault | null, undefined>;
    while (path.length > frame.pathLength) path.pop();
    if (done) {
      frames.pop();
      if (frame.unexplained) report(frame.unexplained, frame.label);
      continue;
    }
    frame.unexplained = undefined;
    if (!found) continue;
    if (found.at.length) path.push(...found.at);
    enter(found, found.at.length ? undefined : frame.label);
  }
  // Every fault may have led back into a cycle, and a failure must still have an issue.
  if (limit && !issues.length) report(fault(rule, value));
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
