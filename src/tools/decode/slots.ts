// A slot is a place that may be left out or left empty: a member, an element, or the whole input.
import type { Rule } from '../../rules/rule.js';
import { hintForMissing } from '../../specs/members.js';
import { hasOwn, isArray, isPresent, type Indexable } from '../../values/objects.js';
import { keyFailure } from './failures.js';
import { isFieldList, isFieldValue, isFile, isUnchosenFile, markAsRepeated } from './forms.js';
import { withPlainLineBreaks } from './forms.js';
import { adviceOn, holdsFields } from './instances.js';
import { draftOf, FAILED, NOTHING, type Job } from './job.js';
import type { Settings } from './options.js';
import type { Field, Plan } from './plan.js';
import { Refusal } from './refusal.js';
import { isBlank } from './text.js';

/** The value of a slot that the input leaves out, or NOTHING. */
export function fallbackOf(plan: Plan, job: Job): unknown {
  const { readDefault, readForeign } = plan.whenAbsent;
  if (readDefault) return readDefault(job);
  const output = readForeign && job.probe(readForeign, undefined);
  // A schema that coerces everything to a string has an answer for undefined, but no default.
  return output === FAILED || output === undefined || output === 'undefined'
    ? NOTHING
    : job.commit(output);
}

/** Empty text is kept if it passes. Otherwise it is the default, or else null, or else NOTHING. */
function readBlank(plan: Plan, text: string, job: Job): unknown {
  let output = job.tryRead(plan.read, text);
  if (output === FAILED && text) output = job.tryRead(plan.read, '');
  if (output !== FAILED) return job.commit(output);
  output = fallbackOf(plan, job);
  if (output !== NOTHING) return output;
  output = job.probe(plan.read, null);
  return draftOf(output) === null ? job.commit(output) : NOTHING;
}

function readText(plan: Plan, given: string, job: Job): unknown {
  const { trim, fromText, fromForm } = plan.settings;
  let text = given;
  if ((trim || fromForm) && plan.cleansText) {
    if (trim) text = text.trim();
    if (fromForm) text = withPlainLineBreaks(text);
  }
  if (plan.keeps?.(text)) return text;
  return fromText && isBlank(text) ? readBlank(plan, text, job) : plan.read(text, job);
}

/** Some frameworks put every value in a list. It is read as its element unless a list is wanted. */
function readListOfOne(plan: Plan, list: unknown[], job: Job): unknown {
  const output = job.tryRead(plan.read, list);
  if (output !== FAILED) return job.commit(output);
  const { failure } = job;
  const element = readSlot(plan, list[0], job);
  return element === FAILED && plan.layout.takesList ? job.fail(failure!) : element;
}

const isListOfOne = (value: unknown): value is [unknown] =>
  isArray(value) && value.length === 1 && isFieldValue(value[0]) && hasOwn(value, 0);

const isListOfFiles = (value: unknown): value is unknown[] => isArray(value) && isFile(value[0]);

/** Under `from: 'text'`, a file or a list may come to nothing, or to its one element. */
function readFileOrList(plan: Plan, value: unknown, job: Job): unknown {
  if (isUnchosenFile(value)) return fallbackOf(plan, job);
  if (isListOfFiles(value) && value.some(isUnchosenFile)) {
    const chosen = value.filter((file) => !isUnchosenFile(file));
    return chosen.length ? readEntry(plan, chosen, job) : fallbackOf(plan, job);
  }
  return isListOfOne(value) ? readListOfOne(plan, value, job) : plan.read(value, job);
}

/** Reads what the input holds at a slot. Only empty text and an unchosen file give NOTHING. */
export function readSlot(plan: Plan, value: unknown, job: Job): unknown {
  if (typeof value === 'string') return readText(plan, value, job);
  if ((typeof value === 'number' || typeof value === 'boolean') && plan.keeps?.(value))
    return value;
  if (typeof value === 'object' && plan.settings.fromText) return readFileOrList(plan, value, job);
  const fallback = value === undefined ? fallbackOf(plan, job) : NOTHING;
  return fallback === NOTHING ? plan.read(value, job) : fallback;
}

/**
 * Whether `readSlot` would only hand the value to its reader. Containers then call that themselves,
 * which saves stack at each level of a recursion. With `job` the value is under a key, and a list of
 * texts is marked as a repeated key.
 */
export function goesStraightToReader(value: unknown, { fromText }: Settings, job?: Job): boolean {
  if (typeof value !== 'object') return false;
  if (!fromText) return true;
  if (!isArray(value)) return !isFile(value);
  if (isListOfOne(value) || isListOfFiles(value)) return false;
  if (job && isFieldList(value)) markAsRepeated(value, job);
  return true;
}

/** Reads the value under a key, where a list of texts is how a repeated key arrives. */
export function readEntry(plan: Plan, value: unknown, job: Job): unknown {
  if (typeof value === 'object' && plan.settings.fromText && isFieldList(value)) {
    const { separator } = plan.settings;
    const [text] = value;
    const isSplit = separator && typeof text === 'string' && text.includes(separator);
    if (isSplit && isListOfOne(value) && plan.layout.takesList && !job.builtLists?.has(value))
      return readText(plan, text, job);
    markAsRepeated(value, job);
  }
  return readSlot(plan, value, job);
}

export const failMissing = (rule: Rule, refusal: Refusal | undefined, job: Job): unknown =>
  job.fail(keyFailure(rule, undefined, 'missing', refusal));

/** Why a slot is missing although the input has a value there. */
const refuseEmpty = (value: unknown): Refusal =>
  new Refusal(
    isFile(value) || isListOfFiles(value) ? 'no file was chosen' : 'its text is empty',
    'possible',
  );

/** For a slot that is there whatever it holds, as an array's elements are. */
export function readFixedSlot(plan: Plan, value: unknown, job: Job): unknown {
  const output = readSlot(plan, value, job);
  if (output !== NOTHING) return output;
  const asUndefined = job.probe(plan.read, undefined);
  return draftOf(asUndefined) === undefined
    ? job.commit(asUndefined)
    : failMissing(plan.rules[0], refuseEmpty(value), job);
}

/** The value of a required field for which a form sent nothing, or NOTHING if it is missing. */
function readUnsent(plan: Plan, job: Job): unknown {
  switch (plan.whenAbsent.unsent) {
    case 'checkbox':
      return plan.read(false, job);
    case 'list':
      return plan.read([], job);
    case 'group': {
      const output = job.tryRead(plan.read, {});
      return output === FAILED ? NOTHING : job.commit(output);
    }
    default:
      return NOTHING;
  }
}

/** Whether the field is sure to fail if the input does not have its key. */
export function mustBeGiven({ plan, required }: Field): boolean {
  if (!required) return false;
  const { readDefault, readForeign, unsent } = plan.whenAbsent;
  return !readDefault && !readForeign && !unsent;
}

const refuseAbsent = ({ key, plan, required, owner }: Field, input: Indexable): Refusal =>
  new Refusal(
    () =>
      (holdsFields(input) ? undefined : adviceOn(input, plan.settings)) ??
      hintForMissing(input, { key, rule: required! }, owner.rule.members),
    'hint',
  );

/** Reads one key of an object. `found` is what reading that key gave. */
export function readField(field: Field, input: Indexable, found: unknown, job: Job): unknown {
  const { key, plan, required } = field;
  const isUnsent = found === undefined && required && plan.whenAbsent.unsent;
  const isThere = !isUnsent && isPresent(input, key, found);
  let output: unknown = NOTHING;
  if (isThere)
    output = typeof found === 'string' ? readText(plan, found, job) : readEntry(plan, found, job);
  // An unticked box sends nothing, so its default could never be switched off.
  else if (!required || plan.whenAbsent.unsent !== 'checkbox') output = fallbackOf(plan, job);
  if (output !== NOTHING || !required) return output;
  output = readUnsent(plan, job);
  if (output !== NOTHING) return output;
  return failMissing(required, isThere ? refuseEmpty(found) : refuseAbsent(field, input), job);
}
