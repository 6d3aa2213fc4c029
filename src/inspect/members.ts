// What each name does on an inspector. Both front ends get their getters and methods from here.
import { FACTS, INSPECTOR_METHODS } from '../extend/names.js';
import { ASSERT, checkMessage, identity, PLAIN, request } from '../modifiers/outcomes.js';
import { throwUsageError } from '../rules/errors.js';
import { markAsNonSpec } from '../rules/guard.js';
import { describeValue } from '../values/describe.js';
import { classOf } from '../values/kinds.js';
import { lineageOf } from '../values/objects.js';
import { byMethod } from './by.js';
import { follow, isProbe, needsValue, withLazyProperties, type Chain } from './chain.js';
import { testGetter, testMethod } from './endings.js';
import { dispatch } from './match.js';
import { quantify } from './quantifiers.js';
import { INSPECTOR_IS_NO_SPEC, member, refuseDetached } from './state.js';
import type { CreateState, Member, Method, State } from './state.js';

function factGetter(chain: Chain, name: string): Method {
  if (chain.names.length)
    throwUsageError(`${name} is a fact and cannot follow ${chain.names.join('.')}`);
  const read = {
    value: identity,
    is: (value: unknown) => chain.registry.kindOf(value),
    class: classOf,
    lineage: lineageOf,
    description: describeValue,
  }[name]!;
  return function () {
    return read(this._value);
  };
}

function matchingMethod(chain: Chain, name: string): Method {
  const { id } = chain;
  const exhaustive = chain.outcome === ASSERT;
  if (chain.names.length > +exhaustive) throwUsageError(`${name} can follow assert only`);
  if (name === 'by') return byMethod(chain, exhaustive);
  return function on(...arms) {
    if (!this || this._chainId !== id) refuseDetached(name);
    return dispatch(this._value, arms, on, exhaustive, this._request);
  };
}

const namedMethod = ({ id }: Chain, create: CreateState): Method =>
  function (name) {
    if (!this || this._chainId !== id) refuseDetached('named');
    if (arguments.length !== 1 || typeof name !== 'string')
      throwUsageError('named takes one string');
    const before = this._request;
    return create(this._value, request(before?.values, name, before?.message));
  };

const messageMethod = ({ id }: Chain, create: CreateState): Method =>
  function (message) {
    if (!this || this._chainId !== id) refuseDetached('message');
    if (arguments.length !== 1) throwUsageError('message takes 1 argument');
    const before = this._request;
    return create(this._value, request(before?.values, before?.name, checkMessage(message)));
  };

const method = (value: Method): Member =>
  member({ method: markAsNonSpec(value, INSPECTOR_IS_NO_SPEC) });

/** It gives undefined for a name that hosts probe, and throws for an unknown one. */
export function memberOf(chain: Chain, name: string, create: CreateState): Member | undefined {
  if (needsValue(chain, name)) {
    if (FACTS.includes(name)) return member({ get: factGetter(chain, name) });
    if (name === 'on' || name === 'by') return method(matchingMethod(chain, name));
    if (name === 'some' || name === 'every') return method(quantify(chain, name));
    return method((name === 'named' ? namedMethod : messageMethod)(chain, create));
  }

  if (chain.outcome === PLAIN && !chain.ending && isProbe(chain, name)) return undefined;

  const step = follow(chain, name, [...FACTS, ...INSPECTOR_METHODS]);
  if (step.sort === 'test') return testGetter(chain, name, step.rule);
  return step.sort === 'factory'
    ? method(testMethod(chain, name, step.factory))
    : member({ next: step.chain });
}

/** Makes an object the prototype of inspectors. `learn` gives each property when it is first read. */
export function withMembers(
  prototype: object,
  chain: Chain,
  base: object,
  learn: (name: string, receiver: State) => PropertyDescriptor | undefined,
): void {
  // Without these, reading or assigning a field could search on as far as the Proxy.
  const field = (value?: unknown): PropertyDescriptor => ({ value, writable: true });
  Object.defineProperties(prototype, {
    _value: field(),
    _request: field(),
    _chainId: field(chain.id),
  });
  withLazyProperties(prototype, chain, base, learn);
}
