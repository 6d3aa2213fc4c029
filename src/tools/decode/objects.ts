// Shapes and records, alone or joined: a new object with the keys that they declare.
import type { Rule } from '../../rules/rule.js';
import { ABSENT } from '../../specs/members.js';
import { isStrict } from '../../specs/shape-meaning.js';
import { hasOwn, isPresent, ownData, type Indexable } from '../../values/objects.js';
import { partAt, partsAt, type Conjunct } from '../joins/conjuncts.js';
import type { Fill } from './containers.js';
import { put } from './copies.js';
import { addPlace, hasRoom, misplaced, refusedKey, type Place } from './failures.js';
import { FAILED, type Job } from './job.js';
import type { Plan, Planner } from './plan.js';
import { failMissing, fallbackOf, NOTHING, readSlot } from './slots.js';

interface Field {
  key: PropertyKey;
  plan: Plan;
  owner: Conjunct;
  /** The member that will not have the key left out. */
  required: Rule | undefined;
  /** The `typeof` that is all it takes to be copied as it is. */
  plain: 'string' | 'number' | 'boolean' | undefined;
}

function plainKindOf({ rules, options }: Plan, key: PropertyKey): Field['plain'] {
  const [{ tag }] = rules;
  if (rules.length > 1 || key in Object.prototype) return undefined;
  return tag === 'number' || tag === 'boolean' || (tag === 'string' && !options.trim)
    ? tag
    : undefined;
}

function fieldsOf(
  shapes: Conjunct[],
  records: Conjunct[],
  planner: Planner,
): Map<PropertyKey, Field> {
  const [shapeRules, recordRules] = [shapes, records].map((all) => all.map(({ rule }) => rule));
  const fields = new Map<PropertyKey, Field>();
  for (const owner of shapes) {
    for (const { key } of owner.rule.members) {
      if (fields.has(key)) continue;
      const members = partsAt(shapeRules, key);
      const elements = typeof key === 'string' ? partsAt(recordRules, key) : [];
      const plan = planner.planOf([...members, ...elements]);
      const required = members.find(({ absent }) => !absent);
      fields.set(key, { key, plan, owner, required, plain: plainKindOf(plan, key) });
    }
  }
  return fields;
}

function readField(
  { key, plan, required }: Field,
  input: Indexable,
  found: unknown,
  job: Job,
): unknown {
  const isThere = isPresent(input, key, found);
  const output = isThere ? readSlot(plan, found, job) : fallbackOf(plan, job);
  return output === NOTHING && required ? failMissing(required, isThere, job) : output;
}

function fillFields(
  fields: Field[],
  input: Indexable,
  output: Indexable,
  job: Job,
): Place[] | undefined {
  let places: Place[] | undefined;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const { key, plain } = field;
    const found = input[key];
    // `typeof` is quick only beside a literal.
    const isPlain =
      typeof found === 'string'
        ? plain === 'string'
        : typeof found === 'number'
          ? plain === 'number' && found === found
          : typeof found === 'boolean' && plain === 'boolean';
    if (isPlain && hasOwn(input, key)) {
      output[key] = found;
      continue;
    }
    // An object goes straight to its reader, which saves two frames at each level of a recursion.
    const read =
      typeof found === 'object' && hasOwn(input, key)
        ? field.plan.select(found)(found, job)
        : readField(field, input, found, job);
    if (read === FAILED) places = addPlace(places, field.owner, key, job.failure!);
    else if (read !== NOTHING) put(output, key, read);
  }
  return places;
}

export function objectFiller(containers: Conjunct[], planner: Planner): Fill<Indexable> {
  const shapes = containers.filter(({ rule }) => rule.tag === 'shape');
  const records = containers.filter(({ rule }) => rule.tag === 'objectof' || rule.tag === 'of');
  const declared = fieldsOf(shapes, records, planner);
  const fields = [...declared.values()];
  const closed = shapes.filter(({ rule }) => rule.tag === 'shape' && isStrict(rule));
  if (!closed.length && !records.length) return fillFields.bind(undefined, fields);

  const keyed = records.filter(({ rule }) => rule.parts.length > 1);
  const entries =
    records.length > 0 && planner.planOf(records.map(({ rule }) => partAt(rule, undefined)!));

  function refuse(key: string, input: Indexable, job: Job): Place | undefined {
    for (const shape of closed) {
      if (!partAt(shape.rule, key)) {
        return [shape, key, misplaced(ABSENT, ownData(input, key), 'unexpected')];
      }
    }
    for (const record of keyed) {
      if (!job.passes(record.rule.parts[1], key)) {
        return [record, key, refusedKey(record.rule, { [key]: ownData(input, key) }, job)];
      }
    }
    return undefined;
  }

  return (input, output, job) => {
    let places = fillFields(fields, input, output, job);
    // One part's default may be a key that another part refuses.
    const keys =
      containers.length > 1
        ? new Set([...Object.keys(input), ...Object.keys(output)])
        : Object.keys(input);
    for (const key of keys) {
      if (!hasRoom(places)) break;
      const refused = refuse(key, input, job);
      if (refused) places = addPlace(places, ...refused);
      else if (entries && !declared.has(key)) {
        const found = input[key];
        const read =
          typeof found === 'object'
            ? entries.select(found)(found, job)
            : readSlot(entries, found, job);
        if (read === FAILED) places = addPlace(places, records[0], key, job.failure!);
        else if (read !== NOTHING) put(output, key, read);
      }
    }
    return places;
  };
}
