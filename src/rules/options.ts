import { describeValue, quote } from '../values/describe.js';
import { isPlainObject, kindOf } from '../values/kinds.js';
import { hasOwn, type Indexable } from '../values/objects.js';
import { throwUsageError } from './errors.js';

/**
 * Copies a function's options, given the kind that each must have, or 'any'. A misspelt one is a
 * UsageError, since it could leave a check out, and the copy has no prototype, so that a polluted
 * one cannot switch a check off.
 */
export function readOptions(
  who: string,
  options: unknown,
  kinds: Record<string, 'any' | 'string' | 'boolean' | 'array'>,
): Indexable {
  if (!isPlainObject(options))
    throwUsageError(`${who} takes an object literal of options, not ${describeValue(options)}`);
  const copy: Indexable = Object.create(null);
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(kinds, name))
      throwUsageError(`${who} has no option ${quote(name)}, only ${Object.keys(kinds).join(', ')}`);
    const kind = kinds[name];
    if (kind !== 'any' && value !== undefined && kindOf(value) !== kind) {
      throwUsageError(`The option ${name} takes the kind ${kind}, not ${describeValue(value)}`);
    }
    copy[name] = value;
  }
  return copy;
}
