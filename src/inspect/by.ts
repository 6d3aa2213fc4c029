// `.by(key, handlers, otherwise)`.
import { createMismatchError, type Request } from '../modifiers/outcomes.js';
import { throwUsageError } from '../rules/errors.js';
import { collectIssues } from '../rules/issues.js';
import { oneofRule } from '../specs/literals.js';
import { membersRule } from '../specs/members.js';
import { isKey } from '../values/collections.js';
import { isNamespace } from '../values/kinds.js';
import {
  hasOwn,
  isFunction,
  isObjectOrFunction,
  isObjectLike,
  isPresent,
} from '../values/objects.js';
import type { Entry } from '../values/stack.js';
import type { Chain } from './chain.js';
import { refuseDetached, type Method } from './state.js';

const refuseArguments = (): never =>
  throwUsageError('by takes one value, then a key, an object of functions and perhaps a function');

function throwUnknownTag(
  value: unknown,
  key: PropertyKey,
  handlers: object,
  entry: Entry,
  request?: Request,
): never {
  const rule = {
    ...oneofRule(Object.keys(handlers).map((tag) => (String(+tag) === tag ? +tag : tag))),
    test: () => false,
  };
  const subject = { name: request?.name, index: undefined };
  const issues = collectIssues(membersRule([{ key, rule }], 'holder'), value, 1, subject);
  throw createMismatchError(issues, value, entry, request?.message);
}

export const byMethod = ({ id }: Chain, exhaustive: boolean): Method =>
  function by(key, handlers, otherwise) {
    if (!this || this._chainId !== id) refuseDetached('by');
    const value = this._value;
    const request = this._request;
    if (arguments.length > 3 || request?.values || !isKey(key) || !isObjectLike(handlers))
      return refuseArguments();
    if (otherwise !== undefined && !isFunction(otherwise)) return refuseArguments();
    if (isObjectOrFunction(value)) {
      const tag = value[key];
      const isTag = typeof tag === 'string' || typeof tag === 'number';
      if (isTag && hasOwn(handlers, tag) && isPresent(value, key, tag)) {
        const handler = handlers[tag];
        return isFunction(handler) ? handler(value) : refuseArguments();
      }
    }
    // A Map of handlers has no own keys, so it never matches above and is refused here.
    if (!isNamespace(handlers)) refuseArguments();
    return otherwise
      ? otherwise(value)
      : exhaustive && throwUnknownTag(value, key, handlers, by, request);
  };
