// Every built-in test that takes no argument, except the kinds of built-in objects. Each export is
// a test by that name. Calls are marked pure so that a bundler can drop the tests that go unused.
import { isError } from './built-ins.js';
import { sizeOf } from './collections.js';
import { timeOf } from './kinds.js';
import {
  inheritsBuiltIn,
  isArray,
  isFunction,
  isObjectOrFunction,
  isObjectLike,
  nativeName,
  type Indexable,
} from './objects.js';
import { recover } from './stack.js';

export type Check = (value: unknown) => boolean;

// A digit can match in only one place, so the pattern never backtracks far on a long string.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A test for a protocol such as iteration. A value that throws when it is asked does not follow the protocol. */
const protocol =
  (follows: (value: Indexable) => boolean): Check =>
  (value) => {
    try {
      return exists(value) && follows(value as Indexable);
    } catch (error) {
      return recover(error, false);
    }
  };

const functionOf = (name: string): Check =>
  protocol((value) => isFunction(value) && inheritsBuiltIn(value, name));

const isUndefined: Check = (value) => value === undefined;
const isNull: Check = (value) => value === null;
const isNotANumber: Check = (value) => value !== value;
const isTrue: Check = (value) => value === true;
const isFalse: Check = (value) => value === false;

export { isArray as array, isFunction as function, isObjectLike as objectLike };
export { isUndefined as undefined, isNull as null, isNotANumber as NaN };
export { isTrue as true, isFalse as false, exists as exist };
export { isObject as object, isPlainObject as plainObject } from './kinds.js';
export { isTypedArray as typedArray } from './kinds.js';

export const boolean: Check = (value) => typeof value === 'boolean';
export const number: Check = (value) => typeof value === 'number' && value === value;
export const bigint: Check = (value) => typeof value === 'bigint';
export const string: Check = (value) => typeof value === 'string';
export const symbol: Check = (value) => typeof value === 'symbol';

export const any: Check = () => true;
export const exists: Check = (value) => value !== null && value !== undefined;
export const empty: Check = (value) =>
  typeof value === 'string'
    ? value === ''
    : value === null ||
      value === undefined ||
      (typeof value === 'object' && (isArray(value) ? value.length : sizeOf(value)) === 0);
export const zero: Check = (value) => !exists(value) || value === 0 || value === 0n;
export const truthy: Check = (value) => !!value;
export const falsy: Check = (value) => !value;
export const primitive: Check = (value) => Object(value) !== value;

export const integer: Check = (value) => Number.isInteger(value);
export const safeInteger: Check = (value) => Number.isSafeInteger(value);
export const finite: Check = (value) => Number.isFinite(value);
export const infinity: Check = (value) => value === Infinity || value === -Infinity;
export const float: Check = (value) => Number.isFinite(value) && !Number.isInteger(value);
export const positive: Check = (value) => typeof value === 'number' && value > 0;
export const negative: Check = (value) => typeof value === 'number' && value < 0;
export const even: Check = (value) => typeof value === 'number' && value % 2 === 0;
export const odd: Check = (value) => typeof value === 'number' && Math.abs(value % 2) === 1;
export const numeric: Check = (value) =>
  Number.isFinite(typeof value === 'string' && DECIMAL.test(value) ? +value : value);
export const blank: Check = (value) => typeof value === 'string' && value.trim() === '';

export const date: Check = (value) => !Number.isNaN(timeOf(value));
export const error = /* @__PURE__ */ protocol((value) => isObjectLike(value) && isError(value));
export const thenable = /* @__PURE__ */ protocol(
  (value) => isObjectOrFunction(value) && isFunction(value.then),
);
export const iterable = /* @__PURE__ */ protocol((value) => isFunction(value[Symbol.iterator]));
export const asyncIterable = /* @__PURE__ */ protocol((value) =>
  isFunction(value[Symbol.asyncIterator]),
);
export const iterator = /* @__PURE__ */ protocol(
  (value) => isObjectOrFunction(value) && isFunction(value.next),
);
export const arrayLike = /* @__PURE__ */ protocol(
  (value) =>
    typeof value === 'string' ||
    (isObjectLike(value) && safeInteger(value.length) && (value.length as number) >= 0),
);
export const asyncFunction = /* @__PURE__ */ functionOf('AsyncFunction');
export const generatorFunction = /* @__PURE__ */ functionOf('GeneratorFunction');
export const native = /* @__PURE__ */ protocol((value) => !!nativeName(value));
