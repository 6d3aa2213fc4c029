// The schemas of shapes, tuples and records.
import { reach, type Rule, type RuleOf } from '../../rules/rule.js';
import { isRequired, isStrict } from '../../specs/shape-meaning.js';
import { hasOwn, isPresent } from '../../values/objects.js';
import { narrow, typed } from './json-types.js';
import { demandsOf, mapInner, omit, type Schema } from './keywords.js';
import { inside, keptWhole, type Place } from './place.js';

/** Gives the schema of a value inside another. */
export type Write = (rule: Rule, place: Place) => Schema;

const hasDefault = (schema: unknown): boolean => hasOwn(Object(schema), 'default');

/** A key with a default may be left out of a decoder's input, and is never out of its output. */
const isNeeded = (isAsked: boolean, schema: Schema, { side }: Place): boolean =>
  side && hasDefault(schema) ? side === 'output' : isAsked;

export function shapeSchema(
  shape: RuleOf<'shape'>,
  outer: Place,
  write: Write,
): Schema | undefined {
  const { members } = shape;
  const isHolder = shape.args[0] === 'holder';
  if (members.some(({ key }) => typeof key === 'symbol')) return undefined;
  // `has` and `implements` pass arrays too, and a schema cannot ask an array for a key.
  const arrayMayHave = (key: string): boolean => /^\d+$/.test(key) || isPresent([], key);
  if (isHolder && members.filter(isRequired).every(({ key }) => arrayMayHave(key as string))) {
    return undefined;
  }
  const place = isHolder ? keptWhole(outer) : outer;
  const schemas = members.map(({ key, rule }) => write(rule, inside(place, key)));
  const required = members.filter((member, at) => isNeeded(isRequired(member), schemas[at], place));
  return typed('object', {
    properties: Object.fromEntries(members.map(({ key }, at) => [key, schemas[at]])),
    ...(required.length > 0 && { required: required.map(({ key }) => key) }),
    ...(isStrict(shape) && { additionalProperties: false }),
  });
}

/** For a decoder's input, where one of some joined shapes has the default and another asks for it. */
export function excuseDefaults(schema: Schema): Schema {
  const { not, required, ...rest } = schema;
  const properties = (schema.properties ?? {}) as Schema;
  const needed = ((required ?? []) as string[]).filter((key) => !hasDefault(properties[key]));
  return {
    ...omit(schema, needed.length ? '' : 'required'),
    ...mapInner(rest, excuseDefaults),
    ...(needed.length > 0 && { required: needed }),
    ...(!!not && { not }),
  };
}

/** A `rest` can only be the last of the parts. */
export function tupleSchema(
  tuple: RuleOf<'tuple' | 'restTuple'>,
  place: Place,
  write: Write,
): Schema {
  const [shortest, restAt] = tuple.args;
  const rest = restAt === undefined ? undefined : tuple.parts[restAt];
  const head = tuple.parts.slice(0, restAt).map((part, at) => write(part, inside(place, at)));
  let fewest = shortest;
  const isFilledIn = (at: number): boolean => hasDefault(head[at]) || !!tuple.parts[at]?.absent;
  while (place.side === 'input' && isFilledIn(fewest - 1)) fewest--;
  return typed('array', {
    ...(head.length > 0 && { prefixItems: head }),
    ...(rest && { items: write(rest, inside(place, '*')) }),
    ...(fewest > 0 && { minItems: fewest }),
    ...(!rest && { maxItems: head.length }),
  });
}

export function recordSchema([element, key]: readonly Rule[], outer: Place, write: Write): Schema {
  const place = inside(outer, '*');
  const readsNumbers = key && reach(key, /./).some(({ tag }) => tag === 'numberKey');
  const keyPlace = readsNumbers ? { ...place, isNameless: true } : place;
  const names = key ? narrow(write(key, keyPlace), ['string']) : typed('string');
  const saysNothing = Object.keys(names).length === 1 && demandsOf(names)[0] === 'type';
  return typed('object', {
    ...(!saysNothing && { propertyNames: names }),
    additionalProperties: write(element, place),
  });
}
