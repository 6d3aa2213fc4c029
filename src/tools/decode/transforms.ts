// Calling the function of a transform, and reporting a mismatch that it throws.
import { TypeMismatchError } from '../../rules/errors.js';
import { isReworded } from '../../rules/wording.js';
import { createIssue } from '../../rules/messages.js';
import { annotate, notesOf } from '../../rules/notes.js';
import { createRule, fault, type Fault, type Origin, type Rule } from '../../rules/rule.js';
import type { Issue } from '../../types/public.js';
import { isArray, isObjectLike } from '../../values/objects.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { withWrappers } from './chains.js';
import { faultOf } from './failures.js';
import { draftOf, FAILED, Failure, type Job } from './job.js';

/** Another copy of the package has a class of its own for this error. */
const isMismatch = (error: unknown): error is TypeMismatchError =>
  error instanceof TypeMismatchError ||
  (error instanceof TypeError &&
    error.name === 'TypeMismatchError' &&
    isArray((error as TypeMismatchError).issues));

const failingRule = (describe: Rule['describe'], origin: Origin, message?: string): Rule =>
  annotate(
    createRule('predicate', () => false, describe, { origin }),
    {
      wording: message === undefined ? undefined : () => message,
    },
  );

/** A fault that is reported as the issue was, but at the transform's place. */
function faultFrom(issue: Issue, ownMessage: string | undefined, value: unknown): Fault {
  const origin: Origin = [issue.test ?? 'transform', issue.args ?? []];
  const rule = failingRule(() => issue.expected, origin, ownMessage);
  const found = {
    ...fault(rule, value, issue.path, issue.code as Fault['code']),
    received: issue.received,
  };
  // Whatever the message had in brackets beyond the standard one is kept as the hint.
  const standard = createIssue(found, issue.path, rule).message + ' (';
  if (issue.message.startsWith(standard)) found.hint = issue.message.slice(standard.length, -1);
  return found;
}

function faultsFrom(error: TypeMismatchError, conjunct: Conjunct, value: unknown): Fault[] {
  // A `.message` on the transform covers whatever its function throws.
  const isCovered = withWrappers(conjunct).some((rule) => notesOf(rule).wording);
  if (!error.issues.length) {
    const message = isCovered ? undefined : error.message;
    return [fault(failingRule(conjunct.rule.describe, ['transform', []], message), value)];
  }
  // A standard message is written again, with the whole path. Any other is kept.
  const isReplaced = !error.message.includes(error.issues[0].message);
  return error.issues.map((issue) => {
    const own = isReplaced
      ? error.message
      : isReworded(issue) || !issue.test
        ? issue.message
        : undefined;
    return faultFrom(issue, isCovered ? undefined : own, value);
  });
}

/** Gives the transform's result for an output of its input's rule, which may be deferred. */
export function applyTransform(conjunct: Conjunct, input: unknown, job: Job): unknown {
  // The tests of an object on a cycle have not run yet, and the object may not be whole.
  if (job.isCyclic && isObjectLike(draftOf(input))) job.giveUp();
  const convert = conjunct.rule.args[0] as (value: unknown) => unknown;
  return job.defer(draftOf(input), () => {
    const value = job.force(input);
    if (value === FAILED) return value;
    job.calls++;
    try {
      return convert(value);
    } catch (error) {
      if (!isMismatch(error)) throw error;
      const faults = (): Fault[] => faultsFrom(error, conjunct, value);
      return job.fail(new Failure(value, () => [faultOf(conjunct, value, faults)], conjunct));
    }
  });
}
