// Where in a spec a rule stands, as far as that changes its schema.
import { throwUsageError } from '../../rules/errors.js';
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { describePath } from '../../values/describe.js';

export type Side = 'input' | 'output';

export interface Place {
  path: unknown[];
  /** Set where a decoder converts values and gives defaults. */
  side: Side | undefined;
  /** Under `not`, a schema that is too loose would refuse good values, and the other way round. */
  isNegated: boolean;
  /** The schema here may differ from the one that the rule's `id` names, so it gets no name. */
  isNameless: boolean;
  /** What stands for a predicate here. */
  format: string | undefined;
}

export const rootPlace = (side: Side | undefined): Place => ({
  path: [],
  side,
  isNegated: false,
  isNameless: false,
  format: undefined,
});

export const inside = (place: Place, step: unknown): Place => ({
  ...place,
  path: [...place.path, step],
  format: undefined,
});

/** The same place, where a decoder keeps the value as it is. */
export const keptWhole = (place: Place): Place =>
  place.side ? { ...place, side: undefined, isNameless: true } : place;

export const variantOf = ({ side, isNegated, isNameless, format }: Place): string =>
  JSON.stringify([side, isNegated, isNameless, format]);

export const refuse = (what: string, { path }: Place): never =>
  throwUsageError(`JSON Schema cannot express ${what} at ${describePath(path) || 'the root'}`);

const MAX_SEARCHED = 10_000;

/** Whether the rule is written the same under `not`, and so can share its definitions. */
function ignoresNegation(start: Rule): boolean {
  const reached = new Set([start]);
  for (const rule of reached) {
    const notes = notesOf(rule);
    if (/^(foreign|predicate)$/.test(rule.tag) || reached.size > MAX_SEARCHED) return false;
    if (notes.format !== undefined || notes.default !== undefined) return false;
    for (const part of rule.resolve ? [rule.resolve()] : rule.parts) reached.add(part);
  }
  return true;
}

export const underNot = (part: Rule, place: Place): Place =>
  place.isNegated || (!place.side && ignoresNegation(part))
    ? place
    : { ...place, side: undefined, isNegated: true, isNameless: true };
