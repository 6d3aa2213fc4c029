// A user's modifier, from `modify`, as a wrapper of rules.
import type { Wrapper } from '../modifiers/wrappers.js';
import { checkOf } from '../rules/guard.js';
import { createRule, toStrict, type Rule, type Test } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { predicateTest, requireFunction } from '../specs/functions.js';
import { assertNotLeftRecursive } from '../specs/lazy.js';
import type { AnyFunction } from '../values/objects.js';

export function customWrapper(name: string, modifier: AnyFunction): Wrapper {
  const apply = (test: (value: unknown) => boolean): Test =>
    predicateTest(requireFunction(modifier(test), `The result of modifier ${name}`));

  /** The user's function takes only a value, so the Run reaches the inner test through `active`. */
  function deepTest(inner: Rule, sameValue: Rule[]): Test {
    let active: { run: Run; value: unknown } | undefined;
    let grounded = false;
    const test = apply((value) => {
      if (!active) return checkOf(inner)(value);
      // This modifier hands on the value itself, so a recursion through it may never go inside.
      if (!grounded && Object.is(value, active.value)) {
        sameValue[0] = inner;
        assertNotLeftRecursive(inner, new WeakSet());
        grounded = true;
      }
      return inner.test(value, active.run);
    });
    return (value, run) => {
      const outer = active;
      active = { run: run!, value };
      run!.negate();
      try {
        return test(value);
      } finally {
        active = outer;
      }
    };
  }

  const wrap: Wrapper = (inner) => {
    const sameValue: Rule[] = [];
    return createRule(
      'custom',
      inner.deep ? deepTest(inner, sameValue) : apply(checkOf(inner)),
      (words) => `${name} ${words(inner)}`,
      {
        parts: [inner],
        args: [wrap],
        origin: [name, []],
        sameValue,
        strict: () => wrap(toStrict(inner)),
      },
    );
  };
  return wrap;
}
