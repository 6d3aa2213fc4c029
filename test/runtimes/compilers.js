// The supported versions of TypeScript, and projects in which to try the package with them.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const COMPILERS = {
  5.4: 'test/runtimes/node_modules/typescript-5.4',
  6: 'node_modules/typescript',
  7: 'test/runtimes/node_modules/typescript-7',
};
const PEERS = ['@hono', '@standard-schema', '@trpc', 'hono', 'valibot', 'zod'];

/** A project with the built package installed. It is copied, so that it is reached only through `exports`. */
export function createProject(t, moduleType, files, compilerOptions) {
  const folder = mkdtempSync(join(tmpdir(), 'typeglass-types-'));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  const write = (file, json) => writeFileSync(join(folder, file), JSON.stringify(json));

  const installed = join(folder, 'node_modules/typeglass');
  mkdirSync(installed, { recursive: true });
  for (const path of ['package.json', 'dist']) {
    cpSync(inRepo(path), join(installed, path), { recursive: true });
  }
  for (const peer of PEERS) {
    symlinkSync(inRepo(`node_modules/${peer}`), join(folder, 'node_modules', peer), 'junction');
  }
  cpSync(inRepo('test/types'), folder, { recursive: true });

  write('package.json', { name: 'consumer', type: moduleType });
  write('tsconfig.json', {
    files,
    compilerOptions: {
      target: 'es2022',
      module: 'nodenext',
      types: [],
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: '.',
      outDir: 'out',
      ...compilerOptions,
    },
  });
  return folder;
}

export function compiles(t, compiler, ...args) {
  t.timeout(300_000);
  const tsc = inRepo(`${compiler}/bin/tsc`);
  const run = spawnSync(process.execPath, [tsc, ...args], { encoding: 'utf8' });
  t.deepEqual({ output: run.stdout + run.stderr, status: run.status }, { output: '', status: 0 });
}
