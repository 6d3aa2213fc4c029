import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** A minified bundle of a program that imports only these names from the built package. */
export function bundle(names, entry = 'typeglass') {
  const { text } = buildSync({
    stdin: {
      contents: `export ${names} from '${entry}';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0];
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
}
