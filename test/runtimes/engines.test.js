// The whole behaviour suite against the built package, on the newest Node, Bun and Deno.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { buildSync } from 'esbuild';
import { ROOT, run, tool } from './shell.js';

// Two levels down, as the tests are, so that their relative paths still lead to the same files.
const FOLDER = join(ROOT, '.build/engines');
const FILES = readdirSync(join(ROOT, 'test/behaviour'));
const ENGINES = {
  node: [],
  bun: ['--no-install'],
  deno: ['run', '--allow-read', '--allow-env', '--no-lock'],
};

test.before(() => {
  for (const file of FILES) {
    buildSync({
      stdin: {
        contents: `import './test/behaviour/${file}'; import { runAll } from 'ava'; await runAll();`,
        resolveDir: ROOT,
      },
      alias: { ava: './test/runtimes/ava-stand-in.js' },
      external: ['../../src/index.js'],
      packages: 'external',
      bundle: true,
      ignoreAnnotations: true, // or our own "sideEffects": false would drop the tests
      format: 'esm',
      platform: 'node',
      outfile: join(FOLDER, `${file}.js`),
    });
  }
});
test.after.always(() => rmSync(FOLDER, { recursive: true, force: true }));

const env = {
  ...process.env,
  TYPEGLASS_BUILD: 'node.mjs',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

for (const [engine, flags] of Object.entries(ENGINES)) {
  for (const file of FILES) {
    test.serial(`${engine}: ${file}`, (t) => {
      t.regex(run(tool(engine), [...flags, join(FOLDER, `${file}.js`)], { env }), /^Ran [1-9]/m);
    });
  }
  test.serial(`${engine}: the package resolves by name`, (t) => {
    t.regex(
      run(tool(engine), [...flags, 'examples/check-packages.js', 'package.json'], { env }),
      /1 valid/,
    );
  });
}
