// How the built entries load: what each one pulls in, and that there is one copy of the core.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import test from 'ava';
import { distFile } from '../support/typeglass.js';

/** Runs a CommonJS program in a new process, and gives the value that it returns. */
function run(body) {
  const input = `(async () => { ${body} })().then((value) => console.log(JSON.stringify(value)));`;
  return JSON.parse(execFileSync(process.execPath, ['-'], { input, encoding: 'utf8' }));
}

const HAS_TOOLS = "Object.keys(require.cache).some((file) => file.endsWith('tools.cjs'))";

test('import and require give the same objects, from every entry', (t) => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  // typeglass/is holds plain functions with no state, so it needs no single copy.
  const entries = Object.keys(exports).filter((path) => !/is$|eslint$|json$/.test(path));
  const differing = run(`const differing = [];
    for (const path of ${JSON.stringify(entries)}) {
      const name = 'typeglass' + path.slice(1);
      const [imported, required] = [await import(name), require(name)];
      if (!required.__esModule) differing.push(name);
      for (const key of Object.keys({ ...imported, ...required }))
        if (imported[key] !== required[key]) differing.push(name + ' ' + key);
    }
    return differing;`);
  t.deepEqual(differing, []);
});

test('on Node the tools load when the first of them is called', (t) => {
  const loaded = run(`const { type, decoder } = await import('typeglass');
    await import('typeglass/formats');
    type.shape({ a: String })({});
    const before = ${HAS_TOOLS};
    decoder(String);
    return [before, ${HAS_TOOLS}];`);
  t.deepEqual(loaded, [false, true]);
});

test('tools that load after the module cache was emptied still share the core', (t) => {
  const answers = run(`const { type, parse, decoder, TypeMismatchError } = require('typeglass');
    type.extend('three', 3);
    for (const file of Object.keys(require.cache)) delete require.cache[file];
    try { decoder(String)(1); } catch (error) {
      return [parse('three')(3), error instanceof TypeMismatchError];
    }`);
  t.deepEqual(answers, [true, true]);
});

test('tools that load under fake timers still work with real ones', (t) => {
  const answers = run(`const { decoder, toJSONSchema } = require('typeglass');
    const clock = require('@sinonjs/fake-timers').install();
    toJSONSchema(String);
    clock.uninstall();
    const date = decoder(Date)('2024-02-29T00:00:00Z');
    return [date.constructor === Date, date.getTime()];`);
  t.deepEqual(answers, [true, Date.UTC(2024, 1, 29)]);
});

test('only the files that are the core hold it', (t) => {
  const holders = readdirSync(distFile(''))
    .filter((file) => /js$/.test(file))
    .filter((file) => readFileSync(distFile(file), 'utf8').includes('extends TypeError'));
  t.deepEqual(holders, ['shared.cjs', 'typeglass.js', 'typeglass.min.js']);
});

test('every CommonJS file starts in strict mode', (t) => {
  for (const file of readdirSync(distFile('')).filter((name) => name.endsWith('.cjs'))) {
    t.regex(readFileSync(distFile(file), 'utf8'), /^'use strict';/, file);
  }
});
