// The keyword `format`, as a note on a schema and in a predicate's place.
import { notesOf, type Notes } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { sameValueParts, walk } from '../../rules/walk.js';
import { assertNotLeftRecursive } from '../../specs/lazy.js';
import { limitsOf, typesOf } from './json-types.js';
import { onlyKeyword, type Schema } from './keywords.js';

/** The formats of the standard, which are all formats of strings. */
export const STRING_FORMATS =
  /* @__PURE__ */ `date date-time time duration email idn-email hostname idn-hostname ipv4
  ipv6 uri uri-reference iri iri-reference uri-template uuid json-pointer relative-json-pointer
  regex`.split(/\s+/);

/** The format to write. It is empty for `url`, whose predicate is covered by a pattern instead. */
export function formatOf(rule: Rule): string | undefined {
  const notes: Notes & { hidesFormat?: boolean } = notesOf(rule);
  return notes.hidesFormat ? '' : notes.format;
}

/** Whether a format on this rule would replace a predicate, one that has no format nearer to it. */
export function holdsPredicate(start: Rule): boolean {
  assertNotLeftRecursive(start);
  const next = (rule: Rule): Rule[] =>
    sameValueParts(rule).filter((part) => notesOf(part).format === undefined);
  return walk(start, next).some(({ tag }) => tag === 'predicate');
}

const takesFormat = (schema: Schema): boolean => limitsOf(typesOf(schema)).includes('format');

/** The format goes beside `type`, which is where validators and form builders look for it. */
export function withFormat(schema: Schema, format: string | undefined): Schema {
  if (format === undefined) return schema;
  for (const keyword of ['anyOf', 'allOf']) {
    const parts = onlyKeyword<Schema[]>(schema, keyword);
    if (!parts?.some(takesFormat)) continue;
    const marked = parts.map((part) => (takesFormat(part) ? withFormat(part, format) : part));
    return { ...schema, [keyword]: marked };
  }
  return { ...schema, format };
}
