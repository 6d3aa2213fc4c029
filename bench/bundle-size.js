import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

function minify(contents, conditions) {
  const { text } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions,
    write: false,
  }).outputFiles[0];
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
}

/** A minified bundle of a program that imports only these names from the built package. */
export const bundle = (names, entry = 'typeglass') => minify(`export ${names} from '${entry}';`);

/** The same for a CommonJS program, which takes the whole entry. */
export const bundleRequired = (entry, conditions) =>
  minify(`module.exports = require('${entry}');`, conditions);
