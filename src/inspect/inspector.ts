// What each name does on an inspector.
import { FACTS, INSPECTOR_METHODS } from '../extend/names.js';
import {
  ASSERT,
  checkMessage,
  identity,
  PLAIN,
  request,
  type Request,
} from '../modifiers/outcomes.js';
import { throwUsageError } from '../rules/errors.js';
import { markAsNonSpec } from '../rules/guard.js';
import { describeValue } from '../values/describe.js';
import { classOf } from '../values/kinds.js';
import { lineageOf } from '../values/objects.js';
import { byMethod } from './by.js';
import { follow, isProbe, withLazyProperties, needsValue, type Chain } from './chain.js';
import { testGetter, testMethod } from './endings.js';
import { dispatch } from './match.js';
import { quantify } from './quantifiers.js';
import { createStateClass, hostMembers, INSPECTOR_IS_NO_SPEC } from './state.js';
import type { Method, State, StateClass } from './state.js';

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
  const exhaustive = chain.outcome === ASSERT;
  if (chain.names.length > +exhaustive) throwUsageError(`${name} can follow assert only`);
  if (name === 'by') return byMethod(exhaustive);
  return function on(...arms) {
    return dispatch(this._value, arms, on, exhaustive, this._request);
  };
}

const namedMethod = (Inspector: StateClass): Method =>
  function (name) {
    if (arguments.length !== 1 || typeof name !== 'string')
      throwUsageError('named takes one string');
    const before = this._request;
    return new Inspector(this._value, request(before?.values, name, before?.message));
  };

const messageMethod = (Inspector: StateClass): Method =>
  function (message) {
    if (arguments.length !== 1) throwUsageError('message takes 1 argument');
    const before = this._request;
    return new Inspector(this._value, request(before?.values, before?.name, checkMessage(message)));
  };

function inspectorClass(chain: Chain): StateClass {
  const learn = (name: string): PropertyDescriptor | undefined => {
    const method = (value: Method): PropertyDescriptor => ({
      value: markAsNonSpec(value, INSPECTOR_IS_NO_SPEC),
    });
    if (needsValue(chain, name)) {
      if (FACTS.includes(name)) return { get: factGetter(chain, name) };
      if (name === 'on' || name === 'by') return method(matchingMethod(chain, name));
      if (name === 'some' || name === 'every') return method(quantify(chain, name));
      return method((name === 'named' ? namedMethod : messageMethod)(Inspector));
    }

    if (chain.outcome === PLAIN && !chain.ending && isProbe(chain, name)) return undefined;

    const step = follow(chain, name, [...FACTS, ...INSPECTOR_METHODS]);
    if (step.sort === 'test') return { get: testGetter(chain, name, step.rule) };
    if (step.sort === 'factory') return method(testMethod(chain, name, step.factory));
    const Next = inspectorClass(step.chain);
    return {
      get(this: State) {
        return new Next(this._value, this._request);
      },
    };
  };
  const Inspector = createStateClass();
  withLazyProperties(Inspector.prototype, chain, hostMembers(chain), learn);
  return Inspector;
}

const several = (...values: unknown[]): Request => request(values);

/** The function that starts a chain on some values. */
export function createInspect(root: Chain): (...values: unknown[]) => State {
  const Inspector = inspectorClass(root);
  return function type(value) {
    // A rest parameter would allocate an array on every call.
    // eslint-disable-next-line prefer-rest-params
    return new Inspector(value, arguments.length > 1 ? several(...arguments) : undefined);
  };
}
