// `profile: 'llm'`: leaves out what the structured outputs of OpenAI and Anthropic refuse. Every
// change here lets more values through. None is undone by a `not`, because `not` goes as a whole.
import { tupleAsList } from './arrays.js';
import { ALL_TYPES, typesOf } from './json-types.js';
import { annotationsOf, omit, onlyKeyword, type Schema } from './keywords.js';
import { isPlainPattern, patternsOf } from './patterns.js';

/** Those that Anthropic's SDK passes on, less `uri`, which OpenAI does not support. */
const FORMATS = /* @__PURE__ */ 'date-time time date duration email hostname ipv4 ipv6 uuid'.split(
  ' ',
);

/** OpenAI's SDK throws on each of these. On `deprecated` and `format` it does so beside a `$ref`. */
const REFUSED =
  /* @__PURE__ */ `not if then else contains minContains maxContains uniqueItems unevaluatedItems
  minProperties maxProperties propertyNames patternProperties unevaluatedProperties dependencies
  dependentRequired dependentSchemas contentEncoding contentMediaType contentSchema deprecated`.split(
    /\s+/,
  );

/** Anthropic's SDK throws on a schema that has none of these. */
const STATES_TYPE = ['type', 'enum', 'const', 'anyOf', 'allOf', '$ref'];

// OpenAI's SDK wants `items` wherever an array passes, and no object that says it is open.
const ANY_VALUE: Schema = { type: ALL_TYPES, properties: {}, items: {} };

const withType = (schema: Schema): Schema =>
  STATES_TYPE.some((keyword) => keyword in schema) ? schema : { ...ANY_VALUE, ...schema };

/** One part of an `allOf` will do, except of objects: hosts close each, so every key must stay. */
function withoutAllOf(schema: Schema): Schema {
  const parts = onlyKeyword<Schema[]>(schema, 'allOf');
  const kept = parts?.find((part) => !typesOf(part).includes('object'));
  return kept ? { ...kept, ...annotationsOf(schema) } : schema;
}

/** The schemas inside it must have been rewritten already. */
export function forLlm(given: Schema): Schema {
  const { oneOf, ...schema } = omit(tupleAsList(withoutAllOf(given)), ...REFUSED);
  if (oneOf) schema.anyOf ??= oneOf;
  // Without the patterns it would apply to their keys too. And hosts close a loose shape anyway.
  const isLooseShape = schema.properties && schema.additionalProperties;
  if (given.patternProperties || isLooseShape) delete schema.additionalProperties;
  if (schema.$ref || !FORMATS.includes(schema.format as string)) delete schema.format;

  // Two patterns can be joined only by a lookahead, so the first that needs none is kept.
  const pattern = patternsOf(schema).find(isPlainPattern);
  if (pattern === undefined) delete schema.pattern;
  else schema.pattern = pattern;

  if (schema.type && typesOf(schema).includes('array')) schema.items ||= ANY_VALUE;
  return withType(schema);
}
