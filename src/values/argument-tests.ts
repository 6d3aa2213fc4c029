// The tests that compare a value with one argument. Everything else is made from an entry here: the
// method on an inspector, the guard, the step, the rule's tag and its name in `parse`.
import { ARRAY, kindOfValue, SET, STRING, type Kinds } from './kind-sets.js';
import { isSet } from './kinds.js';
import { isArray } from './objects.js';

export interface ArgumentTest<Argument> {
  /** What the argument must be, in the words of the UsageError. */
  takes: string;
  accepts(argument: unknown): boolean;
  /** The kinds of value that can pass. */
  kinds(argument: Argument): Kinds;
  check(value: unknown, argument: Argument): boolean;
  /** A message says "Expected", then these words, and then the argument. */
  expects: string;
}

const isString = (value: unknown): value is string => typeof value === 'string';

/** A finite number as it is printed: its digits, and the power of ten of the last one. */
function toDecimal(number: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

/** It works in decimal, since in binary 19.99 is no multiple of 0.01. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  if (!Number.isFinite(value)) return false;
  const [digits, exponent] = toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  const scale = (shift: number): bigint => 10n ** BigInt(Math.max(shift, 0));
  return !(
    (digits * scale(exponent - stepExponent)) %
    (stepDigits * scale(stepExponent - exponent))
  );
}

const multipleOf: ArgumentTest<number | bigint> = {
  takes: 'a number or a bigint above 0',
  accepts: (step) => (typeof step === 'bigint' || Number.isFinite(step)) && (step as number) > 0,
  kinds: kindOfValue,
  check: (value, step) =>
    typeof step === 'bigint'
      ? typeof value === 'bigint' && value % step === 0n
      : typeof value === 'number' && isMultiple(value, step),
  expects: 'multiple of',
};

const startsWith: ArgumentTest<string> = {
  takes: 'a string',
  accepts: isString,
  kinds: () => STRING,
  check: (value, text) => isString(value) && value.startsWith(text),
  expects: 'string starting with',
};

const endsWith: ArgumentTest<string> = {
  takes: 'a string',
  accepts: isString,
  kinds: () => STRING,
  check: (value, text) => isString(value) && value.endsWith(text),
  expects: 'string ending with',
};

const includes: ArgumentTest<unknown> = {
  takes: 'any value',
  accepts: () => true,
  kinds: (wanted) => ARRAY | SET | (isString(wanted) ? STRING : 0),
  check: (value, wanted) =>
    isString(value)
      ? isString(wanted) && value.includes(wanted)
      : isArray(value)
        ? Array.prototype.includes.call(value, wanted)
        : isSet(value) && value.has(wanted),
  expects: 'something that includes',
};

export const ARGUMENT_TESTS = { multipleOf, startsWith, endsWith, includes };

export type ArgumentTestName = keyof typeof ARGUMENT_TESTS;
