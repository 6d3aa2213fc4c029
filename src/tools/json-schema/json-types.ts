// Which of JSON's types a schema lets through, and the same schema for fewer of them.
import {
  annotationsOf,
  filterKeys,
  isFlat,
  isLimit,
  isNever,
  KEYWORDS_BY_TYPE,
  NEVER,
  omit,
  onlyKeyword,
  valuesOf,
  type Schema,
} from './keywords.js';

export const ALL_TYPES = /* @__PURE__ */ Object.keys(KEYWORDS_BY_TYPE);

/** An integer is a number, and has its keywords. */
export const familyOf = (type: string): string => (type === 'integer' ? 'number' : type);

export const limitsOf = (types: string[]): string[] =>
  types.flatMap((type) => KEYWORDS_BY_TYPE[familyOf(type)] ?? []);

const typeOf = (literal: unknown): string => (literal === null ? 'null' : typeof literal);

/** Each once, with null last. */
const sortTypes = (types: string[]): string[] =>
  [...new Set(types)]
    .filter((type) => type !== 'integer' || !types.includes('number'))
    .sort((a, b) => +(a === 'null') - +(b === 'null'));

export function typed(given: string | string[], more?: Schema): Schema {
  const types = sortTypes([given].flat());
  if (!types.length) return NEVER;
  // A strict validator wants a type beside each limit, even where that is every type.
  const isLimited = Object.keys(more ?? {}).some((key) => key !== 'format' && isLimit(key));
  if (!isLimited && ALL_TYPES.every((type) => types.includes(type))) return { ...more };
  return { type: types.length > 1 ? types : types[0], ...more };
}

export function literals(given: readonly unknown[], types = given.map(typeOf)): Schema {
  // JSON has no -0.
  const values = [...new Set(given)];
  if (values.every((value) => value === null)) return typed(values.map(typeOf));
  return typed(types, values.length > 1 ? { enum: values } : { const: values[0] });
}

/** The types that the schema may pass. No value of another type does. */
export function typesOf(schema: Schema): string[] {
  if (isNever(schema)) return [];
  if (schema.type) return [schema.type as string].flat();
  const branches = onlyKeyword<Schema[]>(schema, 'anyOf');
  if (branches) return sortTypes(branches.flatMap(typesOf));
  const values = isFlat(schema) && valuesOf(schema);
  return values ? sortTypes(values.map(typeOf)) : ALL_TYPES;
}

export const commonTypes = (these: string[], those: string[]): string[] =>
  these.flatMap((type) =>
    those.includes(type)
      ? type
      : those.some((other) => familyOf(other) === familyOf(type))
        ? 'integer'
        : [],
  );

const hasType = (literal: unknown, type: string): boolean =>
  type === 'integer' ? Number.isInteger(literal) : type === typeOf(literal);

/**
 * A schema with the same answers for values of these types, and no keywords for others. One that is
 * flat also refuses the others.
 */
export function narrow(schema: Schema, wanted: string[]): Schema {
  const types = commonTypes(typesOf(schema), wanted);
  if (!types.length) return NEVER;
  for (const keyword of ['anyOf', 'allOf']) {
    const parts = onlyKeyword<Schema[]>(schema, keyword)?.map((part) => narrow(part, wanted));
    if (!parts) continue;
    const left = parts.filter((part) => !isNever(part));
    if (keyword === 'allOf' ? left.length < parts.length : !left.length) return NEVER;
    return { ...(left.length > 1 ? { [keyword]: left } : left[0]), ...annotationsOf(schema) };
  }
  if (!isFlat(schema)) return schema;

  const values = valuesOf(schema)?.filter((value) => types.some((type) => hasType(value, type)));
  const kept = types.filter((type) => values?.some((value) => hasType(value, type)) ?? true);
  if (!kept.length) return NEVER;
  const limits = limitsOf(kept);
  const excluded = schema.not ? narrow(schema.not as Schema, kept) : NEVER;
  const rest = {
    ...filterKeys(
      omit(schema, 'type', 'enum', 'const', 'not'),
      (key) => limits.includes(key) || !isLimit(key),
    ),
    ...(!isNever(excluded) && { not: excluded }),
  };
  return values ? { ...literals(values, kept), ...rest } : typed(kept, rest);
}
