// URIs and web addresses. They have no greatest length, so no pattern here repeats a group: the
// engine would keep a backtracking record for each repetition, and run out of stack.
import { isIpv4, isIpv6 } from './hosts.js';

declare const URL: new (text: string) => { hostname: string };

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
  const hostAndPort = authority.slice(hostStart);
  if (hostAndPort[0] !== '[') return /^[^:@[\]]*(:\d*)?$/.test(hostAndPort);
  const address = /^\[([^\]]*)\](?::\d*)?$/.exec(hostAndPort)?.[1] ?? '';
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

// This much of `url` is written into a JSON Schema, whose patterns take no flags.
export const URL_OUTLINE = /^[Hh][Tt][Tt][Pp][Ss]?:\/\/[^\s\\/?#][^\s\\]*$/;

// The parser strips these or replaces them. Cs is half a surrogate pair.
const OUTSIDE_URL = /[\s\\\p{Cc}\p{Cs}]/u;
// A colon needs a port after it. Otherwise `https://https://a.example` would have the host `https`.
const HOST_AND_PORT = /^(\[[^\]]*\]|[^:]+)(?::\d+)?$/;
// The same mistake, after something has dropped the second colon.
const REPEATED_SCHEME = /^https?:\/\/https?\/\//i;
// The parser decodes escapes in a host and deletes invisible characters, so the host that it gives
// is not the one that was written. Some scripts need the two joiners, whose use the parser checks.
const HIDDEN_IN_HOST = /%|[^\P{Default_Ignorable_Code_Point}\u200c-\u200d]/u;
// Punctuation, a label that is empty or has only hyphens, or a hyphen at the very end.
const OUTSIDE_NAME = /[^\w.-]|(?:^|\.)-*\.|-\.?$/;
const NEEDS_PUNYCODE = /[^!-~]|xn--/i;
// Punycode takes quadratic time, and no name in DNS is nearly this long.
const MAX_PUNYCODE_HOST = 3072;

/** The host in ASCII, as the platform's WHATWG parser reads it, or undefined if it is refused. */
function parseHost(hostAndPort: string): string | undefined {
  try {
    // Not `URL.canParse`, which in Node 20 changes its answer on Latin-1 text once it is optimised.
    return new URL(`http://${hostAndPort}/`).hostname;
  } catch (error) {
    // A stack overflow must not count as a failure, which `not` would turn into a pass.
    if ((error as Error).name !== 'TypeError') throw error;
    return undefined;
  }
}

/** An http or https URL whose host is a name or an IP address, and which needs no repair. */
export function isUrl(text: string): boolean {
  const authority = /^https?:\/\/([^/?#]+)/i.exec(text)?.[1];
  if (!authority || OUTSIDE_URL.test(text) || REPEATED_SCHEME.test(text)) return false;
  // The parser can refuse only the host and the port, so it is not given the rest.
  const hostAndPort = authority.slice(authority.lastIndexOf('@') + 1);
  const host = HOST_AND_PORT.exec(hostAndPort)?.[1];
  if (!host || (host.length > MAX_PUNYCODE_HOST && NEEDS_PUNYCODE.test(host))) return false;
  const parsed = HIDDEN_IN_HOST.test(host) ? undefined : parseHost(hostAndPort);
  if (!parsed) return false;
  if (host[0] === '[') return isIpv6(host.slice(1, -1));
  // The parser also reads `1`, `127.1` and `0x7f.0.0.1` as IPv4 addresses.
  return isIpv4(parsed) ? host === parsed : !OUTSIDE_NAME.test(parsed);
}
