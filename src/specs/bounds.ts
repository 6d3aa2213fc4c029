// Tests of how large a value is: `min`, `max`, `range` and `lengthof`.
import { sizeOf } from '../values/collections.js';
import { describeValue, list, literal } from '../values/describe.js';
import { slip } from '../rules/errors.js';
import { timeOf } from '../values/kinds.js';
import { isHolder } from '../values/objects.js';
import { createRule, type Rule } from '../rules/rule.js';
import { toRule } from './read.js';

type Measure = number | bigint;

/** A value's place on a scale. It is NaN, which fails every comparison, for another kind. */
type Scale = (value: unknown) => Measure;

const numbers: Scale = (value) => (typeof value === 'number' ? value : NaN);
const bigints: Scale = (value) => (typeof value === 'bigint' ? value : NaN);

const within = (measure: Measure, low: Measure, high: Measure): boolean =>
  measure >= low && measure <= high;

export function boundsRule(tag: 'min' | 'max' | 'range', bounds: unknown[]): Rule {
  const scale = isHolder(bounds[0]) ? timeOf : typeof bounds[0] === 'bigint' ? bigints : numbers;
  // Measured now, because a Date can be changed later.
  const measures = bounds.map(scale);
  const low = tag === 'max' ? -Infinity : measures[0];
  const high = tag === 'min' ? Infinity : measures[measures.length - 1];
  if (!(low <= high)) {
    slip(
      `${tag} takes numbers, bigints or valid Dates, of one kind and the lower first, not ` +
        list(bounds, describeValue),
    );
  }
  const word = (measure: Measure): string =>
    scale === timeOf ? new Date(measure as number).toISOString() : literal(measure);
  return createRule(
    tag,
    (value) => within(scale(value), low, high),
    () => `${tag}(${list(measures, word)})`,
    { args: scale === numbers ? [low as number, high as number] : [] },
  );
}

/** The answer of `boundsRule` for good number bounds, without building it; else undefined. */
export const withinNumbers = (value: unknown, low: unknown, high: unknown): boolean | undefined =>
  typeof low === 'number' && typeof high === 'number' && low <= high
    ? typeof value === 'number' && within(value, low, high)
    : undefined;

export function lengthRule(spec: unknown): Rule {
  if (!isHolder(spec) && !(Number.isInteger(spec) && (spec as number) >= 0)) {
    slip(`lengthof takes a count or a spec for one, not ${describeValue(spec)}`);
  }
  const inner = toRule(spec);
  const { test } = inner;
  return createRule(
    'length',
    (value, run) => {
      const size = sizeOf(value);
      return size !== undefined && test(size, run);
    },
    (words) => `lengthof(${words(inner)})`,
    { parts: [inner] },
  );
}
