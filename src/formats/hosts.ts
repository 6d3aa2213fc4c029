// Host names, IP addresses and email addresses. Each has a greatest length, which is checked first.

const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

/** RFC 1123. DNS has room for 255 octets, of which two are not written. */
export const isHostname = (text: string): boolean =>
  text.length <= 253 && text.split('.').every((label) => LABEL.test(label));

// A leading zero would make some resolvers read the number as octal.
const IPV4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/;

export const isIpv4 = (text: string): boolean => IPV4.test(text);

const GROUP = /^[\da-f]{1,4}$/i;

/** RFC 4291, section 2.2. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const lastGroup = text.lastIndexOf(':') + 1;
  // An IPv4 address may replace the last two groups.
  const hexOnly = isIpv4(text.slice(lastGroup)) ? `${text.slice(0, lastGroup)}0:0` : text;
  const sides = hexOnly.split('::');
  const groups = sides.flatMap((side) => (side ? side.split(':') : []));
  const isWhole =
    sides.length === 1 ? groups.length === 8 : sides.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => GROUP.test(group));
}

const ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
// With a last label of digits, it would be an IP address and no name.
const TOP_LEVEL_DOMAIN = /\.(?!\d+$)[^.]+$/;

/** RFC 5321's Dot-string at a Domain. A path has room for 256 octets, of which two are brackets. */
export function isEmail(text: string): boolean {
  const at = text.indexOf('@');
  if (at < 1 || at > 64 || text.length > 254) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  return (
    local.split('.').every((atom) => ATOM.test(atom)) &&
    isHostname(domain) &&
    TOP_LEVEL_DOMAIN.test(domain)
  );
}
