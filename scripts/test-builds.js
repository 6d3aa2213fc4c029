// The bundler rewrites code, so the behaviour tests also run against each built file.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ava = fileURLToPath(new URL('cli.mjs', import.meta.resolve('ava')));

for (const build of ['node.mjs', 'typeglass.js', 'typeglass.min.js']) {
  console.log(`\ndist/${build}`);
  const { status } = spawnSync(process.execPath, [ava, 'test/behaviour/*.test.ts'], {
    stdio: 'inherit',
    env: { ...process.env, TYPEGLASS_BUILD: build },
  });
  if (status !== 0) process.exit(1);
}
