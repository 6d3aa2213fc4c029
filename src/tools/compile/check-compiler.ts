// Divides a rule's test into programs: one for the rule, and one for each `lazy` target and each
// branch of a large union, which are generated when a value reaches them.
import type { Rule, Test } from '../../rules/rule.js';
import { lazy } from '../../specs/lazy.js';
import { CheckWriter } from './checks.js';
import { mayGenerate, Program, unlessTooLarge } from './program.js';
import { largeUnionTest } from './unions.js';

export class CheckCompiler {
  private readonly tests = new WeakMap<Rule, Test>();
  private readonly testsApart = new WeakMap<Rule, Test>();

  /** The generated test, or the ordinary one if none can be had. */
  testOf(rule: Rule): Test {
    let test = this.tests.get(rule);
    if (test || !mayGenerate()) return test ?? rule.test;
    const program = new Program();
    test = unlessTooLarge(() => program.evaluate<Test>(this.writerFor(program).function(rule)));
    this.tests.set(rule, (test ??= rule.test));
    return test;
  }

  writerFor(program: Program): CheckWriter {
    return new CheckWriter(program, (rule) => this.testApart(rule));
  }

  private testApart(rule: Rule): Test {
    let test = this.testsApart.get(rule);
    if (!test) {
      test = rule.resolve
        ? lazy(rule.resolve, (target) => this.testOf(target)).test
        : largeUnionTest(rule.parts, (program) => this.writerFor(program));
      this.testsApart.set(rule, test);
    }
    return test;
  }
}
