// Puts a schema and its definitions together, in one draft's words.
import { throwUsageError } from '../../rules/errors.js';
import type { Rule } from '../../rules/rule.js';
import { quote } from '../../values/describe.js';
import { attempt, isStackOverflow } from '../../values/stack.js';
import { definitionOf, overlay } from './definitions.js';
import { checkIds, Entries, isSameJson, sharedNotes, type Entry } from './entries.js';
import { typesOf } from './json-types.js';
import { annotationsOf, filterKeys, mapInner, MAX_SCHEMAS, omit, sizeOf } from './keywords.js';
import type { Schema, Target } from './keywords.js';
import { rootPlace, type Side } from './place.js';
import { SchemaWriter, tooLarge } from './writer.js';

export interface Settings {
  target: Target;
  /** Given for a decoder's rule. */
  side?: Side | undefined;
  /** A root that refers to itself goes among the definitions, and not by `$ref: '#'`. */
  avoidsHash?: boolean;
}

const DRAFTS = {
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#', folder: 'definitions' },
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema', folder: '$defs' },
};

/** A key as a step of a JSON Pointer in a URI's fragment. */
const escapeKey = (key: string): string =>
  attempt(
    () => encodeURI(key.replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23'),
    undefined,
  ) ?? throwUsageError(`The id ${quote(key)} holds half a character, which no $ref can spell`);

function inDraft7(schema: Schema): Schema {
  const { $ref, ...beside } = schema;
  // It ignores whatever stands beside a reference.
  if ($ref) return Object.keys(beside).length ? { allOf: [{ $ref }], ...beside } : schema;
  if (!schema.prefixItems) return schema;
  const renamed: Schema = { prefixItems: 'items', items: 'additionalItems' };
  return Object.fromEntries(
    Object.entries(schema).map(([key, value]) => [
      /items$/i.test(key) ? (renamed[key] ?? key) : key,
      value,
    ]),
  );
}

/** The AI SDK closes an object that does not say it is open, and then only `{}` passes. */
const keptOpen = (schema: Schema): Schema =>
  schema.type &&
  typesOf(schema).includes('object') &&
  !Object.keys(schema).some((key) => /^(p|(additional|unevaluated|pattern)P)roperties$/.test(key))
    ? { ...schema, additionalProperties: {} }
    : schema;

function assemble(rule: Rule, { target, side, avoidsHash }: Settings): Schema {
  const { $schema, folder } = DRAFTS[target];
  const writer = new SchemaWriter(target);
  const reference = writer.root(rule, rootPlace(side));
  const definitions = writer.definitions.finish();
  if (definitions.reduce((sum, { body }) => sum + sizeOf(body!), 0) > MAX_SCHEMAS) tooLarge([]);
  checkIds(definitions);

  const open = new Entries(reference, true);
  const entries = avoidsHash && open.root.uses.length ? new Entries(reference, false) : open;
  const keys = entries.keys();
  const notes = new Map<Entry, Schema>(entries.listed.map((entry) => [entry, sharedNotes(entry)]));
  notes.set(entries.root, annotationsOf(entries.top));

  function link(schema: Schema, entry: Entry): Schema {
    const said = notes.get(entry)!;
    // A validator that fills in defaults looks for them here, and not behind the reference.
    const isNews = (key: string): boolean =>
      key === 'default' || !isSameJson(schema[key], said[key]);
    const $ref = entry === entries.root ? '#' : `#/${folder}/${escapeKey(keys.get(entry)!)}`;
    return { $ref, ...filterKeys(omit(schema, '$ref'), isNews) };
  }

  function render(schema: Schema): Schema {
    const definition = definitionOf(schema);
    const linked = definition ? link(schema, entries.of(definition)) : mapInner(schema, render);
    return target === 'draft-07' ? inDraft7(keptOpen(linked)) : keptOpen(linked);
  }

  const listed = entries.listed.map((entry) => {
    const body = render(overlay(entry.definition.body!, notes.get(entry)!));
    // Ajv compiles a definition with references by itself, and then refuses a default at its top.
    const isNested = 'default' in notes.get(entry)! && JSON.stringify(body).includes('"$ref":');
    return [keys.get(entry), isNested ? omit(body, 'default') : body];
  });
  const top = render(entries.top);
  return {
    $schema,
    ...(top.$ref && target === 'draft-07' ? { allOf: [top] } : top),
    ...(listed.length > 0 && { [folder]: Object.fromEntries(listed) }),
  };
}

export function writeDocument(rule: Rule, settings: Settings): Schema {
  try {
    // Consumers change the schemas that they are given, so no two places may share an object.
    return JSON.parse(JSON.stringify(assemble(rule, settings)));
  } catch (error) {
    if (isStackOverflow(error)) tooLarge([]);
    throw error;
  }
}
