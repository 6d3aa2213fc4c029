// A place that may be left out or left empty: a member, an element, or the whole input.
import type { Rule } from '../../rules/rule.js';
import { recover } from '../../values/stack.js';
import { copyOf } from './copies.js';
import { misplaced } from './failures.js';
import { FAILED, Refusal, type Job, type Read } from './job.js';
import type { Plan } from './plan.js';
import { isBlank } from './text.js';

/** What a slot gives when it is to stay absent. */
export const NOTHING: unique symbol = /* @__PURE__ */ Symbol();

/** Reads a value that the input never held, so a predicate that throws on it only means "no". */
function probe(read: Read, value: unknown, job: Job): unknown {
  const { depth, trials } = job;
  try {
    return read(value, job);
  } catch (error) {
    if (job.isTooDeep) throw error;
    Object.assign(job, { depth, trials });
    return recover(error, FAILED);
  }
}

/** The value of a slot that the input leaves out. */
export function fallbackOf(plan: Plan, job: Job): unknown {
  const { given, readForeign } = plan.defaults;
  if (given) {
    // It is read for the defaults inside it, but its spaces are the author's.
    const { trims } = job;
    job.trims = false;
    const output = plan.read(copyOf(given[0]), job);
    job.trims = trims;
    return output;
  }
  const output = readForeign && probe(readForeign, undefined, job);
  // A schema that coerces everything to a string has no default, though it has an answer.
  return output === FAILED || output === undefined || output === 'undefined' ? NOTHING : output;
}

function readBlank(plan: Plan, text: string, job: Job): unknown {
  let output = plan.read(text, job);
  if (output === FAILED && text) output = plan.read('', job);
  if (output !== FAILED) return output;
  output = fallbackOf(plan, job);
  return output === NOTHING && probe(plan.read, null, job) === null ? null : output;
}

/** Reads what the input holds at a slot. Only empty text can come to nothing. */
export function readSlot(plan: Plan, value: unknown, job: Job): unknown {
  if (typeof value === 'string') {
    const text = job.trims ? value.trim() : value;
    if (plan.keeps?.(text)) return text;
    return plan.options.fromText && isBlank(text)
      ? readBlank(plan, text, job)
      : plan.read(text, job);
  }
  if ((typeof value === 'number' || typeof value === 'boolean') && plan.keeps?.(value))
    return value;
  const fallback = value === undefined ? fallbackOf(plan, job) : NOTHING;
  return fallback === NOTHING ? plan.read(value, job) : fallback;
}

export const failMissing = (rule: Rule, isEmpty: boolean, job: Job): unknown =>
  job.fail(
    misplaced(
      rule,
      undefined,
      'missing',
      isEmpty ? new Refusal('its text is empty', true) : undefined,
    ),
  );

/** For a slot that is there whatever it holds, as an array's elements are. */
export function readFixedSlot(plan: Plan, value: unknown, job: Job): unknown {
  const output = readSlot(plan, value, job);
  if (output !== NOTHING) return output;
  return probe(plan.read, undefined, job) === undefined
    ? undefined
    : failMissing(plan.rules[0], true, job);
}
