// Rules made of other rules that all see the same value.
import { list } from '../values/describe.js';
import { isFunction, type Indexable } from '../values/objects.js';
import { blame, createRule, fault, sameValueParts, strictly, type Rule } from '../rules/rule.js';
import { attempt } from '../values/stack.js';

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

/** Each container rule under the branches that the value fits, with the branch that it is under. */
function candidatesFor(branches: Rule[], value: unknown): [Rule, Rule][] {
  return branches.flatMap((branch) => {
    const reached = new Set([branch]);
    for (const rule of reached) {
      if (rule.tag === 'not' || rule.tag === 'custom') continue;
      for (const part of sameValueParts(rule)) reached.add(part);
    }
    return [...reached].filter((rule) => rule.fits?.(value)).map((rule) => [rule, branch]);
  }) as [Rule, Rule][];
}

/** The one branch that a failed value was meant for, told by its sort and then by literal keys. */
function intendedBranch(branches: Rule[], value: unknown): Rule | undefined {
  let candidates = candidatesFor(branches, value);
  const literals = new Map<PropertyKey, Map<Rule, Rule>>();
  for (const [container] of candidates) {
    for (const { key, rule } of container.members) {
      if (rule.literal) literals.set(key, (literals.get(key) ?? new Map()).set(container, rule));
    }
  }
  // The key that most branches declare is the likeliest to be the union's tag.
  for (const [key, rules] of [...literals].sort((a, b) => b[1].size - a[1].size)) {
    // The check may not have read this key, and explaining must not throw where it did not.
    const found = attempt(() => (value as Indexable)[key], undefined);
    if (found === undefined) continue;
    const matching = candidates.filter(([container]) => rules.get(container)?.test(found));
    if (matching.length) candidates = matching;
  }
  const branch = candidates[0]?.[1];
  return candidates.every((candidate) => candidate[1] === branch) ? branch : undefined;
}

export function or(parts: Rule[]): Rule {
  return createRule(
    'or',
    (value, run) => {
      for (let index = 0; index < parts.length; index++) {
        if (parts[index].test(value, run)) return true;
      }
      return false;
    },
    (words) => list(parts, words, ' | '),
    {
      parts,
      sameValue: parts,
      literal: parts.every((part) => part.literal),
      *faults(value) {
        const branch = parts.length === 1 ? parts[0] : intendedBranch(parts, value);
        if (branch) yield fault(branch, value);
      },
      strict: () => or(parts.map(strictly)),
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
    faults: blame(inner),
    message,
  });
}
