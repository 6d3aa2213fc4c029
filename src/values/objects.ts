// Questions about prototypes and keys, with the same answers in every realm.
import { attempt, recover } from './stack.js';

export type Indexable = Record<PropertyKey, unknown>;
export type AnyFunction = (...args: unknown[]) => unknown;

// A Proxy can make up a prototype chain that never ends.
const MAX_PROTOTYPES = 1000;

export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

export const isObjectLike = (value: unknown): value is Indexable =>
  typeof value === 'object' && value !== null;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

/** An object or a function: something that can hold keys. */
export const isObjectOrFunction = (value: unknown): value is Indexable =>
  isObjectLike(value) || isFunction(value);

export function isArray(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value);
  } catch (error) {
    return recover(error, false); // a revoked Proxy
  }
}

export const rawClass = (value: unknown): string => Object.prototype.toString.call(value);

/** An own data property, read without running a getter. */
export const ownData = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

/** Own enumerable keys, symbols included. */
export function enumerableKeys(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) keys.push(symbol);
  }
  return keys;
}

export function prototypesOf(object: object): object[] {
  const chain: object[] = [];
  while (chain.length < MAX_PROTOTYPES && (object = Object.getPrototypeOf(object))) {
    chain.push(object);
  }
  return chain;
}

export const sourceOf = (fn: AnyFunction): string => Function.prototype.toString.call(fn);

/** The name of a function that is built into the engine. Bound and proxied ones have none. */
export function nativeName(fn: unknown): string | undefined {
  if (!isFunction(fn)) return undefined;
  const printed = /^function ([^(]+)\(\) \{\s*\[native code\]\s*\}$/.exec(sourceOf(fn))?.[1];
  if (!printed) return undefined;
  // JavaScriptCore prints a name for these too, but not the one that they carry.
  const name = ownData(fn, 'name');
  return typeof name === 'string' && name.endsWith(printed) && !name.startsWith('bound ')
    ? printed
    : undefined;
}

const builtInNames = new WeakMap<object, string>();

/** 'Map' for any realm's `Map.prototype`, and '' for a prototype that is not built in. */
function builtInName(prototype: object): string {
  let name = builtInNames.get(prototype);
  if (name === undefined) {
    const constructor = ownData(prototype, 'constructor');
    name = nativeName(constructor) ?? '';
    if (name && ownData(constructor as object, 'prototype') !== prototype) name = '';
    builtInNames.set(prototype, name);
  }
  return name;
}

/** `instanceof` a built-in class of any realm. */
export const inheritsBuiltIn = (object: object, name: string): boolean =>
  prototypesOf(object).some((prototype) => builtInName(prototype) === name);

export const isObjectPrototype = (object: object): boolean =>
  object === Object.prototype || builtInName(object) === 'Object';

/** Query-string parsers give their results such a prototype, as a faster `Object.create(null)`. */
const isEmptyPrototype = (prototype: object): boolean =>
  !Object.getPrototypeOf(prototype) && !Reflect.ownKeys(prototype).length;

export function hasPlainPrototype(object: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (prototype === null || prototype === Object.prototype) return true;
  // `instanceof` is the fastest of these checks, and rules out every class of this realm.
  return (
    !(prototype instanceof Object) && (isObjectPrototype(prototype) || isEmptyPrototype(prototype))
  );
}

export function className(prototype: object): string {
  const constructor = ownData(prototype, 'constructor');
  const name = isFunction(constructor) && ownData(constructor, 'name');
  return typeof name === 'string' ? name : '';
}

export const lineageOf = (value: unknown): string[] =>
  isObjectOrFunction(value)
    ? attempt(() => prototypesOf(value).map(className).filter(Boolean), [])
    : [];

/**
 * Whether the object has this member, as shapes count it: its own or its class's, but not one
 * from `Object.prototype`, which may have been polluted. `found` is what reading the key gave.
 */
export const isPresent = (object: object, key: PropertyKey, found?: unknown): boolean =>
  (found !== undefined || key in object) &&
  (hasOwn(object, key) || !isFromObjectPrototype(object, key));

// This is a separate function because its closure would make `isPresent` allocate on every call.
function isFromObjectPrototype(object: object, key: PropertyKey): boolean {
  const holder = prototypesOf(object).find((prototype) => hasOwn(prototype, key));
  return !!holder && isObjectPrototype(holder);
}
