// Type-checks the source and writes dist/.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { rollup } from 'rollup';
import { minify } from 'terser';

const require = createRequire(import.meta.url);

// Not .build itself, where tests keep their own folders.
const COMPILED = '.build/compiled';
const CORE = resolve(COMPILED, 'index.js');

const write = (file, text) => writeFileSync(`dist/${file}`, text);

/**
 * Writes an entry of src/ as `name`.js and `name`.cjs. Rollup keeps each `const`, which engines
 * need in order to inline a chain. An entry that imports the core gets the built file, not a copy.
 */
async function bundle(entry, name) {
  const input = resolve(COMPILED, `${entry}.js`);
  const build = await rollup({ input, external: input === CORE ? [] : [CORE] });
  for (const [format, extension] of [
    ['es', 'js'],
    ['cjs', 'cjs'],
  ]) {
    await build.write({
      format,
      file: `dist/${name}.${extension}`,
      exports: 'named',
      esModule: true,
      // In strict mode JavaScriptCore drops the frame of a tail call, where our stacks start.
      strict: false,
      paths: { [CORE]: `./typeglass.${extension}` },
    });
  }
  return build;
}

/** In Node, `import` wraps the CommonJS build, so that it shares one registry with `require`. */
function wrapForNode(name, file, more = '') {
  const names = Object.keys(require(`../dist/${name}.cjs`)).filter((key) => key !== 'default');
  // Node scans a CommonJS file that is imported for its names, which takes longer than loading it.
  write(`${name}.bridge.cjs`, `exports.all = require('./${name}.cjs');\n`);
  write(
    file,
    `import bridge from './${name}.bridge.cjs';\n\n` +
      `export const { ${names.join(', ')} } = bridge.all;\n${more}`,
  );
}

/** The declarations do likewise, so that there is one `Tests` interface to merge into. */
function wrapDeclarations(entry, more = '') {
  write(`types/${entry}.d.mts`, `export * from './${entry.split('/').pop()}.js';\n${more}`);
}

for (const folder of ['dist', COMPILED]) rmSync(folder, { recursive: true, force: true });
// Its output goes to stderr, which keeps `npm pack --json` readable.
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
  stdio: ['ignore', 2, 2],
});
write('types/package.json', '{ "type": "commonjs" }\n');

const core = await bundle('index', 'typeglass');
wrapForNode('typeglass', 'node.mjs', 'export default type;\n');
wrapDeclarations('index', "export { type as default } from './index.js';\n");

const script = 'dist/typeglass.min.js';
await core.write({ format: 'umd', file: script, name: 'typeglass', exports: 'named' });
writeFileSync(script, (await minify(readFileSync(script, 'utf8'), { ecma: 2020 })).code);

await bundle('is', 'is');
wrapDeclarations('types/is');

await bundle('formats/index', 'formats');
wrapForNode('formats', 'formats.mjs');
wrapDeclarations('formats/index');

// ESLint runs on Node and tells plugins apart by identity, so both loaders get one CommonJS object.
const lint = await rollup({ input: resolve(COMPILED, 'eslint/index.js') });
// Its cache of results lasts as long as the version does.
const footer = `module.exports.meta.version = '${require('../package.json').version}';`;
await lint.write({ format: 'cjs', file: 'dist/eslint.cjs', exports: 'default', footer });
write('eslint.mjs', "export { default } from './eslint.cjs';\n");
const lintTypes = readFileSync('dist/types/eslint/index.d.ts', 'utf8');
rmSync('dist/types/eslint', { recursive: true }); // the rest would need ESLint's own types
write('types/eslint.d.mts', lintTypes);
write('types/eslint.d.ts', lintTypes.replace('export default', 'export ='));

rmSync(COMPILED, { recursive: true });
