// Pieces of JSON Schema that do not depend on where in a spec they stand.
import type { Rule } from '../../rules/rule.js';
import type { SimpleTag } from '../../rules/tags.js';

export type Schema = Record<string, unknown>;

const typed = (type: string, more?: Schema): Schema => ({ type, ...more });

export const anyOf = (schemas: Schema[]): Schema =>
  schemas.length === 1 ? schemas[0] : schemas.length ? { anyOf: schemas } : { not: {} };

/** The schema of a test without arguments, if JSON Schema can say it. */
export function simpleSchema(tag: SimpleTag): Schema | undefined {
  const safe = { minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
  // Every larger number is even, and validators differ on `multipleOf` up there.
  const odd = typed('integer', { ...safe, not: { multipleOf: 2 } });
  const falsy = { enum: [null, false, 0, ''] };
  const either = (...types: string[]): Schema => anyOf(types.map((type) => typed(type)));

  switch (tag) {
    case 'null':
    case 'boolean':
    case 'number':
    case 'integer':
    case 'string':
    case 'array':
    case 'object':
      return typed(tag);
    case 'any':
      return {};
    case 'exist':
    case 'exists':
      return { not: typed('null') };
    case 'empty':
      return anyOf([typed('null'), ...lengthSchemas(0, 0)]);
    case 'zero':
      return { enum: [null, 0] };
    case 'true':
    case 'false':
      return { const: tag === 'true' };
    case 'truthy':
      return { not: falsy };
    case 'falsy':
      return falsy;
    case 'primitive':
      return either('null', 'boolean', 'number', 'string');
    case 'safeInteger':
      return typed('integer', safe);
    case 'finite':
      return typed('number');
    case 'float':
      return typed('number', { not: typed('integer') });
    case 'positive':
      return typed('number', { exclusiveMinimum: 0 });
    case 'negative':
      return typed('number', { exclusiveMaximum: 0 });
    case 'even':
      return typed('integer', { not: odd });
    case 'odd':
      return odd;
    case 'blank':
      return typed('string', { pattern: '^\\s*$' });
    case 'objectLike':
      return either('object', 'array');
    case 'plainObject':
      return typed('object');
    case 'iterable':
      return either('string', 'array');
    case 'arrayLike': {
      const length = typed('integer', { ...safe, minimum: 0 });
      const object = typed('object', { properties: { length }, required: ['length'] });
      return anyOf([typed('string'), typed('array'), object]);
    }
    default:
      return undefined;
  }
}

export function lengthSchemas(low: number, high: number): Schema[] {
  const nouns = { string: 'Length', array: 'Items', object: 'Properties' };
  return Object.entries(nouns).map(([type, noun]) =>
    typed(type, {
      ...(low > 0 && { ['min' + noun]: low }),
      ...(high < Infinity && { ['max' + noun]: high }),
    }),
  );
}

type Span = [low: number, high: number];

/** The same counts in order, with none in two spans. That keeps `overlap` from multiplying them. */
function tidy(spans: Span[]): Span[] {
  const tidied: Span[] = [];
  const filled = spans.filter(([low, high]) => low <= high && low < Infinity);
  for (const [low, high] of filled.sort((a, b) => a[0] - b[0])) {
    const last = tidied.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else tidied.push([low, high]);
  }
  return tidied;
}

const overlap = (these: Span[], those: Span[]): Span[] =>
  tidy(these.flatMap(([a, b]) => those.map(([c, d]): Span => [Math.max(a, c), Math.min(b, d)])));

/** The counts that pass a rule, as spans; undefined if they cannot be told. */
export function countsOf({ tag, args, parts }: Rule): Span[] | undefined {
  const all: Span[] = [[0, Infinity]];
  const inner = parts.map(countsOf);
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
    case 'zero':
      return [[0, 0]];
    case 'oneof':
      return overlap(
        all,
        args.filter(Number.isInteger).map((count) => [count, count] as Span),
      );
    case 'min':
    case 'max':
    case 'range':
      return args.length ? overlap(all, [[Math.ceil(args[0]), Math.floor(args[1])]]) : undefined;
    case 'and':
      return inner.reduce(overlap);
    case 'not':
      return inner[0]
        .map(([low, high]): Span[] => [
          [0, low - 1],
          [high + 1, Infinity],
        ])
        .reduce(overlap, all);
    case 'or':
    case 'named':
      return tidy(inner.flat());
    default:
      return undefined;
  }
}

const isNumeric = (type: unknown): boolean => type === 'number' || type === 'integer';

/** One flat schema for two, where that says the same: `integer & min(0)` needs no `allOf`. */
function merge(first: Schema, second: Schema): Schema | undefined {
  const options = (second.anyOf ?? []) as Schema[];
  if (first.type && options.length && options.every(({ type }) => type && !isNumeric(type))) {
    const fitting = options.filter(({ type }) => type === first.type);
    return fitting.length === 1 && !second.type ? merge(first, fitting[0]) : undefined;
  }
  const { type, ...limits } = second;
  const agree = type === first.type || (isNumeric(type) && isNumeric(first.type));
  const areFree = Object.keys(limits).every(
    (key) => /^(min|max|excl|pattern$|format$)/.test(key) && !(key in first),
  );
  if (!type || !agree || !areFree) return undefined;
  return { ...first, ...limits, type: type === 'integer' ? type : first.type };
}

export function allOf(schemas: Schema[]): Schema {
  const merged: Schema[] = [];
  for (const schema of schemas) {
    const both = merged.length ? merge(merged[merged.length - 1], schema) : undefined;
    if (both) merged.pop();
    merged.push(both ?? schema);
  }
  return merged.length === 1 ? merged[0] : { allOf: merged };
}
