// Rewrites a chain that wrongly goes on after an inspector's test, such as
// `type(x).assert.integer.positive`, into the call that runs all of it.
import type { LintedFile } from './file.js';
import { sortOf, stepSortOf } from './library.js';
import { TYPE, type Link } from './links.js';
import { keyOf, parentOf, type Call, type Node } from './syntax.js';

/** The reads and calls that follow the inspection, up to the last step. */
function partsAfter(inspection: Call): Node[] {
  const parts: Node[] = [];
  for (let node: Node = inspection; ; node = parentOf(node)) {
    const parent = parentOf(node);
    const name = parent.type === 'MemberExpression' && parent.object === node && keyOf(parent);
    const isCalled = parent.type === 'CallExpression' && parent.callee === node;
    if (!isCalled && !(name && (sortOf(name) || stepSortOf(name)))) return parts;
    parts.push(parent);
  }
}

/** The node to replace and its new source, if there is a call that certainly means the same. */
export function callFormOf(inspection: Call, file: LintedFile): [Node, string] | undefined {
  const { source } = file;
  const [value, ...others] = inspection.arguments;
  const parts = partsAfter(inspection);
  const last = parts.at(-1);
  if (!last || !value || others.length || value.type === 'SpreadElement') return undefined;

  const outcome = sortOf(keyOf(parts[0]) ?? '') === 'outcome' ? parts.shift()! : undefined;
  const guard = parts.reduce<Link | undefined>(
    (link, part) => link && file.after(link, part),
    TYPE,
  );
  if (guard?.stage !== 'guard') return undefined;

  const type = source.getText(inspection.callee);
  const steps = source.text.slice((outcome ?? inspection).range![1], last.range![1]);
  const hasOwnParentheses = value.type === 'SequenceExpression';
  const argument = hasOwnParentheses ? `(${source.getText(value)})` : source.getText(value);
  // Parentheses round a part of the chain would be cut in half.
  const isParenthesised = [inspection, outcome, ...parts.slice(0, -1)].some(
    (part) => part && source.getTokenAfter(part)?.value === ')',
  );
  if (isParenthesised || last.range![0] !== inspection.range![0]) return undefined;

  if (!outcome) return [last, `${type}${steps}(${argument})`];
  const start = `${type}.${keyOf(outcome)}`;
  return parts.some((part) => part.type === 'CallExpression')
    ? [last, `${start}(${argument}, ${type}${steps})`]
    : [last, `${start}${steps}(${argument})`];
}
