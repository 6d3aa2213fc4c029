// The reader of an `arrayof`. It takes the place of the loop in `arrayFiller`.
import { HUGE_LENGTH } from '../../../values/collections.js';
import { hasOwn, isArray } from '../../../values/objects.js';
import { FAILED } from '../../decode/job.js';
import { partsAt, type Conjunct } from '../../joins/conjuncts.js';
import { directReader, generalReader, notePlace } from './containers.js';
import { readSlot } from './slots.js';
import type { Place, Writer } from './writer.js';

export function arraySelector(writer: Writer, place: Place, list: Conjunct): string {
  const { program, internals } = writer;
  const { plan, ordinary, steps } = place;
  const constant = (value: unknown): string => program.constant(value);
  const elements = plan.planner.planOf(partsAt([list.rule], 0));

  const create = program.define(`(v) => new ${constant(Array)}(v.length)`);
  // An index that an empty array lacks cannot be inherited, which is quicker to ask than `hasOwn`.
  const fill = program.define(`(v, out, job) => {
    let places;
    for (let i = 0, n = v.length; i < n; i++) {
      let x = v[i];
      const isThere = (x !== undefined && !(i in ${constant([])})) || ${constant(hasOwn)}(v, i);
      if (!isThere) x = undefined;
      ${readSlot(writer, elements, false)}
        x = ${constant(internals.readFixedSlot)}(${constant(elements)}, x, job);
      if (x === ${constant(FAILED)}) {
        ${notePlace(writer, list, 'i')}
        if (!${constant(internals.hasRoom)}(places)) break;
      } else if (isThere || x !== undefined) out[i] = x;
    }
    return places;
  }`);
  const read = steps
    ? generalReader(writer, place, create, fill, false)
    : directReader(writer, place, create, fill);
  return `(v) => ${constant(isArray)}(v) && v.length <= ${HUGE_LENGTH} &&
    ${constant(Object.getPrototypeOf)}(v) === ${constant(Array.prototype)}
      ? ${read} : ${constant(ordinary)}(v)`;
}
