// The state of one call of a decoder.
import type { Fault, Rule } from '../../rules/rule.js';
import { MAX_LAZY_STEPS, Run } from '../../rules/run.js';
import { entryIn } from '../../values/collections.js';
import { recover } from '../../values/stack.js';
import type { Conjunct } from '../joins/conjuncts.js';
import type { Refusal } from './refusal.js';

/** What a reader returns in place of a value. The reason is then in `job.failure`. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol();

/** What is returned for a key that is to be left out of the result. */
export const NOTHING: unique symbol = /* @__PURE__ */ Symbol();

/** Builds and checks the value that the input represents. It may return FAILED or a Deferred. */
export type Read = (value: unknown, job: Job) => unknown;

/** Most failures are of a union's wrong branches, so their faults are worked out only on demand. */
export class Failure {
  /** The value that failed, after any conversion. */
  readonly value: unknown;
  readonly faults: () => Iterable<Fault>;
  /** The rule that it failed, unless the fault lies further inside the value. */
  readonly conjunct: Conjunct | undefined;
  readonly refusal: Refusal | undefined;

  constructor(value: unknown, faults: Failure['faults'], conjunct?: Conjunct, refusal?: Refusal) {
    this.value = value;
    this.faults = faults;
    this.conjunct = conjunct;
    this.refusal = refusal;
  }
}

/**
 * An output that still needs a transform or a default function to be called. While a union is
 * choosing, readers return these, and only those of the chosen branch are run.
 */
export class Deferred {
  /** The output as far as it is known. */
  readonly draft: unknown;
  private work: (() => unknown) | undefined;
  private result: unknown = undefined;

  constructor(draft: unknown, work: () => unknown) {
    this.draft = draft;
    this.work = work;
  }

  /** Does the work once, however often it is asked. */
  run(job: Job): unknown {
    if (this.work) {
      const output = this.work();
      this.result = output === FAILED ? job.failure : output;
      this.work = undefined;
    }
    return this.result instanceof Failure ? job.fail(this.result) : this.result;
  }
}

export const draftOf = (output: unknown): unknown =>
  output instanceof Deferred ? output.draft : output;

/** For each reader, what it made of each value. */
export type Memo = Map<object, Map<unknown, unknown>>;

export const memoFor = (memo: Memo, reader: object): Map<unknown, unknown> =>
  entryIn(memo, reader, Map<unknown, unknown>);

/** A Run that also holds the answers of unions with no `lazy` in them. */
export type UnionRun = Run & { answers: Map<Rule, Map<unknown, boolean>> };

/** What holds while a union chooses a branch for one value. */
export interface Scope {
  value: unknown;
  /** The results of the unions nested in it, which are dropped once it has chosen. */
  results: Memo | undefined;
  /** Lower-case texts that the open unions spell in several ways, and that must match exactly. */
  caseSensitive: ReadonlySet<string> | undefined;
}

export class Job {
  failure: Failure | undefined = undefined;
  /** How many `lazy` steps are open. */
  depth = 0;
  /** How many unions are reading a branch while another may yet read the same value. */
  trials = 0;
  /** While this is above zero, transforms and default functions are deferred. */
  deferrals = 0;
  /** Whether any Deferred has been made. Until one has, containers need not look for them. */
  hasDeferred = false;
  /** Set while defaults are checked or issues are written, when no transform may be called. */
  isDryRun = false;
  /** How many transforms and default functions have been called. */
  calls = 0;
  scope: Scope | undefined = undefined;
  /** The index of the branch that was last chosen. */
  branch = -1;
  /** The pieces of one text are being read as a list. */
  isInText = false;
  /** The input has led back into an object that is still being built. */
  isCyclic = false;
  /** The arrays that hold the values of a repeated key. */
  repeats: Set<unknown> | undefined = undefined;
  /** The arrays that were built from keys such as `a[]` and `a[0]`. */
  builtLists: Set<unknown> | undefined = undefined;
  /** For each object whose keys were regrouped: the result, and the layout that guided it. */
  regrouped: Map<unknown, [fields: object, layout: object]> | undefined = undefined;
  /** Pairs of outputs of which the first is known to have no key that the second dropped. */
  compared: WeakMap<object, object> | undefined = undefined;
  private started: UnionRun | undefined = undefined;
  private results: Memo | undefined = undefined;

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

  /** Ends the whole decoding with one `too_deep` issue. */
  giveUp(): never {
    this.run.tooDeep = true;
    throw this.run;
  }

  requireRoom(steps: number): void {
    if (this.depth + steps > MAX_LAZY_STEPS) this.giveUp();
  }

  /** What a reader has made of each object so far: an output, or a Failure. */
  resultsOf(reader: object): Map<unknown, unknown> {
    return memoFor((this.results ??= new Map()), reader);
  }

  /** Does the work now, unless a union is still choosing. */
  defer(draft: unknown, work: () => unknown): unknown {
    if (!this.deferrals) return work();
    this.hasDeferred = true;
    return new Deferred(draft, work);
  }

  /** The finished output, even if a union is still choosing. */
  force(output: unknown): unknown {
    return output instanceof Deferred ? output.run(this) : output;
  }

  /** The finished output, unless a union is still choosing. */
  commit(output: unknown): unknown {
    return this.hasDeferred && !this.deferrals ? this.force(output) : output;
  }

  /** Passes an output or FAILED to `next`, as soon as it is finished. */
  whenFinished(output: unknown, next: (finished: unknown) => unknown): unknown {
    return output instanceof Deferred
      ? this.defer(output.draft, () => next(output.run(this)))
      : next(output);
  }

  /** Reads a value whose output may be thrown away. Pass an output that is kept to `commit`. */
  tryRead(read: Read, value: unknown): unknown {
    this.deferrals++;
    const output = read(value, this);
    this.deferrals--;
    return output;
  }

  /** The same for a value that the input never held, on which a predicate may well throw. */
  probe(read: Read, value: unknown): unknown {
    const { depth, trials, deferrals, scope, isInText, calls } = this;
    try {
      return this.tryRead(read, value);
    } catch (error) {
      // The exception of a transform or a default function is always passed on.
      if (this.isTooDeep || this.calls !== calls) throw error;
      Object.assign(this, { depth, trials, deferrals, scope, isInText });
      return recover(error, FAILED);
    }
  }
}
