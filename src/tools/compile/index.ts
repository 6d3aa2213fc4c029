import { checkCount } from '../../rules/errors.js';
import type { RuleGuard } from '../../rules/guard.js';
import type { Rule, Test } from '../../rules/rule.js';
import { guardOf } from '../../specs/guard-methods.js';
import { lazy } from '../../specs/lazy.js';
import { toRule } from '../../specs/read.js';
import type { Compile } from '../../types/api.js';
import { isStackOverflow } from '../../values/stack.js';
import { Program } from './program.js';

// Each refused attempt sends a page's policy a report, so one attempt is all there is.
let forbidden = false;
let programs = 0;

function generate(rule: Rule, generated: WeakMap<Rule, Test>): Test {
  let test = generated.get(rule);
  if (test || forbidden) return test ?? rule.test;

  // A lazy target may not exist yet, so it is compiled when it is first reached.
  const program = new Program(
    ({ resolve }) => lazy(resolve!, (target) => generate(target, generated)).test,
  );
  try {
    // Engines share what they learn between equal sources, which would slow both down.
    const source = `// ${programs++}\n${program.source(rule)}`;
    test = new Function('constants', source)(program.constants) as Test;
  } catch (error) {
    // A spec can also be too large or too deep to write out, which says nothing about the next.
    forbidden = !(
      error instanceof SyntaxError ||
      error instanceof RangeError ||
      isStackOverflow(error)
    );
    test = rule.test;
  }
  generated.set(rule, test);
  return test;
}

/**
 * A guard with the same answers and issues, built with generated code. Where generating code is
 * forbidden, it is the ordinary guard.
 */
export const compile = function compile(...given: unknown[]): RuleGuard {
  const [spec] = checkCount('compile', given, 1);
  const rule = toRule(spec);
  const test = rule.converts ? rule.test : generate(rule, new WeakMap());
  // A generated test that needs no Run ignores a second argument, so it can be the guard itself.
  return test === rule.test
    ? guardOf(rule, undefined, spec)
    : guardOf({ ...rule, test }, rule.deep ? undefined : test, spec);
} as unknown as Compile;
