// One call of a decoder: what it remembers, and how a reader says that it failed.
import type { Fault, Rule } from '../../rules/rule.js';
import { MAX_LAZY_STEPS, Run } from '../../rules/run.js';
import { entryIn } from '../../values/collections.js';
import type { Conjunct } from '../joins/conjuncts.js';

export interface Options {
  fromText: boolean;
  trim: boolean;
  separator: string | undefined;
}

/** What a reader gives in place of a value. The reason is then in `job.failure`. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol();

/** Builds the value that the input stands for, and checks it. */
export type Read = (value: unknown, job: Job) => unknown;

/**
 * Picks the reader for a value. It has returned before the reader runs, which leaves the stack
 * room for as many levels as a check has.
 */
export type Select = (value: unknown) => Read;

/** Why text could not be read. A vague cause would be as true of text that was meant for another branch. */
export class Refusal {
  readonly cause: string;
  readonly isVague: boolean;

  constructor(cause: string, isVague = false) {
    this.cause = cause;
    this.isVague = isVague;
  }
}

/** Most failures are of a union's wrong branches, so their faults are worked out only on demand. */
export interface Failure {
  /** The value that failed, after any conversion. */
  value: unknown;
  /** The rule that it failed, unless the fault lies further inside. */
  conjunct: Conjunct | undefined;
  refusal: Refusal | undefined;
  faults: () => Iterable<Fault>;
}

/** The result of one reader on one value. */
export interface Outcome {
  output: unknown;
  failure: Failure | undefined;
  /** It is still being built. */
  open: boolean;
}

/** A Run that also holds the answers of unions with no `lazy` in them. */
export type UnionRun = Run & { answers: Map<Rule, Map<unknown, boolean>> };

export class Job {
  failure: Failure | undefined = undefined;
  trims: boolean;
  /** How many `lazy` steps are open. */
  depth = 0;
  /** How many unions are trying a branch with another yet to come. */
  trials = 0;
  /** The pieces of one text are being read. */
  isInText = false;
  /** The input has led back into an object that is still being built. */
  isCyclic = false;
  /** The arrays that stand for a repeated key of a query or a form. */
  repeats: Set<unknown> | undefined = undefined;
  private started: UnionRun | undefined = undefined;
  private outcomes: Map<object, Map<unknown, Outcome>> | undefined = undefined;

  constructor(options: Options) {
    this.trims = options.trim;
  }

  get run(): UnionRun {
    return (this.started ??= Object.assign(new Run(), { answers: new Map() }));
  }

  get isTooDeep(): boolean {
    return !!this.started?.tooDeep;
  }

  passes(rule: Rule, value: unknown): boolean {
    return rule.test(value, rule.deep ? this.run : undefined);
  }

  fail(failure: Failure): typeof FAILED {
    this.failure = failure;
    return FAILED;
  }

  requireRoom(steps: number): void {
    if (this.depth + steps <= MAX_LAZY_STEPS) return;
    this.run.tooDeep = true;
    throw this.run;
  }

  outcomesOf(reader: object): Map<unknown, Outcome> {
    return entryIn((this.outcomes ??= new Map()), reader, Map<unknown, Outcome>);
  }

  recall({ output, failure, open }: Outcome): unknown {
    if (open) this.isCyclic = true;
    return failure ? this.fail(failure) : output;
  }
}
