// Checks the source's types and runs the behaviour tests on it, both at once and with no build.
// Given test files, it runs just those.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ava = fileURLToPath(new URL('cli.mjs', import.meta.resolve('ava')));

// These spend most of the suite's time on thousands of generated inputs. `npm test` runs them.
const SLOW = /(properties|^compile|^decode-unions|^json-schema(-omit)?|^shortcuts)\.test\.ts$/;

const named = process.argv.slice(2);
const quickFiles = readdirSync('test/behaviour')
  .filter((file) => !SLOW.test(file))
  .map((file) => `test/behaviour/${file}`);

const types = spawn('npm run --silent check', {
  shell: true,
  stdio: ['ignore', 'pipe', 'inherit'],
});
const tests = spawn(
  process.execPath,
  [ava, '--config', 'test/ava.behaviour.config.js', ...(named.length ? named : quickFiles)],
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
if (!named.length) console.log('  The slowest property tests were left out; npm test runs them');
process.exitCode = typesStatus === 0 && testsStatus === 0 ? 0 : 1;
