// Numbers, booleans, bigints and lists from text. What could mean two things is refused, and a
// cause never quotes the text.
import { kindOf } from '../../values/kinds.js';
import { attempt } from '../../values/stack.js';
import { numeric } from '../../values/tests.js';
import { Refusal } from './job.js';

/** Takes text with no spaces round it, and gives a value or a Refusal. */
export type Conversion = (text: string) => unknown;

function refuseDigits(text: string, otherwise: string): Refusal {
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
  return new Refusal(otherwise, true);
}

export function toNumber(text: string): unknown {
  // With a small exponent in place of its own, even a huge number shows that it is well spelt.
  if (!numeric(text) && !numeric(text.replace(/\d+/g, '1'))) {
    return refuseDigits(text, 'it is not a decimal number');
  }
  const number = Number(text);
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) {
    return new Refusal('it is too large: beyond the range of safe integers, digits are lost');
  }
  return number === 0 && /^[^e1-9]*[1-9]/i.test(text)
    ? new Refusal('it is too small, and would round to zero')
    : number;
}

/** For a test of whole numbers, which would pass a fraction that rounding has taken away. */
export function toWholeNumber(text: string): unknown {
  const number = toNumber(text);
  if (!Number.isInteger(number)) return number;
  const [, whole, fraction, exponent = 0] = /^[+-]?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text)!;
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + +exponent)))
    ? new Refusal('it is not a whole number, though it would round to one')
    : number;
}

export function toBigInt(text: string): unknown {
  if (!/^[+-]?\d+$/.test(text)) return refuseDigits(text, 'it is not a whole number in digits');
  return attempt(() => BigInt(text), new Refusal('it is too large for a bigint'));
}

export function toBoolean(text: string): unknown {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  if (/^(false|0|no|off)$/i.test(text)) return false;
  return new Refusal('write true or false, yes or no, on or off, 1 or 0', true);
}

export const isBlank = (text: string): boolean => !text.trim();

/** Whether it is what a form gives for a key that it has once. */
export const isField = (value: unknown): boolean =>
  typeof value === 'string' ? !isBlank(value) : /^object(File|Blob)$/.test(kindOf(value));

/** The list that one field stands for. */
export function toList(field: unknown, separator: string | undefined): unknown[] | Refusal {
  if (typeof field !== 'string' || separator === undefined) return [field];
  // Spaces round the text are ignored, but a separator is one even if it is a tab.
  const text = separator === ' ' || /^\r?\n$/.test(separator) ? field.trim() : field;
  const pieces = text.split(separator).map((piece) => piece.trim());
  return pieces.includes('') ? new Refusal('it has an empty piece beside a separator') : pieces;
}
