// Finds a bound such as `type.min(3)` that is joined with `and` to a spec of strings or collections.
// On its own a bound compares numbers, bigints and Dates, so nothing could pass such a join.
import type { LintedFile } from './file.js';
import { trial, TYPE_SAMPLE } from './library.js';
import type { Link } from './links.js';
import type { Node } from './syntax.js';

export const BOUNDS = ['min', 'max', 'range', 'above', 'below'];
/** The wrappers that hand on the same value, and do not negate the answer. */
export const TRANSPARENT_WRAPPERS = ['optional', 'nullable', 'maybe', 'exactOptional'];

/** The start of a chain. Every step narrows it further, except `.or`. */
const startOf = (link: Link): Link => (link.base && link.name !== 'or' ? startOf(link.base) : link);

/** The names that a guard starts with, without the transparent wrappers. */
function namesOf(link: Link | undefined): string[] {
  if (link?.stage !== 'guard') return [];
  const { modifiers, name = '' } = startOf(link);
  return [...modifiers, name].filter((word) => !TRANSPARENT_WRAPPERS.includes(word));
}

/** The test that measures what this spec passes, if it passes only strings or only collections. */
function sizeTestOf(node: Node, file: LintedFile): string | undefined {
  if (file.bindings.valueOf(node).type === 'ArrayExpression') return 'lengthof';
  const values = file.valuesOf([node]);
  // The library knows the kinds: such a guard takes `.min` for its size, but not `.above`.
  const guard = values && trial(() => TYPE_SAMPLE.and(values[0], TYPE_SAMPLE.exist)).result;
  const takes = (name: string, argument: unknown): boolean =>
    !!guard?.[name] && !trial(() => guard[name](argument)).refusal;
  if (!takes('min', 1) || takes('above', 1)) return undefined;
  return takes('startsWith', 'a') ? 'text' : 'lengthof';
}

/** The specs that must all pass, with those of an inner `and`. */
function joined(specs: Node[], file: LintedFile, seen = new Set<Node>()): Node[] {
  return specs.flatMap((spec) => {
    const link = file.linkOf(spec);
    const inner = link && namesOf(link).join() === 'and' && startOf(link).built;
    if (!inner) return [spec];
    return seen.has(inner) ? [] : joined(inner.arguments, file, seen.add(inner));
  });
}

/** Each bound among these joined specs that can never see a number, with the test to use. */
export function misplacedBounds(specs: Node[], file: LintedFile): [Node, string][] {
  const test = joined(specs, file)
    .map((part) => sizeTestOf(part, file))
    .find(Boolean);
  const isBound = (part: Node): boolean =>
    BOUNDS.includes(namesOf(file.linkOf(part)).find((name) => name !== 'not')!);
  if (!test) return [];
  // The argument is reported, since an inner `and` may be right where it is defined.
  return specs.filter((spec) => joined([spec], file).some(isBound)).map((spec) => [spec, test]);
}
