// Builds dist/, unless it is already the build of these sources. It does not check types.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = '.build/stamp';
const INPUTS = [
  'src',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'babel.config.cjs',
];

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.filter(existsSync).flatMap(filesIn)) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

// Taken before the build, so that a file that is edited meanwhile is built next time.
const inputs = fingerprint(INPUTS);
// The output counts too, so that a built file that was changed or deleted is restored.
const stamp = () => `${inputs} ${fingerprint(['dist'])}`;

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  // Imported only now, since loading the bundler takes a second.
  const { buildEntries } = await import('./build/entries.js');
  await buildEntries();
  mkdirSync('.build', { recursive: true });
  writeFileSync(STAMP, stamp());
}
