// `typeglass/formats`. Each guard is marked pure, so that a bundler drops those that are not used.
import type { Plugin, Tests, Type } from '../core.js';
import { format, named, patternOnly, type Format } from './define.js';
import { isEmail, isHostname, isIpv4, isIpv6 } from './hosts.js';
import { isUri, isUrl, URL_OUTLINE } from './links.js';
import { isDate, isDateTime, isDuration, isTime } from './times.js';
import { localDateTimePattern, localTimePattern } from './times.js';

const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

// A pattern could count the characters in fours, but on a long text some engines then run out of
// stack, and others give up and answer no.
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;
const isPadded = (text: string): boolean => text.length % 4 === 0;

/** An ordinary email address: unquoted, in ASCII, at a host name with a dot. */
export const email: Format = /* @__PURE__ */ format('email', 'email', isEmail);
/** An absolute `http` or `https` URL whose host is a name or an IP address. */
export const url: Format = /* @__PURE__ */ patternOnly('url', 'uri', isUrl, URL_OUTLINE);
/** A URI of RFC 3986, with any scheme, `javascript:` included. For a link, use `url`. */
export const uri: Format = /* @__PURE__ */ format('uri', 'uri', isUri);
/** A UUID of any version, with its hyphens, in either letter case. */
export const uuid: Format = /* @__PURE__ */ format('uuid', 'uuid', isUuid);
/** A host name of RFC 1123, in ASCII and with no final dot. */
export const hostname: Format = /* @__PURE__ */ format('hostname', 'hostname', isHostname);
/** An IPv4 address: four decimal numbers with no leading zeros. */
export const ipv4: Format = /* @__PURE__ */ format('ipv4', 'ipv4', isIpv4);
/** An IPv6 address, with no brackets, zone or prefix length. */
export const ipv6: Format = /* @__PURE__ */ format('ipv6', 'ipv6', isIpv6);
/** A day that the calendar has: `2024-02-29`. */
export const isoDate: Format = /* @__PURE__ */ format('isoDate', 'date', isDate);
/** A time with seconds and a zone: `09:30:00Z`, `09:30:00.5+01:00`. */
export const isoTime: Format = /* @__PURE__ */ format('isoTime', 'time', isTime);
/** A date and a time with seconds and a zone: `2024-02-29T09:30:00Z`. */
export const isoDateTime: Format = /* @__PURE__ */ format('isoDateTime', 'date-time', isDateTime);
/** A duration of RFC 3339, in whole units: `P1DT12H`, `P2W`. */
export const isoDuration: Format = /* @__PURE__ */ format('isoDuration', 'duration', isDuration);
/** What a `datetime-local` input sends, with no zone and optional seconds: `2024-02-29T09:30`. */
export const localDateTime: Format = /* @__PURE__ */ named('localDateTime', localDateTimePattern);
/** What a `time` input sends, with no zone and optional seconds: `09:30`, `09:30:15.5`. */
export const localTime: Format = /* @__PURE__ */ named('localTime', localTimePattern);
/** Padded base 64, on one line. The empty string passes, as the encoding of no bytes. */
export const base64: Format = /* @__PURE__ */ format('base64', 'byte', isPadded, BASE64);
/** One or more hexadecimal digits, with no `0x`. */
export const hex: Format = /* @__PURE__ */ named('hex', () => /^[0-9A-Fa-f]+$/);

const all = {
  email,
  url,
  uri,
  uuid,
  hostname,
  ipv4,
  ipv6,
  isoDate,
  isoTime,
  isoDateTime,
  isoDuration,
  localDateTime,
  localTime,
  base64,
  hex,
};

/** Adds every format as a test: `type.use(formats)`. A name that is already taken is left alone. */
export const formats: Plugin<Omit<typeof all, keyof Tests>> = (t) => {
  for (const [name, guard] of Object.entries(all)) {
    try {
      t.extend(name, guard);
    } catch (error) {
      // By name, because `t` may come from another copy of the package.
      if ((error as Error).name !== 'UsageError') throw error;
    }
  }
  return t as Type<typeof all>;
};
