// A check is a boolean pass first. Issues are worked out here, and only after that has failed.
import type { Issue } from '../types/public.js';
import { entryIn } from '../values/collections.js';

import { isStackOverflow } from '../values/stack.js';
import { createIssue, customMessage } from './messages.js';
import { notesOf } from './notes.js';
import { ownOrigin } from './origin.js';
import { fault, refuseCheck, type Fault, type Rule } from './rule.js';
import { Run } from './run.js';
import { finalMessage, translated, type Context } from './wording.js';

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

/** A failed rule whose faults are being read. */
interface Frame extends Context {
  found: Fault;
  faults: Iterator<Fault>;
  /** Whether it has given a fault. If it gives none, the rule itself is the issue. */
  hasFaults: boolean;
  pathLength: number;
  /** How many revisits there had been when it was entered. */
  revisits: number;
}

const NO_CONTEXT: Context = {
  label: undefined,
  named: undefined,
  worded: undefined,
  translate: undefined,
};

/** The context of a fault that a frame's rule has given. */
function contextOf(frame: Frame, { at }: Fault): Context {
  if (!at.length) return frame;
  // A container's message does not cover its members. That of any other rule covers its faults
  // wherever it points them, as a union does at its tag. Another library's schema is a container.
  const { fits, tag } = frame.found.rule;
  const worded = fits || tag === 'foreign' ? undefined : frame.worded;
  return { label: undefined, named: undefined, worded, translate: frame.translate };
}

/**
 * The issues of a value that has failed. It keeps its own stack, so depth cannot overflow it.
 * `unionPath` is given when it looks for the first issue of a branch of a union there.
 */
export function collectIssues(
  rule: Rule,
  value: unknown,
  limit: number,
  subject?: Subject,
  run?: Run,
  unionPath?: unknown[],
): Issue[] {
  const issues: Issue[] = [];
  if (!limit) return issues;
  const path = unionPath ?? pathOf(subject);
  const frames: Frame[] = [];
  const visited = run && new Map<Rule['faults'], Set<unknown>>();
  const visitsOf = (rule: Rule): Set<unknown> | undefined =>
    rule.deep ? entryIn(visited!, rule.faults, Set) : undefined;
  let revisits = 0;
  let labelled: Issue | undefined;

  const report = (found: Fault, context: Context): void => {
    const { label, named } = context;
    const issue = createIssue(found, path.slice(), label ?? found.rule, subject?.name, named);
    const firstIssue = (branch: Rule): Issue =>
      collectIssues(branch, found.value, 1, subject, run, path.slice())[0];
    issue.message = finalMessage(issue, found, context, firstIssue);
    // Under one name, the failed steps of a chain would all read the same.
    if (label && labelled && isRepeat(issue, labelled)) return;
    labelled = label && issue;
    issues.push(issue);
  };

  const enter = (found: Fault, context: Context): void => {
    if (unionPath && found.closest) found = fault(found.closest, found.value);
    const { rule, value } = found;
    if (found.code !== 'mismatch' || rule.message || !rule.faults || rule.fits?.(value) === false) {
      report(found, context);
    } else if (visitsOf(rule)?.has(value)) {
      revisits++;
    } else {
      visitsOf(rule)?.add(value);
      const { wording, translate = context.translate } = notesOf(rule);
      frames.push({
        found,
        faults: rule.faults(value as never, run!),
        hasFaults: false,
        label: context.label ?? (rule.label ? rule : undefined),
        named: context.named ?? (rule.tag === 'named' && ownOrigin(rule) ? rule : undefined),
        worded: wording ? found : context.worded,
        translate,
        pathLength: path.length,
        revisits,
      });
    }
  };

  enter(fault(rule, value), NO_CONTEXT);
  while (frames.length && issues.length < limit) {
    const frame = frames[frames.length - 1];
    const next = frame.faults.next();
    while (path.length > frame.pathLength) path.pop();
    if (next.done) {
      frames.pop();
      if (!frame.hasFaults) report(frame.found, frame);
      // A shared value is reported at each of its places, but one on a cycle has endless places.
      if (revisits === frame.revisits) visitsOf(frame.found.rule)?.delete(frame.found.value);
    } else {
      frame.hasFaults = true;
      const { at } = next.value;
      for (let step = 0; step < at.length; step++) path.push(at[step]);
      enter(next.value, contextOf(frame, next.value));
    }
  }
  // Every fault may have led back into a cycle, and a failure must still have an issue.
  if (!issues.length) report(fault(rule, value), NO_CONTEXT);
  return issues;
}

/** Whether two issues say the same of the same place. */
export const isRepeat = (a: Issue, b: Issue): boolean =>
  a.message === b.message &&
  a.path.length === b.path.length &&
  a.path.every((key, index) => key === b.path[index]);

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
  if (rule.converts) refuseCheck();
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
  const { wording, translate } = notesOf(rule);
  if (translate) issue.message = translated(issue, fault(rule, value), translate);
  issue.message = customMessage(issue, value, wording);
  return [issue];
}

export const isTooDeep = (issues: Issue[]): boolean => issues[0]?.code === 'too_deep';
