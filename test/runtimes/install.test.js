// The package as users get it: packed or from git, installed in an empty folder, and bundled.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import test from 'ava';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { samplesOf, toProgram } from '../support/samples.ts';
import { ROOT, run, tool } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'typeglass-install-'));
const repository = join(scratch, 'repository');
let tarball;
let packed;
let started;

function install(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], { cwd });
  return cwd;
}

const node = (cwd, format, input) =>
  run(process.execPath, [`--input-type=${format}`], { cwd, input });

test.before(() => {
  // A copy, because packing rebuilds dist/, which other tests are reading.
  for (const file of run('git', ['ls-files', '-co', '--exclude-standard']).trim().split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: repository,
    });
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'Snapshot');
  // This is a fresh clone, so `npm start` has to install and build before it runs the example.
  const env = { ...process.env, npm_config_prefer_offline: 'true' };
  started = run('npm', ['start'], { cwd: repository, env });
  run('npm', ['pack', '--pack-destination', scratch], { cwd: repository });
  tarball = join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  );
  packed = install('packed', tarball);
});
test.after.always(() => rmSync(scratch, { recursive: true, force: true }));

function worksIn(t, cwd) {
  const [example] = samplesOf('README.md');
  node(cwd, 'module', toProgram(example));
  node(cwd, 'commonjs', toProgram(example, 'cjs'));
  const shared = `
    const required = require('typeglass');
    required.type.extend('three', 3);
    import('typeglass').then(({ default: type, UsageError }) =>
      console.log(type(3).three, UsageError === required.UsageError, required.__esModule));`;
  t.is(node(cwd, 'commonjs', shared), 'true true true\n');
  const entries = `
    const { type } = require('typeglass/core');
    const { email } = require('typeglass/formats');
    Promise.all([import('typeglass'), import('typeglass/messages')]).then(([main, messages]) => {
      const { issues } = type.validate('a', messages.withMessages(email, { invalid: 'No' }));
      console.log(main.type === type, issues[0].message);
    });`;
  t.is(node(cwd, 'commonjs', entries), 'true No\n');
}

test.serial('npm start sets up a fresh clone and runs the example', (t) => {
  t.regex(started, /^Checked \d{3,} files: \d{3,} valid/m);
});

test.serial('from npm pack, import and require run the example and share one registry', (t) => {
  worksIn(t, packed);
});

test.serial('from a git URL, they do the same', (t) => {
  worksIn(t, install('cloned', `git+${pathToFileURL(repository)}`));
});

test.serial('publint and attw find nothing', (t) => {
  t.regex(run(tool('publint'), ['run', '--strict', tarball]), /All good/);
  t.regex(run(tool('attw'), ['--no-definitely-typed', tarball]), /No problems found/);
});

const PROGRAM = `
import { type } from 'typeglass';
const checks = [
  (x) => { type(x).assert.string; },
  (x) => { type(x).assert.not.min(0); },
  (x) => { type(x).ensure.arrayof.integer; },
  (x) => { type.assert.string(x); },
  (x) => { type.assert(x, { id: Number }); },
];
for (const check of checks) {
  try { check(process.pid); console.log('passed'); } catch (error) { console.log(error.name); }
}`;

test.serial('a minified bundle still throws on a failed assert', async (t) => {
  const input = join(packed, 'program.mjs');
  writeFileSync(input, PROGRAM);
  const esbuilt = buildSync({ entryPoints: [input], bundle: true, minify: true, write: false });
  const { output } = await (await rollup({ input, plugins: [nodeResolve()] })).generate({});
  const tersed = await minify(output[0].code, { module: true, compress: { passes: 2 } });
  for (const code of [esbuilt.outputFiles[0].text, output[0].code, tersed.code]) {
    t.is(node(scratch, 'module', code), 'TypeMismatchError\n'.repeat(5));
  }
});

test.serial('the call forms survive a minifier that drops property reads', async (t) => {
  const input = join(packed, 'calls.mjs');
  writeFileSync(input, PROGRAM);
  const treeshake = { propertyReadSideEffects: false };
  const { output } = await (
    await rollup({ input, treeshake, plugins: [nodeResolve()] })
  ).generate({});
  const { code } = await minify(output[0].code, { module: true, compress: { pure_getters: true } });
  t.deepEqual(
    node(scratch, 'module', code).split('\n').slice(3, 5),
    Array(2).fill('TypeMismatchError'),
  );
});
