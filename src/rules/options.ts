import { describeValue, quote } from '../values/describe.js';
import { slip } from './errors.js';
import { isPlainObject } from '../values/kinds.js';
import type { Indexable } from '../values/objects.js';

/**
 * Copies a function's options. A misspelt one is a UsageError, since it could leave a check out,
 * and the copy has no prototype, so that a polluted one cannot switch a check off.
 */
export function readOptions(
  who: string,
  options: unknown,
  names: string[],
  switches: string[] = [],
): Indexable {
  if (!isPlainObject(options))
    slip(`${who} takes an object literal of options, not ${describeValue(options)}`);
  const known = [...names, ...switches];
  const copy: Indexable = Object.create(null);
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name))
      slip(`${who} has no option ${quote(name)}, only ${known.join(', ')}`);
    if (switches.includes(name) && value !== undefined && typeof value !== 'boolean') {
      slip(`The option ${name} must be true or false, not ${describeValue(value)}`);
    }
    copy[name] = value;
  }
  return copy;
}
