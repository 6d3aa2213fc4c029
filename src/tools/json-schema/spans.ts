// The integers that pass a rule, for a length or a record's key, which no schema sees as a number.
import type { Rule } from '../../rules/rule.js';

export type Span = [low: number, high: number];

/** The same integers in order, with none in two spans. That keeps `overlap` from multiplying them. */
function tidy(spans: Span[]): Span[] {
  const tidied: Span[] = [];
  const filled = spans.filter(([low, high]) => low <= high && low < Infinity && high > -Infinity);
  for (const [low, high] of filled.sort((a, b) => a[0] - b[0] || 0)) {
    const last = tidied.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    // Adding 0 makes 0 of -0.
    else tidied.push([low + 0, high + 0]);
  }
  return tidied;
}

export const overlap = (these: Span[], those: Span[]): Span[] =>
  tidy(these.flatMap(([a, b]) => those.map(([c, d]): Span => [Math.max(a, c), Math.min(b, d)])));

/** Undefined for whatever is not listed here, which is then refused. */
export function spansOf({ tag, args, parts }: Rule): Span[] | undefined {
  const all: Span[] = [[-Infinity, Infinity]];
  const inner = parts.map(spansOf);
  if (!inner.every((spans) => spans !== undefined)) return undefined;
  switch (tag) {
    case 'any':
    case 'number':
    case 'finite':
    case 'integer':
    case 'safeInteger':
      return all;
    case 'positive':
      return [[1, Infinity]];
    case 'negative':
      return [[-Infinity, -1]];
    case 'zero':
      return [[0, 0]];
    case 'oneof':
      return tidy(args.filter(Number.isInteger).map((value) => [value, value] as Span));
    case 'min':
    case 'max':
    case 'range':
      return args.length ? tidy([[Math.ceil(args[0]), Math.floor(args[1])]]) : undefined;
    case 'above':
    case 'below':
      return args.length ? tidy([[Math.floor(args[0]) + 1, Math.ceil(args[1]) - 1]]) : undefined;
    case 'and':
      return inner.reduce(overlap);
    case 'not':
      return inner[0]
        .map(([low, high]): Span[] => [
          [-Infinity, low - 1],
          [high + 1, Infinity],
        ])
        .reduce(overlap, all);
    case 'or':
    case 'named':
    case 'doubtful':
    case 'optional':
    case 'exactOptional':
    case 'nullable':
    case 'maybe':
      return tidy(inner.flat());
    default:
      return undefined;
  }
}
