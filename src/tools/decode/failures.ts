// A failure becomes the faults that the spec's own rules would give, so `explain` words both alike.
import { MAX_ISSUES } from '../../rules/issues.js';
import { annotate } from '../../rules/notes.js';
import { createRule, fault, type Fault, type Rule } from '../../rules/rule.js';
import { isPointing } from '../joins/rebuild.js';
import type { Strand } from '../joins/strands.js';
import type { Failure, Job, Refusal } from './job.js';

/** The rule with these faults for its own. */
const blaming = (rule: Rule, faults: () => Iterable<Fault>): Rule =>
  isPointing(rule) ? rule : { ...rule, deep: false, faults: () => faults()[Symbol.iterator]() };

/** The fault of a strand, inside its wrappers, which have its name and its message. */
export function faultOf(strand: Strand, value: unknown, inside?: () => Iterable<Fault>): Fault {
  let found = fault(inside ? blaming(strand.rule, inside) : strand.rule, value);
  for (let outer = strand.outer; outer; outer = outer.outer) {
    const inner = [found];
    found = fault(
      blaming(outer.rule, () => inner),
      value,
    );
  }
  return found;
}

export const failureAt = (strand: Strand, value: unknown, refusal?: Refusal): Failure => ({
  value,
  strand,
  refusal,
  faults: () => [faultOf(strand, value)],
});

/** A key that is missing, or that should not be there. */
export const misplaced = (
  rule: Rule,
  value: unknown,
  code: Fault['code'],
  refusal?: Refusal,
): Failure => ({ value, strand: undefined, refusal, faults: () => [fault(rule, value, [], code)] });

/** The failure of a record's or a Map's key, from a collection of that one entry. */
export const refusedKey = (container: Rule, entry: unknown, job: Job): Failure => ({
  value: undefined,
  strand: undefined,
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
export type Place = [container: Strand, key: unknown, failure: Failure];

export function addPlace(places: Place[] | undefined, ...place: Place): Place[] {
  (places ??= []).push(place);
  return places;
}

/** Whether more would be reported. */
export const hasRoom = (places: Place[] | undefined): boolean =>
  !places || places.length < MAX_ISSUES;

export const isPlainlyRefused = ({ refusal }: Failure): boolean => !!refusal && !refusal.isVague;

export function failureInside(places: Place[], value: unknown): Failure {
  const faultsIn = (container: Strand): Fault[] =>
    places
      .filter(([owner]) => owner === container)
      .map(([, key, failure]) => fault(ruleOf(failure), failure.value, [key]));
  // If its text is all that is wrong, a union knows that the value was meant for this branch.
  const isUnreadable = places.every(([, , failure]) => isPlainlyRefused(failure));
  return {
    value,
    strand: undefined,
    refusal: isUnreadable ? places[0][2].refusal : undefined,
    faults: () =>
      [...new Set(places.map(([owner]) => owner))].map((container) =>
        faultOf(container, value, () => faultsIn(container)),
      ),
  };
}

/** The first of these that the value fails. */
export function findFailing(
  strands: readonly Strand[],
  value: unknown,
  job: Job,
): Strand | undefined {
  for (let index = 0; index < strands.length; index++) {
    if (!job.passes(strands[index].rule, value)) return strands[index];
  }
  return undefined;
}
