// The keywords of JSON Schema, by what they do. Tuples are kept in the form of draft 2020-12 until
// the document is written.
import { isArray, isObjectLike } from '../../values/objects.js';

export type Schema = Record<string, unknown>;

export type Target = 'draft-2020-12' | 'draft-07';

// A part that is used twice at each of many levels is written out exponentially often.
export const MAX_SCHEMAS = 1_000_000;

export const NEVER: Schema = { not: {} };

/** Each of these limits values of its own type, and lets all others through. */
export const KEYWORDS_BY_TYPE: Record<string, string[]> = {
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'format'],
  boolean: [],
  array: ['prefixItems', 'items', 'minItems', 'maxItems'],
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

export const ANNOTATIONS = ['title', 'description', 'default', 'examples', 'deprecated'];

const isKnown = (key: string): boolean =>
  /^(type|enum|const|not)$/.test(key) || isLimit(key) || ANNOTATIONS.includes(key);

const HOLDS_SCHEMAS =
  /^(not|if|then|else|(all|any|one)Of|(prefixI|additionalI|unevaluatedI|i)tems|contains|(additional|unevaluated)Properties|propertyNames|contentSchema)$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|dependencies)$/;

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

/** The keywords that decide what passes. */
export const demandsOf = (schema: Schema): string[] =>
  Object.keys(schema).filter((key) => !ANNOTATIONS.includes(key));

/** What stands under `keyword`, if the schema demands nothing else. */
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
      HOLDS_SCHEMAS.test(key)
        ? visit(value)
        : HOLDS_NAMED_SCHEMAS.test(key)
          ? visitNamed(value as Schema)
          : value,
    ]),
  );
}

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
