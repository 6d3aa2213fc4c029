import test from 'ava';
import { bundle, bundleRequired } from '../../bench/bundle-size.js';

const MOST_BYTES = 27_800;
const MOST_CORE_BYTES = 29_000;

test('a bundle of type alone stays within its budget', (t) => {
  const { gzipped } = bundle('{ type }');
  t.true(gzipped <= MOST_BYTES, `${gzipped} bytes`);
});

test('so does typeglass/core when it is required, whichever build the bundler takes', (t) => {
  // esbuild takes the ES module for `require` too, unless it is given conditions of its own.
  for (const conditions of [undefined, []]) {
    const { gzipped } = bundleRequired('typeglass/core', conditions);
    t.true(gzipped <= MOST_CORE_BYTES, `${gzipped} bytes`);
  }
});

test('a bundle of type alone holds none of the tools', (t) => {
  const [alone, everything] = [bundle('{ type }').text, bundle('*').text];
  for (const sign of [
    'new Function',
    'draft-07',
    'onMismatch',
    'errorHandlers',
    'setAt cannot',
    'column',
  ]) {
    t.deepEqual([alone.includes(sign), everything.includes(sign)], [false, true], sign);
  }
});

test('typeglass/is is small, and a bundler keeps only what is used', (t) => {
  const sizeOf = (names) => bundle(names, 'typeglass/is').gzipped;
  t.true(sizeOf('*') <= 3000, `${sizeOf('*')} bytes`);
  for (const name of ['string', 'integer', 'array', 'exist'])
    t.true(sizeOf(`{ ${name} }`) <= 200, name);
});
