// A set of kinds, as bits. Each test declares the kinds that it can pass, so that a chain can refuse
// a step that nothing could pass, and a tool need not guess what a test is for.
import { isDate, isMap, isSet } from './kinds.js';
import { isArray } from './objects.js';

export type Kinds = number;

export const UNDEFINED = 1;
export const NULL = 2;
export const BOOLEAN = 4;
export const NUMBER = 8;
export const NAN = 16;
export const BIGINT = 32;
export const STRING = 64;
export const SYMBOL = 128;
export const FUNCTION = 256;
export const ARRAY = 512;
export const DATE = 1024;
export const SET = 2048;
export const MAP = 4096;
/** Any object that is none of the five above. */
export const OBJECT = 8192;

export const ANY_KIND = 16383;
export const NULLISH = UNDEFINED | NULL;
export const COLLECTIONS = ARRAY | SET | MAP;
export const NON_ARRAY_OBJECTS = DATE | SET | MAP | OBJECT;
export const OBJECTS = ARRAY | NON_ARRAY_OBJECTS;
export const OBJECTS_AND_FUNCTIONS = OBJECTS | FUNCTION;

/** The set that holds only this value's kind. */
export function kindOfValue(value: unknown): Kinds {
  switch (typeof value) {
    case 'string':
      return STRING;
    case 'number':
      return value === value ? NUMBER : NAN;
    case 'boolean':
      return BOOLEAN;
    case 'bigint':
      return BIGINT;
    case 'symbol':
      return SYMBOL;
    case 'function':
      return FUNCTION;
    case 'undefined':
      return UNDEFINED;
  }
  if (value === null) return NULL;
  if (isArray(value)) return ARRAY;
  return isDate(value) ? DATE : isSet(value) ? SET : isMap(value) ? MAP : OBJECT;
}

export const kindsOfValues = (values: readonly unknown[]): Kinds =>
  values.reduce<Kinds>((kinds, value) => kinds | kindOfValue(value), 0);
