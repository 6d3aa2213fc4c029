// The code samples of the manual, as programs that check their own comments.
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const root = new URL('../../', import.meta.url);

export const readPage = (page) => readFileSync(new URL(page, root), 'utf8');

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(new URL('docs', root))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const samplesOf = (page) =>
  [...readPage(page).matchAll(/^```ts\n([^]*?)^```$/gm)].map((match) => match[1]);

/** `code; // => value` and `code; // throws: message` become assertions, logged or not. */
export function toProgram(sample, format = 'esm') {
  const checked = sample
    .replace(/^console\.log\((.+)\)(?=; \/\/ => )/gm, '$1')
    .replace(/^(\s*)(.+); \/\/ => (.+)$/gm, '$1nodeAssert.deepStrictEqual($2, $3);')
    .replace(
      /^(\s*)(.+); \/\/ throws: (.+)$/gm,
      (_, indent, code, message) =>
        `${indent}nodeAssert.throws(() => ${code}, ${JSON.stringify({ message })});`,
    );
  if (/\/\/ (=>|throws)/.test(checked)) throw new Error(`A result is not checked in:\n${sample}`);
  return transformSync(`import nodeAssert from 'node:assert';\n${checked}`, {
    loader: 'ts',
    format,
  }).code;
}
