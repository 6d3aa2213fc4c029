// The reader of a union of shapes that a string tag tells apart. No other branch could read an object
// that the tagged one has read, so there is nothing to choose. A failure is read again by the
// ordinary reader, and so the branches must hold none of the user's functions.
import type { Rule } from '../../../rules/rule.js';
import { tagsOf } from '../../../specs/branches.js';
import { literalsOf } from '../../../specs/literals.js';
import { FAILED } from '../../decode/job.js';
import { NO_CHOICES, type Plan } from '../../decode/plan.js';
import { isRebuilt, isShape } from '../../decode/rules.js';
import { isDuckTyped } from '../../joins/conjuncts.js';
import { anyIsInherited, isPlainData } from '../object-conditions.js';
import { isPureData } from './purity.js';
import type { Place, Writer } from './writer.js';

/** Up to this many tags are compared in turn, and each gets a call that the engine can inline. */
const MOST_COMPARED_TAGS = 8;

/** The branch for each value of the key, if every branch has strings of its own there. */
function branchesByTag(branches: readonly Rule[], key: PropertyKey): Map<string, Rule> | undefined {
  const table = new Map<string, Rule>();
  for (const branch of branches) {
    const tag = tagsOf(branch).find((member) => member.key === key);
    if (!tag) return undefined;
    for (const value of literalsOf(tag.rule)) {
      // The option `trim` could make it another branch's tag.
      if (typeof value !== 'string' || value !== value.trim() || table.has(value)) return undefined;
      table.set(value, branch);
    }
  }
  return table;
}

export function unionSelector(writer: Writer, place: Place, union: Rule): string | undefined {
  const { program } = writer;
  const { planner, settings } = place.plan;
  const { parts } = union;
  const isPureShape = (rule: Rule): boolean =>
    isShape(rule) && isRebuilt({ rule }) && isPureData(rule);
  if (settings.fromText || isDuckTyped(union) || !parts.every(isPureShape)) return undefined;
  const key = tagsOf(parts[0]).find(({ key }) => branchesByTag(parts, key))?.key;
  if (key === undefined) return undefined;

  const position = { steps: 0, isBranch: true, choices: NO_CHOICES };
  const plans = new Map<string, Plan>();
  for (const [tag, branch] of branchesByTag(parts, key)!)
    plans.set(tag, planner.planOf([branch], position));
  const readBy = (plan: string): string => `x = ${plan}.select(v)(v, job);`;
  const readBranch =
    plans.size > MOST_COMPARED_TAGS
      ? `const plan = ${program.constant(plans)}.get(tag); if (plan) ${readBy('plan')}`
      : [...plans]
          .map(
            ([tag, plan]) =>
              `if (tag === ${program.constant(tag)}) ${readBy(program.constant(plan))}`,
          )
          .join('\nelse ');
  const [failed, ordinary] = [FAILED, place.ordinary].map((value) => program.constant(value));
  // While an outer union tries its branches, the ordinary reader remembers its results.
  const read = program.define(`(v, job) => {
    let x = ${failed};
    if (job.trials === 0) { const tag = v[${program.key(key)}]; ${readBranch} }
    return x === ${failed} ? ${ordinary}(v)(v, job) : x;
  }`);
  return `(v) => ${isPlainData(program)} && !${anyIsInherited(program, [key])} ? ${read} : ${ordinary}(v)`;
}
