// How much work the types are for the compiler. Unlike a time, a count is the same everywhere.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const OPTIONS = {
  target: 'es2022',
  module: 'nodenext',
  types: [],
  strict: true,
  skipLibCheck: true,
  // This folder is a package of its own, from which the name would not be found.
  paths: { typeglass: [inRepo('dist/types/index.d.mts')] },
};

/** The type instantiations that it takes to check consumer/checks.ts against dist/. */
export function countInstantiations() {
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, noEmit: true }, inRepo(''));
  const program = ts.createProgram([inRepo('bench/consumer/checks.ts')], options);

  // A file that does not compile could be cheap for that very reason.
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return program.getInstantiationCount();
}

/**
 * Runs a compiler on a file of consumer/ and emits its declarations, as a library's build would.
 * Each run is a process of its own, so that no run warms the compiler up for the next.
 */
export function measureSchemaFile(file, compiler = 'node_modules/typescript') {
  const folder = mkdtempSync(join(tmpdir(), 'typeglass-cost-'));
  try {
    const compilerOptions = {
      ...OPTIONS,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: inRepo('bench/consumer'),
      outDir: folder,
    };
    const project = { compilerOptions, files: [inRepo(`bench/consumer/${file}`)] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [inRepo(`${compiler}/bin/tsc`), '-p', folder, '--extendedDiagnostics'],
      { encoding: 'utf8' },
    );
    if (status !== 0) throw new Error(stdout + stderr);
    const figure = (name) => Number(stdout.match(new RegExp(`^${name}: +([\\d.]+)`, 'm'))[1]);
    return {
      instantiations: figure('Instantiations'),
      checkSeconds: figure('Check time'),
      declarationBytes: statSync(join(folder, file.replace(/\.ts$/, '.d.ts'))).size,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
