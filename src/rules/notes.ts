// What a rule carries beside its meaning. No note changes an answer.
import type { Issue } from '../types/public.js';
import { hasOwn } from '../values/objects.js';
import { reach, toStrict, type Rule } from './rule.js';

/** What `.meta` takes. A `default` that is there but undefined hides those of the rule's parts. */
export interface Meta {
  id?: string | undefined;
  title?: string | undefined;
  description?: string | undefined;
  format?: string | undefined;
  examples?: unknown[] | undefined;
  default?: unknown;
  deprecated?: boolean | undefined;
}

export type Wording = (value: unknown, issue: Issue) => unknown;

/** It has no prototype, so that a polluted one cannot add a note. */
export interface Notes extends Meta {
  /** From `.message`. */
  wording?: Wording | undefined;
  /** Further members of the guard's `'~standard'`. */
  standard?: ((rule: Rule) => object) | undefined;
  /** From `like` or `implements`, which by their nature let other keys through. */
  duckTyped?: boolean;
  /** From `where` with a path: its one fault says where, and in what words. */
  points?: boolean;
}

// `Object.create(null)` would be a dictionary, which is slow to read.
const NO_NOTES: Notes = Object.setPrototypeOf({}, null);

/** The rules of an earlier copy of the package have no such field. */
export const notesOf = (rule: Rule): Notes =>
  rule.notes && hasOwn(rule, 'notes') ? rule.notes : NO_NOTES;

/** A copy keeps its tag, so it is still optional, still a shape and still a literal. */
export function annotate(rule: Rule, more: Notes): Rule {
  const notes: Notes = Object.assign(Object.create(null), notesOf(rule), more);
  return { ...rule, notes, strict: rule.strict && (() => annotate(toStrict(rule), notes)) };
}

/** A union's own message, or else that of the one branch to which it adds only literals such as `''`. */
export function ownWording(rule: Rule): Wording | undefined {
  const { wording } = notesOf(rule);
  if (wording || rule.tag !== 'or') return wording;
  const open = rule.parts.filter(({ literal }) => !literal);
  return open.length === 1 ? notesOf(open[0]).wording : undefined;
}

/**
 * The words for a rule that was never run, such as a missing key's: the nearest to the test that
 * would have come first, or else any at that place.
 */
export function wordingOf(rule: Rule): Wording | undefined {
  const through = /^(?!or|not|custom)/;
  const nearestFirst = reach(rule, through, 1).reverse();
  return [...nearestFirst, ...reach(rule, through)].map(ownWording).find(Boolean);
}
