// A failure becomes the faults that the spec's own rules would give, so `explain` words both alike.
import { MAX_ISSUES } from '../../rules/issues.js';
import { annotate } from '../../rules/notes.js';
import { createRule, fault, type Fault, type Rule } from '../../rules/rule.js';
import { isPointing } from '../joins/rebuild.js';
import type { Conjunct } from '../joins/conjuncts.js';
import type { Failure, Job, Refusal } from './job.js';

/** The rule with these faults for its own. */
const blaming = (rule: Rule, faults: () => Iterable<Fault>): Rule =>
  isPointing(rule) ? rule : { ...rule, deep: false, faults: () => faults()[Symbol.iterator]() };

/** The fault of a conjunct, inside its wrappers, which have its name and its message. */
export function faultOf(conjunct: Conjunct, value: unknown, inside?: () => Iterable<Fault>): Fault {
  let found = fault(inside ? blaming(conjunct.rule, inside) : conjunct.rule, value);
  for (let outer = conjunct.outer; outer; outer = outer.outer) {
    const inner = [found];
    found = fault(
      blaming(outer.rule, () => inner),
      value,
    );
  }
  return found;
}

export const failureAt = (conjunct: Conjunct, value: unknown, refusal?: Refusal): Failure => ({
  value,
  conjunct,
  refusal,
  faults: () => [faultOf(conjunct, value)],
});

/** A key that is missing, or that should not be there. */
export const misplaced = (
  rule: Rule,
  value: unknown,
  code: Fault['code'],
  refusal?: Refusal,
): Failure => ({
  value,
  conjunct: undefined,
  refusal,
  faults: () => [fault(rule, value, [], code)],
});

/** The failure of a record's or a Map's key, from a collection of that one entry. */
export const refusedKey = (container: Rule, entry: unknown, job: Job): Failure => ({
  value: undefined,
  conjunct: undefined,
  refusal: undefined,
  faults: () => [{ ...(container.faults!(entry as never, job.run).next().value as Fault), at: [] }],
});

/** The whole of a failure. Its cause is the outermost message, so that any of the user's wins. */
export function ruleOf({ faults, refusal }: Failure): Rule {
  const rule = blaming(
    createRule('and', () => false),
    faults,
  );
  if (!refusal) return rule;
  return annotate(rule, { wording: (_, { message }) => `${message} (${refusal.cause})` });
}

/** A failure under a key, and the container that declares the key. */
export type Place = [container: Conjunct, key: unknown, failure: Failure];

export function addPlace(places: Place[] | undefined, ...place: Place): Place[] {
  (places ??= []).push(place);
  return places;
}

/** Whether more would be reported. */
export const hasRoom = (places: Place[] | undefined): boolean =>
  !places || places.length < MAX_ISSUES;

export const isPlainlyRefused = ({ refusal }: Failure): boolean => !!refusal && !refusal.isVague;

export function failureInside(places: Place[], value: unknown): Failure {
  const faultsIn = (container: Conjunct): Fault[] =>
    places
      .filter(([owner]) => owner === container)
      .map(([, key, failure]) => fault(ruleOf(failure), failure.value, [key]));
  // If its text is all that is wrong, a union knows that the value was meant for this branch.
  const isUnreadable = places.every(([, , failure]) => isPlainlyRefused(failure));
  return {
    value,
    conjunct: undefined,
    refusal: isUnreadable ? places[0][2].refusal : undefined,
    faults: () =>
      [...new Set(places.map(([owner]) => owner))].map((container) =>
        faultOf(container, value, () => faultsIn(container)),
      ),
  };
}

/** The first of these that the value fails. */
export function findFailing(
  conjuncts: readonly Conjunct[],
  value: unknown,
  job: Job,
): Conjunct | undefined {
  for (let index = 0; index < conjuncts.length; index++) {
    if (!job.passes(conjuncts[index].rule, value)) return conjuncts[index];
  }
  return undefined;
}
