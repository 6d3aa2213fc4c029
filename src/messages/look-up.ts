// Finds the entry of a table that suits an issue best.
import type { Issue } from '../core.js';
import { isNothing } from './language.js';
import { CLASS_KIND, ORIGINAL, SYNONYMS } from './shared-keys.js';

/** An issue that typeglass built, which always has these fields. */
export type Reported = Issue & { test: string; args: readonly unknown[] };

export type Entries = Record<PropertyKey, unknown>;

/** Gives the first issue of each branch of a union, with its message. */
export type Explain = () => Reported[];

/** Writes the message, once its entry has been chosen. */
type Write = () => unknown;

type Call = [test: string, args: readonly unknown[]];

/** A user's test may be named `toString`, and `Object.prototype` may be polluted. */
const entryIn = (table: Entries, key: string): unknown =>
  key in {} && !{}.hasOwnProperty.call(table, key) ? undefined : table[key];

/** The values that a test of literals passes, or undefined for any other test. */
function literalsOf({ test, args }: Reported): readonly unknown[] | undefined {
  if (test === 'oneof') return args;
  if (test === 'enum') return args[0] as unknown[];
  if (test === 'true' || test === 'false') return [test === 'true'];
  return SYNONYMS.empty.includes(test as never) || test === 'empty' ? [''] : undefined;
}

/** Another test that tells a person the same, or more exactly what is wrong with this value. */
function equivalentOf({ test, args }: Reported, kind: string): Call | undefined {
  const [first, second] = args;
  switch (test) {
    case 'min':
    case 'max':
    case 'above':
    case 'below':
    case 'range':
      // A bound says nothing useful about text that could not be read.
      if (typeof first === 'object' && kind !== 'objectDate') return ['date', []];
      if (typeof first !== 'object' && kind !== typeof first) return ['number', []];
      if (second === Infinity) return ['min', [first]];
      return test === 'range' && first === -Infinity ? ['max', [second]] : undefined;
    case 'text':
      return kind === 'string' ? undefined : ['string', []];
    case 'lengthof':
      return kind === 'string' && typeof first === 'number'
        ? ['text', [first, second ?? first]]
        : undefined;
    case 'enum':
      return ['oneof', first as unknown[]];
    case 'oneof': {
      const values = args.filter((literal) => !isNothing(literal));
      if (!values.every((literal) => typeof literal === 'boolean')) return undefined;
      return [values.length > 1 ? 'boolean' : String(values[0] ?? 'empty'), []];
    }
    case 'not':
      return first === 'null' ? ['missing', []] : undefined;
    case 'instanceof': {
      const name = (first as { name?: string }).name ?? first;
      return name === 'File' || name === 'Blob' ? ['objectFile', []] : undefined;
    }
  }
  const [, className] = CLASS_KIND.exec(test) ?? [];
  if (className) return ['instanceof', [className]];
  const found = Object.entries(SYNONYMS).find(([, tests]) => tests.includes(test as never));
  return found && [found[0], []];
}

/**
 * The table's message for an issue. An entry that the user wrote for the issue's own test always
 * wins. Otherwise a closer entry is tried first, so that overriding `date` also covers `Date`, and
 * overriding `email` also covers `email.or('')`.
 */
export function lookUp(table: Entries, issue: Reported, explain: Explain): unknown {
  // `received` starts with the value's kind, even for an issue that was thrown in a transform.
  const [kind] = issue.received.split(' ');

  function find(current: Reported): Write | undefined {
    const isMismatch = current.code === 'mismatch';
    const key = isMismatch ? current.test : current.code;
    const entry = entryIn(table, key);
    const isOverridden = entry !== undefined && entry !== (table[ORIGINAL] as Entries)?.[key];
    const closer = isMismatch && !isOverridden ? findCloser(current) : undefined;
    if (closer || entry === undefined) return closer;
    return () => (typeof entry === 'function' ? entry(current) : entry);
  }

  const findFor = ([test, args]: Call): Write | undefined => find({ ...issue, test, args });

  function findCloser(current: Reported): Write | undefined {
    // Form libraries give undefined for a field that was never touched.
    if (kind === 'undefined' && entryIn(table, 'missing') !== undefined)
      return find({ ...issue, code: 'missing', test: issue.test, args: issue.args });
    if (current.test === 'or') return findForUnion(explain());
    const equivalent = equivalentOf(current, kind);
    return equivalent && findFor(equivalent);
  }

  /** A union of literals is a list of choices. Beside other branches, literals are left unsaid. */
  function findForUnion(branches: Reported[]): Write | undefined {
    const [open, ...others] = branches.filter((branch) => !literalsOf(branch));
    if (open)
      return others.every(({ message }) => message === open.message)
        ? () => open.message
        : undefined;
    const literals = branches.flatMap((branch) => literalsOf(branch)!);
    return literals.length ? findFor(['oneof', literals]) : undefined;
  }

  const write = find(issue);
  if (write) return write();
  const invalid = entryIn(table, 'invalid');
  return typeof invalid === 'function' ? invalid(issue) : invalid;
}
