// A collection that `deepStrict` has joined to shapes or tuples. Where one of those has a member, the
// collection's entry must also allow that member's keys, so it differs from the other entries.
import type { Rule, RuleOf } from '../../rules/rule.js';
import { partAt, variedBy } from '../joins/conjuncts.js';
import { anyOf } from './any-of.js';
import { isNever, type Schema } from './keywords.js';
import { inside, type Place } from './place.js';
import { recordSchema, tupleSchema, type Write } from './structures.js';

function varyingList(list: Rule, joined: Rule[], place: Place, write: Write): Schema {
  const tuples = joined.filter(({ tag }) => tag === 'tuple' || tag === 'restTuple');
  const restAt = Math.max(0, ...tuples.map(({ members }) => members.length));
  const isClosed = list.tag === 'tuple';
  const length = isClosed ? list.parts.length : restAt + 1;
  const parts = Array.from({ length }, (_, index) => partAt(list, index)!);
  const args = isClosed ? list.args : [list.args[0] ?? 0, restAt];
  return tupleSchema({ ...list, parts, args } as RuleOf<'tuple' | 'restTuple'>, place, write);
}

function varyingRecord(record: Rule, joined: Rule[], place: Place, write: Write): Schema {
  const members = joined.flatMap(({ tag, members }) =>
    tag === 'shape' || tag === 'looseShape' ? members : [],
  );
  const properties = members.map(({ key }) => [
    key,
    write(partAt(record, key)!, inside(place, key)),
  ]);
  const others = recordSchema([partAt(record, undefined)!, ...record.parts.slice(1)], place, write);
  return isNever(others) ? others : { ...others, properties: Object.fromEntries(properties) };
}

/** Undefined for a Set or a Map, and where an element's place is counted from the end. */
export function varyingSchema(collection: Rule, place: Place, write: Write): Schema | undefined {
  const { tag } = collection;
  const joined = [collection, ...variedBy(collection)!];
  const hasTail = (rule: Rule): boolean =>
    rule.tag === 'restTuple' && rule.args[1] < rule.parts.length - 1;
  if (tag === 'setof' || tag === 'mapof' || joined.some(hasTail)) return undefined;
  const forms =
    tag === 'of'
      ? [varyingList, varyingRecord]
      : [tag === 'objectof' ? varyingRecord : varyingList];
  return anyOf(forms.map((form) => form(collection, joined, place, write)));
}
