// The Schema Object of OpenAPI 3.0, which has no `null` type, no lists of types and no `const`.
import { flattenAnyOf } from './arrays.js';
import { narrow, typesOf } from './json-types.js';
import { annotationsOf, filterKeys, isFlat, isNever, NEVER, omit } from './keywords.js';
import { mapInner, valuesOf, withoutAnnotations, type Schema } from './keywords.js';

const KEYWORDS =
  /* @__PURE__ */ `$ref type nullable enum not allOf anyOf oneOf format pattern minLength maxLength
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf items minItems maxItems uniqueItems
  properties required additionalProperties minProperties maxProperties title description default
  example deprecated readOnly writeOnly discriminator externalDocs xml`.split(/\s+/);

/** The keywords that refuse values and have no equivalent. Other unknown ones are only notes. */
const MISSING =
  /* @__PURE__ */ `prefixItems propertyNames patternProperties if minContains maxContains dependencies
  dependentRequired dependentSchemas unevaluatedItems unevaluatedProperties`.split(/\s+/);

/** A keyword of this schema that OpenAPI 3.0 cannot express. */
export function missingInOpenApi(schema: Schema): string | undefined {
  // Every key is a string anyway.
  const isTrivial = (keyword: string): boolean =>
    keyword === 'propertyNames' && JSON.stringify(schema[keyword]) === '{"type":"string"}';
  return MISSING.find((keyword) => keyword in schema && !isTrivial(keyword));
}

// `nullable` has no effect without a `type` beside it, and an `enum` must still list null.
const ONLY_NULL: Schema = { type: 'string', nullable: true, enum: [null] };

function withNull(schema: Schema): Schema {
  const values = valuesOf(schema);
  return { ...omit(schema, 'const'), nullable: true, ...(values && { enum: [...values, null] }) };
}

/** A schema for each type. The first also takes null, if that is among the types. */
function splitTypes(schema: Schema): Schema {
  const types = typesOf(schema);
  const branches = types
    .filter((type) => type !== 'null')
    .map((type) => narrow(schema, [type]))
    .filter((branch) => !isNever(branch));
  const ofNull = narrow(schema, ['null']);
  if (!isNever(ofNull)) {
    // A `not` was narrowed to its branch's type, and may no longer give the right answer for null.
    if (branches.length && !branches[0].not && !ofNull.not) branches[0] = withNull(branches[0]);
    else branches.push({ ...ofNull, ...ONLY_NULL });
  }
  return branches.length > 1 ? { anyOf: branches } : (branches[0] ?? NEVER);
}

function withOneType(schema: Schema): Schema {
  if (!Array.isArray(schema.type) && schema.type !== 'null') return schema;
  if (isFlat(schema))
    return { ...splitTypes(withoutAnnotations(schema)), ...annotationsOf(schema) };
  const { type, allOf = [], ...rest } = schema;
  return { ...rest, allOf: [splitTypes({ type }), ...(allOf as Schema[])] };
}

/** In this dialect `exclusiveMinimum` is a flag on `minimum`, and likewise for the maximum. */
function withBoundFlags(schema: Schema): Schema {
  const result = { ...schema };
  for (const [bound, flag, sign] of [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const) {
    const limit = schema[flag];
    if (typeof limit !== 'number') continue;
    if (sign * (schema[bound] as number) > sign * limit) delete result[flag];
    else Object.assign(result, { [bound]: limit, [flag]: true });
  }
  return result;
}

/** An array contains a match unless all its elements fail. */
function withoutContains({ contains, ...schema }: Schema): Schema {
  if (contains === undefined) return schema;
  const lacksMatch = { type: 'array', items: { not: contains } };
  return { ...schema, not: schema.not ? { anyOf: [schema.not, lacksMatch] } : lacksMatch };
}

function withOpenApiKeywords(given: Schema): Schema {
  const schema = withBoundFlags(withoutContains(given));
  if ('const' in schema) schema.enum = [schema.const];
  if (Array.isArray(schema.examples) && schema.examples.length) schema.example = schema.examples[0];
  if (schema.items === false) schema.items = NEVER;
  if (schema.type === 'array') schema.items ??= {};
  if ((schema.required as unknown[] | undefined)?.length === 0) delete schema.required;
  return filterKeys(schema, (key) => KEYWORDS.includes(key) || key.startsWith('x-'));
}

/** Rewrites the schema and all those inside it. */
export function forOpenApi(schema: Schema): Schema {
  return flattenAnyOf(mapInner(withOpenApiKeywords(withOneType(schema)), forOpenApi));
}
