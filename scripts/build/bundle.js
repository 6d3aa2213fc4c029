// Runs microbundle on the compiler's JavaScript, since it cannot read our version of TypeScript.
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import microbundle from 'microbundle';

export const COMPILED = '.build/compiled';

// We export `type` both by name and as the default on purpose, and this warning has no switch.
const { warn } = console;
console.warn = (text, ...rest) =>
  String(text).includes('named and default exports together') || warn(text, ...rest);

/** Bundles a compiled file. Gives its code as `entry`, and any further chunks by file name. */
export async function bundle(file, format, options) {
  const folder = mkdtempSync(join(COMPILED, 'bundle-'));
  await microbundle({
    cwd: '.',
    entries: [join(COMPILED, file)],
    output: join(folder, 'entry.js'),
    format,
    name: 'typeglass',
    strict: true,
    compress: false,
    sourcemap: false,
    generateTypes: false,
    workers: false,
    'pkg-main': false,
    ...options,
  });
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  const { 'entry.js': entry, ...chunks } = Object.fromEntries(files);
  return { entry, chunks };
}

/** Like `String#replace`, but it stops the build if the bundler's output has changed its form. */
export function mustReplace(code, pattern, replacement) {
  const result = code.replace(pattern, replacement);
  if (result === code) throw new Error(`The bundle holds nothing that matches ${pattern}`);
  return result;
}

/** Tells Babel and TypeScript that `exports.default` is the default export. microbundle omits it. */
export const esModuleMarker = (exports = 'exports') =>
  `Object.defineProperty(${exports}, '__esModule', { value: true });`;
