// The lint plugin as users get it: packed, installed in an empty folder, and run by ESLint 9 and 10.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import test from 'ava';
import ts from 'typescript-eslint';
import plugin from '../../dist/eslint.mjs';
import { testRules } from '../support/lint/index.js';
import { ROOT, run } from './shell.js';

const require = createRequire(import.meta.url);
const ESLINTS = { 9: 'eslint-9', 10: 'eslint' };

const scratch = mkdtempSync(join(tmpdir(), 'typeglass-eslint-'));
test.after.always(() => rmSync(scratch, { recursive: true, force: true }));

let tarball;
test.before(() => {
  // A copy with no scripts, because packing would rebuild dist/, which other tests are reading.
  const copy = join(scratch, 'package');
  cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
  const manifest = { ...require('../../package.json'), scripts: {} };
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  tarball = join(copy, run('npm', ['pack', '--silent'], { cwd: copy }).trim());
});

const FILES = {
  'package.json': '{}',
  'eslint.config.mjs': `import typeglass from 'typeglass/eslint';
    export default [typeglass.configs.recommended];`,
  'fixing.config.cjs': `const typeglass = require('typeglass/eslint');
    module.exports = [
      typeglass.configs.recommended,
      { plugins: { typeglass }, rules: { 'typeglass/prefer-call': 'error' } },
    ];`,
  'mistakes.mjs': `import t from 'typeglass';
    if (t(1).min) t.assert([], t.array(String));`,
  'getters.cjs': "const { type } = require('typeglass'); type(1).assert.number;",
  'typed.mts': `import type { ESLint, Linter } from 'eslint';
    import { defineConfig } from 'eslint/config';
    import typeglass from 'typeglass/eslint';
    export const plugin: ESLint.Plugin = typeglass;
    export const config: Linter.Config = typeglass.configs.recommended;
    export default defineConfig(typeglass.configs.recommended, { plugins: { typeglass } });
    // @ts-expect-error There is no such config.
    typeglass.configs.strict;`,
  'typed.cts': `import type { Linter } from 'eslint';
    import typeglass = require('typeglass/eslint');
    export const config: Linter.Config[] = [typeglass.configs.recommended, { plugins: { typeglass } }];`,
};

for (const [major, name] of Object.entries(ESLINTS)) {
  const { RuleTester, ESLint } = require(name);
  testRules(test, { RuleTester, plugin, parser: ts.parser, title: `ESLint ${major}` });

  test.serial(`ESLint ${major} runs the packed plugin, and takes its types`, (t) => {
    t.is(ESLint.version.split('.')[0], major);
    const cwd = mkdtempSync(join(scratch, 'project-'));
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(cwd, file), text);
    run('npm', ['install', '--no-audit', '--no-fund', '--offline', tarball], { cwd });
    const home = dirname(require.resolve(`${name}/package.json`));
    const eslint = (...args) =>
      spawnSync(process.execPath, [join(home, 'bin/eslint.js'), ...args], {
        cwd,
        encoding: 'utf8',
      });

    const { status, stdout, stderr } = eslint('--format', 'json', '.');
    t.is(status, 1, stderr);
    t.deepEqual(
      JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)),
      ['typeglass/finish-chain', 'typeglass/valid-spec'],
    );

    t.is(eslint('--config', 'fixing.config.cjs', '--fix', 'getters.cjs').status, 0);
    t.regex(readFileSync(join(cwd, 'getters.cjs'), 'utf8'), /type\.assert\.number\(1\);$/);

    symlinkSync(home, join(cwd, 'node_modules/eslint'), 'junction');
    const flags = '--noEmit --strict --module nodenext typed.mts typed.cts'.split(' ');
    t.is(run(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { cwd }), '');
  });
}
