// A chain on an inspector ends in a getter or a method that runs its test. These are the hot
// functions. They never pass `this` on, since a state that does not escape is never allocated.

import {
  ASSERT,
  checkValues,
  othersPass,
  PLAIN,
  handleFailure,
  slowPath,
} from '../modifiers/outcomes.js';
import type { Outcome, Request } from '../modifiers/outcomes.js';
import type { Rule } from '../rules/rule.js';
import { buildSatisfiable, type Factory } from '../specs/factories.js';

import { IS_JAVASCRIPTCORE, type Entry } from '../values/stack.js';
import { chainName, wrap, wrapShortcut, type Chain } from './chain.js';
import { member, refuseDetached, type Member, type Method } from './state.js';

function finishChain(chain: Chain, name: string, inner: Rule): [Outcome, Rule] {
  const rule = wrap(chain, inner);
  return chain.ending ? chain.ending(chainName(chain, name), rule) : [chain.outcome, rule];
}

export function testGetter(chain: Chain, name: string, inner: Rule): Member {
  const [outcome, rule] = finishChain(chain, name, inner);
  const { test, deep } = rule;
  const { pass } = outcome;
  const others = othersPass(outcome, test);
  const slow = slowPath(outcome, rule);
  if (outcome === PLAIN && !deep) {
    const getter: Method = function () {
      return this._request === undefined
        ? test(this._value)
        : test(this._value) && others(this._request);
    };
    return member({ get: getter, test });
  }
  const get: Method = function getter() {
    const value = this._value;
    const request = this._request;
    return !deep && test(value) && (request === undefined || others(request))
      ? pass(value)
      : slow(getter, value, request);
  };
  return member(outcome === ASSERT && !deep ? { get, test, fail: slow } : { get });
}

function runFactory(
  chain: Chain,
  name: string,
  factory: Factory,
  hasFailed: boolean,
  entry: Entry,
  value: unknown,
  request: Request | undefined,
  ...args: unknown[]
): unknown {
  const [outcome, rule] = finishChain(chain, name, buildSatisfiable(name, factory, args));
  return hasFailed
    ? handleFailure(outcome, rule, entry, value, request)
    : checkValues(outcome, [rule], entry, value, request);
}

export function testMethod(chain: Chain, name: string, factory: Factory): Method {
  const slow = runFactory.bind(undefined, chain, name, factory); // see `slowPath` for why it is bound
  const { id } = chain;
  const { shortcut } = factory;
  const test = shortcut && wrapShortcut(chain, shortcut);
  if (!test) {
    return function method(...args) {
      if (!this || this._chainId !== id) refuseDetached(name);
      return slow(false, method, this._value, this._request, ...args);
    };
  }
  const [accepts] = shortcut;
  const { fewest, most } = factory;
  const { pass } = chain.outcome;
  const isPlain = chain.outcome === PLAIN;
  const others = othersPass(chain.outcome, test);
  return function method(...args) {
    if (!this || this._chainId !== id) refuseDetached(name);
    const value = this._value;
    const request = this._request;
    const usesShortcut = args.length >= fewest && args.length <= most && accepts(args);
    if (usesShortcut) {
      const passes = test(value, args) && (request === undefined || others(request, args));
      if (isPlain) return passes;
      if (passes) return pass(value);
    }
    // JavaScriptCore would build `arguments` on every call if it were used, and V8 `args`.
    if (IS_JAVASCRIPTCORE) return slow(usesShortcut, method, value, request, ...args);
    // eslint-disable-next-line prefer-rest-params
    return slow(usesShortcut, method, value, request, ...arguments);
  };
}
