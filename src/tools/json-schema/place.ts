// Where in a spec a rule is, as far as that changes its schema.
import { throwUsageError } from '../../rules/errors.js';
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import type { Tag } from '../../rules/tags.js';
import { walk } from '../../rules/walk.js';
import { describePath } from '../../values/describe.js';
import { NEVER, type Schema } from './keywords.js';
import type { Options } from './options.js';

export type Side = 'input' | 'output';

export interface Place {
  options: Options;
  path: unknown[];
  /** Set where a decoder converts values and gives defaults. */
  side: Side | undefined;
  /** Inside any `not`, where annotations mean nothing and an approximation can do harm. */
  isUnderNot: boolean;
  /**
   * Inside an odd number of `not`s, when unsupported tests are omitted. A loose schema here would
   * make the whole too strict, so the schema here must pass no more than the rule does.
   */
  isInverted: boolean;
  /** The schema here may differ from the one that the rule's `id` names, so it gets no name. */
  isNameless: boolean;
  /** The format that is written in place of a predicate here. */
  format: string | undefined;
}

export const rootPlace = (side: Side | undefined, options: Options): Place => ({
  options,
  path: [],
  side,
  isUnderNot: false,
  isInverted: false,
  isNameless: false,
  format: undefined,
});

export const inside = (place: Place, step: unknown): Place => ({
  ...place,
  path: [...place.path, step],
  format: undefined,
});

/** The same place, for a part of the spec where a decoder keeps the value as it is. */
export const withoutDecoding = (place: Place): Place =>
  place.side ? { ...place, side: undefined, isNameless: true } : place;

/** A rule has the same schema in all places that have the same variant. */
export const variantOf = ({ side, isUnderNot, isInverted, isNameless, format }: Place): string =>
  JSON.stringify([side, isUnderNot, isInverted, isNameless, format]);

/** Throws for something that has no schema, unless the options ask to leave it out. */
export function assertOmittable(what: string, { options, path }: Place): void {
  if (options.omitsUnsupported) return;
  throwUsageError(`JSON Schema cannot express ${what} at ${describePath(path) || 'the root'}`);
}

/** The replacement for something that has no schema. `looser` passes all that the rule does. */
export function unsupported(what: string, place: Place, looser: Schema): Schema {
  assertOmittable(what, place);
  return place.isInverted ? NEVER : looser;
}

/** Whether a schema that passes more than its rule can be written here without refusing good values. */
export const mayBeLoose = ({ options, isUnderNot, isInverted }: Place): boolean =>
  options.omitsUnsupported ? !isInverted : !isUnderNot;

export const NEEDS_EXACT = 'under not, a schema must be exact, and ';

/** The rules that ask `mayBeLoose`, and that may be approximated even when nothing is omitted. */
const APPROXIMATED: Tag[] = ['foreign', 'predicate', 'multipleOf', 'lowercase', 'uppercase'];

const MAX_SEARCHED = 10_000;

function changesUnderNot(rule: Rule): boolean {
  const notes = notesOf(rule);
  return (
    APPROXIMATED.includes(rule.tag) || notes.format !== undefined || notes.default !== undefined
  );
}

/** Whether the rule is written the same under `not`, and so can share its definitions. */
function ignoresNegation(start: Rule): boolean {
  const all = walk(start, (rule) => (rule.resolve ? [rule.resolve()] : rule.parts), MAX_SEARCHED);
  return all.length <= MAX_SEARCHED && !all.some(changesUnderNot);
}

export function underNot(part: Rule, place: Place): Place {
  const negated = { ...place, side: undefined, isUnderNot: true, isNameless: true };
  if (place.options.omitsUnsupported) return { ...negated, isInverted: !place.isInverted };
  return place.isUnderNot || (!place.side && ignoresNegation(part)) ? place : negated;
}
