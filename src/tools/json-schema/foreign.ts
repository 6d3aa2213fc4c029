// Another library's own JSON Schema, with whatever it refers to moved among our definitions.
import type { Standard } from '../../rules/tags.js';
import { hasOwn, isFunction, isObjectOrFunction, type Indexable } from '../../values/objects.js';
import { attempt, isStackOverflow } from '../../values/stack.js';
import type { Definitions } from './definitions.js';
import { annotationsOf, demandsOf, isSchema, mapInner, NEVER, omit } from './keywords.js';
import type { Schema, Target } from './keywords.js';
import type { Side } from './place.js';

type Refusal = (reason: string) => never;

const ANCHORS = ['$id', '$anchor', '$dynamicAnchor', '$dynamicRef', '$recursiveRef'];

// Where `false` closes an object or a tuple, consumers look for that very word.
const TAKES_BOOLEAN = /^(items|(additional|unevaluated)(Items|Properties))$/;

const fromBoolean = (value: unknown): unknown =>
  value === true ? {} : value === false ? NEVER : value;

/** `true` and `false` as objects, which is the one form that the rest of this folder reads. */
function withoutBooleans(schema: Schema): Schema {
  const copy = { ...schema };
  for (const [key, value] of Object.entries(schema)) {
    if (TAKES_BOOLEAN.test(key) && value === true) copy[key] = {};
    else if (/^(not|propertyNames)$/.test(key)) copy[key] = fromBoolean(value);
    else if (/^(anyOf|allOf|prefixItems)$/.test(key)) copy[key] = [value].flat().map(fromBoolean);
    else if (key === 'properties') {
      const entries = Object.entries(value as Schema);
      copy[key] = Object.fromEntries(entries.map(([name, inner]) => [name, fromBoolean(inner)]));
    }
  }
  return copy;
}

function convert(
  standard: Standard | undefined,
  side: Side,
  target: Target,
  refuse: Refusal,
): Schema {
  const converter = (standard as Indexable | undefined)?.jsonSchema;
  if (!isObjectOrFunction(converter) || !isFunction(converter[side]))
    refuse('it has no ~standard.jsonSchema');
  let schema: unknown;
  try {
    schema = JSON.parse(JSON.stringify(converter[side]({ target })));
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    refuse(`its library says: ${(error as Error | undefined)?.message}`);
  }
  schema = fromBoolean(schema);
  return isSchema(schema) ? schema : refuse('its library gave no schema');
}

const stepsOf = (pointer: string): string[] =>
  attempt(() => decodeURIComponent(pointer), pointer)
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

export function foreignSchema(
  standard: Standard | undefined,
  { side, target, definitions }: { side: Side; target: Target; definitions: Definitions },
  refuse: Refusal,
): Schema {
  const document = convert(standard, side, target, refuse);
  const base = typeof document.$id === 'string' ? document.$id.replace(/#$/, '') : '';
  const own = (address: string): string =>
    base && address.split('#')[0] === base ? address.slice(base.length) || '#' : address;
  let refersToRoot = false;

  /** Whether its references lead on to others, and so perhaps back to it. */
  const leadsOn = (schema: unknown): boolean => JSON.stringify(schema).includes('"$ref":');

  function refer(pointer: string): Schema {
    const steps = stepsOf(pointer);
    const found = fromBoolean(
      steps.reduce<unknown>(
        (holder, step) =>
          isObjectOrFunction(holder) && hasOwn(holder, step) ? holder[step] : undefined,
        document,
      ),
    );
    if (!/^#(\/|$)/.test(pointer) || !isSchema(found)) refuse(`its $ref ${pointer} leads nowhere`);
    refersToRoot ||= !steps.length;
    const isNamed = steps.length === 2 && /^(\$defs|definitions)$/.test(steps[0]);
    return definitions.refer({
      origin: standard!,
      variant: JSON.stringify([side, steps]),
      label: isNamed ? { name: steps[1] } : {},
      isRecursive: leadsOn(found),
      write: () => rebase(found),
    });
  }

  function rebase(given: Schema): Schema {
    const bare = omit(given, '$schema', '$defs', 'definitions', given === document ? '$id' : '');
    const anchor = ANCHORS.find((keyword) => hasOwn(bare, keyword));
    if (anchor) refuse(`its ${anchor} cannot be moved into another schema`);
    const { $ref, ...schema } = mapInner(withoutBooleans(bare), rebase);
    if (typeof $ref !== 'string') return schema;
    const reference = own($ref).startsWith('#') ? refer(own($ref)) : { $ref };
    // Draft 7 ignores whatever stands beside a reference.
    return target === 'draft-07' || !demandsOf(schema).length
      ? { ...reference, ...annotationsOf(schema) }
      : { ...schema, allOf: [reference, ...((schema.allOf ?? []) as Schema[])] };
  }

  const root = rebase(document);
  return refersToRoot ? refer('#') : root;
}
