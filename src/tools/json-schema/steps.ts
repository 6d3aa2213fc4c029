// The schemas of `multipleOf`, of the tests for a part of a string or array, and of the string
// conversions. Each gives the schema, or the reason why there is none, or undefined.
import { typed } from './json-types.js';
import { isJsonLiteral, type Schema } from './keywords.js';
import { escapeText } from './patterns.js';
import { mayBeLoose, NEEDS_EXACT, type Place } from './place.js';

export type Outcome = Schema | string | undefined;

/**
 * The standard means `multipleOf` in decimal, as the guard does. But common validators divide in
 * binary, and so refuse 19.99 for a step of 0.01. Where no good value may be refused, only steps that
 * binary holds exactly are written.
 */
export function multipleSchema(step: unknown, place: Place): Outcome {
  if (typeof step !== 'number') return undefined;
  const { omitsUnsupported, isForFastify } = place.options;
  const isBinary = Number.isInteger(step * 1024);
  if (isBinary || !(omitsUnsupported || isForFastify)) return typed('number', { multipleOf: step });
  return mayBeLoose(place) ? typed('number') : NEEDS_EXACT + 'validators round such a step';
}

/** A string that holds the text, between two anchors that may be empty. */
export function holdingText(text: string, start = '', end = ''): Outcome {
  if (/\p{Cs}/u.test(text)) return "a schema's pattern cannot match half a character";
  return typed('string', text ? { pattern: start + escapeText(text) + end } : {});
}

export function includesSchema(wanted: unknown): Outcome {
  if (!isJsonLiteral(wanted)) return undefined;
  // With a `type` here, a validator that coerces would change the elements that it passes over.
  const inArray = typed('array', { contains: { const: wanted } });
  if (typeof wanted !== 'string') return inArray;
  const inString = holdingText(wanted);
  return typeof inString === 'object'
    ? { ...inString, ...inArray, ...typed(['string', 'array']) }
    : inString;
}

// `\s` is just what `trim` removes.
export const TRIMMED = '^(?:\\S(?:[\\s\\S]*\\S)?)?$';

const CASE_PATTERNS = {
  lowercase: { exact: '^\\P{Changes_When_Lowercased}*$', ascii: '^[^A-Z]*$' },
  uppercase: { exact: '^\\P{Changes_When_Uppercased}*$', ascii: '^[^a-z]*$' },
};

/** Unicode properties are too new for OpenAPI 3.0's patterns, and too rare to ask of a model's. */
export function letterCaseSchema(tag: keyof typeof CASE_PATTERNS, place: Place): Outcome {
  const { exact, ascii } = CASE_PATTERNS[tag];
  const { target, isForLlm } = place.options;
  if (target !== 'openapi-3.0' && !isForLlm) return typed('string', { pattern: exact });
  return mayBeLoose(place)
    ? typed('string', { pattern: ascii })
    : NEEDS_EXACT + 'this dialect knows only ASCII letters';
}
