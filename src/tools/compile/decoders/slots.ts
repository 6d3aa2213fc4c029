// Reads the variable `x`, which holds a member or an element, and leaves the result in it. This
// follows `readSlot` in decode/slots.ts step by step, so that each test runs as often as it does there.
import { withPlainLineBreaks } from '../../decode/forms.js';
import type { Plan } from '../../decode/plan.js';
import { isRebuilt } from '../../decode/rules.js';
import { isPureLeaf } from './purity.js';
import { passesAll, type Writer } from './writer.js';

/** Most text starts with a visible ASCII character, which settles it without a call of `trim`. */
const IS_FILLED = `(x !== '' && x.charCodeAt(0) > 32 && x.charCodeAt(0) < 127 || x.trim() !== '')`;

function cleaningOf({ program }: Writer, plan: Plan): string {
  const { trim, fromForm } = plan.settings;
  if (!(trim || fromForm) || !plan.cleansText) return '';
  const trimmed = trim ? 'x.trim()' : 'x';
  const cleaned = fromForm ? `${program.constant(withPlainLineBreaks)}(${trimmed})` : trimmed;
  return `if (typeof x === 'string') x = ${cleaned};`;
}

function isKept(writer: Writer, { keeps, rules }: Plan): string {
  if (!keeps) return 'false';
  return rules.every(isPureLeaf)
    ? passesAll(writer, rules, 'x')
    : `${writer.program.constant(keeps)}(x)`;
}

/**
 * A chain of `if … else` that is left open, for a last statement that calls the ordinary reader.
 * `isUnderKey` is false for an element, which cannot be a repeated key.
 */
export function readSlot(writer: Writer, plan: Plan, isUnderKey: boolean): string {
  const { program, internals } = writer;
  const { settings } = plan;
  const read = `x = ${program.constant(plan)}.select(x)(x, job);`;
  const goesStraight = settings.fromText
    ? `typeof x === 'object' && ${program.constant(internals.goesStraightToReader)}(
        x, ${program.constant(settings)}${isUnderKey ? ', job' : ''})`
    : `typeof x === 'object'`;
  const readObject = `if (${goesStraight}) ${read} else`;
  // Behind a `lazy` there is nearly always a container, and a rule that does not exist yet is not read.
  if (!plan.keeps && !plan.rules.some(({ converts }) => converts)) return readObject;
  if (plan.keeps && plan.conjuncts.some(isRebuilt)) return readObject;
  return `if (typeof x === 'string' ? ${settings.fromText ? IS_FILLED : 'true'}
      : typeof x === 'number' || typeof x === 'boolean') {
    ${cleaningOf(writer, plan)}
    if (!(${isKept(writer, plan)})) ${read}
  } else ${readObject}`;
}
