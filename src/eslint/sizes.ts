// A bound such as `min`, joined to a spec of something that has a size and no magnitude.
import type { LintedFile } from './file.js';
import type { Link } from './links.js';
import type { Node } from './syntax.js';

export const BOUNDS = ['min', 'max', 'range', 'above', 'below'];
export const TEXT_TESTS = ['string', 'text', 'blank'];
export const COLLECTION_TESTS = 'array arrayof tuple objectSet setof objectMap mapof'.split(' ');
/** The wrappers that hand on the same value, and do not turn the answer round. */
export const ALLOWANCES = ['optional', 'nullable', 'maybe', 'exactOptional'];

/** The guard before any `.message` or `.meta`. */
const bare = (link: Link): Link => (link.base ? bare(link.base) : link);

/** A guard's names, without the allowances. */
function namesOf(link: Link | undefined): string[] {
  if (link?.stage !== 'guard') return [];
  const { modifiers, name = '' } = bare(link);
  return [...modifiers, name].filter((word) => !ALLOWANCES.includes(word));
}

/** The test that measures what this guard passes, if a bound cannot. */
export function sizeTestOfGuard(link: Link | undefined): string | undefined {
  const [first] = namesOf(link);
  if (TEXT_TESTS.includes(first)) return 'text';
  return COLLECTION_TESTS.includes(first) ? 'lengthof' : undefined;
}

function sizeTestOf(node: Node, file: LintedFile): string | undefined {
  const global = file.bindings.globalName(node) ?? '';
  if (global === 'String' || 'regex' in node) return 'text';
  if (/^(Array|Set|Map)$/.test(global) || node.type === 'ArrayExpression') return 'lengthof';
  return sizeTestOfGuard(file.linkOf(node));
}

/** The specs that must all pass, with those of an inner `and`. */
function joined(specs: Node[], file: LintedFile, seen = new Set<Node>()): Node[] {
  return specs.flatMap((spec) => {
    const link = file.linkOf(spec);
    const inner = link && namesOf(link).join() === 'and' && bare(link).built;
    if (!inner) return [spec];
    return seen.has(inner) ? [] : joined(inner.arguments, file, seen.add(inner));
  });
}

/** Each bound among these joined specs that can never see a number, with the test to use. */
export function misplacedBounds(specs: Node[], file: LintedFile): [Node, string][] {
  const parts = joined(specs, file);
  const test = parts.map((part) => sizeTestOf(file.bindings.valueOf(part), file)).find(Boolean);
  const isBound = (part: Node): boolean =>
    BOUNDS.includes(namesOf(file.linkOf(part)).find((name) => name !== 'not')!);
  if (!test) return [];
  // The place is the argument here, since an inner `and` may be right where it is defined.
  return specs.filter((spec) => joined([spec], file).some(isBound)).map((spec) => [spec, test]);
}
