// Writes a full run's results into docs/performance.md, and draws its chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format } from 'prettier';
import { MAIN_ROWS, OTHER_ROWS } from './cases.js';
import { drawChart } from './chart.js';
import { duration, times } from './figures.js';
import { RUNTIMES } from './measure.js';

const PAGE = new URL('../docs/performance.md', import.meta.url);

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** `results` maps each row to its results, in the order of the runtimes. */
export async function writePage(results, sizes, typeCosts, minutes) {
  const [first] = RUNTIMES;
  const mainRow = (row) => {
    const all = results.get(row);
    const peer = all[0].peers[0].label;
    // Another peer may be the fastest on another runtime.
    const cell = ({ ratio, peers: [{ label }] }) =>
      times(ratio) + (label === peer ? '' : ` ${label}`);
    return [row.title, duration(all[0].time), peer, ...all.map(cell)];
  };
  const otherRow = (row) => {
    const [{ ratio, peers }] = results.get(row);
    return [row.title, `${times(ratio)} ${peers[0].label}`];
  };
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform}`;
  const figures = [
    `Measured on ${machine}, in ${Math.ceil(minutes)} minutes. Times are on ${first.name}.`,
    table(['Work', 'Time', 'Peer', ...RUNTIMES.map(({ name }) => name)], MAIN_ROWS.map(mainRow)),
    table(['Work', `Ratio and peer, ${first.name}`], OTHER_ROWS.map(otherRow)),
    table(['Minified bundle', 'Bytes, gzipped'], sizes),
    table(['TypeScript 6', 'Ours', 'Over zod'], typeCosts),
  ];
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- figures -->[^]*<!-- \/figures -->/,
    () => `<!-- figures -->\n\n${figures.join('\n\n')}\n\n<!-- /figures -->`,
  );
  writeFileSync(PAGE, await format(page, { parser: 'markdown' }));

  const bars = MAIN_ROWS.map((row) => ({ title: row.title, ...results.get(row)[0] }));
  writeFileSync(new URL('performance.svg', PAGE), drawChart(first.name, bars));
}
