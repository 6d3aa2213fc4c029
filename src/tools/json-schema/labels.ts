// What a definition is called under `$defs`.
import { annotate, notesOf, type Notes } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';

export interface Label {
  /** Without one, the definition is numbered. */
  name?: string | undefined;
  /** Two specs may not share an `id`. Any other name gets a number where it clashes. */
  isId?: boolean;
}

interface NamingNotes extends Notes {
  typeName?: string;
  isNameless?: boolean;
}

/** Marks a `named` rule as a mention of one of `parse`'s `types`. */
export const withTypeName = (rule: Rule, typeName: string): Rule =>
  annotate(rule, { typeName } as NamingNotes);

/** Keeps the ids in a rule from naming definitions. They name those of a changed copy beside it. */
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
