// The schemas of shapes, tuples and records.
import { describeRule, type Rule, type RuleOf } from '../../rules/rule.js';
import { sameValueRules } from '../../rules/walk.js';
import { isRequired, isStrict, otherKeysRule, type Shape } from '../../specs/shape-meaning.js';
import { hasOwn, isPresent } from '../../values/objects.js';
import { distinct, tupleAsList } from './arrays.js';
import { narrow, typed } from './json-types.js';
import { demandsOf, mapInner, omit, type Schema } from './keywords.js';
import { inside, unsupported, withoutDecoding, type Place } from './place.js';

/** Gives the schema of a value inside another. */
export type Write = (rule: Rule, place: Place) => Schema;

const hasDefault = (schema: unknown): boolean => hasOwn(Object(schema), 'default');

/** A key with a default may be left out of a decoder's input, and is never out of its output. */
const isNeeded = (isRequiredByGuard: boolean, schema: Schema, { side }: Place): boolean =>
  side && hasDefault(schema) ? side === 'output' : isRequiredByGuard;

export function shapeSchema(shape: Shape, outer: Place, write: Write): Schema | undefined {
  const members = shape.members.filter(({ key }) => typeof key !== 'symbol');
  const passesArrays = shape.args[0] === 'holder';
  // `has` and `implements` pass arrays too, and a schema cannot ask an array for a key.
  const arrayMayHave = (key: string): boolean => /^\d+$/.test(key) || isPresent([], key);
  if (passesArrays && members.filter(isRequired).every(({ key }) => arrayMayHave(key as string))) {
    return undefined;
  }
  const place = passesArrays ? withoutDecoding(outer) : outer;
  const schemas = members.map(({ key, rule }) => write(rule, inside(place, key)));
  const required = members.filter((member, at) => isNeeded(isRequired(member), schemas[at], place));
  const others = otherKeysRule(shape);
  const schema = typed('object', {
    properties: Object.fromEntries(members.map(({ key }, at) => [key, schemas[at]])),
    ...(required.length > 0 && { required: required.map(({ key }) => key) }),
    ...(isStrict(shape) && { additionalProperties: false }),
    ...(others && { additionalProperties: write(others, inside(place, '*')) }),
  });
  const hasSymbolKeys = members.length < shape.members.length;
  return hasSymbolKeys ? unsupported(describeRule(shape), place, schema) : schema;
}

/** In a decoder's input, a key that one joined shape requires is optional if another has its default. */
export function withOptionalDefaults(schema: Schema): Schema {
  const { not, required, ...rest } = schema;
  const properties = (schema.properties ?? {}) as Schema;
  const needed = ((required ?? []) as string[]).filter((key) => !hasDefault(properties[key]));
  return {
    ...omit(schema, needed.length ? '' : 'required'),
    ...mapInner(rest, withOptionalDefaults),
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
  const items = rest && write(rest, inside(place, '*'));
  let fewest = shortest;
  const isFilledIn = (at: number): boolean => hasDefault(head[at]) || !!tuple.parts[at]?.absent;
  while (place.side === 'input' && isFilledIn(fewest - 1)) fewest--;
  const schema = typed('array', {
    ...(head.length > 0 && { prefixItems: head }),
    ...(items && { items }),
    ...(fewest > 0 && { minItems: fewest }),
    ...(!rest && { maxItems: head.length }),
  });
  if (place.options.target !== 'openapi-3.0') return schema;
  const list = tupleAsList(schema);
  const isUniform = distinct(items ? [...head, items] : head).length < 2;
  const what = `${describeRule(tuple)} (OpenAPI 3.0 has no tuples)`;
  return isUniform ? list : unsupported(what, place, list);
}

export function recordSchema([element, key]: readonly Rule[], outer: Place, write: Write): Schema {
  const place = inside(outer, '*');
  const readsNumbers = key && sameValueRules(key).some(({ tag }) => tag === 'numberKey');
  const keyPlace = readsNumbers ? { ...place, isNameless: true } : place;
  const names = key ? narrow(write(key, keyPlace), ['string']) : typed('string');
  const takesAnyKey = Object.keys(names).length === 1 && demandsOf(names)[0] === 'type';
  const additionalProperties = write(element, place);
  const withAnyKey = typed('object', { additionalProperties });
  if (takesAnyKey) return withAnyKey;
  return place.options.target === 'openapi-3.0'
    ? unsupported(
        `keys that are ${describeRule(key)} (OpenAPI 3.0 has no propertyNames)`,
        outer,
        withAnyKey,
      )
    : typed('object', { propertyNames: names, additionalProperties });
}
