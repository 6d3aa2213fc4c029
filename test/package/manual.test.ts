import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import * as typeglass from 'typeglass';
import { FACTS, INSPECTOR_METHODS, PLUGIN_METHODS } from '../../src/extend/names.js';
import { Registry } from '../../src/extend/registry.js';
import { OUTCOMES } from '../../src/modifiers/outcomes.js';
import { PAGES, readPage, samplesOf, toProgram } from '../support/samples.js';

// Inside the package, so that 'typeglass' resolves to the built files.
const FOLDER = '.build/samples';
test.before(() => mkdirSync(FOLDER, { recursive: true }));
test.after.always(() => rmSync(FOLDER, { recursive: true, force: true }));

const samples = PAGES.flatMap((page) =>
  samplesOf(page).map((code, index) => ({
    code,
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
  })),
);

function succeeds(t, args, input?) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  t.is(status, 0, stdout + stderr);
}

for (const { code, name } of samples) {
  test(`${name} runs`, (t) => succeeds(t, ['--input-type=module'], toProgram(code)));
}

test('every sample type-checks', (t) => {
  const write = ({ code, name }) => {
    writeFileSync(join(FOLDER, `${name}.ts`), code);
    return join(FOLDER, `${name}.ts`);
  };
  // A sample that merges into `Tests` would lend its names to the others.
  const merges = ({ code }) => code.includes('declare module');
  const groups = [
    samples.filter((sample) => !merges(sample)),
    ...samples.filter(merges).map((sample) => [sample]),
  ];
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node';
  for (const group of groups) {
    succeeds(t, ['node_modules/typescript/bin/tsc', ...flags.split(' '), ...group.map(write)]);
  }
});

test('no sample escapes these checks, and no link is broken', (t) => {
  for (const page of PAGES) {
    t.notRegex(readPage(page), /^```(js|javascript|typescript)$/m, page);
    for (const [, target] of readPage(page).matchAll(/\]\((?!https?:|#)([^)# ]+(?=[)#]))/g)) {
      t.true(existsSync(join(dirname(page), target)), `${target} in ${page}`);
    }
  }
});

test('the reference has every name', (t) => {
  const names = [
    ...Object.keys(typeglass).filter((name) => name !== 'default'),
    ...new Registry().definitions.keys(),
    ...OUTCOMES.keys(),
    ...FACTS,
    ...INSPECTOR_METHODS,
    ...PLUGIN_METHODS,
    ...Object.keys(typeglass.type.shape({})),
    ...readPage('src/types/public.ts').match(/(?<=[{,]\s+)[A-Z]\w+/g),
  ];
  const reference = readPage('docs/reference.md');
  t.true(names.length > 140);
  t.deepEqual(
    names.filter((name) => !new RegExp(`\`\\.?${name}[\`(<]`).test(reference)),
    [],
  );
});
