// What `.meta` says of a value, as JSON.
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { describeValue } from '../../values/describe.js';
import { isObject, kindOf, timeOf } from '../../values/kinds.js';
import { isArray, type Indexable } from '../../values/objects.js';
import { attempt } from '../../values/stack.js';
import { findDefault, mentionsDefault, type Default } from '../decode/source.js';
import { definitionOf, opened } from './definitions.js';
import { isJsonLiteral, omit, onlyKeyword, type Schema } from './keywords.js';
import { assertOmittable, type Place } from './place.js';

/** Undefined if it is omitted. A Date and a bigint become the text that a decoder reads them from. */
function toJson(given: unknown, what: string, place: Place): unknown {
  let culprit = 'a value that holds itself';
  function check(this: Indexable, key: string, value: unknown): unknown {
    const original = this[key];
    if (typeof value === 'bigint') return String(value);
    const isLeftOut = value === undefined && !isArray(this);
    const isInvalid = kindOf(original) === 'objectDate' && Number.isNaN(timeOf(original));
    if (!isInvalid && (isLeftOut || isJsonLiteral(value) || isArray(value) || isObject(value))) {
      return value;
    }
    culprit = describeValue(original);
    throw new TypeError(culprit);
  }
  const text = attempt(() => JSON.stringify(given, check), undefined);
  return text ? JSON.parse(text) : assertOmittable(`${what} (JSON cannot hold ${culprit})`, place);
}

/** All but the default, which belongs to a place and not to a test. */
export function annotationsFor(rule: Rule, place: Place): Schema {
  const { title, description, examples, deprecated, readOnly, writeOnly } = notesOf(rule);
  return {
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...(examples && { examples: toJson(examples, 'the examples', place) }),
    ...(deprecated !== undefined && { deprecated }),
    ...(readOnly !== undefined && { readOnly }),
    ...(writeOnly !== undefined && { writeOnly }),
  };
}

/** Another library's schema may bring a default of its own. */
function withoutDefault(schema: Schema): Schema {
  const body = definitionOf(schema) && opened(omit(schema, 'default'), false);
  const bare = omit(body && 'default' in body ? body : schema, 'default');
  const branches = onlyKeyword<Schema[]>(bare, 'anyOf');
  return branches ? { ...bare, anyOf: branches.map(withoutDefault) } : bare;
}

/** A default that is given before a transform is an input, and one given after it is an output. */
const suitsSide = ({ isOutput, holder, transforms }: Default, { side }: Place): boolean =>
  side === 'output' ? !transforms.length && (isOutput || !holder.converts) : !isOutput;

/**
 * The schema with the one default that a decoder would give here. One that cannot be written is
 * undefined, which still tells the shape around it that the key may be left out.
 */
export function withDefault(schema: Schema, rule: Rule, place: Place): Schema {
  if (!mentionsDefault(rule)) return schema;
  const [bare, found] = [withoutDefault(schema), findDefault(rule)];
  if (!found) return bare;
  const isWritten = !found.isComputed && suitsSide(found, place);
  return { ...bare, default: isWritten ? toJson(found.value, 'the default', place) : undefined };
}
