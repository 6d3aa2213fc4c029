// A large union looks its branch up as the ordinary one does, and each branch has its own program.
import type { Rule, Test } from '../../rules/rule.js';
import { unionTest } from '../../specs/branches.js';
import type { CheckWriter } from './checks.js';
import { Pace } from './pace.js';
import { createFactory, Program, unlessTooLarge, type Factory } from './program.js';

/** With up to this many branches, each is busy enough to repay its own code at once. */
const MOST_UNPACED_BRANCHES = 24;

export function largeUnionTest(
  branches: readonly Rule[],
  writerFor: (program: Program) => CheckWriter,
): Test {
  const hasFewBranches = branches.length <= MOST_UNPACED_BRANCHES;
  const pace = new Pace(hasFewBranches ? Infinity : 2);
  const factories = new Map<string, Factory<Test> | undefined>();
  const keyIds = new Map<PropertyKey, number>();
  const idOf = (key: PropertyKey): number =>
    keyIds.get(key) ?? keyIds.set(key, keyIds.size).get(key)!;

  /** Branches with the same source share their code, which is then optimised once. */
  function generate(branch: Rule): Test | undefined {
    const program = new Program();
    const source = program.source(writerFor(program).function(branch));
    // A read is quickest while its key is always the same, but many branches gain more by sharing.
    const form = hasFewBranches ? `${[...program.keys].map(idOf)} ${source}` : source;
    if (!factories.has(form)) {
      factories.set(form, createFactory(source));
      pace.countProgram();
    }
    return factories.get(form)?.(program.constants);
  }

  /** The branches that use their ordinary test until the pace allows another program. */
  const waiting: number[] = [];

  const onNextCall =
    (index: number): Test =>
    (value, run) => {
      const branch = branches[index];
      tests[index] = branch.test;
      if (pace.allowsProgram) tests[index] = unlessTooLarge(() => generate(branch)) ?? branch.test;
      else waiting.push(index);
      return tests[index](value, run);
    };

  const tests = branches.map((_, index) => onNextCall(index));
  const test = unionTest(branches, tests);
  // The busiest branch is the likeliest to be called first, and so to get the next program.
  const wake = (): void => waiting.splice(0).forEach((index) => (tests[index] = onNextCall(index)));
  return (value, run) => {
    if (pace.countCall()) wake();
    return test(value, run);
  };
}
