// Failures, as the faults that the spec's own rules would give. `collectIssues` then writes a
// decoder's issues and a guard's in the same way.
import { collectIssues, isRepeat, MAX_ISSUES } from '../../rules/issues.js';
import { createRule, fault, type Fault, type Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import type { Issue } from '../../types/public.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { isPointing } from '../joins/rebuild.js';
import { laterStepsAfter, partlyRead, type PartlyRead } from './chains.js';
import { Failure, type Job } from './job.js';
import type { Refusal } from './refusal.js';

type Faults = () => Iterable<Fault>;

/** A copy of the rule that reports these faults, and not its own. */
export const withFaults = (rule: Rule, faults: Faults): Rule =>
  isPointing(rule) ? rule : { ...rule, deep: false, faults: () => faults()[Symbol.iterator]() };

/**
 * The fault of a conjunct, inside its wrappers, which may have a name or a message for it. A chain
 * among them adds its later steps that fail. They see `partial`, if only part of the value was read.
 */
export function faultOf(
  conjunct: Conjunct,
  value: unknown,
  inside?: Faults,
  partial?: PartlyRead,
): Fault {
  let found = fault(inside ? withFaults(conjunct.rule, inside) : conjunct.rule, value);
  if (!conjunct.outer) return found;
  const laterFaults = laterStepsAfter(conjunct, value, partial);
  for (let inner = conjunct; inner.outer; inner = inner.outer) {
    const faults = [found, ...laterFaults(inner)];
    found = fault(
      withFaults(inner.outer.rule, () => faults),
      value,
    );
  }
  return found;
}

export const failureAt = (conjunct: Conjunct, value: unknown, refusal?: Refusal): Failure =>
  new Failure(value, () => [faultOf(conjunct, value)], conjunct, refusal);

/** The failure of a part of a conjunct, such as a union's branch, as a failure of the conjunct. */
export const failureUnder = (conjunct: Conjunct, inner: Failure): Failure =>
  new Failure(
    inner.value,
    () => [faultOf(conjunct, inner.value, inner.faults)],
    inner.conjunct,
    inner.refusal,
  );

/** A key that is missing, or that should not be there. */
export const keyFailure = (
  rule: Rule,
  value: unknown,
  code: Fault['code'],
  refusal?: Refusal,
): Failure => new Failure(value, () => [fault(rule, value, [], code)], undefined, refusal);

/** The failure of a record's or a Map's key. `entry` is a collection of that one entry. */
export const refusedKey = (container: Rule, entry: unknown, job: Job): Failure =>
  new Failure(undefined, () => [
    { ...(container.faults!(entry as never, job.run).next().value as Fault), at: [] },
  ]);

/** The fault with a hint for each issue that it leads to, but for those inside a container. */
function withHint(found: Fault, hint: string): Fault {
  const { rule } = found;
  function* faults(value: never, run: Run): Generator<Fault> {
    for (const inner of { [Symbol.iterator]: () => rule.faults!(value, run) }) {
      yield inner.at.length && rule.fits ? inner : withHint(inner, hint);
    }
  }
  return { ...found, hint, rule: rule.faults ? { ...rule, faults } : rule };
}

/** One rule for a whole failure, with its cause as the hint. */
export function ruleOf({ faults, refusal }: Failure): Rule {
  const cause = typeof refusal?.cause === 'function' ? refusal.cause() : refusal?.cause;
  return withFaults(
    createRule('and', () => false),
    cause ? () => Array.from(faults(), (found) => withHint(found, cause)) : faults,
  );
}

/** The issues of a failure. Branches are read again to explain it, so no transform may run. */
export function issuesOf(failure: Failure, job: Job, name?: string): Issue[] {
  job.deferrals++;
  job.isDryRun = true;
  const subject = { name, index: undefined };
  const issues = collectIssues(ruleOf(failure), failure.value, MAX_ISSUES, subject, job.run);
  // A message that covers a whole join comes once for each part that failed.
  return issues.filter((issue, at) => at === issues.findIndex((other) => isRepeat(issue, other)));
}

/** A failure under a key, and the container that declares the key. */
export type Place = [container: Conjunct, key: unknown, failure: Failure];

export function addPlace(places: Place[] | undefined, ...place: Place): Place[] {
  (places ??= []).push(place);
  return places;
}

/** Whether further failures would still be reported. */
export const hasRoom = (places: Place[] | undefined): boolean =>
  !places || places.length < MAX_ISSUES;

export const isDefinite = ({ refusal }: Failure): boolean => refusal?.certainty === 'definite';

/** The failure of a container. `output` holds the members or elements that could be read. */
export function failureInside(places: Place[], value: unknown, output?: object): Failure {
  const faultsIn = (container: Conjunct): Fault[] =>
    places
      .filter(([owner]) => owner === container)
      .map(([, key, failure]) => fault(ruleOf(failure), failure.value, [key]));
  function faults(): Fault[] {
    const partial =
      output && partlyRead(output, new Map(places.map(([, key, { value }]) => [key, value])));
    return [...new Set(places.map(([owner]) => owner))].map((container) =>
      faultOf(container, value, () => faultsIn(container), partial),
    );
  }
  // If unreadable text is all that is wrong, a union knows that the value was meant for this branch.
  const isUnreadable = places.every(([, , failure]) => isDefinite(failure));
  return new Failure(value, faults, undefined, isUnreadable ? places[0][2].refusal : undefined);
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
