// Reads the tables of docs/coming-from.md.
import { readFileSync } from 'node:fs';

export const PAGE = readFileSync(new URL('../../../docs/coming-from.md', import.meta.url), 'utf8');

const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));

/** Each row under a table's header, with the heading above it as `library`. */
export function readRows(page) {
  return page.split(/^## /m).flatMap((section) => {
    const library = section.split('\n', 1)[0];
    const tables = section.match(/(?:^ *\|.*\n?)+/gm) ?? [];
    return tables
      .flatMap((table) => table.trim().split('\n').slice(2))
      .map(cellsOf)
      .map(([theirs, ours, note = '']) => ({ library, theirs, ours, note }));
  });
}

/** The expressions in a cell. Prose is refused, because nothing would test it. */
function expressionsOf(cell) {
  if (!/^`[^`]+`(, `[^`]+`)*$/.test(cell)) throw new Error(`Not a list of code: ${cell}`);
  const entries = cell.slice(1, -1).split('`, `');
  return entries.map((entry) => (entry.startsWith('.') ? entries[0] + entry : entry));
}

/** A row's expressions as [theirs, ours], paired in order. */
export function pairsOf(row) {
  const [theirs, ours] = [row.theirs, row.ours].map(expressionsOf);
  if (theirs.length !== ours.length) throw new Error(`The entries do not pair up: ${row.theirs}`);
  return theirs.map((expression, index) => [expression, ours[index]]);
}
