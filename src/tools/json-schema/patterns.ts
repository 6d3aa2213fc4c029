// RegExps as a schema's `pattern`.
import type { Schema } from './keywords.js';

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

/** Groups that are referred to or named would clash with another pattern's. */
export const canJoin = (source: string): boolean => !/\\[1-9k]|\(\?<[^=!]/.test(source);

/** The sources that a string must all match. */
export const patternsOf = ({ pattern = [] }: Schema): string[] => [pattern as string].flat();

/** A schema has room for one pattern, so all but the first become lookaheads. */
export function joinPatterns([first, ...others]: string[]): string {
  const lookaheads = others.map((source) => `(?=${fromStart(source)})`).join('');
  return others.length ? `^${lookaheads}${fromStart(first)}` : first;
}

const ESCAPE_OR_CLASS = /\\[^]|\[(?:\\[^]|[^\\\]])*\]/g;

/** Whether it has no lookaround and no backreference, which a model's grammar cannot follow. */
export function isPlainPattern(source: string): boolean {
  const outline = source.replace(ESCAPE_OR_CLASS, (item) => (/^\\[1-9k]/.test(item) ? '\\' : 'x'));
  return !/\\|\(\?<?[=!]/.test(outline);
}

/** A pattern that matches the text itself. Under the `u` flag, only these signs may be escaped. */
export const escapeText = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * Whether a RegExp without the `u` flag may answer differently from its pattern, which is read with
 * that flag. `.` and negated classes then take an emoji as one character and not as two. That cannot
 * matter where they take a whole run of characters, up to an end or to some ordinary character.
 */
export function countsUtf16Units({ source, flags }: RegExp): boolean {
  if (flags.includes('u')) return false;
  // In the outline, W can match half an emoji, n cannot, and % is anything that is not known.
  const outline = source.replace(
    new RegExp(`${ESCAPE_OR_CLASS.source}|[^()|^$*+?{}=!<]`, 'g'),
    (item) =>
      /^\\[bB1-9k]/.test(item) ? '%' : /^(?:\.|\\[DSW]|\[\^|\[.*\\[DSW])/.test(item) ? 'W' : 'n',
  );
  const isUnanchoredAssertion = !isAnchored(source) && /\(\?<?!/.test(outline);
  const rest = outline.replace(/(?:W?W\*|W\+)\??(?=\)*(?:\$|$|n(?![*?{])))|W$/g, '');
  return isUnanchoredAssertion || source.includes('\\B') || rest.includes('W');
}
