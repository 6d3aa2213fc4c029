// `and`, and a rule under a user's name.
import { faultsFromPart, createRule, fault, type Rule } from '../rules/rule.js';
import { list } from '../values/describe.js';
import { isFunction } from '../values/objects.js';

export function and(parts: Rule[]): Rule {
  return createRule(
    'and',
    (value, run) => {
      for (let index = 0; index < parts.length; index++) {
        if (!parts[index].test(value, run)) return false;
      }
      return true;
    },
    (words) => list(parts, words, ' & '),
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
export function named(describe: Rule['describe'], inner: Rule, message?: Rule['message']): Rule {
  return createRule('named', inner.test, describe, {
    parts: [inner],
    sameValue: [inner],
    absent: inner.absent,
    literal: inner.literal,
    label: true,
    faults: faultsFromPart(inner),
    message,
  });
}
