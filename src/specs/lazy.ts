import { throwUsageError } from '../rules/errors.js';
import { createRule, fault, refuseCheck, type Rule, type Test } from '../rules/rule.js';
import { MAX_LAZY_STEPS } from '../rules/run.js';

import { sameValueParts } from '../rules/walk.js';

const knownGrounded = new WeakSet<Rule>();

/**
 * Throws if a rule reaches itself without going into the value, as `A = or(String, lazy(() => A))`
 * does. A check assumes that a value which it meets again passes, so such a rule would pass
 * everything. `grounded` holds the rules that are known to be sound.
 */
export function assertNotLeftRecursive(start: Rule, grounded = knownGrounded): void {
  const open = new Set<Rule>();
  const visit = (rule: Rule): void => {
    if (!rule.deep || grounded.has(rule)) return;
    // A function that makes a new `lazy` each time never repeats, so the length counts too.
    if (open.has(rule) || open.size > MAX_LAZY_STEPS) {
      throwUsageError(
        'A definition reaches itself without going into the value, or through too many others',
      );
    }
    if (rule.resolve) open.add(rule);
    for (const part of sameValueParts(rule)) visit(part);
    open.delete(rule);
    grounded.add(rule);
  };
  visit(start);
}

/** `testOf` lets the compiler put its own test of the target in. */
export function lazy(define: () => Rule, testOf = (target: Rule): Test => target.test): Rule {
  let target: Rule | undefined;
  let test: Test | undefined;
  const resolve = (): Rule => (target ??= define());

  const rule: Rule = createRule(
    'lazy',
    (value, run) => {
      if (!test) {
        assertNotLeftRecursive(rule);
        if (resolve().converts) refuseCheck();
        test = testOf(resolve());
      }
      return run!.step(target!, value, test);
    },
    (words) => words(resolve()),
    { deep: true, resolve, faults: (value) => [fault(resolve(), value)].values() },
  );
  return rule;
}
