// What each name does on an inspector.
import { FACTS, INSPECTOR_METHODS } from '../extend/names.js';
import { buildRule } from '../extend/registry.js';
import { describeValue } from '../values/describe.js';
import { checkCount, slip } from '../rules/errors.js';
import { markNoSpec } from '../rules/guard.js';
import { classOf } from '../values/kinds.js';
import { lineageOf } from '../values/objects.js';
import type { Rule } from '../rules/rule.js';
import type { Entry } from '../values/stack.js';
import {
  ASSERT,
  checkMessage,
  conclude,
  slowPath,
  itself,
  PLAIN,
  request,
  type Outcome,
  type Request,
} from '../modifiers/outcomes.js';
import { refuseHopeless, type Factory } from '../specs/factories.js';
import { dispatchByTag } from './by.js';
import { chainName, follow, isProbe, makeLearning, needsValue, wrap, type Chain } from './chain.js';
import { dispatch } from './match.js';
import { quantify } from './quantifiers.js';
import {
  createStateClass,
  hostMembers,
  INSPECTOR_IS_NO_SPEC,
  requestOf,
  type State,
  type StateClass,
} from './state.js';

type Method = (this: State, ...args: unknown[]) => unknown;

function end(chain: Chain, name: string, inner: Rule): [Outcome, Rule] {
  const rule = wrap(chain, inner);
  return chain.ending ? chain.ending(chainName(chain, name), rule) : [chain.outcome, rule];
}

// The hot functions below never pass `this` on. A state that does not escape is never allocated.

function testGetter(outcome: Outcome, rule: Rule): Method {
  const { test, deep } = rule;
  const { pass } = outcome;
  const slow = slowPath(outcome, rule);
  if (outcome === PLAIN && !deep) {
    return function plain() {
      return this._request === undefined
        ? test(this._value)
        : slow(plain, this._value, this._request);
    };
  }
  return function getter() {
    const value = this._value;
    return !deep && this._request === undefined && test(value)
      ? pass(value)
      : slow(getter, value, this._request);
  };
}

function callTest(
  chain: Chain,
  name: string,
  factory: Factory,
  entry: Entry,
  request: Request,
  args: unknown[],
): unknown {
  const [outcome, rule] = end(chain, name, refuseHopeless(factory, buildRule(name, factory, args)));
  return conclude(outcome, [rule], request, entry);
}

function testMethod(chain: Chain, name: string, factory: Factory): Method {
  const slow = callTest.bind(undefined, chain, name, factory); // bound for the reason in `slowPath`
  const { shortcut, most } = factory;
  if (!shortcut || chain.wrappers.length || chain.ending) {
    return function method(...args) {
      return slow(method, requestOf(this._value, this._request), args);
    };
  }
  const { pass } = chain.outcome;
  const isPlain = chain.outcome === PLAIN;
  // Rest parameters would be allocated on every call, so only the count of arguments is taken.
  return function method(first, second) {
    const length = arguments.length;
    if (length === most && this._request === undefined) {
      const passes = shortcut(this._value, first, second);
      if (isPlain && passes !== undefined) return passes;
      if (passes) return pass(this._value);
    }
    const args = Object.assign([first, second], { length });
    return slow(method, requestOf(this._value, this._request), args);
  };
}

function factGetter(chain: Chain, name: string): Method {
  if (chain.names.length) slip(`${name} is a fact and cannot follow ${chain.names.join('.')}`);
  const read = {
    value: itself,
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
  if (chain.names.length > +exhaustive) slip(`${name} can follow assert only`);
  const run = name === 'on' ? dispatch : dispatchByTag;
  return function method(...args) {
    return run(this._value, args, method, exhaustive, this._request);
  };
}

function wordingMethod(Inspector: StateClass, name: string): Method {
  return function (...args) {
    const [given] = checkCount(name, args, 1);
    if (name === 'named' && typeof given !== 'string') slip('named takes a string');
    const words = name === 'named' ? { name: given as string } : { message: checkMessage(given) };
    return new Inspector(this._value, { ...requestOf(this._value, this._request), ...words });
  };
}

function inspectorClass(chain: Chain): StateClass {
  const learn = (name: string): PropertyDescriptor | undefined => {
    const method = (value: Method): PropertyDescriptor => ({
      value: markNoSpec(value, INSPECTOR_IS_NO_SPEC),
    });
    if (needsValue(chain, name)) {
      if (FACTS.includes(name)) return { get: factGetter(chain, name) };
      if (name === 'on' || name === 'by') return method(matchingMethod(chain, name));
      if (name === 'some' || name === 'every') return method(quantify(chain, name));
      return method(wordingMethod(Inspector, name));
    }

    if (chain.outcome === PLAIN && !chain.ending && isProbe(chain, name)) return undefined;

    const step = follow(chain, name, [...FACTS, ...INSPECTOR_METHODS]);
    if (step.sort === 'test') return { get: testGetter(...end(chain, name, step.rule)) };
    if (step.sort === 'factory') return method(testMethod(chain, name, step.factory));
    const Next = inspectorClass(step.chain);
    return {
      get(this: State) {
        return new Next(this._value, this._request);
      },
    };
  };
  const Inspector = createStateClass();
  makeLearning(Inspector.prototype, chain, hostMembers(chain), learn);
  return Inspector;
}

/** The function that starts a chain on some values. */
export function createInspect(root: Chain): (...values: unknown[]) => State {
  const Inspector = inspectorClass(root);
  return function type(value) {
    // A rest parameter would allocate an array on every call.
    // eslint-disable-next-line prefer-rest-params
    return new Inspector(value, arguments.length > 1 ? request([...arguments]) : undefined);
  };
}
