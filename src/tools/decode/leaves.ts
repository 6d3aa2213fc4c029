// A value that no shape or collection goes into. It is kept whole, or else converted from text.
import { STRING, kindsOf } from '../../rules/kinds.js';
import type { Tag } from '../../rules/tags.js';
import { isArray } from '../../values/objects.js';
import { thenable } from '../../values/tests.js';
import { isDuckTyped, type Conjunct } from '../joins/conjuncts.js';
import {
  conversionsOf,
  isLackedByJson,
  literalsIn,
  spellingsOf,
  toLiteral,
} from './conversions.js';
import { failureAt, findFailing } from './failures.js';
import { refuseRepeat } from './forms.js';
import { adviceOn } from './instances.js';
import type { Failure, Job, Read } from './job.js';
import type { Settings } from './options.js';
import { Refusal } from './refusal.js';
import { isArrayRule, isList, isSetRule } from './rules.js';
import { listFrom } from './text.js';

/** These pass a string too, but are written with an array in mind, as a user's modifier may be. */
const MEANT_FOR_ARRAYS: Tag[] = ['arrayLike', 'iterable', 'custom'];

/** `steps` counts the `lazy` rules that led here. */
export function leafReader(tests: readonly Conjunct[], steps: number, settings: Settings): Read {
  const rules = tests.map(({ rule }) => rule);
  const { converts, fromText } = settings;
  const wanted = converts === 'nothing' ? [] : conversionsOf(rules);
  const conversions = converts === 'scalars' ? wanted : wanted.filter(isLackedByJson);
  const spellings = spellingsOf(rules.flatMap(literalsIn));
  /** With only one way to read the text, even a cause that is merely possible is the cause. */
  const hasOneReading = conversions.length === 1 && !spellings.size;
  const listRule = fromText ? rules.find((rule) => isList(rule) && !isDuckTyped(rule)) : undefined;
  const expectsList = rules.some(
    (rule) => isArrayRule(rule) || MEANT_FOR_ARRAYS.includes(rule.tag),
  );
  // `not.empty` and many a predicate would pass an array where its author meant a string.
  const refusesRepeats =
    !expectsList && rules.every((rule) => kindsOf(rule) & STRING)
      ? tests.find(({ rule }) => rule.tag !== 'any')
      : undefined;

  /** Advice for text that another option would have read. */
  const hintAt = (text: string): Refusal | undefined =>
    wanted.length > conversions.length && wanted.some((read) => !(read(text) instanceof Refusal))
      ? new Refusal("to read it from text, use .coerce() or the option from: 'text'", 'hint')
      : undefined;

  function convert(given: string, failing: Conjunct, job: Job): unknown {
    const text = given.trim();
    let wrong: Failure | undefined;
    let refusal: Refusal | undefined;
    for (let index = 0; index < conversions.length + +fromText; index++) {
      const read =
        index < conversions.length
          ? conversions[index](text)
          : toLiteral(text, spellings, job.scope?.caseSensitive);
      if (read === undefined) continue;
      if (read instanceof Refusal) {
        if (hasOneReading || read.certainty === 'definite') refusal ??= read;
        continue;
      }
      const stillFailing = findFailing(tests, read, job);
      if (!stillFailing) return read;
      wrong ??= failureAt(stillFailing, read);
    }
    if (!text && converts === 'scalars') refusal = new Refusal('its text is empty', 'possible');
    return job.fail(wrong ?? failureAt(failing, given, refusal ?? hintAt(text)));
  }

  function checkList(elements: unknown[], job: Job): unknown {
    const list = isSetRule(listRule!) ? new Set(elements) : elements;
    const failing = findFailing(tests, list, job);
    return failing ? job.fail(failureAt(failing, list)) : list;
  }

  function readOther(value: unknown, failing: Conjunct, job: Job): unknown {
    const list =
      listRule &&
      (isSetRule(listRule) && isArray(value) ? value : listFrom(value, settings.separator));
    if (isArray(list)) return checkList(list, job);
    if (list) return job.fail(failureAt(failing, value, list));
    if (typeof value === 'string') return convert(value, failing, job);
    const refusal =
      (expectsList ? undefined : refuseRepeat(value, settings)) ??
      (thenable(value) ? new Refusal(() => adviceOn(value, settings), 'hint') : undefined);
    return job.fail(failureAt(failing, value, refusal));
  }

  return (value, job) => {
    if (steps) job.requireRoom(steps);
    const failing =
      refusesRepeats && job.repeats?.has(value) ? refusesRepeats : findFailing(tests, value, job);
    return failing ? readOther(value, failing, job) : value;
  };
}
