// Splits a definition into tokens.
import { quote } from '../../values/describe.js';

export interface Token {
  sort: 'name' | 'literal' | 'sign' | 'end';
  text: string;
  value: string | number | undefined;
  column: number;
}

export type Fail = (message: string, column: number) => never;

const TOKEN =
  /([a-z][\w$]*)|([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)|('(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*")|[|&?()[\],.]/iy;

const ESCAPES = '\\/\'"bfnrt';
const ESCAPED = '\\/\'"\b\f\n\r\t';

function unquote(quoted: string, column: number, fail: Fail): string {
  return quoted.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, code: string, at: number) => {
    if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
    const index = ESCAPES.indexOf(code);
    return index < 0
      ? fail(`Unknown escape before ${quote(code)}`, column + at + 1)
      : ESCAPED[index];
  });
}

export function tokenize(source: string, fail: Fail): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < source.length;) {
    const column = index + 1;
    if (/\s/.test(source[index])) {
      index++;
      continue;
    }
    TOKEN.lastIndex = index;
    const [text, name, number, quoted] =
      TOKEN.exec(source) ??
      fail(
        /['"]/.test(source[index])
          ? 'This quote is not closed'
          : `Unexpected ${quote(source[index])}`,
        column,
      );
    const value = number ? +number : quoted ? unquote(quoted, column, fail) : undefined;
    tokens.push({
      sort: name ? 'name' : number || quoted ? 'literal' : 'sign',
      text,
      value,
      column,
    });
    index += text.length;
  }
  tokens.push({ sort: 'end', text: '', value: undefined, column: source.length + 1 });
  return tokens;
}
