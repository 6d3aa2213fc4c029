// Type-checks the source and writes dist/. tsc goes first because microbundle's own TypeScript
// step compiles nothing on a fresh install.
import { execFileSync } from 'node:child_process';
import { appendFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

function run(script, ...args) {
  // Progress goes to stderr, which keeps `npm pack --json` readable.
  execFileSync(process.execPath, [require.resolve(script), ...args], { stdio: ['ignore', 2, 2] });
}

function bundle(format, written, file, ...flags) {
  run(
    'microbundle/dist/cli.js',
    ...['-i', '.build/index.js', '-o', '.build/out/bundle.js', '-f', format, '--no-pkg-main'],
    ...['--generateTypes', 'false', '--no-sourcemap', ...flags],
  );
  renameSync(`.build/out/${written}`, `dist/${file}`);
}

for (const folder of ['dist', '.build']) rmSync(folder, { recursive: true, force: true });
run('typescript/bin/tsc');

// Left alone, microbundle's Babel step writes loose ES5, which changes what spread, generators and
// class fields do. Told to ignore every file, it leaves tsc's ES2022 as it is.
writeFileSync('.build/.babelrc', JSON.stringify({ ignore: ['**/*.js'] }));

// Compression would mangle class names, so only the browser script gets it.
bundle('es', 'bundle.js', 'typeglass.js', '--no-compress');
bundle('cjs', 'bundle.js', 'typeglass.cjs', '--no-compress');
bundle('umd', 'bundle.js', 'typeglass.min.js', '--name', 'typeglass');
appendFileSync(
  'dist/typeglass.cjs',
  "Object.defineProperty(exports, '__esModule', { value: true });\n",
);

// In Node, `import` wraps the CommonJS build, so that it shares one registry with `require`.
const names = Object.keys(require('../dist/typeglass.cjs')).filter((name) => name !== 'default');
writeFileSync(
  'dist/node.mjs',
  `import bridge from './bridge.cjs';

export const { ${names.join(', ')} } = bridge.typeglass;
export default type;
`,
);
// Node scans a CommonJS file that is imported for its names, which takes longer than loading it.
writeFileSync('dist/bridge.cjs', "exports.typeglass = require('./typeglass.cjs');\n");

// The declarations do likewise, so that there is one `Tests` interface to merge into.
writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
writeFileSync(
  'dist/types/index.d.mts',
  "export * from './index.js';\nexport { type as default } from './index.js';\n",
);
rmSync('.build', { recursive: true });
