import { createRequire } from 'node:module';
import test from 'ava';
import * as is from 'typeglass/is';
import { Registry } from '../../src/extend/registry.js';
import { FIXTURES } from '../support/fixtures.js';
import { readPage } from '../support/samples.js';

const NAMES = [...new Registry().definitions]
  .filter(([, { sort }]) => sort === 'test')
  .map(([name]) => name);

test('every test without arguments is exported and declared, and nothing else but kindOf', (t) => {
  const wanted = [...NAMES, 'kindOf'].sort();
  t.deepEqual(Object.keys(is), wanted);
  t.deepEqual(Object.keys(createRequire(import.meta.url)('typeglass/is')).sort(), wanted);
  const declared = readPage('src/types/is.ts').match(/(?<=Test<')\w+/g);
  t.deepEqual(declared.sort(), [...NAMES].sort());
});

test('each gives the answers of the fixture table', (t) => {
  for (const { label, value, kind, passes } of FIXTURES) {
    t.is(is.kindOf(value), kind, label);
    t.deepEqual(
      NAMES.map((name) => is[name](value)),
      NAMES.map((name) => passes.includes(name)),
      label,
    );
  }
});
