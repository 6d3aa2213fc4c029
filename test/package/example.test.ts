import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import test from 'ava';

const run = (cwd, ...files) =>
  execFileSync(process.execPath, [resolve('examples/check-packages.js'), ...files], {
    cwd,
    encoding: 'utf8',
  });

test('the example checks the installed packages', (t) => {
  t.regex(run('.'), /^Checked \d{3,} files: \d{3,} valid/m);
});

test('a bad file gets one line, and the rest are still checked', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'typeglass-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const good =
    '\ufeff' + JSON.stringify({ name: 'a', version: '1.0.0', author: { name: 'A' }, bin: 'a.js' });
  const files = {
    broken: '{\n"name":',
    null: 'null',
    wrong: JSON.stringify({ name: 'a', version: 'one', author: { name: 5 } }),
    marked: good,
    wide: Buffer.from(good, 'utf16le'),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  t.like(run(folder, 'absent', '.', ...Object.keys(files)).split('\n'), {
    0: 'absent: does not exist',
    1: '.: is a folder, not a file',
    2: 'broken: is not valid JSON',
    4: 'wrong: Expected version to be semver, received string',
    5: 'wrong: Expected author.name to be string, received number (5)',
    7: 'Checked 7 files: 2 valid, 2 with issues, 3 unreadable, 0 folder settings',
    8: '  author: 2 object',
    10: '  bin: 2 one command',
  });
});
