// A function as a spec is a kind, a class or a predicate.
import { throwUsageError } from '../rules/errors.js';
import { createRule, type Rule, type Test } from '../rules/rule.js';
import { kindRule } from '../rules/simple-rules.js';
import { ignore, BRAND_CHECKS } from '../values/built-ins.js';
import { describeKey, describeValue } from '../values/describe.js';
import {
  className,
  hasOwn,
  hasPlainPrototype,
  isFunction,
  isObjectOrFunction,
  inheritsBuiltIn,
  nativeName,
  ownData,
  sourceOf,
  type AnyFunction,
} from '../values/objects.js';
import { thenable } from '../values/tests.js';

const KIND_OF_CLASS = new Map<string | undefined, string>(
  Object.entries({
    String: 'string',
    Number: 'number',
    Boolean: 'boolean',
    BigInt: 'bigint',
    Symbol: 'symbol',
    Function: 'function',
    Array: 'array',
    Object: 'object',
    RegExp: 'regExp',
    Date: 'objectDate',
    Map: 'objectMap',
    Set: 'objectSet',
  }),
);

/** The rule of each class that has been met, since telling a class from a predicate is slow. */
const classRules = new WeakMap<object, Rule>(
  [...KIND_OF_CLASS].map(([name, kind]) => [Reflect.get(globalThis, name!), kindRule(kind)]),
);

export function nameOf(fn: object, fallback: string): string {
  const name = ownData(fn, 'name');
  return name && typeof name === 'string' ? describeKey(name) : fallback;
}

/** Throws for a predicate's result that is not a boolean, such as a promise. */
export function refuseResult(who: string, result: unknown): never {
  if (!thenable(result))
    throwUsageError(`${who} returned ${describeValue(result)}; it must answer with a boolean`);
  // Its rejection would otherwise end the process, however this error is handled.
  if (result instanceof Promise) result.catch(ignore);
  return throwUsageError(`${who} is asynchronous; a check must answer at once`);
}

export const predicateTest =
  (predicate: AnyFunction): Test =>
  (value) => {
    const result = predicate(value);
    return result === true || (!!result && refuseResult('A predicate', result));
  };

const isAsyncOrGenerator = (fn: AnyFunction): boolean =>
  /^(Async|Generator)/.test(className(Object.getPrototypeOf(fn) ?? fn));

export function predicateRule(predicate: AnyFunction): Rule {
  if (isAsyncOrGenerator(predicate)) throwUsageError('A predicate cannot be async or a generator');
  return createRule(
    'predicate',
    predicateTest(predicate),
    () => `valid (${nameOf(predicate, 'predicate')})`,
    { origin: ['where', []] },
  );
}

export function isClass(fn: AnyFunction): boolean {
  if (hasOwn(fn, Symbol.hasInstance)) return true;
  const prototype = ownData(fn, 'prototype');
  if (!isObjectOrFunction(prototype) || isAsyncOrGenerator(fn)) return false;
  return (
    Reflect.ownKeys(prototype).some((key) => key !== 'constructor') ||
    !hasPlainPrototype(prototype) ||
    // Freezing makes any function's prototype read-only, and then only its source can tell.
    (!Object.getOwnPropertyDescriptor(fn, 'prototype')!.writable &&
      (Object.isExtensible(fn) || /^class\b/.test(sourceOf(fn))))
  );
}

export const instanceRule = (constructor: AnyFunction, anyRealm?: string): Rule =>
  createRule(
    'instanceof',
    (value) =>
      value instanceof constructor ||
      (!!anyRealm && isObjectOrFunction(value) && inheritsBuiltIn(value, anyRealm)),
    () => 'instance of ' + nameOf(constructor, 'a class'),
    {
      args: [constructor[Symbol.hasInstance] === Function[Symbol.hasInstance]],
      origin: ['instanceof', [constructor]],
    },
  );

const ECMASCRIPT_CLASS =
  /^((Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)Error|FinalizationRegistry|Iterator)$/;

function classRule(fn: AnyFunction): Rule {
  // Fake timers put a class of their own in Date's place.
  const name = fn === (Date as unknown) ? 'Date' : nativeName(fn);
  const kind = KIND_OF_CLASS.get(name);
  if (kind) return kindRule(kind);
  return instanceRule(
    fn,
    name && (BRAND_CHECKS.has(name) || ECMASCRIPT_CLASS.test(name)) ? name : '',
  );
}

export const functionRule = (fn: AnyFunction): Rule =>
  classRules.get(fn) ??
  (fn === (Date as unknown) || isClass(fn)
    ? classRules.set(fn, classRule(fn)).get(fn)!
    : predicateRule(fn));

export function requireFunction(value: unknown, who: string): AnyFunction {
  return isFunction(value)
    ? value
    : throwUsageError(`${who} needs a function, not ${describeValue(value)}`);
}
