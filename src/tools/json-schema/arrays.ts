// Arrays in unions and tuples, in the forms that hosts can read.
import { narrow, typesOf } from './json-types.js';
import { annotationsOf, isFlat, isNever, isSchema, omit, onlyKeyword } from './keywords.js';
import { withoutAnnotations, type Schema } from './keywords.js';

const branchesOf = (schema: Schema): Schema[] =>
  Object.keys(schema).join() === 'anyOf' ? (schema.anyOf as Schema[]) : [schema];

/** Takes the branches of a nested `anyOf` into this one. */
export function flattenAnyOf(schema: Schema): Schema {
  const branches = onlyKeyword<Schema[]>(schema, 'anyOf');
  return branches ? { ...schema, anyOf: branches.flatMap(branchesOf) } : schema;
}

/** Moves one type out of a list of types, into a last branch of its own. */
export function separateType(schema: Schema, type: string): Schema {
  const types = schema.type && isFlat(schema) ? typesOf(schema) : [];
  const others = types.filter((other) => other !== type);
  if (!others.length || !types.includes(type)) return schema;
  const branches = [others, [type]]
    .map((wanted) => narrow(withoutAnnotations(schema), wanted))
    .filter((branch) => !isNever(branch));
  return branches.length > 1 ? { anyOf: branches, ...annotationsOf(schema) } : schema;
}

/**
 * Beside a list of types, Anthropic's SDK drops `items`, and Fastify's serializer may write an array
 * as a string. The array comes last, because a validator that coerces can wrap any other value in one.
 */
export const separateArray = (schema: Schema): Schema =>
  flattenAnyOf(separateType(schema, 'array'));

/** A tuple as a list in which each element may be any of the tuple's. */
export function tupleAsList(schema: Schema): Schema {
  const head = schema.prefixItems as Schema[] | undefined;
  if (!head) return schema;
  const hasRest = schema.items !== false && !((schema.maxItems as number) <= head.length);
  const rest = hasRest ? [isSchema(schema.items) ? schema.items : {}] : [];
  const elements = distinct([...head, ...rest].flatMap(branchesOf));
  return {
    ...omit(schema, 'prefixItems'),
    items: elements.length > 1 ? { anyOf: elements } : elements[0],
    ...(!hasRest && { maxItems: Math.min(head.length, (schema.maxItems ?? Infinity) as number) }),
  };
}

export function distinct(schemas: Schema[]): Schema[] {
  // A `$ref` holds its definition, which may be circular, so it is compared by identity.
  const references: unknown[] = [];
  const numbered = (key: string, value: unknown): unknown =>
    key === '$ref' ? references.indexOf(value) + 1 || references.push(value) : value;
  return [...new Map(schemas.map((one) => [JSON.stringify(one, numbered), one])).values()];
}
