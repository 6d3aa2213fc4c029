import { isObjectOrFunction } from '../values/objects.js';

// Checking a recursive rule. Results are remembered for each object, so shared data is checked once.
// A value that is met again inside itself is assumed to pass, and if that turns out to be wrong, the
// results that relied on it are discarded. Other copies of the package call `step` and `negate`.

/** `run` is given when, and only used when, the rule is `deep`. */
export type Test = (value: unknown, run?: Run) => boolean;

export const MAX_LAZY_STEPS = 1000;

// With `not` in a recursion, the answers for cyclic data can alternate for a very long time.
const MAX_RETRIES = 100;

interface Result {
  value: unknown;
  /** While its check is still running (`open`), it is assumed to pass, which ends a cycle. */
  passes: boolean;
  open: boolean;
  /** It relies on such an assumption, directly or through another result. */
  assumes: boolean;
  /** It may have failed because something passed, so even a failure is not certain. */
  negates: boolean;
  discarded: boolean;
  retries: number;
  /** The results that rely on this one. */
  readers: Result[] | undefined;
}

/** What fails even though others were assumed to pass fails for good, unless a `not` was involved. */
const mayChange = (result: Result): boolean => result.passes || result.negates;

function discardReaders(failed: Result): void {
  const queue = [failed];
  for (const result of queue) {
    for (const reader of result.readers ?? []) {
      if (reader === failed || reader.discarded || !mayChange(reader)) continue;
      reader.discarded = true;
      queue.push(reader);
    }
    result.readers = undefined;
  }
}

/** A certain result is kept as two bits, one for each answer, and a small integer holds this many. */
const TARGETS_PER_MAP = 15;

/** What a check remembers of one `lazy`'s target. */
interface Memo {
  /** The results that are open, rely on an assumption, or are for a primitive. */
  results: Map<unknown, Result>;
  /** Shared among targets, so that a union of many takes room for each object and not each branch. */
  certain: Map<unknown, number>;
  shift: number;
}

/** What one check of a recursive rule remembers. It is passed along, never kept in a global. */
export class Run {
  tooDeep = false;
  private depth = 0;
  private current: Result | undefined = undefined;
  private readonly memos = new Map<object, Memo>();
  private certain: Memo['certain'] | undefined = undefined;

  /** Called by whatever may turn a pass of its part into a failure. */
  negate(): void {
    if (this.current) this.current.negates = true;
  }

  private addMemo(rule: object): Memo {
    const shift = (this.memos.size % TARGETS_PER_MAP) * 2;
    if (!shift) this.certain = new Map();
    const memo = { results: new Map(), certain: this.certain!, shift };
    this.memos.set(rule, memo);
    return memo;
  }

  /** One `lazy` step: the remembered result of `rule` on `value`, or else that of `test`. */
  step(rule: object, value: unknown, test: Test): boolean {
    const { results, certain, shift } = this.memos.get(rule) ?? this.addMemo(rule);
    const known = (certain.get(value)! >> shift) & 3;
    if (known) return known > 1;
    const reader = this.current;
    let result = results.get(value);

    // A Map takes 0 and -0 for one key, and a test may not.
    if (!result || result.discarded || !Object.is(result.value, value)) {
      const retries = result?.discarded && !result.passes ? result.retries + 1 : 0;
      if (this.depth >= MAX_LAZY_STEPS || retries > MAX_RETRIES) {
        this.tooDeep = true;
        throw this;
      }
      result = this.current = {
        value,
        passes: true,
        open: true,
        assumes: false,
        negates: false,
        discarded: false,
        retries,
        readers: undefined,
      };
      if (isObjectOrFunction(value)) results.set(value, result);
      let passes = false;
      this.depth++;
      try {
        passes = test(value, this);
      } finally {
        // Also after an exception, since a user's modifier may catch it and go on.
        this.depth--;
        this.current = reader;
        result.open = false;
        result.passes = passes;
        if (!passes && result.readers) discardReaders(result);
      }
      if (isObjectOrFunction(value) && !(result.assumes && mayChange(result))) {
        results.delete(value);
        certain.set(value, certain.get(value)! | ((passes ? 2 : 1) << shift));
      }
      // A primitive has no cycles, and can multiply the work only where one step leads to another.
      if (reader && !isObjectOrFunction(reader.value)) results.set(value, result);
    }

    if (reader && (result.open || result.assumes) && mayChange(result)) {
      (result.readers ??= []).push(reader);
      reader.assumes = true;
      reader.negates ||= !result.passes;
    }
    return result.passes;
  }
}
