// Notes are what a rule carries beside its meaning, such as a message or a default. No note changes
// whether a value passes.
import type { Issue } from '../types/public.js';
import { hasOwn } from '../values/objects.js';
import { toStrict, type Rule } from './rule.js';
import { isTransparent } from './tags.js';
import { sameValueRules } from './walk.js';

/** What `.meta` takes. A `default` that is there but undefined hides those of the rule's parts. */
export interface Meta {
  id?: string | undefined;
  title?: string | undefined;
  description?: string | undefined;
  format?: string | undefined;
  examples?: unknown[] | undefined;
  default?: unknown;
  deprecated?: boolean | undefined;
  readOnly?: boolean | undefined;
  writeOnly?: boolean | undefined;
}

/** The kind of value that each field of `.meta` takes. */
export const META_KINDS: Record<keyof Meta, 'any' | 'string' | 'boolean' | 'array'> = {
  id: 'string',
  title: 'string',
  description: 'string',
  format: 'string',
  examples: 'array',
  default: 'any',
  deprecated: 'boolean',
  readOnly: 'boolean',
  writeOnly: 'boolean',
};

export type Wording = (value: unknown, issue: Issue) => unknown;

/** Gives an issue's message from a table. For a union, `explain` gives each branch's first issue. */
export type Translate = (issue: Issue, explain: () => Issue[]) => unknown;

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
  /** The condition of a `where`, which runs only when the steps before it have passed. */
  condition?: boolean;
  /** With these, a condition runs as soon as these keys of the value pass. */
  keys?: readonly PropertyKey[] | undefined;
  /** From `.coerce()`. */
  coerces?: boolean;
  /** From `withMessages`. */
  translate?: Translate | undefined;
  /** The message of another library's issue. It may quote the value, so only a table shows it. */
  foreignMessage?: string | undefined;
  /** For a table: a union's branches as a decoder found them, since each reads text in its own way. */
  failedBranches?: readonly Rule[] | undefined;
  /** Words for the programmer that name a likely cause of a failure, at the end of its message. */
  hint?: ((value: unknown) => string | false) | undefined;
}

// `Object.create(null)` would be a dictionary, which is slow to read.
const NO_NOTES: Notes = Object.setPrototypeOf({}, null);

/** The rules of an earlier copy of the package have no such field. */
export const notesOf = (rule: Rule): Notes =>
  rule.notes && hasOwn(rule, 'notes') ? rule.notes : NO_NOTES;

/** A copy of the rule with these notes and no others. */
export function withNotes(rule: Rule, given: Notes): Rule {
  const notes: Notes = Object.assign(Object.create(null), given);
  return { ...rule, notes, strict: rule.strict && (() => withNotes(toStrict(rule), notes)) };
}

/** A copy with more notes. It keeps its tag, so it is still optional, a shape or a literal. */
export const annotate = (rule: Rule, more: Notes): Rule =>
  withNotes(rule, { ...notesOf(rule), ...more });

/** A union's own message, or else that of the one branch to which it adds only literals such as `''`. */
export function ownWording(rule: Rule): Wording | undefined {
  const { wording } = notesOf(rule);
  if (wording || rule.tag !== 'or') return wording;
  const open = rule.parts.filter(({ literal }) => !literal);
  return open.length === 1 ? notesOf(open[0]).wording : undefined;
}

/**
 * The `.message` for a rule that was never run, such as a missing key's. It is the one nearest to the
 * test that would have run first, or else any other that covers the same value.
 */
export function wordingOf(rule: Rule): Wording | undefined {
  const enters = (part: Rule): boolean => isTransparent(part) || part.tag === 'numberKey';
  const nearestFirst = sameValueRules(rule, enters, 1).reverse();
  return [...nearestFirst, ...sameValueRules(rule, enters)].map(ownWording).find(Boolean);
}
