// The kinds, and every built-in test that takes no argument.
import { isError } from '../values/built-ins.js';
import { sizeOf } from '../values/collections.js';
import {
  BUILT_IN_KINDS,
  isObject,
  isPlainObject,
  isTypedArray,
  kindOf,
  timeOf,
} from '../values/kinds.js';
import {
  inheritsBuiltIn,
  isArray,
  isFunction,
  isHolder,
  isObjectLike,
  nativeName,
  type Indexable,
} from '../values/objects.js';
import { createRule, type Rule, type Test } from './rule.js';
import { recover } from '../values/stack.js';

// No two runs of digits can trade characters, so a long string costs linear time.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const exists: Test = (value) => value !== null && value !== undefined;

/** A test by protocol. A value that throws when it is asked does not follow the protocol. */
const protocol =
  (follows: (value: Indexable) => boolean): Test =>
  (value) => {
    try {
      return exists(value) && follows(value as Indexable);
    } catch (error) {
      return recover(error, false);
    }
  };

const functionOf = (name: string): Test =>
  protocol((value) => isFunction(value) && inheritsBuiltIn(value, name));

const isLength = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

const TESTS: Record<string, Test> = {
  undefined: (value) => value === undefined,
  null: (value) => value === null,
  boolean: (value) => typeof value === 'boolean',
  number: (value) => typeof value === 'number' && value === value,
  NaN: (value) => value !== value,
  bigint: (value) => typeof value === 'bigint',
  string: (value) => typeof value === 'string',
  symbol: (value) => typeof value === 'symbol',
  function: isFunction,
  array: isArray,
  object: isObject,

  any: () => true,
  exist: exists,
  exists,
  empty: (value) =>
    typeof value === 'string'
      ? value === ''
      : value === null ||
        value === undefined ||
        (typeof value === 'object' && (isArray(value) ? value.length : sizeOf(value)) === 0),
  zero: (value) => !exists(value) || value === 0 || value === 0n,
  true: (value) => value === true,
  false: (value) => value === false,
  truthy: (value) => !!value,
  falsy: (value) => !value,
  primitive: (value) => Object(value) !== value,

  integer: (value) => Number.isInteger(value),
  safeInteger: (value) => Number.isSafeInteger(value),
  finite: (value) => Number.isFinite(value),
  infinity: (value) => value === Infinity || value === -Infinity,
  float: (value) => Number.isFinite(value) && !Number.isInteger(value),
  positive: (value) => typeof value === 'number' && value > 0,
  negative: (value) => typeof value === 'number' && value < 0,
  even: (value) => typeof value === 'number' && value % 2 === 0,
  odd: (value) => typeof value === 'number' && Math.abs(value % 2) === 1,
  numeric: (value) =>
    Number.isFinite(typeof value === 'string' && DECIMAL.test(value) ? +value : value),
  blank: (value) => typeof value === 'string' && value.trim() === '',

  objectLike: isObjectLike,
  plainObject: isPlainObject,
  date: (value) => !Number.isNaN(timeOf(value)),
  error: protocol((value) => isObjectLike(value) && isError(value)),
  thenable: protocol((value) => isHolder(value) && isFunction(value.then)),
  iterable: protocol((value) => isFunction(value[Symbol.iterator])),
  asyncIterable: protocol((value) => isFunction(value[Symbol.asyncIterator])),
  iterator: protocol((value) => isHolder(value) && isFunction(value.next)),
  arrayLike: protocol(
    (value) => typeof value === 'string' || (isObjectLike(value) && isLength(value.length)),
  ),
  typedArray: isTypedArray,
  asyncFunction: functionOf('AsyncFunction'),
  generatorFunction: functionOf('GeneratorFunction'),
  native: protocol((value) => !!nativeName(value)),
};

export const SIMPLE_RULES = new Map<string, Rule>();

export const kindRule = (kind: string): Rule =>
  SIMPLE_RULES.get(kind) ?? createRule(kind, (value) => kindOf(value) === kind);

for (const [name, test] of Object.entries(TESTS)) {
  const literal = name === 'true' || name === 'false' || name === 'null';
  SIMPLE_RULES.set(name, createRule(name, test, undefined, { literal }));
}
for (const kind of BUILT_IN_KINDS) SIMPLE_RULES.set(kind, kindRule(kind));
