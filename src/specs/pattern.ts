// An object literal in `.on` is new on every call, and building its rule costs more than using it.
import { hasOwn, isHolder, isObjectLike, isPresent, type Indexable } from '../values/objects.js';
import { FITS } from './shape-meaning.js';
import { sameValueZero } from './literals.js';
import { toRule } from './read.js';

/**
 * The answer of a shape whose members are all required and not recursive, without its rule being
 * built. For any other spec it is undefined.
 */
export function matchPattern(spec: unknown, value: unknown): boolean | undefined {
  if (!isObjectLike(spec) || spec.constructor !== Object || spec['~standard']) return undefined;
  let passes: boolean | undefined;
  for (const key in spec) {
    if (!hasOwn(spec, key)) return undefined;
    const wanted = spec[key];
    const rule = isHolder(wanted) || wanted === undefined ? toRule(wanted) : undefined;
    if (rule && (rule.deep || rule.absent)) return undefined;
    passes ??= FITS.loose(value);
    if (!passes) continue;
    const found = (value as Indexable)[key];
    passes =
      isPresent(value as Indexable, key, found) &&
      (rule ? rule.test(found) : sameValueZero(found, wanted));
  }
  // These questions are slow, and could only turn a pass into a failure or a slip.
  const isUnusual =
    passes &&
    (Object.getPrototypeOf(spec) !== Object.prototype || Object.getOwnPropertySymbols(spec).length);
  return isUnusual ? undefined : passes;
}
