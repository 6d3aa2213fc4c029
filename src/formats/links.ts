// URIs and web addresses. They have no greatest length, so no pattern here repeats a group: an
// engine keeps a record of each turn, and runs out of room for them.
import { isIpv6 } from './hosts.js';

declare const URL: new (text: string) => object;

/** The text after the first `mark`, if there is one. */
function after(text: string, mark: string): string {
  const at = text.indexOf(mark);
  return at < 0 ? '' : text.slice(at + 1);
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const OUTSIDE_URI = /[^\w.~!$&'()*+,;=:/?#[\]@%-]|%(?![\da-f]{2})/i;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const BRACKET = /[[\]]/;

function isAuthority(authority: string): boolean {
  const hostStart = authority.indexOf('@') + 1;
  if (BRACKET.test(authority.slice(0, hostStart))) return false;
  const place = authority.slice(hostStart);
  if (place[0] !== '[') return /^[^:@[\]]*(:\d*)?$/.test(place);
  const address = /^\[([^\]]*)\](?::\d*)?$/.exec(place)?.[1] ?? '';
  return isIpv6(address) || FUTURE_ADDRESS.test(address);
}

/** RFC 3986's URI, which has a scheme. */
export function isUri(text: string): boolean {
  if (!SCHEME.test(text) || OUTSIDE_URI.test(text)) return false;
  const afterScheme = after(text, ':');
  const [start = '', authority = ''] = /^\/\/([^/?#]*)/.exec(afterScheme) ?? [];
  const tail = afterScheme.slice(start.length);
  return isAuthority(authority) && !BRACKET.test(tail) && !after(tail, '#').includes('#');
}

// JSON Schema's patterns take no flags.
export const WEB_SCHEME = /^[Hh][Tt][Tt][Pp][Ss]?:\/\//;
// What the parser would strip, escape unseen or turn into something else. Cs is half a surrogate pair.
const OUTSIDE_URL = /[\s\\\p{Cc}\p{Cs}]/u;
const NEEDS_PUNYCODE = /[^!-~]|%|xn--/i;
// Punycode takes quadratic time. No name in DNS is this long, even with every byte escaped.
const MAX_PUNYCODE_HOST = 3072;

/** An http or https URL that the platform's WHATWG parser takes without mending it. */
export function isUrl(text: string): boolean {
  const authority = /^https?:\/\/([^/?#]+)/i.exec(text)?.[1];
  if (!authority || OUTSIDE_URL.test(text)) return false;
  // The parser can refuse only the host and the port, so it is spared the rest.
  const place = authority.slice(authority.lastIndexOf('@') + 1);
  if (place.length > MAX_PUNYCODE_HOST && NEEDS_PUNYCODE.test(place)) return false;
  try {
    // Not `URL.canParse`, which in Node 20 changes its answer on Latin-1 text once it is optimised.
    return !!new URL(`http://${place}/`);
  } catch (error) {
    // A full stack is no answer, and would become a pass under `not`.
    if ((error as Error).name !== 'TypeError') throw error;
    return false;
  }
}
