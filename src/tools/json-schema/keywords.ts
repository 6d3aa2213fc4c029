// The keywords of JSON Schema, by what they do. Until the document is put together, schemas are in
// the form of draft 2020-12, with three differences: a `$ref` holds its definition, a `pattern` may
// be a list of sources, and a `default` that is undefined marks one that is not to be written.
import { isArray, isObjectLike } from '../../values/objects.js';

export type Schema = Record<string, unknown>;

// A part that is used twice at each of many levels is written out exponentially often.
export const MAX_SCHEMAS = 1_000_000;

export const NEVER: Schema = { not: {} };

/** Each of these limits values of its own type, and lets all others through. */
export const KEYWORDS_BY_TYPE: Record<string, string[]> = {
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'format'],
  boolean: [],
  array: ['prefixItems', 'items', 'contains', 'minItems', 'maxItems'],
  object: [
    'properties',
    'required',
    'propertyNames',
    'additionalProperties',
    'minProperties',
    'maxProperties',
  ],
  null: [],
};

export const isLimit = (key: string): boolean =>
  Object.values(KEYWORDS_BY_TYPE).some((keywords) => keywords.includes(key));

export const ANNOTATIONS = [
  'title',
  'description',
  'default',
  'examples',
  'deprecated',
  'readOnly',
  'writeOnly',
];

const isKnown = (key: string): boolean =>
  ['type', 'enum', 'const', 'not'].includes(key) || isLimit(key) || ANNOTATIONS.includes(key);

const HOLDS_SCHEMAS =
  /* @__PURE__ */ `not if then else allOf anyOf oneOf items prefixItems additionalItems
  unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames
  contentSchema`.split(/\s+/);
const HOLDS_NAMED_SCHEMAS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];

export const isJsonLiteral = (value: unknown): boolean =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value);

export const isSchema = (value: unknown): value is Schema => isObjectLike(value) && !isArray(value);

export const filterKeys = (schema: Schema, keeps: (key: string) => boolean): Schema =>
  Object.fromEntries(Object.entries(schema).filter(([key]) => keeps(key)));

export const omit = (schema: Schema, ...keys: string[]): Schema =>
  filterKeys(schema, (key) => !keys.includes(key));

export const annotationsOf = (schema: Schema): Schema =>
  filterKeys(schema, (key) => ANNOTATIONS.includes(key));

export const withoutAnnotations = (schema: Schema): Schema => omit(schema, ...ANNOTATIONS);

/** The keywords that decide what passes. */
export const demandsOf = (schema: Schema): string[] =>
  Object.keys(schema).filter((key) => !ANNOTATIONS.includes(key));

/** The value of `keyword`, if the schema has no other constraint. */
export const onlyKeyword = <T>(schema: Schema, keyword: string): T | undefined =>
  demandsOf(schema).join() === keyword ? (schema[keyword] as T) : undefined;

export function isNever(schema: Schema): boolean {
  const excluded = onlyKeyword<Schema>(schema, 'not');
  return !!excluded && !demandsOf(excluded).length;
}

export const valuesOf = (schema: Schema): unknown[] | undefined =>
  'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);

/** Whether it has only keywords whose meaning is known here, so that it can be taken apart. */
export const isFlat = (schema: Schema): boolean =>
  Object.keys(schema).every(isKnown) &&
  isSchema(schema.items ?? {}) &&
  !('const' in schema && 'enum' in schema) &&
  (valuesOf(schema) ?? []).every(isJsonLiteral);

/** A copy of the schema, with each schema directly inside it changed. */
export function mapInner(schema: Schema, change: (inner: Schema) => unknown): Schema {
  const visit = (value: unknown): unknown =>
    isArray(value) ? value.map(visit) : isSchema(value) ? change(value) : value;
  const visitNamed = (named: Schema): Schema =>
    Object.fromEntries(Object.entries(named).map(([name, value]) => [name, visit(value)]));
  return Object.fromEntries(
    Object.entries(schema).map(([key, value]) => [
      key,
      HOLDS_SCHEMAS.includes(key)
        ? visit(value)
        : HOLDS_NAMED_SCHEMAS.includes(key)
          ? visitNamed(value as Schema)
          : value,
    ]),
  );
}

/** Changes every schema in the tree, the innermost first. */
export const mapDeep = (schema: Schema, change: (each: Schema) => Schema): Schema =>
  change(mapInner(schema, (inner) => mapDeep(inner, change)));

const sizes = /* @__PURE__ */ new WeakMap<Schema, number>();

/** How many schemas it comes to when it is written out. */
export function sizeOf(schema: Schema): number {
  if (!sizes.has(schema)) {
    let size = 1;
    mapInner(schema, (inner) => (size += sizeOf(inner)));
    sizes.set(schema, size);
  }
  return sizes.get(schema)!;
}
