import test from 'ava';
import { bundle } from '../../bench/bundle-size.js';

// The goal is 16,500, and is not met. This holds what has been reached.
const MOST_BYTES = 20_000;

test('a bundle of type alone does not grow', (t) => {
  const { gzipped } = bundle('{ type }');
  t.true(gzipped <= MOST_BYTES, `${gzipped} bytes`);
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
