// The integers that pass a schema. A length and a record's key are numbers to the guard but not to
// JSON Schema, so the schema of their test is turned into spans of integers, and those are written.
import { narrow } from './json-types.js';
import { demandsOf, valuesOf, type Schema } from './keywords.js';

export type Span = [low: number, high: number];

const ALL: Span[] = [[-Infinity, Infinity]];

/** The same integers in order, with none in two spans. That keeps `overlap` from multiplying them. */
function normalise(spans: Span[]): Span[] {
  const result: Span[] = [];
  const filled = spans.filter(([low, high]) => low <= high && low < Infinity && high > -Infinity);
  for (const [low, high] of filled.sort((a, b) => a[0] - b[0] || 0)) {
    const last = result.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    // Adding 0 turns -0 into 0.
    else result.push([low + 0, high + 0]);
  }
  return result;
}

export const overlap = (these: Span[], those: Span[]): Span[] =>
  normalise(
    these.flatMap(([a, b]) => those.map(([c, d]): Span => [Math.max(a, c), Math.min(b, d)])),
  );

const complement = (spans: Span[]): Span[] =>
  spans
    .map(([low, high]): Span[] => [
      [-Infinity, low - 1],
      [high + 1, Infinity],
    ])
    .reduce(overlap, ALL);

const ifAllKnown = (lists: (Span[] | undefined)[]): Span[][] | undefined =>
  lists.every((spans) => spans !== undefined) ? lists : undefined;

function spansOfKeyword(keyword: string, schema: Schema): Span[] | undefined {
  const bound = schema[keyword] as number;
  const inner = (): Span[][] | undefined =>
    ifAllKnown([schema[keyword] as Schema].flat().map(spansOf));
  switch (keyword) {
    case 'type':
      return [schema.type].flat().some((type) => type === 'integer' || type === 'number')
        ? ALL
        : [];
    case 'const':
    case 'enum':
      return normalise(
        valuesOf(schema)!
          .filter(Number.isInteger)
          .map((value) => [value, value] as Span),
      );
    case 'minimum':
      return [[Math.ceil(bound), Infinity]];
    case 'exclusiveMinimum':
      return [[Math.floor(bound) + 1, Infinity]];
    case 'maximum':
      return [[-Infinity, Math.floor(bound)]];
    case 'exclusiveMaximum':
      return [[-Infinity, Math.ceil(bound) - 1]];
    case 'allOf':
      return inner()?.reduce(overlap, ALL);
    case 'anyOf': {
      const branches = inner();
      return branches && normalise(branches.flat());
    }
    case 'not':
      return inner()?.map(complement)[0];
    default:
      return undefined;
  }
}

/** Undefined if the schema has a keyword that spans cannot express, such as `multipleOf`. */
export function spansOf(given: Schema): Span[] | undefined {
  const schema = narrow(given, ['integer']);
  const limits = demandsOf(schema).map((keyword) => spansOfKeyword(keyword, schema));
  return ifAllKnown(limits)?.reduce(overlap, ALL);
}
