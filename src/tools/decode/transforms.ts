// Calling the function of a transform, and reporting a mismatch that it throws.
import { TypeMismatchError } from '../../rules/errors.js';
import { isReworded } from '../../rules/wording.js';
import { notesOf } from '../../rules/notes.js';
import { createRule, fault, type Fault } from '../../rules/rule.js';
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

/** A fault that is reported as the issue was, but at the transform's place. */
function faultFrom(issue: Issue, ownMessage: string | undefined, value: unknown): Fault {
  const rule = createRule(
    'predicate',
    () => false,
    () => issue.expected,
    {
      origin: [issue.test ?? 'transform', issue.args ?? []],
      notes: Object.assign(Object.create(null), ownMessage && { wording: () => ownMessage }),
    },
  );
  return {
    ...fault(rule, value, issue.path, issue.code as Fault['code']),
    received: issue.received,
  };
}

function faultsFrom(error: TypeMismatchError, conjunct: Conjunct, value: unknown): Fault[] {
  const hasMessage = withWrappers(conjunct).some((rule) => notesOf(rule).wording);
  if (error.issues.length) {
    // A standard message is written again, with the whole path. Any other is kept.
    return error.issues.map((issue) => {
      const isOwn = isReworded(issue) || !issue.test;
      return faultFrom(issue, isOwn && !hasMessage ? issue.message : undefined, value);
    });
  }
  const { describe } = conjunct.rule;
  const message = hasMessage ? undefined : () => error.message;
  return [
    fault(
      createRule('predicate', () => false, describe, { message, origin: ['transform', []] }),
      value,
    ),
  ];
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
