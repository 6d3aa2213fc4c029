import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import { buildSync } from 'esbuild';
import * as imported from 'typeglass/formats';
import { readPage } from '../support/samples.js';
import { distFile } from '../support/typeglass.js';

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

const count = (text, sign) => text.split(sign).length - 1;
const CORE = 'typeglass.registry';

test('import and require give the same formats, and the manual has each', (t) => {
  const names = `base64 email formats hex hostname ipv4 ipv6 isoDate isoDateTime isoDuration isoTime
    localDateTime localTime uri url uuid`.split(/\s+/);
  const required = createRequire(import.meta.url)('typeglass/formats');
  t.deepEqual(Object.keys(imported), names);
  for (const name of names) {
    t.is(imported[name], required[name]);
    t.true(readPage('docs/formats.md').includes(`\`${name}\``), name);
  }
});

test('the formats bring no second copy of the core', (t) => {
  for (const file of ['formats.js', 'formats.cjs']) {
    t.is(count(readFileSync(distFile(file), 'utf8'), CORE), 0);
  }
  const mixed = `export { type } from 'typeglass'; export const all = require('typeglass/formats');`;
  t.is(count(bundle(mixed), CORE), 1);
});

test('a bundle holds only the formats that it imports', (t) => {
  const signs = {
    email: '254',
    url: 'xn--',
    uri: '^v[',
    isoDuration: '0W',
    base64: '={0,2}',
    localDateTime: '-02-29',
  };
  const core = bundle(`export { type } from 'typeglass';`);
  const heldBy = (name) => {
    const text = bundle(`export { ${name} } from 'typeglass/formats';`);
    return Object.keys(signs).filter((key) => count(text, signs[key]) > count(core, signs[key]));
  };
  for (const name of Object.keys(signs)) t.deepEqual(heldBy(name), [name]);
  t.deepEqual(heldBy('formats'), Object.keys(signs));
});
