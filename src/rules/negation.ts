// Some mistakes, such as a list given to `oneof`, only make a test fail, which the author soon sees.
// Under `not` the same mistake would make it pass, so there it is a UsageError.
import { throwUsageError } from './errors.js';
import { originOf } from './origin.js';
import { createRule, type Rule, type Test } from './rule.js';

/** How many `not`s are running. It never changes an answer, so it need not travel with the Run. */
let negations = 0;

/** The test of `not`, for a part that may hold a `lazy` or a doubtful rule. */
export const negation =
  (test: Test, deep: boolean): Test =>
  (value, run) => {
    if (deep) run!.negate();
    negations++;
    try {
      return !test(value, run);
    } finally {
      negations--;
    }
  };

/** Whether a `not` is running, so that a failure would count as a pass. */
export const isNegated = (): boolean => negations > 0;

/** `inner`, but a UsageError where it fails under `not` on a value that `wasMeant` to pass. */
export const doubtful = (
  inner: Rule,
  wasMeant: (value: unknown) => boolean,
  advice: string,
): Rule =>
  createRule(
    'doubtful',
    (value) => inner.test(value) || (isNegated() && wasMeant(value) && throwUsageError(advice)),
    inner.describe,
    { parts: [inner], literal: inner.literal, origin: originOf(inner) },
  );
