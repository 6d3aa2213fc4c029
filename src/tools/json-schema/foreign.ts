// Another library's own JSON Schema, with whatever it refers to moved among our definitions.
import type { Standard } from '../../rules/tags.js';
import { hasOwn, isFunction, isObjectOrFunction, type Indexable } from '../../values/objects.js';
import { attempt, isStackOverflow } from '../../values/stack.js';
import type { Definitions } from './definitions.js';
import { annotationsOf, demandsOf, isSchema, mapInner, NEVER, omit } from './keywords.js';
import type { Schema } from './keywords.js';
import { missingInOpenApi } from './openapi.js';
import type { Target } from './options.js';
import type { Place, Side } from './place.js';

const ANCHORS = ['$id', '$anchor', '$dynamicAnchor', '$dynamicRef', '$recursiveRef'];

// Where `false` closes an object or a tuple, consumers look for that exact value.
const TAKES_BOOLEAN = [
  'items',
  'additionalItems',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
];

const fromBoolean = (value: unknown): unknown =>
  value === true ? {} : value === false ? NEVER : value;

/** `true` and `false` as objects, which is the one form that the rest of this folder reads. */
function withoutBooleans(schema: Schema): Schema {
  const copy = { ...schema };
  for (const [key, value] of Object.entries(schema)) {
    if (TAKES_BOOLEAN.includes(key) && value === true) copy[key] = {};
    else if (['not', 'propertyNames', 'contains'].includes(key)) copy[key] = fromBoolean(value);
    else if (['anyOf', 'allOf', 'oneOf', 'prefixItems'].includes(key))
      copy[key] = [value].flat().map(fromBoolean);
    else if (key === 'properties') {
      const entries = Object.entries(value as Schema);
      copy[key] = Object.fromEntries(entries.map(([name, inner]) => [name, fromBoolean(inner)]));
    }
  }
  return copy;
}

/** The schema that the library gives, or the reason why there is none. */
function askLibrary(standard: Standard | undefined, side: Side, target: Target): Schema | string {
  const converter = (standard as Indexable | undefined)?.jsonSchema;
  if (!isObjectOrFunction(converter) || !isFunction(converter[side])) {
    return 'it has no ~standard.jsonSchema';
  }
  try {
    const schema = fromBoolean(JSON.parse(JSON.stringify(converter[side]({ target }))));
    return isSchema(schema) ? schema : 'its library gave no schema';
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return `its library says: ${(error as Error | undefined)?.message}`;
  }
}

/** A `$ref` as a fragment such as `#/$defs/A`, or undefined if it points to another document. */
function localPointer($ref: unknown, { $id }: Schema): string | undefined {
  if (typeof $ref !== 'string') return undefined;
  const base = typeof $id === 'string' ? $id.replace(/#$/, '') : '';
  const pointer = base && $ref.split('#')[0] === base ? $ref.slice(base.length) || '#' : $ref;
  return pointer.startsWith('#') ? pointer : undefined;
}

const stepsOf = (pointer: string): string[] =>
  attempt(() => decodeURIComponent(pointer), pointer)
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

function follow(pointer: string, document: Schema): Schema | undefined {
  const into = (holder: unknown, step: string): unknown =>
    isObjectOrFunction(holder) && hasOwn(holder, step) ? holder[step] : undefined;
  const found = fromBoolean(stepsOf(pointer).reduce(into, document));
  return /^#(\/|$)/.test(pointer) && isSchema(found) ? found : undefined;
}

/** Why the document cannot become a part of ours. */
function obstacleIn(document: Schema, target: Target): string | undefined {
  const reached = new Set([document]);
  for (const schema of reached) {
    const isMovable = (keyword: string): boolean => keyword === '$id' && schema === document;
    const anchor = ANCHORS.find((keyword) => hasOwn(schema, keyword) && !isMovable(keyword));
    if (anchor) return `its ${anchor} cannot be moved into another schema`;
    const missing = target === 'openapi-3.0' && missingInOpenApi(schema);
    if (missing) return `OpenAPI 3.0 has no ${missing}`;
    mapInner(schema, (inner) => reached.add(inner));
    const pointer = localPointer(schema.$ref, document);
    if (pointer === undefined) continue;
    const found = follow(pointer, document);
    if (!found) return `its $ref ${pointer} leads nowhere`;
    reached.add(found);
  }
  return undefined;
}

/** The schema to write for another library's, or the reason why there is none. */
export function foreignSchema(
  standard: Standard | undefined,
  { side = 'input', options }: Place,
  definitions: Definitions,
): Schema | string {
  const { target, isForLlm } = options;
  // What we rewrite, for OpenAPI or for a model, must start in the form that our own schemas have.
  const draft = target === 'draft-07' && !isForLlm ? target : 'draft-2020-12';
  const given = askLibrary(standard, side, draft);
  if (typeof given === 'string') return given;
  const document = given;
  const obstacle = obstacleIn(document, target);
  if (obstacle) return obstacle;
  let refersToRoot = false;

  function refer(pointer: string): Schema {
    const [steps, found] = [stepsOf(pointer), follow(pointer, document)!];
    // If it has references of its own, they may lead back to it.
    const isRecursive = JSON.stringify(found).includes('"$ref":');
    if (target === 'openapi-3.0' && !isRecursive) return rebase(found);
    refersToRoot ||= !steps.length;
    const isNamed = steps.length === 2 && ['$defs', 'definitions'].includes(steps[0]);
    return definitions.refer({
      origin: standard!,
      variant: JSON.stringify([side, steps]),
      label: isNamed ? { name: steps[1] } : {},
      isRecursive,
      write: () => rebase(found),
    });
  }

  function rebase(part: Schema): Schema {
    const bare = omit(part, '$schema', '$defs', 'definitions', '$id');
    const { $ref, ...schema } = mapInner(withoutBooleans(bare), rebase);
    if (typeof $ref !== 'string') return schema;
    const pointer = localPointer($ref, document);
    const reference = pointer === undefined ? { $ref } : refer(pointer);
    // Draft 7 ignores the keywords beside a reference.
    return draft === 'draft-07' || !demandsOf(schema).length
      ? { ...reference, ...annotationsOf(schema) }
      : { ...schema, allOf: [reference, ...((schema.allOf ?? []) as Schema[])] };
  }

  const root = rebase(document);
  return refersToRoot ? refer('#') : root;
}
