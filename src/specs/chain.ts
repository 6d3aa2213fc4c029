// The rule of a chain such as `type.string.min(1).max(64)`. It passes what `and` would, and differs
// only in reporting every step that fails.
import { kindOfValue, kindsOf } from '../rules/kinds.js';
import { notesOf } from '../rules/notes.js';
import { fault, type Fault, type Rule } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { isTransparent } from '../rules/tags.js';
import { sameValueParts, unwrapped } from '../rules/walk.js';
import { sizeOf } from '../values/collections.js';
import { isObjectOrFunction, type Indexable } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { and } from './logic.js';
import { memberPasses } from './members.js';
import { otherKeysRule } from './shape-meaning.js';

function isTooLarge(rule: Rule, value: unknown): boolean {
  if (!rule.limits || rule.limits[0] === 'value') return false;
  return sizeOf(value)! > rule.limits[2] && !rule.test(value);
}

/**
 * Whether the steps after this failed one are skipped. After a wrong kind they would say nothing
 * new, and an upper bound on size is there to keep a huge value away from them.
 */
export const endsChain = (failed: Rule, value: unknown): boolean =>
  unwrapped(failed).some(
    (rule) =>
      !(kindsOf(rule) & kindOfValue(value)) ||
      rule.fits?.(value) === false ||
      isTooLarge(rule, value),
  );

/** Whether the object passes all that the rule asks of these keys, whatever its other keys hold. */
function keysPass(rule: Rule, object: Indexable, keys: readonly PropertyKey[], run?: Run): boolean {
  const inPart = (part: Rule): boolean => keysPass(part, object, keys, run);
  if (notesOf(rule).condition) return true;
  if (isTransparent(rule)) return sameValueParts(rule).every(inPart);
  if (rule.tag === 'or') return rule.parts.some(inPart);
  if (rule.tag !== 'shape' && rule.tag !== 'looseShape') return rule.test(object, run);
  const others = otherKeysRule(rule);
  return (
    rule.fits!(object) &&
    keys.every((key) => {
      const wanted = rule.members.find((member) => member.key === key)?.rule ?? others;
      return !wanted || memberPasses(object, key, wanted, run);
    })
  );
}

/** Whether a step is run although one of those before it has failed. */
function runsAfterFailure(step: Rule, before: Rule[], value: unknown, run?: Run): boolean {
  const { condition, keys } = notesOf(step);
  if (!condition) return true;
  return (
    !!keys && isObjectOrFunction(value) && before.every((rule) => keysPass(rule, value, keys, run))
  );
}

function* failedSteps(steps: Rule[], value: unknown, run?: Run): Generator<Fault> {
  let hasFailed = false;
  for (const [index, step] of steps.entries()) {
    // The check stopped at the first failure, and explaining must not throw where it did not.
    const fails = hasFailed
      ? attempt(
          () => runsAfterFailure(step, steps.slice(0, index), value, run) && !step.test(value, run),
          false,
        )
      : !step.test(value, run);
    if (!fails) continue;
    hasFailed = true;
    yield fault(step, value);
    if (endsChain(step, value)) return;
  }
}

/** It keeps the tag `and`, so every tool and every other copy of the package can take it apart. */
export function chain(steps: Rule[]): Rule {
  const rule = and(steps);
  rule.isChain = true;
  rule.faults = (value, run) => failedSteps(steps, value, run);
  return rule;
}
