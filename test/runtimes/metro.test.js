// Metro, React Native's bundler, picks a file for `import` and for `require` separately. Two files
// would be two copies of the package, each with its own registry.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import test from 'ava';
import metro from 'metro-resolver';
import { ROOT } from './shell.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== './eslint' && path !== './package.json')
  .map((path) => `typeglass${path.slice(1)}`);

// An app that has this repository as its node_modules/typeglass.
const APP = join(ROOT, '.build/app');
const PACKAGE = join(APP, 'node_modules/typeglass');
const onDisk = (path) => join(ROOT, relative(PACKAGE, path));

function fileSystemLookup(path) {
  if (PACKAGE.startsWith(path)) return { exists: true, type: 'd', realPath: path };
  if (!path.startsWith(PACKAGE) || !existsSync(onDisk(path))) return { exists: false };
  return { exists: true, type: statSync(onDisk(path)).isFile() ? 'f' : 'd', realPath: path };
}

function resolve(name, isESMImport, platform, conditions) {
  const context = {
    originModulePath: join(APP, 'index.js'),
    isESMImport,
    unstable_enablePackageExports: true,
    unstable_conditionNames: conditions,
    unstable_conditionsByPlatform: { web: ['browser'] },
    unstable_logWarning(message) {
      throw new Error(message);
    },
    mainFields: ['react-native', 'browser', 'main'],
    sourceExts: ['js', 'json', 'cjs', 'mjs'],
    assetExts: new Set(),
    nodeModulesPaths: [],
    redirectModulePath: (path) => path,
    fileSystemLookup,
    doesFileExist: (path) => fileSystemLookup(path).type === 'f',
    getPackage: () => manifest,
    getPackageForModule: (path) =>
      path.startsWith(PACKAGE)
        ? { packageJson: manifest, rootPath: PACKAGE, packageRelativePath: relative(PACKAGE, path) }
        : null,
  };
  return relative(PACKAGE, metro.resolve(context, name, platform).filePath);
}

for (const [platform, conditions, extension] of [
  ['ios', ['react-native'], '.cjs'],
  ['android', ['react-native'], '.cjs'],
  ['web', ['react-native'], '.cjs'],
  // A web build that does not assert `react-native` has to ask for `module`.
  ['web', ['module'], '.js'],
]) {
  test(`on ${platform} with ${conditions}, import and require give one copy`, (t) => {
    for (const entry of ENTRIES) {
      const file = resolve(entry, true, platform, conditions);
      t.is(resolve(entry, false, platform, conditions), file);
      // The entries import each other by file name, so all must come from the same build.
      t.true(file.endsWith(extension), file);
    }
  });
}
