// The schemas of the tests that hold no other test.
import type { SimpleTag } from '../../rules/tags.js';
import { literals, typed } from './json-types.js';
import type { Schema } from './keywords.js';

export const BLANK = '^\\s*$';

/** The tests of values that JSON lacks, and those for which JSON Schema has no keyword. */
type Inexpressible =
  | 'undefined'
  | 'NaN'
  | 'infinity'
  | 'bigint'
  | 'symbol'
  | 'function'
  | 'asyncFunction'
  | 'generatorFunction'
  | 'native'
  | 'numeric'
  | 'date'
  | 'error'
  | 'regExp'
  | 'thenable'
  | 'iterator'
  | 'asyncIterable'
  | 'typedArray'
  | `object${Capitalize<string>}`;

/** A call does not compile for a tag that is neither written below nor listed above. */
const noSchema: (tag: Inexpressible) => undefined = () => undefined;

const NOUNS: Record<string, string> = { string: 'Length', array: 'Items', object: 'Properties' };

/** A value of one of these types, with a size from `low` to `high`. */
export function sized(low: number, high: number, types = Object.keys(NOUNS)): Schema {
  const schema = typed(types);
  for (const type of types) {
    if (low > 0) schema['min' + NOUNS[type]] = low;
    if (high < Infinity) schema['max' + NOUNS[type]] = high;
  }
  return schema;
}

export function bounded([low, high]: readonly number[], isExclusive: boolean): Schema | undefined {
  if (low === undefined || low === Infinity || high === -Infinity) return undefined;
  // Adding 0 turns -0, which JSON lacks, into 0.
  return typed('number', {
    ...(low > -Infinity && { [isExclusive ? 'exclusiveMinimum' : 'minimum']: low + 0 }),
    ...(high < Infinity && { [isExclusive ? 'exclusiveMaximum' : 'maximum']: high + 0 }),
  });
}

/** The schema of a test without arguments, if JSON Schema can say it. */
export function simpleSchema(tag: SimpleTag): Schema | undefined {
  const safe = { minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
  // Every larger number is even, and validators differ on `multipleOf` up there.
  const odd = typed('integer', { ...safe, not: typed('integer', { multipleOf: 2 }) });
  const falsy = literals([null, false, 0, '']);

  switch (tag) {
    case 'null':
    case 'boolean':
    case 'number':
    case 'integer':
    case 'string':
    case 'array':
    case 'object':
      return typed(tag);
    case 'any':
      return {};
    case 'exist':
    case 'exists':
      return { not: typed('null') };
    case 'empty':
      return { ...sized(0, 0), ...typed([...Object.keys(NOUNS), 'null']) };
    case 'zero':
      return literals([0, null]);
    case 'true':
    case 'false':
      return literals([tag === 'true']);
    case 'truthy':
      return { not: falsy };
    case 'falsy':
      return falsy;
    case 'primitive':
      return typed(['string', 'number', 'boolean', 'null']);
    case 'safeInteger':
      return typed('integer', safe);
    case 'finite':
      return typed('number');
    case 'float':
      return typed('number', { not: typed('integer') });
    case 'positive':
      return typed('number', { exclusiveMinimum: 0 });
    case 'negative':
      return typed('number', { exclusiveMaximum: 0 });
    case 'even':
      return typed('integer', { not: odd });
    case 'odd':
      return odd;
    case 'blank':
      return typed('string', { pattern: BLANK });
    case 'objectLike':
      return typed(['object', 'array']);
    case 'plainObject':
      return typed('object');
    case 'iterable':
      return typed(['string', 'array']);
    case 'arrayLike': {
      const length = typed('integer', { ...safe, minimum: 0 });
      const object = typed('object', { properties: { length }, required: ['length'] });
      return { anyOf: [typed(['string', 'array']), object] };
    }
    default:
      return noSchema(tag);
  }
}
