// Makes a clone ready to run: installs the development packages if any is missing, and builds.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

if (!Object.keys(devDependencies).every((name) => existsSync(`node_modules/${name}`))) {
  console.error('Installing the development packages…');
  execSync('npm ci --include=dev --no-audit --no-fund', { stdio: ['ignore', 2, 2] });
}
await import('./build.js');
