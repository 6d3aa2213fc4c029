// Shapes and records, alone or joined: a new object with the keys that they declare.
import { ABSENT } from '../../specs/members.js';
import { hasOwn, ownData, type Indexable } from '../../values/objects.js';
import { partAt, partsAt, type Conjunct } from '../joins/conjuncts.js';
import { put } from './copies.js';
import { addPlace, hasRoom, keyFailure, refusedKey, type Place } from './failures.js';
import { FAILED, NOTHING, type Job } from './job.js';
import type { Settings } from './options.js';
import type { Field, Plan, Planner } from './plan.js';
import type { Fill } from './rebuilder.js';
import { isRecord, isShape, otherKeysOf, refusesOtherKeys } from './rules.js';
import { goesStraightToReader, readEntry, readField } from './slots.js';

/** The keys that the shapes among the conjuncts declare, each with all that applies to it. */
export function fieldsOf(conjuncts: readonly Conjunct[], planner: Planner): Field[] {
  const shapes = conjuncts.filter(({ rule }) => isShape(rule));
  const rules = conjuncts.map(({ rule }) => rule);
  const fields = new Map<PropertyKey, Field>();
  for (const owner of shapes) {
    for (const { key } of owner.rule.members) {
      if (fields.has(key)) continue;
      const declares = (rule: Conjunct['rule']): boolean =>
        rule.tag === 'shape' || (isShape(rule) && rule.members.some((one) => one.key === key));
      const members = partsAt(rules.filter(declares), key);
      const open = rules.filter((rule) => otherKeysOf(rule) && !declares(rule));
      const plan = planner.planOf([
        ...members,
        ...(typeof key === 'string' ? partsAt(open, key) : []),
      ]);
      const required = members.find(({ absent }) => !absent);
      const tags = members.filter(({ literal }) => literal);
      const isInherited = key in Object.prototype;
      const plain = isInherited ? undefined : plainKindOf(plan);
      fields.set(key, { key, plan, owner, required, tags, isInherited, plain });
    }
  }
  return [...fields.values()];
}

function plainKindOf({ rules, settings }: Plan): Field['plain'] {
  const [{ tag }] = rules;
  if (rules.length > 1) return undefined;
  const keepsText = !settings.trim && !settings.fromForm;
  return tag === 'number' || tag === 'boolean' || (tag === 'string' && keepsText) ? tag : undefined;
}

function fillFields(
  fields: Field[],
  settings: Settings,
  input: Indexable,
  output: Indexable,
  job: Job,
): Place[] | undefined {
  let places: Place[] | undefined;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const { key, plain } = field;
    const found = input[key];
    // Engines make `typeof` quick only where it is compared with a literal.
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
    const read =
      goesStraightToReader(found, settings, job) && hasOwn(input, key)
        ? field.plan.select(found)(found, job)
        : readField(field, input, found, job);
    if (read === FAILED) places = addPlace(places, field.owner, key, job.failure!);
    else if (read === NOTHING) continue;
    else if (field.isInherited) put(output, key, read);
    else output[key] = read;
  }
  return places;
}

/** `compile` gives its own `fillDeclared`, which reads the keys that the shapes declare. */
export function objectFiller(
  containers: Conjunct[],
  planner: Planner,
  fillDeclared?: Fill<Indexable>,
): Fill<Indexable> {
  const { settings } = planner;
  const fields = fieldsOf(containers, planner);
  const closed = containers.filter(({ rule }) => refusesOtherKeys(rule));
  const open = containers.filter(({ rule }) => otherKeysOf(rule));
  const fill = fillDeclared ?? fillFields.bind(undefined, fields, settings);
  if (!closed.length && !open.length) return fill;

  const declared = new Set(fields.map(({ key }) => key));
  const keyed = open.filter(({ rule }) => isRecord(rule) && rule.parts.length > 1);
  const entries =
    open.length > 0 && planner.planOf(open.map(({ rule }) => partAt(rule, undefined)!));

  function refuse(key: string, input: Indexable, job: Job): Place | undefined {
    for (const shape of closed) {
      if (!partAt(shape.rule, key)) {
        return [shape, key, keyFailure(ABSENT, ownData(input, key), 'unexpected')];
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
    let places = fill(input, output, job);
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
        const read = goesStraightToReader(found, settings, job)
          ? entries.select(found)(found, job)
          : readEntry(entries, found, job);
        if (read === FAILED) places = addPlace(places, open[0], key, job.failure!);
        else if (read !== NOTHING) put(output, key, read);
      }
    }
    return places;
  };
}
