// Ajv for each draft, as strict as a valid schema allows.
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { toJSONSchema, type } from './typeglass.js';

/** A format of our own, which a validator must be taught. */
export const isShort = (text) => text.length < 2;

const options = {
  strict: true,
  // Optional and rest elements, and a list of types, are valid though its strictest setting warns.
  strictTuples: false,
  allowUnionTypes: true,
  formats: { short: isShort, 'date-time': /^\d{4}-\d\d-\d\dT[\d:.]+Z$/ },
  code: { optimize: false },
};

const validators = { 'draft-07': new Ajv(options), 'draft-2020-12': new Ajv2020(options) };

export const TARGETS = Object.keys(validators);

/** Ajv knows `nullable`, but not the flags that make a bound exclusive in OpenAPI 3.0. */
function withNumericBounds(_, schema) {
  const result = schema?.exclusiveMinimum || schema?.exclusiveMaximum ? { ...schema } : schema;
  for (const [bound, flag] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ]) {
    if (typeof schema?.[flag] === 'number') throw new Error(`${flag} must be a boolean`);
    if (schema?.[flag]) result[flag] = schema[bound];
  }
  return result;
}

const openApi = new Ajv({
  ...options,
  allowUnionTypes: false,
  keywords: ['components', 'example'],
});

export const compileSchema = (schema) => validators['draft-2020-12'].compile(schema);

export function validatorFor(spec, target, more = {}) {
  const schema = toJSONSchema(spec, { target, ...more });
  return target === 'openapi-3.0'
    ? openApi.compile(JSON.parse(JSON.stringify(schema, withNumericBounds)))
    : validators[target].compile(schema);
}

/** Asserts that the schema and the guard give the same answers. */
export function agree(t, spec, values, targets = TARGETS) {
  const guard = type.matches(spec);
  for (const target of targets) {
    const validate = validatorFor(spec, target);
    const disputed = values.filter((value) => validate(value) !== guard(value));
    t.deepEqual(disputed, [], `${target}: ${guard.description}`);
  }
}

/** The schema without the line that names its draft. */
export function schemaOf(spec, target?, more = {}) {
  const schema = toJSONSchema(spec, { target, ...more });
  delete schema.$schema;
  return schema;
}
