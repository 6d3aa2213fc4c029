// What each name does on `type` itself, where a chain ends in a function of one value.
import { PLUGIN_METHODS } from '../extend/names.js';
import { buildRule } from '../extend/registry.js';
import {
  checkMessage,
  OUTCOMES,
  PLAIN,
  request,
  handleFailure,
  slowPath,
  type Outcome,
} from '../modifiers/outcomes.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { checkOf, markAsNonSpec } from '../rules/guard.js';
import { describeRule, type Rule } from '../rules/rule.js';
import { assertSatisfiable } from '../specs/factories.js';
import { guardOf } from '../specs/guard-methods.js';
import { isInline, ruleOf } from '../specs/inline.js';
import { checkCallArguments } from '../specs/misplaced.js';
import { toRule } from '../specs/read.js';
import { MATCHES } from '../specs/shortcuts.js';
import { isFunction, type AnyFunction } from '../values/objects.js';
import {
  chainName,
  follow,
  isProbe,
  withLazyProperties,
  needsValue,
  wrap,
  wrapShortcut,
  type Chain,
} from './chain.js';

/* eslint-disable prefer-rest-params -- a rest parameter would allocate on every call of a guard */

/** `type.string`. Only a call on `type` is vetted: a callback must take whatever it is given. */
function plainGuard(path: string, rule: Rule): AnyFunction {
  const check = checkOf(rule);
  return guardOf(rule, function (this: unknown, value) {
    if (arguments.length !== 1 && isFunction(this)) checkCallArguments(path, true, ...arguments);
    return check(value);
  }) as AnyFunction;
}

function outcomeGuard(path: string, outcome: Outcome, rule: Rule): AnyFunction {
  const { test, deep } = rule;
  const { pass } = outcome;
  const slow = slowPath(outcome, rule);
  function guard(this: unknown, value: unknown): unknown {
    // `map` and its like pass an index, and need no vetting.
    if (arguments.length !== 1 && typeof arguments[1] !== 'number')
      checkCallArguments(path, isFunction(this), ...arguments);
    return !deep && test(value) ? pass(value) : slow(guard, value);
  }
  return Object.defineProperty(guard, 'description', { get: () => describeRule(rule) });
}

/** `type.arrayof(…)` or `type.min(…)`: a call that gives a guard. */
function guardBuilder(chain: Chain, path: string, read: (args: unknown[]) => Rule): AnyFunction {
  return (...args) =>
    chain.outcome === PLAIN
      ? guardOf(wrap(chain, read(args)))
      : throwUsageError(
          `type.${path}(…) would run no check; write type.${chain.outcome.name}(value, spec)`,
        );
}

/** `type.assert(value, spec, message)` and the other outcomes. */
function outcomeCall(chain: Chain, path: string): AnyFunction {
  const { outcome } = chain;
  const test = wrapShortcut(chain, MATCHES);
  return function call(...args) {
    const [value, spec, message] = checkCount(path, args, 2, outcome.fail ? 2 : 3);
    checkMessage(message);
    const isQuick = test && !isFunction(spec) && isInline(spec);
    if (isQuick && test(value, [spec])) return outcome.pass(value);
    const rule = wrap(chain, ruleOf(spec));
    return !isQuick && !rule.deep && rule.test(value)
      ? outcome.pass(value)
      : handleFailure(
          outcome,
          rule,
          call,
          value,
          message === undefined ? message : request(undefined, undefined, message),
        );
  };
}

/** Gives a function the names that can follow `chain`. */
export function withGuards<F extends AnyFunction>(fn: F, chain: Chain): F {
  const learn = (name: string): object => {
    if (needsValue(chain, name)) {
      throwUsageError(`${name} needs a value; write type(value).${name}`);
    }
    const step = follow(chain, name, chain.names.length ? [] : PLUGIN_METHODS);
    const path = chainName(chain, name);
    if (step.sort === 'test') {
      const rule = wrap(chain, step.rule);
      if (chain.outcome === PLAIN) return plainGuard(path, rule);
      const reason = `type.${path} is no spec; leave out ${chain.outcome.name}`;
      return markAsNonSpec(outcomeGuard(path, chain.outcome, rule), reason);
    }
    const unfinished = `type.${path} is unfinished, so it is no spec; call it or add a test`;
    if (step.sort === 'factory') {
      const read = (args: unknown[]): Rule =>
        assertSatisfiable(step.factory, buildRule(name, step.factory, args));
      return markAsNonSpec(guardBuilder(chain, path, read), unfinished);
    }
    const next = OUTCOMES.has(name)
      ? outcomeCall(step.chain, path)
      : guardBuilder(step.chain, path, (args) => toRule(checkCount(path, args, 1)[0]));
    return withGuards(markAsNonSpec(next, unfinished), step.chain);
  };
  const base: object = Object.create(Function.prototype);
  return Object.setPrototypeOf(
    fn,
    withLazyProperties({}, chain, base, (name) =>
      isProbe(chain, name) ? undefined : { value: learn(name) },
    ),
  );
}
