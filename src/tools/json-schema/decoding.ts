// How a decoder's schemas differ from those of its spec's guard.
import { BIGINT, DATE, kindsOf, NULLISH } from '../../rules/kinds.js';
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { isTransparent, type SimpleTag } from '../../rules/tags.js';
import { sameValueRules, walk } from '../../rules/walk.js';
import { STRING_CONVERSIONS } from '../../specs/transform.js';
import { hasOwn } from '../../values/objects.js';
import { inputOf } from '../decode/source.js';
import { allOf } from './all-of.js';
import { anyOf } from './any-of.js';
import { opened } from './definitions.js';
import { ALL_TYPES, narrow, typed } from './json-types.js';
import { annotationsOf, isNever, withoutAnnotations, type Schema } from './keywords.js';
import type { Place } from './place.js';
import { sized } from './simple.js';
import { withOptionalDefaults } from './structures.js';

/** A transform or a decoder makes a rule `deep` too, but only a `lazy` can lead back to it. */
export function holdsLazy(start: Rule): boolean {
  const next = (rule: Rule): readonly Rule[] =>
    rule.tag === 'decoder' ? [inputOf(rule)!] : rule.converts ? rule.parts : [];
  return start.deep && walk(start, next).some(({ deep, converts }) => deep && !converts);
}

/** What a decoder reads from text, because JSON lacks it. */
export function decodedSchema(tag: SimpleTag, { side }: Place): Schema | undefined {
  if (side && (tag === 'date' || tag === 'objectDate')) {
    return typed('string', { format: 'date-time' });
  }
  // `JSON.stringify` writes a Date as that same text, but a bigint not at all.
  return side === 'input' && tag === 'bigint'
    ? typed('string', { pattern: '^[+-]?[0-9]+$' })
    : undefined;
}

const mayReplaceValue = (rule: Rule): boolean =>
  sameValueRules(rule).some((part) => part.tag === 'foreign' || inputOf(part));

/** In a decoder's `and`, the tests on the two sides of a transform see different values. */
export function decodedJoin(
  parts: readonly Rule[],
  { side }: Place,
  write: (part: Rule) => Schema,
): Schema {
  let joined = allOf(parts.map(write));
  if (isNever(joined)) {
    const replaces = parts.map(mayReplaceValue);
    const [first, last] = [replaces.indexOf(true), replaces.lastIndexOf(true)];
    const onThisSide = side === 'input' ? parts.slice(0, last + 1) : parts.slice(first);
    if (first >= 0) joined = allOf(onThisSide.map(write));
  }
  return side === 'input' ? withOptionalDefaults(joined) : joined;
}

const convertsString = ({ tag }: Rule): boolean => hasOwn(STRING_CONVERSIONS, tag);

// A Date and a bigint are text in the schema already.
const readsText = (rule: Rule): boolean =>
  !!notesOf(rule).coerces && !!(kindsOf(rule) & ~(DATE | BIGINT | NULLISH));

/**
 * For a decoder's input. The tests of a chain see its string only after `trim` and the like, so they
 * say nothing of the text that is sent, except that it is not too short: `' a '` passes `.trim().max(1)`.
 */
export function beforeConversion(schema: Schema, rule: Rule): Schema {
  const joinsParts = (part: Rule): boolean => isTransparent(part) || part.tag === 'or';
  const sharing = rule.tag === 'and' ? sameValueRules(rule, joinsParts) : [rule];
  const conversions = sharing.filter((part) => convertsString(part) || readsText(part));
  if (!conversions.length) return schema;

  const body = withoutAnnotations(opened(schema, true));
  const strings = narrow(body, ['string']);
  // Coercion refuses empty text. A change of letter case can make a string longer, and trimming cannot.
  const shortest = isNever(strings) ? 1 : ((strings.minLength ?? 0) as number);
  const onlyTrims = conversions.every(({ tag }) => tag === 'trim');
  const text = sized(onlyTrims ? shortest : Math.min(shortest, 1), Infinity, ['string']);
  const others = narrow(
    body,
    ALL_TYPES.filter((type) => type !== 'string'),
  );
  return { ...anyOf([others, text]), ...annotationsOf(schema) };
}
