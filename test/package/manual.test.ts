import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { buildSync } from 'esbuild';
import * as typeglass from 'typeglass';
import { FACTS, INSPECTOR_METHODS, PLUGIN_METHODS } from '../../src/extend/names.js';
import { Registry } from '../../src/extend/registry.js';
import { OUTCOMES } from '../../src/modifiers/outcomes.js';
import { METHODS } from '../../src/specs/steps/methods.js';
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

const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('no sample escapes these checks, and no link is broken', (t) => {
  for (const page of PAGES) {
    t.notRegex(readPage(page), /^```(js|javascript|typescript)$/m, page);
    for (const [, target, anchor] of readPage(page).matchAll(
      /\]\((?!https?:)([^)# ]*)(?:#([^)]+))?\)/g,
    )) {
      const file = target ? join(dirname(page), target) : page;
      t.true(existsSync(file), `${target} in ${page}`);
      if (anchor) t.true(anchorsOf(file).includes(anchor), `${target}#${anchor} in ${page}`);
    }
  }
});

test('the recipe for production leaves nothing of typeglass in the bundle', (t) => {
  const contents = samplesOf('docs/recipes.md').find((code) => code.includes('NODE_ENV'));
  const bundleFor = (mode, contents) =>
    buildSync({
      stdin: { contents, loader: 'ts', resolveDir: '.' },
      define: { 'process.env.NODE_ENV': `"${mode}"` },
      bundle: true,
      minifySyntax: true,
      minifyWhitespace: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;
  t.is(
    bundleFor('production', contents),
    bundleFor('production', contents.replace(/^.*\btype\b.*$/gm, '')),
  );
  t.regex(bundleFor('development', contents), /typeglass\.rule/);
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
    ...Object.keys(METHODS),
    ...readPage('src/types/public.ts').match(/(?<=[{,]\s+)[A-Z]\w+/g),
  ];
  const reference = readPage('docs/reference.md');
  t.true(names.length > 140);
  t.deepEqual(
    names.filter((name) => !new RegExp(`\`\\.?${name}[\`(<]`).test(reference)),
    [],
  );
});
