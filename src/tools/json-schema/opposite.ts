// Writes a negation without the keyword `not`, which LLM providers refuse. For example, a string that
// is not empty gets `minLength: 1`.
import { anyOf, listedBy } from './any-of.js';
import { literals, narrow, typed, typesOf } from './json-types.js';
import {
  annotationsOf,
  demandsOf,
  isFlat,
  isNever,
  NEVER,
  omit,
  onlyKeyword,
  type Schema,
} from './keywords.js';
import { BLANK } from './simple.js';

const OPPOSITE_BOUNDS: Schema = {
  minimum: 'exclusiveMaximum',
  maximum: 'exclusiveMinimum',
  exclusiveMinimum: 'maximum',
  exclusiveMaximum: 'minimum',
};

/** The limit for the values of one type that break the given one, if a keyword can say that. */
function flip(keyword: string, limit: unknown): Schema | undefined {
  const [, end, noun] = /^(min|max)([A-Z]\w+)$/.exec(keyword) ?? [];
  if (end === 'max') return { ['min' + noun]: (limit as number) + 1 };
  if (end === 'min' && limit) return { ['max' + noun]: (limit as number) - 1 };
  if (Object.hasOwn(OPPOSITE_BOUNDS, keyword))
    return { [OPPOSITE_BOUNDS[keyword] as string]: limit };
  if (keyword === 'pattern' && limit === BLANK) return { pattern: '\\S' };
  if (keyword !== 'const') return undefined;
  return limit === ''
    ? { minLength: 1 }
    : typeof limit === 'boolean'
      ? { const: !limit }
      : undefined;
}

/** The values of these types that fail `excluded`. */
function opposite(excluded: Schema, types: string[]): Schema | undefined {
  if (!isFlat(excluded)) return undefined;
  const kept: string[] = [];
  const limits: Schema = {};
  for (const type of types) {
    const part = narrow(excluded, [type]);
    if (!isNever(part)) {
      const [keyword, another] = demandsOf(part).filter((key) => key !== 'type');
      if (part.type !== type || another) return undefined;
      if (!keyword) continue;
      const flipped = flip(keyword, part[keyword]);
      // Unlike a limit, a constant would refuse the other types too.
      if (!flipped || ('const' in flipped && types.length > 1)) return undefined;
      Object.assign(limits, flipped);
    }
    kept.push(type);
  }
  return kept.length ? typed(kept, limits) : NEVER;
}

/** Schemas that together say what a narrowed one does, with as little as can be under `not`. */
export function unfoldNot(schema: Schema): Schema[] {
  if (!isFlat(schema) || !schema.not || !schema.type) return [schema];
  const excluded = schema.not as Schema;
  const [rest, types] = [omit(schema, 'not'), typesOf(schema)];
  const [values, refused] = [listedBy(rest), listedBy(excluded)];
  if (values && refused) {
    const left = literals(values.filter((value) => !refused.includes(value)));
    return [{ ...left, ...annotationsOf(schema) }];
  }
  const parts = [rest];
  const unflipped: Schema[] = [];
  for (const branch of onlyKeyword<Schema[]>(excluded, 'anyOf') ?? [excluded]) {
    const part = opposite(branch, types);
    if (part) parts.push(part);
    else unflipped.push(branch);
  }
  return unflipped.length ? [...parts, typed(types, { not: anyOf(unflipped) })] : parts;
}
