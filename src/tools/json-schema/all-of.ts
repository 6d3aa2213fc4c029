// Intersections, with as little `allOf` as keeps the meaning. LLM providers refuse it, and the AI SDK
// closes each of its objects, so that nothing passes them all.
import { anyOf } from './any-of.js';
import { opened } from './definitions.js';
import { ALL_TYPES, commonTypes, narrow, typesOf } from './json-types.js';
import {
  annotationsOf,
  demandsOf,
  isNever,
  NEVER,
  onlyKeyword,
  sizeOf,
  withoutAnnotations,
  type Schema,
} from './keywords.js';
import { merge } from './merge.js';
import { unfoldNot } from './opposite.js';

// Opening definitions and spreading over unions both copy, and each copy can lead to more.
const MAX_DEPTH = 4;
const MAX_SPREAD_SIZE = 10_000;

/** How many merges this one is inside of, and whether any of them went into the value. */
type Nesting = [depth: number, isInside: boolean];

const flatten = (schemas: Schema[]): Schema[] =>
  schemas.flatMap((schema): Schema[] => {
    const parts = onlyKeyword<Schema[]>(schema, 'allOf');
    return parts ? [annotationsOf(schema), ...flatten(parts)] : [schema];
  });

/** The annotations of all the schemas. Where two have the same one, the first wins. */
const annotationsAmong = (schemas: Schema[]): Schema =>
  schemas.reduceRight((later, schema) => ({ ...later, ...annotationsOf(schema) }), {});

function mergeAll(parts: Schema[], depth: number): Schema[] {
  const meet = (schemas: Schema[]): Schema => allOf(schemas, [depth + 1, true]);
  const merged: Schema[] = [];
  for (const part of parts) {
    const mergesWith = (other: Schema, index: number): boolean => {
      const both = merge(other, part, meet);
      if (both) merged[index] = both;
      return !!both;
    };
    if (!merged.some(mergesWith)) merged.push(part);
  }
  return merged;
}

/** `a & (b | c)` as `(a & b) | (a & c)`, if each of those comes to one schema. */
function spread(parts: Schema[], [depth, isInside]: Nesting): Schema | undefined {
  const unions = parts.map((part) => onlyKeyword<Schema[]>(part, 'anyOf'));
  const at = unions.findIndex(Boolean);
  const copies = unions.reduce((product, branches) => product * (branches?.length ?? 1), 1);
  const size = parts.reduce((sum, part, index) => sum + (index === at ? 0 : sizeOf(part)), 0);
  if (at < 0 || depth >= MAX_DEPTH || copies * size > MAX_SPREAD_SIZE) return undefined;
  const bare = parts.map(withoutAnnotations);
  const branches = unions[at]!.map((branch) =>
    allOf(
      bare.map((part, index) => (index === at ? branch : part)),
      [depth + 1, isInside],
    ),
  );
  if (branches.some((branch) => branch.allOf)) return undefined;
  return { ...anyOf(branches), ...annotationsAmong(parts) };
}

export function allOf(schemas: Schema[], nesting: Nesting = [0, false]): Schema {
  if (schemas.length === 1) return schemas[0];
  const [depth, isInside] = nesting;
  const given = flatten(schemas);
  const isNew = (part: Schema, index: number): boolean =>
    !part.$ref || given.findIndex(({ $ref }) => $ref === part.$ref) === index;
  const parts = given.filter((part, index) => demandsOf(part).length && isNew(part, index));
  if (parts.length < 2) return { ...parts[0], ...annotationsAmong(given) };

  // Inside the value, two recursive definitions would lead to each other without end.
  const bodies = flatten(parts.map((part) => (depth < MAX_DEPTH ? opened(part, !isInside) : part)));
  const types = bodies.map(typesOf).reduce(commonTypes, ALL_TYPES);
  const pieces = bodies.flatMap((body) => unfoldNot(narrow(body, types)));
  // Merging brings each `not` together with the values that the other parts list.
  const merged = mergeAll(mergeAll(pieces, depth).flatMap(unfoldNot), depth);
  if (merged.some(isNever)) return { ...NEVER, ...annotationsAmong(given) };
  const whole = merged.length === 1 ? merged[0] : spread(merged, nesting);
  // If nothing was gained, the references may as well stay.
  const left = merged.length < bodies.length ? merged : parts;
  return { ...(whole ?? { allOf: left }), ...annotationsAmong(given) };
}
