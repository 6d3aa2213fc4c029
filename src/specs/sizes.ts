// Tests of how long a value is: `lengthof` and `text`.
import { throwUsageError } from '../rules/errors.js';
import { createRule, type Rule } from '../rules/rule.js';
import { countCharacters, sizeOf } from '../values/collections.js';
import { describeValue, list } from '../values/describe.js';
import { isObjectOrFunction } from '../values/objects.js';
import { boundsRule, type BoundsTag } from './bounds.js';
import { toRule } from './read.js';

export const isCount = (count: unknown): count is number =>
  Number.isInteger(count) && (count as number) >= 0;

export const areCounts = (low: unknown, high: unknown): boolean =>
  isCount(low) && (high === Infinity || isCount(high)) && low <= (high as number);

const refuse = (name: string, args: unknown[]): never =>
  throwUsageError(`${name} takes counts, the lower first, not ${list(args, describeValue)}`);

/** A value whose length or size passes `inner`. `args` are those of the `lengthof` that means this. */
export function sizeRule(inner: Rule, args: unknown[]): Rule {
  const { test } = inner;
  const [low, high = low] = args as number[];
  return createRule(
    'length',
    (value, run) => {
      const size = sizeOf(value);
      return size !== undefined && test(size, run);
    },
    (words) => `lengthof(${words(inner)})`,
    {
      parts: [inner],
      origin: ['lengthof', args],
      limits: isCount(low) ? ['size', low, high] : undefined,
    },
  );
}

export function lengthRule(args: unknown[]): Rule {
  const [first, second] = args;
  const isRange = args.length > 1;
  if (isRange ? !areCounts(first, second) : !isObjectOrFunction(first) && !isCount(first)) {
    refuse('lengthof', args);
  }
  return sizeRule(isRange ? boundsRule('range', args) : toRule(first), args);
}

export function isText(value: unknown, low: number, high: number): boolean {
  if (typeof value !== 'string') return false;
  // A character is one or two units, so the length alone decides for most strings.
  const { length } = value;
  if (length < low || length > 2 * high) return false;
  if (length <= high && length >= 2 * low - 1) return true;
  const count = countCharacters(value);
  return count >= low && count <= high;
}

export function textRule(args: unknown[]): Rule {
  // By count, not by value: a limit that is undefined by mistake must not be lifted.
  const [low, high] = [...args, Infinity] as number[];
  if (!areCounts(low, high)) refuse('text', args);
  const last = high < Infinity ? high : low;
  const start = high === Infinity ? 'at least ' : low < high ? low + ' to ' : '';
  return createRule(
    'text',
    (value) => isText(value, low, high),
    () => `text of ${start}${last} character${last === 1 ? '' : 's'}`,
    { args: [low, high], origin: ['text', args], limits: ['text', low, high] },
  );
}

/** The step `min`, `max` or `range`, after a guard of strings or else of collections. */
export function sizeStep(name: BoundsTag, args: unknown[], isOfStrings: boolean): Rule {
  const [low, high = Infinity] = name === 'max' ? [0, ...args] : args;
  if (args.includes(undefined) || !areCounts(low, high)) refuse(name, args);
  return isOfStrings
    ? textRule(name === 'min' ? args : [low, high])
    : sizeRule(boundsRule(name, args), [low, high]);
}
