// A check is a boolean pass first. Issues are worked out here, and only after that has failed.
import type { Issue } from '../types/public.js';
import { entryIn } from '../values/collections.js';
import { isStackOverflow } from '../values/stack.js';
import { createIssue, customMessage } from './messages.js';
import { notesOf, ownWording, wordingOf } from './notes.js';
import { fault, type Fault, type Rule } from './rule.js';
import { Run } from './run.js';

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

interface Frame {
  found: Fault;
  faults: Iterator<Fault>;
  /** Whether one of its parts has taken the blame. */
  blamed: boolean;
  /** The outermost labelled rule that sees the same value. */
  label: Rule | undefined;
  /** The innermost rule with a `.message` that sees the same value. */
  worded: Fault | undefined;
  pathLength: number;
  /** How many revisits there had been when it was entered. */
  revisits: number;
}

/** The issues of a value that has failed. It keeps its own stack, so depth cannot overflow it. */
export function collectIssues(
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

  const report = (found: Fault, label = found.rule, worded?: Fault): void => {
    const { rule, value, code } = found;
    const issue = createIssue(found, path.slice(), label, subject?.name);
    const own =
      code === 'mismatch'
        ? ((worded ? notesOf(rule).wording : ownWording(rule)) ?? rule.message)
        : wordingOf(rule);
    if (own) issue.message = customMessage(issue, value, own);
    else if (worded)
      issue.message = customMessage(issue, worded.value, notesOf(worded.rule).wording);
    issues.push(issue);
  };

  const enter = (found: Fault, label?: Rule, worded?: Fault): void => {
    const { rule, value } = found;
    if (found.code !== 'mismatch' || rule.message || !rule.faults || rule.fits?.(value) === false) {
      report(found, label, worded);
    } else if (visitsOf(rule)?.has(value)) {
      revisits++;
    } else {
      visitsOf(rule)?.add(value);
      frames.push({
        found,
        faults: rule.faults(value as never, run!),
        blamed: false,
        label: label ?? (rule.label ? rule : undefined),
        worded: notesOf(rule).wording ? found : worded,
        pathLength: path.length,
        revisits,
      });
    }
  };

  enter(fault(rule, value));
  while (frames.length && issues.length < limit) {
    const frame = frames[frames.length - 1];
    const next = frame.faults.next();
    while (path.length > frame.pathLength) path.pop();
    if (next.done) {
      frames.pop();
      if (!frame.blamed) report(frame.found, frame.label, frame.worded);
      // A shared value is reported at each of its places, but one on a cycle has endless places.
      if (revisits === frame.revisits) visitsOf(frame.found.rule)?.delete(frame.found.value);
    } else {
      frame.blamed = true;
      const { at } = next.value;
      for (let step = 0; step < at.length; step++) path.push(at[step]);
      // A container's faults are its members' own. Any other rule's stay its own wherever it
      // points them, as a union does at its tag. Another library's schema is a container too.
      const isInside = at.length && (frame.found.rule.fits || frame.found.rule.tag === 'foreign');
      enter(next.value, at.length ? undefined : frame.label, isInside ? undefined : frame.worded);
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
export function runCheck(
  rule: Rule,
  value: unknown,
  limit: number,
  subject?: Subject,
): Issue[] | undefined {
  if (!rule.deep) return rule.test(value) ? undefined : collectIssues(rule, value, limit, subject);
  const run = new Run();
  try {
    const issues = rule.test(value, run)
      ? undefined
      : collectIssues(rule, value, limit, subject, run);
    if (!run.tooDeep) return issues;
  } catch (error) {
    if (!run.tooDeep && !isStackOverflow(error)) throw error;
  }
  return tooDeep(rule, value, subject);
}

/** The one issue of a value that is nested too deeply. */
export function tooDeep(rule: Rule, value: unknown, subject?: Subject): Issue[] {
  const issue = createIssue(
    { rule, value, code: 'too_deep' },
    pathOf(subject),
    rule,
    subject?.name,
  );
  issue.message = customMessage(issue, value, notesOf(rule).wording);
  return [issue];
}

export const isTooDeep = (issues: Issue[]): boolean => issues[0]?.code === 'too_deep';
