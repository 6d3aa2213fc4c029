// The readers of a text that needs converting, and of a transform's input. They are written only for
// built-in tests, so a value that does not pass at once can be read again by the ordinary reader.
import { notesOf } from '../../../rules/notes.js';
import type { Rule } from '../../../rules/rule.js';
import { roleOf } from '../../../rules/tags.js';
import { unwrapped } from '../../../rules/walk.js';
import { STRING_CONVERSIONS } from '../../../specs/transform.js';
import { hasOwn } from '../../../values/objects.js';
import type { Plan } from '../../decode/plan.js';
import { Refusal } from '../../decode/refusal.js';
import { isList } from '../../decode/rules.js';
import type { Conversion } from '../../decode/text.js';
import type { Conjunct } from '../../joins/conjuncts.js';
import { plainBoolean, shortDecimal } from './common-texts.js';
import { isPureLeaf } from './purity.js';
import { passesAll, type Place, type Writer } from './writer.js';

/** `.coerce()` hands the place to a plan with other settings, and that one is compiled. */
const isHandedOn = ({ rules, settings }: Plan): boolean =>
  settings.converts !== 'scalars' && rules.flatMap(unwrapped).some((rule) => notesOf(rule).coerces);

/** An expression for the conversion of the text `x`. */
function converted({ program, internals }: Writer, conversion: Conversion): string {
  const { toBoolean, toNumber, toWholeNumber } = internals;
  // So few digits cannot round to a whole number, which is all that `toWholeNumber` adds.
  const isNumber = conversion === toNumber || conversion === toWholeNumber;
  const quick = isNumber ? shortDecimal : conversion === toBoolean && plainBoolean;
  const full = `${program.constant(conversion)}(x.trim())`;
  return quick ? `${program.constant(quick)}(x) ?? ${full}` : full;
}

export function textSelector(writer: Writer, { plan, ordinary }: Place): string | undefined {
  const { program, internals } = writer;
  const rules = plan.conjuncts.map(({ rule }) => rule);
  if (!rules.every(isPureLeaf) || rules.some(isList) || isHandedOn(plan)) return undefined;
  const steps = rules
    .filter(({ tag }) => hasOwn(STRING_CONVERSIONS, tag))
    .map(({ tag }) => program.constant(STRING_CONVERSIONS[tag as keyof typeof STRING_CONVERSIONS]));
  const conversion = internals
    .conversionsOf(rules)
    .find((one) => plan.settings.converts === 'scalars' || internals.isLackedByJson(one));
  if (!steps.length && !conversion) return undefined;

  const ifPasses = `if (${passesAll(writer, rules, 'x')}) return x;`;
  const read = program.define(`(v, job) => {
    let x = v;
    ${steps.map((step) => `x = ${step}(x);`).join('\n')}
    ${ifPasses}
    ${
      conversion
        ? `x = ${converted(writer, conversion)};
      if (!(x instanceof ${program.constant(Refusal)})) ${ifPasses}`
        : ''
    }
    return ${program.constant(ordinary)}(v)(v, job);
  }`);
  return `(v) => typeof v === 'string' ? ${read} : ${program.constant(ordinary)}(v)`;
}

/** A union may convert a value for one branch although another would pass it as it is. */
const hasUnion = (rule: Rule): boolean => unwrapped(rule).some((part) => roleOf(part) === 'union');

export function transformSelector(
  writer: Writer,
  { ordinary }: Place,
  transform: Conjunct,
): string | undefined {
  const { program, internals } = writer;
  const [input] = transform.rule.parts;
  if (!isPureLeaf(input) || hasUnion(input)) return undefined;
  const read = program.define(`(v, job) => ${passesAll(writer, [input], 'v')}
    ? ${program.constant(internals.applyTransform)}(${program.constant(transform)}, v, job)
    : ${program.constant(ordinary)}(v)(v, job)`);
  return `(v) => typeof v === 'string' || typeof v === 'number' || typeof v === 'boolean'
    ? ${read} : ${program.constant(ordinary)}(v)`;
}
