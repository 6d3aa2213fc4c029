// Like `validate`, a decoder reports every step of a chain that fails, and not only the first.
import { runCheck } from '../../rules/issues.js';
import { notesOf } from '../../rules/notes.js';
import { fault, type Fault, type Rule } from '../../rules/rule.js';
import { unwrapped } from '../../rules/walk.js';
import { endsChain } from '../../specs/chain.js';
import { isMap, isSet } from '../../values/kinds.js';
import { isObjectLike, type Indexable } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { put } from './copies.js';
import { Deferred } from './job.js';
import { isConverter, isRebuilt } from './rules.js';

/** A container of which some members or elements could not be read. */
export interface PartlyRead {
  /** The output, with the input's own values in those places, so that its size is right. */
  value: object;
  failed: ReadonlyMap<unknown, unknown>;
}

export function partlyRead(output: object, failed: PartlyRead['failed']): PartlyRead {
  for (const [key, value] of failed) {
    if (isMap(output)) output.set(key, value);
    else if (isSet(output)) output.add(value);
    else if (value !== undefined) put(output as Indexable, key as PropertyKey, value);
  }
  return { value: output, failed };
}

/** The conjunct and its wrappers, innermost first. */
export function withWrappers(conjunct: Conjunct): Rule[] {
  const rules: Rule[] = [];
  for (let at: Conjunct | undefined = conjunct; at; at = at.outer) rules.push(at.rule);
  return rules;
}

/**
 * Follows a failure from `first` outwards. The result is called with each conjunct on the way, and
 * gives the faults of the steps that come after it in a chain.
 */
export function laterStepsAfter(
  first: Conjunct,
  given: unknown,
  partial: PartlyRead | undefined,
): (inner: Conjunct) => Fault[] {
  const value = partial ? partial.value : given;
  // A condition with `keys` runs only while nothing but other keys and other conditions has failed.
  let keysMayPass = !!partial || withWrappers(first).some((rule) => notesOf(rule).condition);
  const keyPasses = (key: PropertyKey): boolean =>
    isObjectLike(value) && !partial?.failed.has(key) && !(value[key] instanceof Deferred);

  function fails(step: Rule): boolean {
    const { condition, keys } = notesOf(step);
    if (condition && !(keys && keysMayPass && keys.every(keyPasses))) return false;
    // A joined shape has reported by itself.
    if (!condition && unwrapped(step).some((rule) => isRebuilt({ rule }))) return false;
    // Reading stopped at the first failure, and explaining must not throw where it did not.
    const hasFailed = attempt(() => !!runCheck(step, value, 0), false);
    if (hasFailed && !condition) keysMayPass = false;
    return hasFailed;
  }

  return ({ rule, outer }) => {
    const faults: Fault[] = [];
    // The steps after a converter are meant for its output, and there is none.
    if (!outer!.rule.isChain || isConverter(first.rule) || endsChain(rule, value)) return faults;
    const { parts } = outer!.rule;
    for (const step of parts.slice(parts.indexOf(rule) + 1 || parts.length)) {
      if (!fails(step)) continue;
      faults.push(fault(step, value));
      if (endsChain(step, value)) break;
    }
    return faults;
  };
}
