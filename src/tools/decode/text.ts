// Numbers, booleans, bigints and lists from text. What could mean two things is refused, and a
// cause never quotes the text.
import { isFile } from './forms.js';
import { Refusal } from './refusal.js';

/** Takes text with no spaces round it, and gives a value or a Refusal. */
export type Conversion = (text: string) => unknown;

/** Longer text is no misspelt number, and could use up the stack of the patterns below. */
const MAX_DIAGNOSED_LENGTH = 1000;

/** Reading a bigint takes more than linear time, and some engines refuse far longer ones. */
const MAX_BIGINT_DIGITS = 100_000;

/** What `type.numeric` passes, and also numbers too large for it, which get a cause of their own. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Names the likely mistake in text that is no number. */
function refuseDigits(text: string, otherwise: string): Refusal {
  if (text.length > MAX_DIAGNOSED_LENGTH) return new Refusal(otherwise, 'possible');
  if (/^[+-]?[\d.]*,[\d.,]*\d$/.test(text)) {
    return new Refusal('a comma is ambiguous: write decimals with a point, and no thousands');
  }
  if (/^[+-]?0[xob][\da-f]+$/i.test(text)) {
    return new Refusal('hexadecimal, octal and binary are not read: write it in decimal');
  }
  if (/^[+-]?\d+([\s_'’]|\.\d+\.)\d[\d\s_'’.]*$/.test(text)) {
    return new Refusal('its digits are grouped: leave out the separators');
  }
  if (/(?![0-9])\p{Nd}|^[\u2010-\u2015\u2212\uff0b\uff0d]\d/u.test(text)) {
    return new Refusal('its digits or its sign are not those of ASCII');
  }
  if (/^[+-]?\d+(\.\d+)?\s*[\p{L}\p{Sc}%°]+$|^\p{Sc}\s*\d/u.test(text)) {
    return new Refusal('it has a unit or other characters beside its digits');
  }
  return new Refusal(otherwise, 'possible');
}

export function toNumber(text: string): unknown {
  if (!DECIMAL.test(text)) return refuseDigits(text, 'it is not a decimal number');
  const number = Number(text);
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) {
    return new Refusal('it is too large: beyond the range of safe integers, digits are lost');
  }
  return number === 0 && /^[^e1-9]*[1-9]/i.test(text)
    ? new Refusal('it is too small, and would round to zero')
    : number;
}

/** Refuses text such as `1.99999999999999999999`, which would become an integer by rounding. */
export function toWholeNumber(text: string): unknown {
  const number = toNumber(text);
  if (!Number.isInteger(number) || !/[.e]/i.test(text)) return number;
  const [, whole, fraction, exponent = 0] = /^[+-]?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text)!;
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + +exponent)))
    ? new Refusal('it is not a whole number, though it would round to one')
    : number;
}

export function toBigInt(text: string): unknown {
  if (!/^[+-]?\d+$/.test(text)) return refuseDigits(text, 'it is not a whole number in digits');
  return text.length - +/^[+-]/.test(text) > MAX_BIGINT_DIGITS
    ? new Refusal(`it is too large: a bigint may have ${MAX_BIGINT_DIGITS} digits`)
    : BigInt(text);
}

export function toBoolean(text: string): unknown {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  if (/^(false|0|no|off)$/i.test(text)) return false;
  return new Refusal('write true or false, yes or no, on or off, 1 or 0', 'possible');
}

export const isBlank = (text: string): boolean => !text.trim();

/** The list that one text or file represents. It is undefined for empty text and any other value. */
export function listFrom(
  field: unknown,
  separator: string | undefined,
): unknown[] | Refusal | undefined {
  if (typeof field !== 'string') return isFile(field) ? [field] : undefined;
  if (isBlank(field)) return undefined;
  if (separator === undefined) return [field];
  // A space or a line break at either end separates nothing. A tab there marks an empty piece.
  const text = separator === ' ' || /^\r?\n$/.test(separator) ? field.trim() : field;
  const pieces = text.split(separator).map((piece) => piece.trim());
  return pieces.includes('') ? new Refusal('it has an empty piece beside a separator') : pieces;
}
