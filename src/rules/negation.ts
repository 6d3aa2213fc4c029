// Some slips only make a test fail, which shows at once. Under `not` they would make it pass.
import { throwUsageError } from './errors.js';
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

/** `inner`, but a UsageError where it fails under `not` on a value that `wasMeant` to pass. */
export const doubtful = (
  inner: Rule,
  wasMeant: (value: unknown) => boolean,
  advice: string,
): Rule =>
  createRule(
    'doubtful',
    (value) => inner.test(value) || (negations > 0 && wasMeant(value) && throwUsageError(advice)),
    inner.describe,
    { parts: [inner], literal: inner.literal },
  );
