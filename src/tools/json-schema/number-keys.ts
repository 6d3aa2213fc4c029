// A record's number keys, as the strings that spell them.
import type { Rule } from '../../rules/rule.js';
import { alsoPasses } from '../../rules/tags.js';
import { unwrapped } from '../../rules/walk.js';
import { literalsOf } from '../../specs/literals.js';
import { isObjectOrFunction } from '../../values/objects.js';
import { anyOf } from './any-of.js';
import { literals, typed, typesOf } from './json-types.js';
import { NEVER, type Schema } from './keywords.js';
import { overlap, spansOf, type Span } from './spans.js';

const digitIn = (low: number, high: number): string => (low < high ? `[${low}-${high}]` : `${low}`);

const digits = (fewest: number, most = fewest): string =>
  !most ? '' : '[0-9]' + (fewest < most ? `{${fewest},${most}}` : most > 1 ? `{${most}}` : '');

/** Patterns for the strings of digits from `low` to `high`, which have one length. */
function between(low: string, high: string): string[] {
  if (low === high) return [low];
  const [first, last, rest] = [+low[0], +high[0], low.length - 1];
  const after = (digit: number, from: string, to: string): string[] =>
    between(from, to).map((pattern) => digit + pattern);
  if (first === last) return after(first, low.slice(1), high.slice(1));
  const [zeros, nines] = ['0'.repeat(rest), '9'.repeat(rest)];
  const start = low.endsWith(zeros) ? first : first + 1;
  const end = high.endsWith(nines) ? last : last - 1;
  return [
    ...(start > first ? after(first, low.slice(1), nines) : []),
    ...(start <= end ? [digitIn(start, end) + digits(rest)] : []),
    ...(end < last ? after(last, zeros, high.slice(1)) : []),
  ];
}

/** Patterns for a span of positive integers. */
function patternsForSpan([from, to]: Span): string[] {
  const [low, high] = [String(from), String(to)];
  if (low.length === high.length) return between(low, high);
  const shortest = /^10*$/.test(low) ? low.length : low.length + 1;
  const longest = /^9+$/.test(high) ? high.length : high.length - 1;
  return [
    ...(shortest > low.length ? between(low, '9'.repeat(low.length)) : []),
    ...(shortest <= longest ? ['[1-9]' + digits(shortest - 1, longest - 1)] : []),
    ...(longest < high.length ? between('1'.padEnd(high.length, '0'), high) : []),
  ];
}

// How JavaScript writes an integer that is too large to be safe, and some strings that are none.
const UNSAFE_INTEGER = '-?(?:[0-9]{16,}|[0-9.]+e\\+[0-9]+)';

function integerKeys(spans: Span[], isLoose: boolean): Schema {
  // Beyond the safe integers, no pattern can tell which strings of digits JavaScript would write.
  const safe: Span = [1, Number.MAX_SAFE_INTEGER];
  const magnitudes = (signed: Span[]): string =>
    overlap(signed, [safe]).flatMap(patternsForSpan).join('|');
  const positive = magnitudes(spans);
  const negative = magnitudes(spans.map(([low, high]) => [-high, -low]));
  const source = [
    overlap(spans, [[0, 0]]).length > 0 && '0',
    positive !== negative && positive,
    negative && `-${positive === negative ? '?' : ''}(?:${negative})`,
    isLoose && !spans.flat().every(Number.isSafeInteger) && UNSAFE_INTEGER,
  ]
    .filter(Boolean)
    .join('|');
  return source ? typed('string', { pattern: `^(?:${source})$` }) : NEVER;
}

/**
 * The schema of the keys whose number passes the rule, if those are a few literals or spans of
 * integers. It refuses integers beyond the safe ones, unless it `isLoose`.
 */
export function numberKeys(
  rule: Rule,
  schemaOf: (rule: Rule) => Schema,
  isLoose: boolean,
): Schema | undefined {
  // Literals are read from the rule, because a key can spell one that JSON lacks, such as NaN.
  const listing = !rule.deep && unwrapped(rule).find(({ literal }) => literal);
  const values = listing ? literalsOf(listing) : undefined;
  if (values && !values.some(isObjectOrFunction)) {
    const numbers = values.filter((value) => typeof value === 'number');
    return literals(numbers.map(String).filter((key) => rule.test(Number(key))));
  }
  if (rule.tag === 'or' || rule.tag === 'named' || alsoPasses(rule)) {
    const branches = rule.parts.map((part) => numberKeys(part, schemaOf, isLoose));
    return branches.every((branch) => branch !== undefined) ? anyOf(branches) : undefined;
  }
  const schema = schemaOf(rule);
  const spans = typesOf(schema).includes('number') ? undefined : spansOf(schema);
  return spans && integerKeys(spans, isLoose);
}
