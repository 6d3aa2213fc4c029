// Prints the benchmark's tables. `--write` also puts them, and the chart, in docs/.
// Any other argument picks the rows whose title holds it, and leaves the other tables out.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format } from 'prettier';
import { bundle } from './bundle-size.js';
import { CALLS, CASES } from './cases.js';
import { drawChart } from './chart.js';
import { countInstantiations, measureSchemaFile } from './instantiations.js';
import { measureCase, bestTimes, RUNTIMES } from './measure.js';

const filters = process.argv.slice(2).filter((argument) => argument !== '--write');
const report = [];

async function section(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  const text = await format(`### ${title}\n\n${lines.join('\n')}`, { parser: 'markdown' });
  report.push(text);
  console.log(text);
}

const figure = (number) => number.toFixed(number < 100 ? 1 : 0);
const whole = (number) => number.toLocaleString('en');

async function speed(title, runtime, rows) {
  const chosen = rows.filter(
    ({ title }) => !filters.length || filters.some((text) => title.includes(text)),
  );
  const results = [];
  for (const row of chosen) results.push(await measureCase(runtime, row));
  if (!results.length) return results;
  await section(
    title,
    ['Work', 'Ours, ns', 'Peers, ns', 'Ratio'],
    results.map(({ title, time, peers, ratio }) => [
      title,
      figure(time),
      peers.map((peer) => `${peer.library} ${figure(peer.time)}`).join(', '),
      `${ratio.toFixed(2)}×`,
    ]),
  );
  // The limits are set for the first runtime, and are for whoever changes the code.
  for (const { title, ratio, limit } of runtime === RUNTIMES[0] ? results : []) {
    if (ratio > limit) console.log(`Over its limit of ${limit}×: ${title}`);
  }
  return results;
}

function scaling({ name, run }) {
  const rows = ['plain', 'lazy', 'decoder'].flatMap((shape) =>
    ['passing', 'failing'].map((outcome) => {
      const [small, large] = bestTimes(
        ['100000', '1000000'].map((count) => () => run('scaling.js', shape, outcome, count)),
      );
      return [
        `${shape}, ${outcome}`,
        figure(small),
        figure(large),
        `${(large / small).toFixed(2)}×`,
      ];
    }),
  );
  return section(
    `Growth on ${name}`,
    ['Nanoseconds a record', '100,000 records', '1,000,000 records', 'Ratio'],
    rows,
  );
}

function importTimes() {
  const names = ['typeglass', '@sindresorhus/is', 'ts-pattern', 'valibot', 'zod', 'arktype'];
  const columns = RUNTIMES.map(({ run }) =>
    bestTimes(names.map((name) => () => run('import-time.js', name))),
  );
  return section(
    'Time to import, ms',
    ['Package', ...RUNTIMES.map(({ name }) => name)],
    names.map((name, index) => [name, ...columns.map((times) => figure(times[index]))]),
  );
}

async function costs() {
  await section(
    'Size and type checking',
    ['What', 'Figure'],
    [
      [
        'A bundle of `type` alone, minified and gzipped',
        `${whole(bundle('{ type }').gzipped)} bytes`,
      ],
      ['All of `typeglass/is`', `${whole(bundle('*', 'typeglass/is').gzipped)} bytes`],
      ['`is.string` alone', `${whole(bundle('{ string }', 'typeglass/is').gzipped)} bytes`],
      ['A bundle of everything', `${whole(bundle('*').gzipped)} bytes`],
      [
        '100 checks and 10 shapes on TypeScript 6',
        `${whole(await countInstantiations())} instantiations`,
      ],
    ],
  );
}

function schemaFileCosts() {
  const runs = [1, 2, 3].map(() =>
    ['protocol.ts', 'protocol-zod.ts'].map((file) => measureSchemaFile(file)),
  );
  const row = (title, key, show) => {
    const [ours, zod] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side][key])));
    return [title, show(ours), show(zod), `${(ours / zod).toFixed(2)}×`];
  };
  return section(
    'A file of 150 schemas, with declarations, on TypeScript 6',
    ['What', 'Ours', 'zod', 'Ratio'],
    [
      row('Instantiations', 'instantiations', whole),
      row('Check time, s', 'checkSeconds', (seconds) => seconds.toFixed(2)),
      row('Declarations, bytes', 'declarationBytes', whole),
    ],
  );
}

function writeDocs(results) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const machine = `Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform}.\n`;
  const figures = `<!-- figures -->\n\n${[machine, ...report].join('\n')}\n<!-- /figures -->`;
  const before = readFileSync(page, 'utf8');
  writeFileSync(
    page,
    before.replace(/<!-- figures -->[^]*<!-- \/figures -->/, () => figures),
  );
  const chart = drawChart(
    RUNTIMES[0].name,
    results.filter(({ limit }) => limit),
  );
  writeFileSync(new URL('performance.svg', page), chart);
}

const [main, ...others] = RUNTIMES;
const results = [
  ...(await speed(main.name, main, CASES)),
  ...(await speed(`Calls with arguments, on ${main.name}`, main, CALLS)),
];
for (const runtime of others) await speed(runtime.name, runtime, CASES);
if (!filters.length) {
  await scaling(RUNTIMES[0]);
  await importTimes();
  await costs();
  await schemaFileCosts();
  if (process.argv.includes('--write')) writeDocs(results);
}
