// The dates, times and durations of RFC 3339, and the local times of HTML's inputs.

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function isDate(text: string): boolean {
  const match = DATE.exec(text);
  if (!match) return false;
  const [, year, month, day] = match.map(Number);
  if (month < 1 || month > 12) return false;
  return day >= 1 && day <= (month === 2 && isLeapYear(year) ? 29 : DAYS_IN_MONTH[month - 1]);
}

const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_IN_DAY = 1440;

export function isTime(text: string): boolean {
  const match = TIME.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign = '+', zoneHour = '0', zoneMinute = '0'] = match;
  if (second !== '60') return true;
  // A leap second ends a day in UTC, whatever the local time is then.
  const offset = (sign === '+' ? 1 : -1) * (+zoneHour * 60 + +zoneMinute);
  return (+hour * 60 + +minute + 1 - offset) % MINUTES_IN_DAY === 0;
}

export const isDateTime = (text: string): boolean =>
  (text[10] === 'T' || text[10] === 't') && isDate(text.slice(0, 10)) && isTime(text.slice(11));

// Appendix A: weeks are not mixed with other units, and no unit is skipped between two that are given.
const DURATION = /^P(?!$)(0W|(0Y(0M(0D)?)?|0M(0D)?|0D)?(T(0H(0M(0S)?)?|0M(0S)?|0S))?)$/;

/**
 * Each number becomes a 0 first, so that no choice of unit reads a long one again. There are six
 * units, so what follows a seventh number does not matter.
 */
export const isDuration = (text: string): boolean => DURATION.test(text.split(/\d+/, 8).join('0'));

// JSON Schema has no format for a time without a zone. These two are patterns, so that a schema can
// say exactly what they pass.
const CLOCK = '(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]+)?)?';

export const localTimePattern = (): RegExp => new RegExp(`^${CLOCK}$`);

export function localDateTimePattern(): RegExp {
  const upTo28th = '(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])';
  const after28th = '(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31';
  const multipleOf4 = '(?:0[48]|[2468][048]|[13579][26])';
  const leapYear = `[0-9]{2}${multipleOf4}|${multipleOf4}00|0000`;
  return new RegExp(`^(?:[0-9]{4}-(?:${upTo28th}|${after28th})|(?:${leapYear})-02-29)T${CLOCK}$`);
}
