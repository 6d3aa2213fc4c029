// RegExps as a schema's `pattern`.

/** Why a RegExp cannot be a schema's pattern, which has no flags and is read as Unicode. */
export function patternObstacle({ source, flags }: RegExp): string | undefined {
  const flag = /[^dgu]/.exec(flags)?.[0];
  if (flag) {
    const advice = flag === 'i' ? '; spell out both cases, as in [a-zA-Z]' : '';
    return `a schema's pattern has no flags, and the ${flag} flag changes its meaning${advice}`;
  }
  if (flags.includes('u')) return undefined;
  const asUnicode = "a schema's pattern is read as with the u flag";
  // Braced escapes, and anything that may be or span a surrogate.
  if (/\\(u[{d-f]|p\{)|[\ud800-\uffff]/i.test(source)) {
    return `${asUnicode}, which changes the meaning of surrogates and braced escapes; add that flag`;
  }
  try {
    new RegExp(source, 'u');
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `${asUnicode}, under which this one is invalid; look for a needless \\ or a lone bracket`;
  }
  return undefined;
}

/** Whether it can match only at the start: it begins with `^`, and has no `|` outside a group. */
function isAnchored(source: string): boolean {
  let depth = 0;
  for (const sign of source.replace(/\\[^]/g, '').replace(/\[[^\]]*\]/g, '')) {
    if (sign === '|' && !depth) return false;
    depth += sign === '(' ? 1 : sign === ')' ? -1 : 0;
  }
  return source.startsWith('^');
}

const fromStart = (source: string): string =>
  isAnchored(source) ? source.slice(1) : `[\\s\\S]*?(?:${source})`;

/** Groups that are referred to or named would get in the way of another pattern's. */
export const canJoin = (source: string): boolean => !/\\[1-9k]|\(\?<[^=!]/.test(source);

/** A schema has room for one pattern, so the second looks ahead. */
export const joinPatterns = (first: string, second: string): string =>
  `^(?=${fromStart(second)})${fromStart(first)}`;
