// Two flat schemas as one that passes what both pass, where there is such a one.
import { hasOwn } from '../../values/objects.js';
import { anyOf } from './any-of.js';
import { commonTypes, literals, narrow, typed, typesOf } from './json-types.js';
import { isFlat, NEVER, omit, valuesOf, type Schema } from './keywords.js';
import { canJoin, patternsOf } from './patterns.js';

/** Gives the schema for a place inside the value, from what each side asks of that place. */
type Meet = (schemas: Schema[]) => Schema;

const present = (...schemas: unknown[]): Schema[] => schemas.filter(Boolean) as Schema[];

const propertiesOf = (schema: Schema): Schema => (schema.properties ?? {}) as Schema;

const isClosed = (schema: Schema): boolean => schema.additionalProperties === false;

/** A closed object refuses the keys that the other declares, and would not once it listed them. */
function keysAgree(first: Schema, second: Schema): boolean {
  const [these, those] = [first, second].map((schema) => Object.keys(propertiesOf(schema)));
  if (isClosed(first) && isClosed(second)) {
    return these.length === those.length && these.every((key) => hasOwn(propertiesOf(second), key));
  }
  if (!isClosed(first) && !isClosed(second)) return true;
  const open = isClosed(first) ? second : first;
  return !open.properties && !open.additionalProperties;
}

function mergeProperties(sides: Schema[], meet: Meet): Schema {
  const keys = new Set(sides.flatMap((side) => Object.keys(propertiesOf(side))));
  const at = (side: Schema, key: string): unknown =>
    hasOwn(propertiesOf(side), key) ? propertiesOf(side)[key] : side.additionalProperties;
  return Object.fromEntries(
    [...keys].map((key) => [key, meet(present(...sides.map((side) => at(side, key))))]),
  );
}

function mergePositions(sides: Schema[], meet: Meet): Schema[] {
  const prefixes = sides.map(({ prefixItems = [] }) => prefixItems as Schema[]);
  return Array.from({ length: Math.max(...prefixes.map(({ length }) => length)) }, (_, index) =>
    meet(present(...sides.map((side, at) => prefixes[at][index] ?? side.items))),
  );
}

/** The least common multiple, if it and both numbers are safe integers. */
function commonMultiple(first: number, second: number): number | undefined {
  const divisor = (a: number, b: number): number => (b ? divisor(b, a % b) : a);
  if (![first, second].every(Number.isSafeInteger)) return undefined;
  const multiple = (first / divisor(first, second)) * second;
  return Number.isSafeInteger(multiple) ? multiple : undefined;
}

function mergeKeyword(keyword: string, sides: Schema[], meet: Meet): unknown {
  if (keyword === 'properties') return mergeProperties(sides, meet);
  if (keyword === 'prefixItems') return mergePositions(sides, meet);
  const given = sides.filter((side) => hasOwn(side, keyword)).map((side) => side[keyword]);
  if (given.length === 1 || given[0] === given[1]) return given[0];
  switch (keyword) {
    case 'minimum':
    case 'exclusiveMinimum':
    case 'minLength':
    case 'minItems':
    case 'minProperties':
      return Math.max(...(given as number[]));
    case 'maximum':
    case 'exclusiveMaximum':
    case 'maxLength':
    case 'maxItems':
    case 'maxProperties':
      return Math.min(...(given as number[]));
    case 'multipleOf':
      return commonMultiple(...(given as [number, number]));
    case 'items':
    case 'additionalProperties':
    case 'propertyNames':
      return meet(present(...given));
    case 'pattern':
    case 'required':
      return [...new Set(given.flat())];
    case 'not':
      return anyOf(given as Schema[]);
    default:
      // What is left is an annotation, and the first wins.
      return given[0];
  }
}

/** The keywords that another has made needless. */
function needless(schema: Schema): string[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, maxItems } = schema as Record<
    string,
    number
  >;
  const found = {
    minimum: minimum <= exclusiveMinimum,
    exclusiveMinimum: minimum > exclusiveMinimum,
    maximum: maximum >= exclusiveMaximum,
    exclusiveMaximum: maximum < exclusiveMaximum,
    items: maxItems <= (schema.prefixItems as unknown[])?.length,
  };
  return Object.entries(found).flatMap(([keyword, isNeedless]) => (isNeedless ? keyword : []));
}

export function merge(first: Schema, second: Schema, meet: Meet): Schema | undefined {
  const sides = [first, second];
  if (!sides.every(isFlat) || !keysAgree(first, second)) return undefined;
  const clash = (keyword: string): boolean =>
    keyword in first && keyword in second && first[keyword] !== second[keyword];
  if (clash('format') || clash('contains')) return undefined;
  if (clash('pattern') && !sides.flatMap(patternsOf).every(canJoin)) return undefined;
  if (clash('multipleOf') && !mergeKeyword('multipleOf', sides, meet)) return undefined;

  const types = commonTypes(typesOf(first), typesOf(second));
  const [these, those] = sides.map(valuesOf);
  const values = these && those ? these.filter((value) => those.includes(value)) : (these ?? those);
  if (!types.length || values?.length === 0) return NEVER;
  const keywords = Object.keys(omit({ ...first, ...second }, 'type', 'enum', 'const'));
  const merged = {
    ...(values ? literals(values) : typed(types)),
    ...Object.fromEntries(keywords.map((key) => [key, mergeKeyword(key, sides, meet)])),
  };
  return narrow(omit(merged, ...needless(merged)), types);
}
