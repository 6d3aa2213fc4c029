import { spawnSync } from 'node:child_process';
import { hostname } from 'node:os';
import test from 'ava';

const run = (env) =>
  spawnSync(process.execPath, ['examples/read-settings.js'], { env, encoding: 'utf8' });

const clean = {
  DATABASE_URL: 'postgres://db/shop',
  ALLOWED_HOSTS: 'a.example,b.example',
  PORT: '8080',
  DEBUG: 'true',
  READ_ONLY_UNTIL: '2025-03-04T09:00:00Z',
};

test('the example prints the settings, with their defaults', (t) => {
  const { status, stdout } = run({ ...clean, UNRELATED: '1' });
  t.is(status, 0);
  t.deepEqual(JSON.parse(stdout), {
    DATABASE_URL: '(hidden)',
    ALLOWED_HOSTS: ['a.example', 'b.example'],
    PORT: 8080,
    WORKERS: 'auto',
    LOG_LEVEL: 'info',
    DEBUG: true,
    SAMPLE_RATE: 1,
    READ_ONLY_UNTIL: '2025-03-04T09:00:00.000Z',
    INSTANCE: hostname(),
  });
});

test('settings as people type them give the same result', (t) => {
  const typed = {
    DATABASE_URL: ' postgres://db/shop\r',
    ALLOWED_HOSTS: 'A.example , b.example ',
    PORT: '08080\r',
    WORKERS: '',
    LOG_LEVEL: 'INFO',
    INSTANCE: ' ',
    DEBUG: 'Yes',
    READ_ONLY_UNTIL: '2025-03-04 10:00+01:00',
  };
  t.is(run(typed).stdout, run(clean).stdout);
});

test('every fault is listed at once, and no text is shown', (t) => {
  const { status, stdout, stderr } = run({
    DATABASE_URL: 'mysql://root:hunter2@db',
    PORT: '80800',
    SAMPLE_RATE: '0,25',
    READ_ONLY_UNTIL: '03/04/2025',
  });
  t.deepEqual([status, stdout], [1, '']);
  const faults = stderr.trim().split('\n').slice(1);
  const expected = [
    /Set DATABASE_URL/,
    /ALLOWED_HOSTS .* missing/,
    /PORT to be range\(1, 65535\)/,
    /SAMPLE_RATE .* comma/,
    /READ_ONLY_UNTIL .* day and month/,
  ];
  t.is(faults.length, expected.length);
  expected.forEach((pattern, index) => t.regex(faults[index], pattern));
  t.notRegex(stderr, /hunter2|0,25|03\/04/);
});
