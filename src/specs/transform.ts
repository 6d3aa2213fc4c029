// The rules that only a decoder gives their full meaning.
import { annotate } from '../rules/notes.js';
import { createRule, refuseCheck, toStrict, type Rule } from '../rules/rule.js';

export const STRING_CONVERSIONS = {
  trim: (text: string): string => text.trim(),
  lowercase: (text: string): string => text.toLowerCase(),
  uppercase: (text: string): string => text.toUpperCase(),
};

/** In a check it passes a string that is already converted, so the conversion is never skipped. */
export function conversionRule(tag: keyof typeof STRING_CONVERSIONS): Rule {
  const convert = STRING_CONVERSIONS[tag];
  const rule = createRule(
    tag,
    (value) => typeof value === 'string' && convert(value) === value,
    () => (tag === 'trim' ? 'trimmed' : tag) + ' string',
  );
  return annotate(rule, { hint: () => 'a check never changes a value; a decoder converts it' });
}

// `deep` sends every check through `runCheck`, which refuses these whatever the value is.

export const transformRule = (input: Rule, convert: (value: unknown) => unknown): Rule =>
  createRule('transform', refuseCheck, (words) => words(input), {
    parts: [input],
    args: [convert],
    deep: true,
    converts: true,
    strict: () => transformRule(toStrict(input), convert),
  });

/** A decoder as part of another spec. `spec` is the rule that it was made from. */
export const decoderRule = (source: object, spec: Rule): Rule =>
  createRule('decoder', refuseCheck, (words) => words(spec), {
    args: [source],
    deep: true,
    converts: true,
  });
