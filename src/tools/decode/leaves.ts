// A value that no shape or collection goes into. It is kept whole, or else converted from text.
import { describeRule, type Rule } from '../../rules/rule.js';
import { isArray } from '../../values/objects.js';
import { isDuckTyped, type Conjunct } from '../joins/conjuncts.js';
import { toDate } from './dates.js';
import { failureAt, findFailing } from './failures.js';
import { Refusal, type Failure, type Job, type Options, type Read } from './job.js';
import { isField, toBigInt, toBoolean, toList, toNumber, toWholeNumber } from './text.js';
import type { Conversion } from './text.js';

const conversionTo = (sample: unknown): Conversion[] =>
  typeof sample === 'number'
    ? [toNumber]
    : typeof sample === 'boolean'
      ? [toBoolean]
      : typeof sample === 'bigint'
        ? [toBigInt]
        : [];

const NUMBER_TESTS = /^(number|finite|infinity|float|positive|negative|zero)$/;

/** What a test plainly asks for. A predicate is never tried with one sort of value after another. */
function conversionsFor(rule: Rule): Conversion[] {
  if (isDuckTyped(rule)) return [];
  switch (rule.tag) {
    case 'oneof':
      return rule.args.flatMap(conversionTo);
    case 'doubtful':
      return conversionsFor(rule.parts[0]);
    case 'min':
    case 'max':
    case 'range':
    case 'above':
    case 'below':
      // Other bounds are kept only in words, where a Date ends in Z.
      return [rule.args.length ? toNumber : describeRule(rule).endsWith('Z)') ? toDate : toBigInt];
    case 'integer':
    case 'safeInteger':
    case 'even':
    case 'odd':
      return [toWholeNumber];
    case 'boolean':
    case 'true':
    case 'false':
      return [toBoolean];
    case 'bigint':
      return [toBigInt];
    case 'date':
    case 'objectDate':
      return [toDate];
    default:
      return NUMBER_TESTS.test(rule.tag) ? [toNumber] : [];
  }
}

const takesText = (rule: Rule): boolean =>
  rule.tag === 'oneof' && rule.args.some((value) => typeof value === 'string');

/** Frameworks hand over a repeated key as an array of its texts. */
export function refuseRepeat(value: unknown, { fromText }: Options): Refusal | undefined {
  return fromText && isArray(value) && value.length > 1 && (value[1] === '' || isField(value[1]))
    ? new Refusal('its key is repeated, and takes only one value')
    : undefined;
}

export function leafReader(tests: readonly Conjunct[], steps: number, options: Options): Read {
  const rules = tests.map(({ rule }) => rule);
  const wanted = new Set(rules.flatMap(conversionsFor));
  if (wanted.has(toWholeNumber)) wanted.delete(toNumber);
  const conversions = [...wanted].filter(
    (convert) => options.fromText || convert === toDate || convert === toBigInt,
  );
  const wantsList = rules.some((rule) => rule.tag === 'array' && !isDuckTyped(rule));
  // `not.empty` and many a predicate would pass an array where its author meant a string.
  const refusesRepeats = rules.some(({ tag }) =>
    /^(array|arrayof|tuple|restTuple|custom)$/.test(tag),
  )
    ? undefined
    : tests.find(({ rule }) => rule.tag !== 'any');
  const isPlain = conversions.length === 1 && !rules.some(takesText);

  function convert(text: string, failing: Conjunct, job: Job): unknown {
    let wrong: Failure | undefined;
    let refusal: Refusal | undefined;
    for (const conversion of conversions) {
      const read = conversion(text.trim());
      if (read instanceof Refusal) {
        if (isPlain || !read.isVague) refusal ??= read;
        continue;
      }
      const stillFailing = findFailing(tests, read, job);
      if (!stillFailing) return read;
      wrong ??= failureAt(stillFailing, read);
    }
    return job.fail(wrong ?? failureAt(failing, text, refusal));
  }

  function convertToList(field: unknown, failing: Conjunct, job: Job): unknown {
    const list = toList(field, options.separator);
    if (list instanceof Refusal) return job.fail(failureAt(failing, field, list));
    const stillFailing = findFailing(tests, list, job);
    return stillFailing ? job.fail(failureAt(stillFailing, list)) : list;
  }

  return (value, job) => {
    if (steps) job.requireRoom(steps);
    const failing =
      refusesRepeats && job.repeats?.has(value) ? refusesRepeats : findFailing(tests, value, job);
    if (!failing) return value;
    if (wantsList && options.fromText && isField(value)) return convertToList(value, failing, job);
    if (typeof value === 'string') return convert(value, failing, job);
    return job.fail(failureAt(failing, value, refusesRepeats && refuseRepeat(value, options)));
  };
}
