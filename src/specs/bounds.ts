// Tests of how large a value is: `min`, `max`, `range`, `above` and `below`.
import { throwUsageError } from '../rules/errors.js';
import { createRule, type Rule } from '../rules/rule.js';
import { describeValue, list, literal } from '../values/describe.js';
import { timeOf } from '../values/kinds.js';
import { isObjectOrFunction } from '../values/objects.js';

export type BoundsTag = 'min' | 'max' | 'range' | 'above' | 'below';

/** Gives the number to compare. For a value of another kind it is NaN, which fails every comparison. */
type Scale = (value: unknown) => number;

const numbers: Scale = (value) => (typeof value === 'number' ? value : NaN);
// A bigint is only ever compared, and that works as it does for a number.
const bigints: Scale = (value) => (typeof value === 'bigint' ? (value as never) : NaN);

export function boundsRule(tag: BoundsTag, bounds: unknown[]): Rule {
  const scale = isObjectOrFunction(bounds[0])
    ? timeOf
    : typeof bounds[0] === 'bigint'
      ? bigints
      : numbers;
  // Measured now, because a Date can be changed later.
  const measures = bounds.map(scale);
  const low = tag === 'max' || tag === 'below' ? -Infinity : measures[0];
  const high = tag === 'min' || tag === 'above' ? Infinity : measures[measures.length - 1];
  if (tag === 'above' || tag === 'below' ? !(low < high) : !(low <= high)) {
    throwUsageError(
      `${tag} takes numbers, bigints or valid Dates, of one kind and the lower first, not ` +
        list(bounds, describeValue),
    );
  }
  const word = (measure: number): string =>
    scale === timeOf ? new Date(measure).toISOString() : literal(measure);
  return createRule(
    tag,
    tag === 'above'
      ? (value) => scale(value) > low
      : tag === 'below'
        ? (value) => scale(value) < high
        : (value) => {
            const measure = scale(value);
            return measure >= low && measure <= high;
          },
    () => `${tag}(${list(measures, word)})`,
    {
      args: scale === numbers ? [low, high] : [],
      origin: [tag, scale === timeOf ? measures.map((time) => new Date(time)) : measures],
      limits: ['value', low, high],
    },
  );
}
