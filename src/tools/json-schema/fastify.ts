// Rewrites a schema so that Fastify neither changes nor refuses what the guard passes. The schema
// keeps its meaning for any other validator.
import { flattenAnyOf, separateArray, separateType } from './arrays.js';
import { definitionOf, opened } from './definitions.js';
import { typesOf } from './json-types.js';
import { isSchema, mapDeep, mapInner, omit, onlyKeyword, type Schema } from './keywords.js';
import { joinPatterns, patternsOf } from './patterns.js';

const bodyOf = (branch: Schema): Schema => opened(branch, true);

function takesArrays(branch: Schema): boolean {
  const types = typesOf(bodyOf(branch));
  return types.includes('array') && !types.includes('string');
}

/**
 * The validator tries each branch in turn, and turns `['a']` into `'a'` for one that wants a string.
 * It leaves alone a value whose type the branch lists, so this lists `array` and then refuses it.
 */
function leaveArraysAlone(branch: Schema): Schema {
  const inner = onlyKeyword<Schema[]>(branch, 'anyOf');
  if (inner) return { ...branch, anyOf: inner.map(leaveArraysAlone) };
  const types = typesOf(branch);
  if (types.includes('array') || types.every((type) => type === 'object')) return branch;
  // Without a `type` there is no coercion at all.
  if (branch.type === 'null') return { ...omit(branch, 'type'), const: null };
  return { ...branch, type: [...types, 'array'], minItems: 1, maxItems: 0 };
}

// Definitions that each use the next several times have exponentially many paths.
const MAX_KEY_DEPTH = 3;

/** The paths of the keys that a schema declares, short of any recursive definition. */
function declaredKeys(given: unknown, path = '', depth = 0): string[] {
  if (!isSchema(given) || depth > MAX_KEY_DEPTH) return [];
  const { properties = {}, items } = opened(given, false);
  const members = Object.entries(properties as Schema).flatMap(([key, member]) => {
    const place = path + JSON.stringify(key);
    return [place, ...declaredKeys(member, place, depth + 1)];
  });
  return [...members, ...declaredKeys(items, path, depth + 1)];
}

/**
 * The serializer writes only the keys of the first branch that passes. So a branch goes before any
 * other whose keys are just some of its own.
 */
function widestFirst(branches: Schema[]): Schema[] {
  const ordered: { branch: Schema; keys: string[] }[] = [];
  for (const branch of branches) {
    const keys = new Set(declaredKeys(bodyOf(branch)));
    const at = ordered.findIndex(
      (other) =>
        other.keys.length > 0 &&
        other.keys.length < keys.size &&
        other.keys.every((key) => keys.has(key)),
    );
    ordered.splice(at < 0 ? ordered.length : at, 0, { branch, keys: [...keys] });
  }
  return ordered.map(({ branch }) => branch);
}

/** Array branches go last, since the validator would wrap a string or a null to fit one. */
function orderBranches(branches: Schema[]): Schema[] {
  const ordered = widestFirst(branches);
  const arrays = ordered.filter(takesArrays);
  if (!arrays.length) return ordered;
  return [...ordered.filter((branch) => !takesArrays(branch)).map(leaveArraysAlone), ...arrays];
}

const SCHEME = '^[A-Za-z][A-Za-z0-9+.-]*:';

/**
 * The validator's `uri` refuses an empty path, as in `magnet:?xt=1`. Its `uri-reference` does not,
 * and a reference that has a scheme is a URI.
 */
const withEmptyPaths = (schema: Schema): Schema => ({
  ...schema,
  format: 'uri-reference',
  pattern: joinPatterns([...patternsOf(schema), SCHEME]),
});

/** Whether a schema inside this one has a default. `seen` holds the definitions already searched. */
function holdsDefault(schema: Schema, seen = new Set<unknown>()): boolean {
  const definition = definitionOf(schema);
  if (definition)
    return !seen.has(definition) && holdsDefault(definition.body!, seen.add(definition));
  let found = false;
  mapInner(schema, (inner) => (found ||= inner.default !== undefined || holdsDefault(inner, seen)));
  return found;
}

/**
 * Fastify refuses to start with a default under `anyOf`, so a list of types that holds one is kept.
 * Its serializer goes by the order of the list, and must come to `array` before `string`.
 */
function withSafeArray(schema: Schema): Schema {
  const types = [schema.type].flat();
  return types.length > 1 && types.includes('array') && holdsDefault(schema)
    ? { ...schema, type: [...new Set(['array', ...types])] }
    : separateArray(schema);
}

function withSafeKeywords(schema: Schema): Schema {
  if (schema.format === 'uri' && schema.type) return withEmptyPaths(schema);
  const branches = onlyKeyword<Schema[]>(schema, 'anyOf');
  return branches ? { ...schema, anyOf: orderBranches(branches) } : schema;
}

export const forFastify = (schema: Schema): Schema =>
  mapDeep(mapDeep(schema, withSafeArray), withSafeKeywords);

/** Whether a recursive definition is reached without passing a schema of just objects or just arrays. */
function recursesAtOnce(schema: Schema): boolean {
  let recurses = !!definitionOf(schema)?.draft.isRecursive;
  if (typeof schema.type !== 'string') {
    mapInner(schema, (inner) => (recurses ||= recursesAtOnce(inner)));
  }
  return recurses;
}

/**
 * For the body of a definition. The serializer notices that it has come round to the same schema only
 * if that has a single type, and otherwise overflows the stack when the server starts.
 */
export function withSeparateRecursion(body: Schema): Schema {
  const branches = onlyKeyword<Schema[]>(body, 'anyOf');
  if (branches) return flattenAnyOf({ ...body, anyOf: branches.map(withSeparateRecursion) });
  return recursesAtOnce(body) && !holdsDefault(body) ? separateType(body, 'object') : body;
}
