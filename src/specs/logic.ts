// `and`, and a rule under a user's name.
import {
  faultsFromPart,
  createRule,
  fault,
  type Origin,
  type Rule,
  type Test,
} from '../rules/rule.js';
import { list } from '../values/describe.js';
import { isFunction } from '../values/objects.js';

/** Up to three tests get a call each, which an engine can inline where the guard is a constant. */
function allOf(tests: Test[]): Test {
  const [first, second, third] = tests;
  if (tests.length === 2) return (value, run) => first(value, run) && second(value, run);
  if (tests.length === 3)
    return (value, run) => first(value, run) && second(value, run) && third(value, run);
  return (value, run) => {
    for (let index = 0; index < tests.length; index++) if (!tests[index](value, run)) return false;
    return true;
  };
}

export function and(parts: Rule[]): Rule {
  return createRule(
    'and',
    allOf(parts.map(({ test }) => test)),
    (describePart) => list(parts, describePart, ' & '),
    {
      parts,
      sameValue: parts,
      *faults(value, run) {
        const failing = parts.find((part) => !part.test(value, run));
        if (failing) yield fault(failing, value);
      },
    },
  );
}

export const toMessage = (message: unknown, args: unknown[] = []): Rule['message'] =>
  message === undefined
    ? undefined
    : (value) => (isFunction(message) ? message(value, ...args) : message);

/** A rule under a user's name, which messages then use. */
export function named(
  describe: Rule['describe'],
  inner: Rule,
  message?: Rule['message'],
  origin?: Origin,
): Rule {
  return createRule('named', inner.test, describe, {
    parts: [inner],
    sameValue: [inner],
    absent: inner.absent,
    literal: inner.literal,
    label: true,
    faults: faultsFromPart(inner),
    message,
    origin,
  });
}
