// Writes dist/. Each entry has an ES module, a CommonJS file and declarations for both.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, COMPILED, esModuleMarker, mustReplace } from './bundle.js';
import { commonJSFiles } from './commonjs.js';

const require = createRequire(import.meta.url);

const write = (file, text) => writeFileSync(`dist/${file}`, text);
const load = (file) => import(pathToFileURL(resolve(COMPILED, file)).href);
const namesOf = (module) =>
  Object.keys(module)
    .filter((name) => name !== 'default')
    .join(', ');

/** The bundler leaves these imports in place, so that no entry holds a second copy of the core. */
const CORE_IS_EXTERNAL = { external: String.raw`(\.\./)+(index|core)\.js` };
const CORE_IMPORT = /'(?:\.\.?\/)+(index|core)\.js'/g;

function compile() {
  const flags = ['--noCheck', '--outDir', COMPILED, '--declarationDir', 'dist/types'];
  // Its output goes to stderr, which keeps `npm pack --json` readable.
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    stdio: ['ignore', 2, 2],
  });
  write('types/package.json', '{ "type": "commonjs" }\n');
}

/**
 * In Node, `import` wraps the CommonJS build, so that it shares one registry with `require`. The
 * bridge between them spares Node a slow scan of the build for its names, and has no default export
 * for loaders to disagree about.
 */
function wrapForNode(name, module, file = `${name}.mjs`) {
  write(`${name}.bridge.cjs`, `'use strict';\n\nexports.all = require('./${name}.cjs');\n`);
  const lines = [
    `import bridge from './${name}.bridge.cjs';\n`,
    `export const { ${namesOf(module)} } = bridge.all;`,
    ...('default' in module ? ['export default type;'] : []),
  ];
  write(file, `${lines.join('\n')}\n`);
}

/** The declarations do likewise, so that there is one `Tests` interface to merge into. */
function wrapDeclarations(entry, hasDefault = false) {
  const from = `from './${basename(entry)}.js';\n`;
  write(
    `types/${entry}.d.mts`,
    `export * ${from}${hasDefault ? `export { type as default } ${from}` : ''}`,
  );
}

async function buildMainAndCore() {
  const [main, core] = [await load('index.js'), await load('core.js')];
  const [{ entry }, files] = await Promise.all([
    bundle('index.js', 'es'),
    commonJSFiles(main, core),
  ]);
  write('typeglass.js', entry);
  write('core.js', `export { ${namesOf(core)}, default } from './typeglass.js';\n`);
  for (const [file, code] of Object.entries(files)) write(file, code);
  wrapForNode('typeglass', main, 'node.mjs');
  wrapForNode('core', core);
  wrapDeclarations('index', true);
  wrapDeclarations('core', true);
}

async function buildScript() {
  const { entry } = await bundle('index.js', 'umd', { compress: true });
  // microbundle looks for the global object in `this` and `self`, and a module in Node has neither.
  const code = mustReplace(entry, /\((\w+)\|\|self\)\.typeglass=/, 'globalThis.typeglass=');
  const marked = mustReplace(
    code,
    /function\((\w+)\)\{"use strict";/,
    (start, exports) => start + esModuleMarker(exports),
  );
  write('typeglass.min.js', marked);
}

async function buildIs() {
  write('is.js', (await bundle('is.js', 'es')).entry);
  write('is.cjs', `${(await bundle('is.js', 'cjs')).entry}${esModuleMarker()}\n`);
  wrapDeclarations('types/is');
}

/** Bundles an entry that imports the core, and points those imports at the built files. */
async function bundleOnCore(name, format) {
  const { entry } = await bundle(`${name}/index.js`, format, CORE_IS_EXTERNAL);
  return entry.replace(CORE_IMPORT, (_, imported) => {
    if (format === 'es') return "'./typeglass.js'";
    return imported === 'core' ? "'./core.cjs'" : "'./typeglass.cjs'";
  });
}

async function buildAddOn(name) {
  write(`${name}.js`, await bundleOnCore(name, 'es'));
  write(`${name}.cjs`, `${await bundleOnCore(name, 'cjs')}${esModuleMarker()}\n`);
  wrapForNode(name, await load(`${name}/index.js`));
  wrapDeclarations(`${name}/index`);
}

/** ESLint runs on Node and tells plugins apart by identity, so both loaders get one object. */
async function buildLintPlugin() {
  // ESLint's cache of results lasts as long as the plugin's version does.
  const version = `module.exports.meta.version = '${require('../../package.json').version}';\n`;
  write('eslint.cjs', (await bundleOnCore('eslint', 'cjs')) + version);
  write('eslint.mjs', "export { default } from './eslint.cjs';\n");
  const declarations = readFileSync('dist/types/eslint/index.d.ts', 'utf8');
  rmSync('dist/types/eslint', { recursive: true }); // the rest would need ESLint's own types
  write('types/eslint.d.mts', declarations);
  write('types/eslint.d.ts', mustReplace(declarations, 'export default', 'export ='));
}

export async function buildEntries() {
  for (const folder of ['dist', COMPILED]) rmSync(folder, { recursive: true, force: true });
  compile();
  // microbundle minifies and compresses in other threads, so these overlap.
  await Promise.all([
    buildScript(),
    buildMainAndCore(),
    buildIs(),
    buildAddOn('formats'),
    buildAddOn('messages'),
    buildLintPlugin(),
  ]);
}
