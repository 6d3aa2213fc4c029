// A Date from text. `Date.parse` is not used: it guesses at the order and the zone, and rolls over.
import { Refusal } from './refusal.js';

// A year of six digits is how JSON writes those past 9999.
const DATE = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](.*))?$/i;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(.*)$/;
const ZONE = /^ ?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

const MINUTE = 60_000;

/** Milliseconds from midnight UTC. */
function toTime(text: string): number | Refusal {
  const [, hour, minute, second = '0', fraction = '', zone] = TIME.exec(text) ?? [];
  if (hour === undefined) return new Refusal('write its time as hh:mm:ss, then Z or an offset');
  if (+hour > 23 || +minute > 59 || +second > 59)
    return new Refusal('there is no such time of day');
  if (!zone) return new Refusal('its time has no time zone: add Z or an offset');
  const offset = ZONE.exec(zone);
  if (!offset) {
    return new Refusal(
      /^ \d\d(:?\d\d)?$/.test(zone)
        ? "its time zone's offset has no sign: in a URL, write a plus as %2B"
        : 'write its time zone as Z, or as an offset ±hh:mm',
    );
  }
  const [, sign, hours = '0', minutes = '0'] = offset;
  const ahead = (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes);
  const milliseconds = +fraction.slice(0, 3).padEnd(3, '0');
  return (+hour * 60 + +minute - ahead) * MINUTE + +second * 1000 + milliseconds;
}

export function toDate(text: string): unknown {
  const [, year, month, day, clock] = DATE.exec(text) ?? [];
  if (year === undefined) {
    return /^\d\d?([./-])\d\d?\1\d\d/.test(text)
      ? new Refusal('the order of day and month is ambiguous: write YYYY-MM-DD')
      : new Refusal('write an ISO date, YYYY-MM-DD, and any time with Z or an offset', 'possible');
  }
  // Unlike `Date.UTC`, this takes the years before 100 as they are.
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year, +month - 1, +day);
  const time = clock === undefined ? 0 : toTime(clock);
  if (date.getUTCMonth() === +month - 1) {
    if (time instanceof Refusal) return time;
    if (!Number.isNaN(date.setTime(midnight + time))) return date;
  }
  return new Refusal('there is no such day in the calendar');
}
