// Puts a schema and its definitions together, in the dialect and for the host that were asked for.
import { throwUsageError } from '../../rules/errors.js';
import type { Rule } from '../../rules/rule.js';
import { quote } from '../../values/describe.js';
import { attempt, isStackOverflow } from '../../values/stack.js';
import { separateArray } from './arrays.js';
import { definitionOf, overlay } from './definitions.js';
import { checkIds, Entries, isSameJson, sharedNotes, type Entry } from './entries.js';
import { forFastify, withSeparateRecursion } from './fastify.js';
import { typesOf } from './json-types.js';
import { annotationsOf, filterKeys, mapDeep, mapInner, MAX_SCHEMAS } from './keywords.js';
import { omit, sizeOf, type Schema } from './keywords.js';
import { forLlm } from './llm.js';
import { forOpenApi } from './openapi.js';
import type { Options, Target } from './options.js';
import { joinPatterns, patternsOf } from './patterns.js';
import { rootPlace, type Side } from './place.js';
import { SchemaWriter, tooLarge } from './writer.js';

interface Dialect {
  $schema?: string;
  /** The path to the definitions. */
  folder: string[];
  /** Whether keywords beside a `$ref` are ignored. */
  hasLoneRefs: boolean;
  /** Rewrites a finished schema of draft 2020-12. */
  translate: (schema: Schema) => Schema;
}

const DIALECTS: Record<Target, Dialect> = {
  'draft-2020-12': {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    folder: ['$defs'],
    hasLoneRefs: false,
    translate: (schema) => schema,
  },
  'draft-07': {
    $schema: 'http://json-schema.org/draft-07/schema#',
    folder: ['definitions'],
    hasLoneRefs: true,
    translate: (schema) => mapDeep(schema, withDraft7Tuple),
  },
  'openapi-3.0': { folder: ['components', 'schemas'], hasLoneRefs: true, translate: forOpenApi },
};

/** A key as a step of a JSON Pointer in a URI's fragment. */
const escapeKey = (key: string): string =>
  attempt(
    () => encodeURI(key.replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23'),
    undefined,
  ) ?? throwUsageError(`The id ${quote(key)} holds half a character, which no $ref can spell`);

function withDraft7Tuple(schema: Schema): Schema {
  if (!schema.prefixItems) return schema;
  const rename = (key: string): string =>
    key === 'prefixItems' ? 'items' : key === 'items' ? 'additionalItems' : key;
  return Object.fromEntries(Object.entries(schema).map(([key, value]) => [rename(key), value]));
}

const withLoneRef = ({ $ref, ...beside }: Schema): Schema =>
  Object.keys(beside).length ? { allOf: [{ $ref }], ...beside } : { $ref };

const DESCRIBES_KEYS = [
  'properties',
  'additionalProperties',
  'unevaluatedProperties',
  'patternProperties',
];

/** The AI SDK closes an object that does not say it is open, and then only `{}` passes. */
const keptOpen = (schema: Schema): Schema =>
  schema.type && typesOf(schema).includes('object') && !DESCRIBES_KEYS.some((key) => key in schema)
    ? { ...schema, additionalProperties: {} }
    : schema;

const withOnePattern = (schema: Schema): Schema =>
  'pattern' in schema ? { ...schema, pattern: joinPatterns(patternsOf(schema)) } : schema;

/** Changes the form of a schema for its host. It must run after all merging, which it would hinder. */
function adapt(schema: Schema, { target, isForLlm, isForFastify }: Options): Schema {
  if (isForFastify) return forFastify(schema);
  const separated = target === 'openapi-3.0' ? schema : mapDeep(schema, separateArray);
  return isForLlm ? mapDeep(separated, forLlm) : separated;
}

function assemble(rule: Rule, side: Side | undefined, options: Options): Schema {
  const { $schema, folder, hasLoneRefs, translate } = DIALECTS[options.target];
  const writer = new SchemaWriter();
  const reference = adapt(writer.root(rule, rootPlace(side, options)), options);
  const definitions = writer.definitions.finish();
  if (definitions.reduce((sum, { body }) => sum + sizeOf(body!), 0) > MAX_SCHEMAS) tooLarge([]);
  checkIds(definitions);
  const bodies = definitions.map(({ body }) =>
    adapt(options.isForFastify ? withSeparateRecursion(body!) : body!, options),
  );
  definitions.forEach((definition, index) => (definition.body = bodies[index]));

  // A root can refer to itself as `#`, but Fastify cannot resolve that, and in OpenAPI it would mean
  // the whole API description. For those, such a root is listed among the definitions.
  const isOpenApi = options.target === 'openapi-3.0';
  const open = new Entries(reference, true);
  const listsRoot = (options.isForFastify || isOpenApi) && open.root.uses.length > 0;
  const entries = listsRoot ? new Entries(reference, false) : open;
  // OpenAPI allows only these characters in the name of a component.
  const keys = entries.keys((name) => (isOpenApi ? name.replace(/[^\w.-]|^$/g, '_') : name));
  const notes = new Map<Entry, Schema>(entries.listed.map((entry) => [entry, sharedNotes(entry)]));
  notes.set(entries.root, annotationsOf(entries.top));

  function link(schema: Schema, entry: Entry): Schema {
    const shared = notes.get(entry)!;
    // A validator that fills in defaults looks for them here, and not behind the reference.
    const isKept = (key: string): boolean =>
      schema[key] !== undefined && (key === 'default' || !isSameJson(schema[key], shared[key]));
    const path = entry === entries.root ? [] : [...folder, escapeKey(keys.get(entry)!)];
    return { $ref: ['#', ...path].join('/'), ...filterKeys(omit(schema, '$ref'), isKept) };
  }

  function render(schema: Schema): Schema {
    const definition = definitionOf(schema);
    const linked = definition ? link(schema, entries.of(definition)) : mapInner(schema, render);
    return linked.$ref && hasLoneRefs ? withLoneRef(linked) : keptOpen(withOnePattern(linked));
  }

  const listed = entries.listed.map((entry) => {
    const body = translate(render(overlay(entry.definition.body!, notes.get(entry)!)));
    // Ajv compiles a definition with references by itself, and then refuses a default at its top.
    const isNested = 'default' in notes.get(entry)! && JSON.stringify(body).includes('"$ref":');
    return [keys.get(entry), isNested ? omit(body, 'default') : body];
  });
  const top = translate(render(entries.top));
  const nest = (inner: Schema, key: string): Schema => ({ [key]: inner });
  return {
    $schema,
    ...(top.$ref && hasLoneRefs ? { allOf: [top] } : top),
    ...(listed.length > 0 && folder.reduceRight(nest, Object.fromEntries(listed))),
  };
}

/** `side` is given for a decoder's rule. */
export function writeDocument(rule: Rule, side: Side | undefined, options: Options): Schema {
  try {
    // Consumers change the schemas that they are given, so no two places may share an object.
    return JSON.parse(JSON.stringify(assemble(rule, side, options)));
  } catch (error) {
    if (isStackOverflow(error)) tooLarge([]);
    throw error;
  }
}
