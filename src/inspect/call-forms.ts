// What each name does on `type` itself, where a chain ends in a function of one value.
import { PLUGIN_METHODS } from '../extend/names.js';

import {
  checkMessage,
  OUTCOMES,
  PLAIN,
  request,
  handleFailure,
  slowPath,
  type Outcome,
  type Request,
} from '../modifiers/outcomes.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { markAsNonSpec } from '../rules/guard.js';
import { describeRule, type Rule } from '../rules/rule.js';
import { readOptions } from '../rules/options.js';
import { OPTIONAL_WRAPPERS } from '../rules/tags.js';
import { buildSatisfiable, MATCHES } from '../specs/factories.js';
import { guardWithState, propertyGuard } from '../specs/guard-methods.js';
import { isInline, ruleOf } from '../specs/inline.js';
import { checkCallArguments, hidingSwappedSpec } from '../specs/misplaced.js';
import { isBareObject, toRule } from '../specs/read.js';
import { stepState, withState, type StepState } from '../specs/steps/state.js';
import { hasOwn, isFunction, isObjectLike, type AnyFunction } from '../values/objects.js';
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

/** If the names spell a wrapper with a dot, a later step could apply inside it or outside it. */
function ambiguityOf(names: string[]): StepState['ambiguity'] {
  const tests = names.filter((name) => !OUTCOMES.has(name));
  const end = tests.findIndex((name) => !hasOwn(OPTIONAL_WRAPPERS, name)) + 1;
  return end && end < tests.length
    ? [tests.slice(0, end).join('.'), tests.slice(end).join('.')]
    : undefined;
}

function outcomeGuard(path: string, outcome: Outcome, rule: Rule): AnyFunction {
  const { test, deep } = rule;
  const { pass } = outcome;
  const slow = slowPath(outcome, rule);
  function guard(this: unknown, value: unknown): unknown {
    // `map` and its like pass an index, which is no mistake.
    if (arguments.length !== 1 && typeof arguments[1] !== 'number')
      checkCallArguments(path, isFunction(this), ...arguments);
    return !deep && test(value) ? pass(value) : slow(guard, value);
  }
  return Object.defineProperty(guard, 'description', { get: () => describeRule(rule) });
}

/** `type.string`, or `type.assert.string`. Further tests can follow either. */
function guardAt(chain: Chain, name: string, test: Rule): object {
  const { outcome, registry } = chain;
  const path = 'type.' + chainName(chain, name);
  const rule = wrap(chain, test);
  const ambiguity = ambiguityOf([...chain.names, name]);
  if (outcome === PLAIN)
    return propertyGuard(path, stepState(rule, registry.prototypes, ambiguity));
  const finish = (state: StepState): AnyFunction => {
    const guard = markAsNonSpec(
      outcomeGuard(path, outcome, state.rule),
      `${path} is no spec; leave out ${outcome.name}`,
    );
    return withState(guard, state, registry.prototypes.tests);
  };
  return finish(stepState(rule, registry.prototypes, ambiguity, finish));
}

/** `type.arrayof(…)` or `type.min(…)`: a call that gives a guard. `names` lead up to that call. */
function guardBuilder(chain: Chain, names: string[], read: (args: unknown[]) => Rule): AnyFunction {
  const ambiguity = ambiguityOf([...names.slice(0, -1), names.at(-1) + '(…)']);
  return (...args) =>
    chain.outcome === PLAIN
      ? guardWithState(stepState(wrap(chain, read(args)), chain.registry.prototypes, ambiguity))
      : throwUsageError(
          `type.${names.join('.')}(…) would run no check; write type.${chain.outcome.name}(value, spec)`,
        );
}

/** The third argument of `assert` and `ensure`: a message, or `{ name, message }`. */
function readRequest(path: string, given: unknown): Request {
  if (!isObjectLike(given) || !isBareObject(given))
    return request(undefined, undefined, checkMessage(given));
  const { name, message } = readOptions(path, given, { name: 'string', message: 'any' });
  return request(undefined, name as string | undefined, checkMessage(message));
}

/** `type.assert(value, spec, message)` and the other outcomes. */
function outcomeCall(chain: Chain, path: string): AnyFunction {
  const { outcome } = chain;
  const test = wrapShortcut(chain, MATCHES);
  return function call(...args) {
    const [value, spec, third] = checkCount(path, args, 2, outcome.fail ? 2 : 3);
    const given = third === undefined ? third : readRequest(path, third);
    const isQuick = test && !isFunction(spec) && isInline(spec);
    if (isQuick && test(value, [spec])) return outcome.pass(value);
    const rule = wrap(chain, ruleOf(spec));
    return !isQuick && !rule.deep && rule.test(value)
      ? outcome.pass(value)
      : handleFailure(outcome, hidingSwappedSpec(rule, value, spec), call, value, given);
  };
}

/** Lists the names that can follow, which a REPL offers on Tab. Reading a name never comes here. */
function listingNames({ registry, names }: Chain): ProxyHandler<object> {
  // Further down only tests are listed, so that a tool which walks every property comes to an end.
  const listed = (): string[] =>
    names.length
      ? [...registry.definitions].flatMap(([name, { sort }]) => (sort === 'wrapper' ? [] : name))
      : [...registry.definitions.keys(), ...OUTCOMES.keys()];
  return {
    ownKeys: listed,
    getOwnPropertyDescriptor: (_, name) =>
      listed().includes(name as string)
        ? { value: Function.prototype, configurable: true }
        : undefined,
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
    if (step.sort === 'test') return guardAt(chain, name, step.rule);
    const unfinished = `type.${path} is unfinished, so it is no spec; call it or add a test`;
    if (step.sort === 'factory') {
      const read = (args: unknown[]): Rule => buildSatisfiable(name, step.factory, args);
      return markAsNonSpec(guardBuilder(chain, [...chain.names, name], read), unfinished);
    }
    const next = OUTCOMES.has(name)
      ? outcomeCall(step.chain, path)
      : guardBuilder(step.chain, step.chain.names, (args) => toRule(checkCount(path, args, 1)[0]));
    return withGuards(markAsNonSpec(next, unfinished), step.chain);
  };
  const base: object = Object.create(Function.prototype);
  return Object.setPrototypeOf(
    fn,
    withLazyProperties(
      {},
      chain,
      base,
      (name) => (isProbe(chain, name) ? undefined : { value: learn(name) }),
      listingNames(chain),
    ),
  );
}
