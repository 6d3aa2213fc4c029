// Unions, with as little `anyOf` as keeps the meaning. A validator that coerces, as Fastify's does,
// turns a value into the type of the first branch, but leaves alone one whose type is listed.
import { opened } from './definitions.js';
import { commonTypes, limitsOf, literals, typed, typesOf } from './json-types.js';
import { annotationsOf, demandsOf, filterKeys, isFlat, isNever, NEVER } from './keywords.js';
import { omit, onlyKeyword, valuesOf, type Schema } from './keywords.js';

// A union may have thousands of branches, and trying each with each would take too long.
const MAX_TRIED = 10;

const isAnnotated = (schema: Schema): boolean => Object.keys(annotationsOf(schema)).length > 0;

const isNull = (schema: Schema): boolean => onlyKeyword(schema, 'type') === 'null';

/** The values that pass, if the schema only lists them. */
export function listedBy(schema: Schema): unknown[] | undefined {
  if (isNull(schema)) return [null];
  const isList =
    isFlat(schema) && demandsOf(schema).every((key) => ['type', 'enum', 'const'].includes(key));
  return isList ? valuesOf(schema) : undefined;
}

/** Whether none of the schema's keywords, but for `type`, would refuse a value of these types. */
function ignores(schema: Schema, types: string[]): boolean {
  const limits = limitsOf(types);
  return demandsOf(schema).every((key) =>
    key === 'not'
      ? !commonTypes(typesOf(schema.not as Schema), types).length
      : key !== 'enum' && key !== 'const' && !limits.includes(key),
  );
}

/** One schema for two branches, where there is one. */
function join(first: Schema, second: Schema): Schema | undefined {
  if (![first, second].every((branch) => branch.type && isFlat(branch))) return undefined;
  const [these, those] = [first, second].map(listedBy);
  if (these && those) return literals([...these, ...those]);
  const [ours, theirs] = [first, second].map(typesOf);
  // No value is coerced to an object or from one, so a shape reads best as a branch of its own.
  const hasShape = 'properties' in first || 'properties' in second;
  if (hasShape && !isNull(first) && !isNull(second)) return undefined;
  if (!ignores(first, theirs) || !ignores(second, ours)) return undefined;
  if (first.not && second.not) return undefined;
  return typed([...ours, ...theirs], omit({ ...first, ...second }, 'type'));
}

/** Puts a definition in place of its reference where a value could be coerced to its type. */
function unfold(branches: Schema[]): Schema[] {
  const bodies = branches.map((branch) => opened(branch, false));
  const types = new Set(bodies.flatMap(typesOf));
  types.delete('object');
  return bodies.map((body, index) =>
    types.size > 1 && !typesOf(body).includes('object') ? body : branches[index],
  );
}

const spread = (schema: Schema): Schema[] =>
  (!isAnnotated(schema) && onlyKeyword<Schema[]>(schema, 'anyOf')) || [schema];

/** `x | null`, with the annotations of `x` moved out to describe the whole. */
function nullable(schema: Schema): Schema {
  const notes = filterKeys(annotationsOf(schema), (key) => !schema.$ref || key === 'default');
  const [first, ...others] = spread(omit(schema, ...Object.keys(notes)));
  return { ...joinBranches([first, typed('null'), ...others]), ...notes };
}

/** The branches that only list values become one, in the place of the first. */
function joinLists(branches: Schema[]): Schema[] {
  const lists = new Set(branches.filter((branch) => !isAnnotated(branch) && listedBy(branch)));
  const [first] = lists;
  const joined = literals([...lists].flatMap((list) => listedBy(list)!));
  return branches
    .filter((branch) => branch === first || !lists.has(branch))
    .map((branch) => (branch === first ? joined : branch));
}

/** Joins the branches that can be joined, and gives the union of what is left. */
function joinBranches(branches: Schema[]): Schema {
  const kept: Schema[] = [];
  // Null comes last, and so joins the first branch that can take it, before any could coerce it.
  const rest = joinLists([...new Set(branches.filter((branch) => !isNull(branch)))]);
  for (const branch of [...rest, ...branches.filter(isNull)]) {
    const joinsWith = (other: Schema, index: number): boolean => {
      const isPlain = !isAnnotated(branch) && (isNull(branch) || !isAnnotated(other));
      const both = isPlain && join(other, branch);
      if (both) kept[index] = { ...both, ...annotationsOf(other) };
      return !!both;
    };
    if (!kept.slice(0, MAX_TRIED).some(joinsWith)) kept.push(branch);
  }
  if (kept.some((branch) => !Object.keys(branch).length)) return {};
  return kept.length > 1 ? { anyOf: kept } : (kept[0] ?? NEVER);
}

export function anyOf(schemas: Schema[]): Schema {
  const possible = schemas.filter((schema) => !isNever(schema));
  if (possible.length < 2) return possible[0] ?? NEVER;
  const branches = unfold(possible.flatMap(spread)).flatMap(spread);
  const others = branches.filter((branch) => !isNull(branch) || isAnnotated(branch));
  return others.length === 1 ? nullable(others[0]) : joinBranches(branches);
}
