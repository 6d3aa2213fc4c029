// `.by(key, handlers, otherwise)`.
import { mismatch, type Request } from '../modifiers/outcomes.js';
import { checkCount, slip } from '../rules/errors.js';
import { explain } from '../rules/issues.js';
import { oneofRule } from '../specs/literals.js';
import { membersRule } from '../specs/members.js';
import { isKey } from '../values/collections.js';
import { isObject, kindOf } from '../values/kinds.js';
import { hasOwn, isFunction, isHolder, isObjectLike, isPresent } from '../values/objects.js';
import type { Indexable } from '../values/objects.js';
import type { Entry } from '../values/stack.js';

const refuse = (): never => slip('by takes a key, an object of handlers, and perhaps one more');

export function dispatchByTag(
  value: unknown,
  args: unknown[],
  entry: Entry,
  exhaustive: boolean,
  request: Request | undefined,
): unknown {
  const [key, handlers, otherwise] = checkCount('by', args, 2, 3);
  if (request && request.values.length > 1) slip('by takes one value');
  if (!isKey(key) || !isObjectLike(handlers)) return refuse();
  if (otherwise !== undefined && !isFunction(otherwise)) return refuse();

  const tag = isHolder(value) ? value[key] : undefined;
  if (
    (typeof tag === 'string' || typeof tag === 'number') &&
    hasOwn(handlers, tag) &&
    isPresent(value as Indexable, key, tag)
  ) {
    const handler = handlers[tag];
    return isFunction(handler) ? handler(value) : refuse();
  }
  // A Map has no keys of its own, so it would only ever come here.
  if (!isObject(handlers) && kindOf(handlers) !== 'objectModule') refuse();
  if (otherwise) return otherwise(value);
  if (!exhaustive) return false;
  const tags = { ...oneofRule(Object.keys(handlers)), test: () => false };
  const rule = membersRule([{ key, rule: tags }], 'holder');
  const issues = explain(rule, value, 1, { name: request?.name, index: undefined });
  throw mismatch(issues, value, entry, request?.message);
}
