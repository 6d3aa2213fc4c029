// Runs the benchmark on dist/. docs/performance.md explains the options.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { MAIN_ROWS, OTHER_ROWS } from './cases.js';
import { duration, times } from './figures.js';
import { measureRow, RUNTIMES } from './measure.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    on: { type: 'string', multiple: true },
    against: { type: 'string' },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
if (options.write && process.argv.length > 3) throw new Error('--write takes no other argument');

const launchCount = options.quick ? 1 : 3;
const isChosen = (title) => !filters.length || filters.some((text) => title.includes(text));
const results = new Map();

const runtimeFor = (key) => {
  const runtime = RUNTIMES.find((candidate) => candidate.key === key);
  if (!runtime) throw new Error(`--on takes ${RUNTIMES.map(({ key }) => key).join(', ')}`);
  return runtime;
};

/** The same work on another checkout's build takes the place of the peers. */
const againstCheckout = (row) => ({
  ...row,
  peers: [{ ...row.ours, label: options.against, checkout: resolve(options.against) }],
  limits: {},
});

async function report(runtime, row) {
  const result = await measureRow(runtime, row, launchCount);
  const { time, ratio, peers } = result;
  const limit = row.limits[runtime.key];
  console.log(
    row.title.replaceAll('`', '').padEnd(40),
    duration(time).padStart(9),
    times(ratio).padStart(7),
    peers.map((peer) => `${peer.label} ${duration(peer.time)}`).join(', '),
    ratio > limit ? `(over its limit of ${limit}×)` : '',
  );
  results.set(row, [...(results.get(row) ?? []), result]);
}

for (const runtime of options.on?.map(runtimeFor) ?? RUNTIMES) {
  const hasAllRows = runtime === RUNTIMES[0] || options.on;
  const rows = [...MAIN_ROWS, ...(hasAllRows ? OTHER_ROWS : [])].filter(({ title }) =>
    isChosen(title),
  );
  if (rows.length) console.log(`\n${runtime.name}`);
  for (const row of rows) {
    // An older checkout may lack what a row uses, which should not stop the other rows.
    if (!options.against) await report(runtime, row);
    else await report(runtime, againstCheckout(row)).catch(({ message }) => console.log(message));
  }
}

/** The module is loaded only when it is wanted, since it takes a second to load TypeScript. */
async function costRows(title, measure) {
  if (!isChosen(title) || (!filters.length && (options.on || options.against))) return undefined;
  const rows = measure(await import('./costs.js'));
  console.log(`\n${title}\n${rows.map((cells) => cells.join('  ')).join('\n')}`);
  return rows;
}

const sizes = await costRows('sizes', (costs) => costs.sizeRows());
const typeCosts = await costRows('compiler work', (costs) => costs.typeCostRows(launchCount));

if (options.write) {
  const { writePage } = await import('./page.js');
  await writePage(results, sizes, typeCosts, process.uptime() / 60);
}
