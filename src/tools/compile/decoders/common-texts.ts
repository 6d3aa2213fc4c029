// The commonest spellings of numbers and booleans, read without a RegExp. For any other text these
// give undefined, and the decoder's own conversion reads it or says what is wrong.

/** Any whole number of this many digits is exact, and so is a power of ten that divides it. */
const MOST_DIGITS = 15;

const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** Text such as `12` or `-0.5`. One division of two exact numbers rounds just as `Number` does. */
export function shortDecimal(text: string): number | undefined {
  const { length } = text;
  if (!length || length > MOST_DIGITS) return undefined;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (start === length) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && !scale && at > start) scale = 1;
    else return undefined;
  }
  const number = scale ? digits / scale : digits;
  return start ? -number : number;
}

export const plainBoolean = (text: string): boolean | undefined =>
  text === 'true' || text === 'on' ? true : text === 'false' ? false : undefined;
