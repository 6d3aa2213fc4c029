// An `and` of unions has a branch for each combination of theirs. A few combinations are tried in
// turn. Past a limit that would take exponential time, so each union then chooses by itself.
import type { Rule } from '../../rules/rule.js';
import { roleOf } from '../../rules/tags.js';
import { partsOf, type Conjunct } from '../joins/conjuncts.js';
import { FAILED, Failure, type Job, type Read } from './job.js';
import { NO_CHOICES, type Plan } from './plan.js';
import { isRebuilt } from './rules.js';
import { unionReader } from './union-reader.js';
import { describeUnion } from './union.js';

const MAX_COMBINATIONS = 64;

const knownCounts = /* @__PURE__ */ new WeakMap<Rule, number>();

const product = (rules: Rule[]): number =>
  rules.reduce((count, rule) => count * combinationsOf(rule), 1);

function combinationsOf(rule: Rule): number {
  const role = roleOf(rule);
  if (role !== 'union' && role !== 'wrapper') return 1;
  if (!knownCounts.has(rule)) {
    const parts = partsOf(rule);
    const sum = (): number => parts.reduce((count, part) => count + combinationsOf(part), 0);
    knownCounts.set(rule, role === 'union' ? sum() : product(parts));
  }
  return knownCounts.get(rule)!;
}

export const isLargeJoin = (unions: readonly Conjunct[]): boolean =>
  unions.length > 1 && product(unions.map(({ rule }) => rule)) > MAX_COMBINATIONS;

export function largeJoinReader(plan: Plan, conjuncts: readonly Conjunct[], steps: number): Read {
  const { planner, position } = plan;
  const unions = conjuncts.filter(({ rule }) => roleOf(rule) === 'union');
  // The shapes beside the unions may give a default or a conversion that a branch relies on.
  const shapes = conjuncts.filter(isRebuilt).map(({ rule }) => rule);
  const readerOf = (union: Conjunct, beside: Rule[]): Read => {
    const planFor = (branch: Rule): Plan =>
      planner.planOf([...beside, branch], { steps, isBranch: true, choices: NO_CHOICES });
    return unionReader(describeUnion(plan, union, true, planFor), steps, false);
  };
  const readers = unions.map((union) => [readerOf(union, []), readerOf(union, shapes)]);
  const branches = unions.map(({ rule }) => partsOf(rule));

  function readAll(value: unknown, job: Job): unknown {
    const choices = new Map(position.choices);
    const failures: Failure[] = [];
    job.trials++;
    readers.forEach(([readAlone, readJoined], at) => {
      if (job.tryRead(readAlone, value) === FAILED) {
        const failure = job.failure!;
        if (!shapes.length || job.tryRead(readJoined, value) === FAILED) {
          failures.push(failure);
          return;
        }
      }
      choices.set(unions[at].rule, branches[at][job.branch]);
    });
    const faults = (): ReturnType<Failure['faults']> =>
      failures.flatMap((one) => [...one.faults()]);
    const output = failures.length
      ? job.fail(new Failure(value, faults))
      : planner.planOf(plan.rules, { ...position, isBranch: false, choices }).read(value, job);
    job.trials--;
    return output;
  }

  // Each branch has read the members once already, so a join inside them must not start afresh.
  return (value, job) => {
    const results = typeof value === 'object' && job.trials ? job.resultsOf(readAll) : undefined;
    const known = results?.get(value);
    if (known) return known instanceof Failure ? job.fail(known) : job.commit(known);
    const output = readAll(value, job);
    results?.set(value, output === FAILED ? job.failure : output);
    return output;
  };
}
