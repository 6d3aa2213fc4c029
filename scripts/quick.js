// Checks the source's types and runs the behaviour tests on it, both at once and with no build.
// Any arguments go to ava.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const ava = fileURLToPath(new URL('cli.mjs', import.meta.resolve('ava')));

const types = spawn('npm run --silent check', {
  shell: true,
  stdio: ['ignore', 'pipe', 'inherit'],
});
const tests = spawn(
  process.execPath,
  [ava, '--config', 'test/ava.behaviour.config.js', ...process.argv.slice(2)],
  { stdio: 'inherit' },
);

// The compiler's errors are printed last, where the tests' output cannot push them off the screen.
let typeErrors = '';
types.stdout.on('data', (text) => (typeErrors += text));
const [[typesStatus], [testsStatus]] = await Promise.all([
  once(types, 'close'),
  once(tests, 'close'),
]);
console.log(typesStatus === 0 ? '  No type errors' : typeErrors);
process.exitCode = typesStatus === 0 && testsStatus === 0 ? 0 : 1;
