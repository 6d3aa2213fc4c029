// What a definition is called under `$defs`.
import { annotate, notesOf, type Notes } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';

export interface Label {
  /** Without one, the definition is numbered. */
  name?: string | undefined;
  /** An `id` has one meaning. Any other name is only a wish, and gets a number where it clashes. */
  isId?: boolean;
}

interface NamingNotes extends Notes {
  typeName?: string;
  isNameless?: boolean;
}

/** Marks a `named` rule as a mention of one of `parse`'s `types`. */
export const withTypeName = (rule: Rule, typeName: string): Rule =>
  annotate(rule, { typeName } as NamingNotes);

/** For a rule that stands beside a changed copy of itself, which is what the ids in it name. */
export const withoutNames = (rule: Rule): Rule =>
  annotate(rule, { isNameless: true } as NamingNotes);

export const hidesNames = (rule: Rule): boolean => !!(notesOf(rule) as NamingNotes).isNameless;

const typeNameOf = (rule: Rule): string | undefined =>
  rule.tag === 'named' ? (notesOf(rule) as NamingNotes).typeName : undefined;

export function labelOf(rule: Rule): Label | undefined {
  const { id } = notesOf(rule);
  const name = id ?? typeNameOf(rule);
  return name === undefined ? undefined : { name, isId: id !== undefined };
}
