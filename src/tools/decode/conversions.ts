// Which conversions of text a test plainly asks for. A predicate says nothing, and gets none.
import {
  BIGINT,
  BOOLEAN,
  DATE,
  kindOfValue,
  kindsOf,
  NAN,
  NULLISH,
  NUMBER,
} from '../../rules/kinds.js';
import type { Kinds } from '../../rules/kinds.js';
import type { Rule } from '../../rules/rule.js';
import type { Tag } from '../../rules/tags.js';
import { entryIn } from '../../values/collections.js';
import { isDuckTyped } from '../joins/conjuncts.js';
import { toDate } from './dates.js';
import { Refusal } from './refusal.js';
import { toBigInt, toBoolean, toNumber, toWholeNumber, type Conversion } from './text.js';

const CONVERSIONS: [Kinds, Conversion][] = [
  [NUMBER, toNumber],
  [BOOLEAN, toBoolean],
  [BIGINT, toBigInt],
  [DATE, toDate],
];

const WHOLE_NUMBER_TESTS: Tag[] = ['integer', 'safeInteger', 'even', 'odd'];

const conversionsTo = (kinds: Kinds): Conversion[] =>
  CONVERSIONS.filter(([kind]) => kinds & kind).map(([, conversion]) => conversion);

/** The values of a literal, a `oneof` or an `enum`. */
export const literalsIn = (rule: Rule): readonly unknown[] =>
  isDuckTyped(rule)
    ? []
    : rule.tag === 'oneof'
      ? rule.args
      : rule.tag === 'doubtful'
        ? literalsIn(rule.parts[0])
        : [];

function conversionsFor(rule: Rule): Conversion[] {
  if (isDuckTyped(rule)) return [];
  if (WHOLE_NUMBER_TESTS.includes(rule.tag)) return [toWholeNumber];
  if (rule.tag === 'multipleOf' && Number.isInteger(rule.args[0])) return [toWholeNumber];
  // A Date among the literals is compared by identity, so no text can give it.
  const literals = literalsIn(rule);
  if (literals.length)
    return literals.flatMap((value) =>
      typeof value === 'number' ? toNumber : conversionsTo(kindOfValue(value) & ~DATE),
    );
  const kinds = kindsOf(rule) & ~NULLISH;
  if (kinds & ~(NUMBER | NAN | BOOLEAN | BIGINT | DATE)) return [];
  // `zero` passes a bigint too, but text for it is a number.
  return conversionsTo(kinds & (NUMBER | NAN) ? NUMBER : kinds);
}

/** The conversions to try for these joined tests, in order. */
export function conversionsOf(rules: readonly Rule[]): Conversion[] {
  const wanted = new Set(rules.flatMap(conversionsFor));
  if (wanted.has(toWholeNumber)) wanted.delete(toNumber);
  return [...wanted];
}

/** JSON has no way to write these, so they are read from text under every option. */
export const isLackedByJson = (conversion: Conversion): boolean =>
  conversion === toDate || conversion === toBigInt;

export const foldCase = (text: string): string => text.trim().toLowerCase();

/** The string literals among these values, grouped by their text in lower case. */
export function spellingsOf(values: readonly unknown[]): Map<string, Set<string>> {
  const spellings = new Map<string, Set<string>>();
  for (const value of values) {
    if (typeof value === 'string') entryIn(spellings, foldCase(value), Set<string>).add(value);
  }
  return spellings;
}

/** The literal that trimmed text spells in any letter case, or undefined if there is none. */
export function toLiteral(
  text: string,
  spellings: Map<string, Set<string>>,
  caseSensitive: ReadonlySet<string> | undefined,
): string | Refusal | undefined {
  const folded = foldCase(text);
  const fitting = text && spellings.get(folded);
  if (!fitting) return undefined;
  if (fitting.has(text)) return text;
  return fitting.size > 1 || caseSensitive?.has(folded)
    ? new Refusal('it fits several values, so its letter case must match one exactly')
    : [...fitting][0];
}
