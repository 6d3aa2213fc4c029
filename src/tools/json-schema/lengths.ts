// The schema of `lengthof`, which measures a string, an array or an object.
import { anyOf } from './any-of.js';
import type { Schema } from './keywords.js';
import type { Place } from './place.js';
import { sized } from './simple.js';
import { overlap, spansOf, type Span } from './spans.js';

/**
 * The guard counts a string's UTF-16 units and a schema counts its code points, of which there may
 * be half as many. Where the schema must never be the stricter, it allows for that.
 */
function inCodePoints([low, high]: Span, { options, isInverted }: Place): Span {
  if (!options.omitsUnsupported) return [low, high];
  return isInverted ? [low, Math.floor(high / 2)] : [Math.ceil(low / 2), high];
}

/** `length` is the schema of the number. */
export function lengthSchema(length: Schema, place: Place): Schema | undefined {
  const spans = spansOf(length);
  if (!spans) return undefined;
  const schemaOf = (span: Span): Schema => ({
    ...sized(...inCodePoints(span, place), ['string']),
    ...sized(...span, ['array', 'object']),
    type: ['string', 'array', 'object'],
  });
  // Nothing is as long as the bound of `safeInteger`.
  const unbound = ([low, high]: Span): Span => [
    low,
    high < Number.MAX_SAFE_INTEGER ? high : Infinity,
  ];
  return anyOf(
    overlap(spans, [[0, Infinity]])
      .map(unbound)
      .map(schemaOf),
  );
}
