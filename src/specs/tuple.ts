import { annotate, notesOf } from '../rules/notes.js';
import { createRule, fault, toStrict, type Fault, type Rule } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { entriesOf, HUGE_LENGTH } from '../values/collections.js';
import { list } from '../values/describe.js';
import { isArray } from '../values/objects.js';
import { ABSENT } from './members.js';

/** One of `given` may be a `rest`. A second one stays among the parts, where `createRule` refuses it. */
export function tuple(given: readonly Rule[]): Rule {
  const restAt = given.findIndex(({ tag }) => tag === 'rest');
  const hasRest = restAt >= 0;
  const parts = given.map((part, index) =>
    index === restAt ? annotate(part.parts[0], notesOf(part)) : part,
  );
  // The elements after `rest` are counted from the end, so none can be left off then.
  const head = hasRest ? restAt : parts.length;
  const tail = hasRest ? parts.length - head - 1 : 0;
  let shortest = head + tail;
  while (!tail && shortest && parts[shortest - 1].absent) shortest--;

  const partAt = (index: number, length: number): Rule =>
    parts[index < head ? index : Math.max(head, index - length + parts.length)];

  function* faults(array: unknown[], run?: Run): Generator<Fault> {
    const length = Math.max(array.length, shortest);
    // `entriesOf` skips the holes of a huge array, so the elements after `rest` are read apart.
    const walked = Math.min(array.length, length - tail);
    for (const [index, element] of entriesOf(array) as Iterable<[number, unknown]>) {
      if (index >= walked) break;
      const part = partAt(index, length);
      if (index >= head && !hasRest) yield fault(ABSENT, element, [index], 'unexpected');
      else if (!part.test(element, run)) yield fault(part, element, [index]);
    }
    for (let index = walked; index < length; index++) {
      const [part, element] = [partAt(index, length), array[index]];
      if (index >= array.length) yield fault(part, element, [index], 'missing');
      else if (!part.test(element, run)) yield fault(part, element, [index]);
    }
  }

  return createRule(
    hasRest ? 'restTuple' : 'tuple',
    (value, run) => {
      if (!isArray(value)) return false;
      const { length } = value;
      if (length < shortest || (length > head && !hasRest)) return false;
      if (length > HUGE_LENGTH) return !!faults(value, run).next().done;
      for (let index = 0; index < length; index++) {
        if (!partAt(index, length).test(value[index], run)) return false;
      }
      return true;
    },
    (words) => `[${list(given, words)}]`,
    {
      parts,
      origin: ['tuple', []],
      args: hasRest ? [shortest, restAt] : [shortest],
      members: parts.slice(0, head).map((rule, key) => ({ key, rule })),
      fits: isArray,
      faults,
      strict: () => tuple(given.map(toStrict)),
    },
  );
}
