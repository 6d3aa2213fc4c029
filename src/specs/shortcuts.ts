// The tests with arguments, run on an inspector without a rule being built.
import { isKey, sizeOf } from '../values/collections.js';
import { isArray, isObjectOrFunction, isObjectLike, isPresent } from '../values/objects.js';
import { isInline, passesInline } from './inline.js';
import { enumValues, heldBy } from './literals.js';
import { hasInstances } from './resemblance.js';
import { areCounts, isCount, isText } from './sizes.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- `accepts` vouches for what `test` is given */
export type Shortcut = [
  /** Whether the arguments are good and ordinary. If not, the rule answers or refuses them. */
  accepts: (args: any[]) => boolean,
  test: (value: unknown, args?: any) => boolean,
];

const isNumber = (value: unknown): value is number => typeof value === 'number';

const inherits = Function[Symbol.hasInstance];

/** An object among the values may be a slip, which the rule looks out for. */
const arePrimitives = (values: readonly unknown[]): boolean =>
  values.length > 0 && !values.some(isObjectOrFunction);

const areInline: Shortcut[0] = (specs) => specs.every((spec) => isInline(spec));

export const MATCHES: Shortcut = [
  (args) => isInline(args[0]),
  (value, args) => passesInline(args[0], value),
];

export const SHORTCUTS: Record<string, Shortcut> = {
  min: [
    (args) => isNumber(args[0]) && args[0] === args[0],
    (value, args) => isNumber(value) && value >= args[0],
  ],
  max: [
    (args) => isNumber(args[0]) && args[0] === args[0],
    (value, args) => isNumber(value) && value <= args[0],
  ],
  above: [
    (args) => isNumber(args[0]) && args[0] < Infinity,
    (value, args) => isNumber(value) && value > args[0],
  ],
  below: [
    (args) => isNumber(args[0]) && args[0] > -Infinity,
    (value, args) => isNumber(value) && value < args[0],
  ],
  range: [
    (args) => isNumber(args[0]) && isNumber(args[1]) && args[0] <= args[1],
    (value, args) => isNumber(value) && value >= args[0] && value <= args[1],
  ],
  lengthof: [
    (args) => areCounts(args[0], args[args.length - 1]),
    (value, args) => {
      const size = sizeOf(value)!;
      return size >= args[0] && size <= args[args.length - 1];
    },
  ],
  text: [
    (args) => (args.length > 1 ? areCounts(args[0], args[1]) : isCount(args[0])),
    (value, args) => isText(value, args[0], args.length > 1 ? args[1] : Infinity),
  ],
  instanceof: [
    (args) => hasInstances(args[0]),
    // V8 is slow at the operator where it does not know the class.
    (value, args) =>
      args[0][Symbol.hasInstance] === inherits
        ? inherits.call(args[0], value)
        : value instanceof args[0],
  ],
  oneof: [arePrimitives, (value, args) => args.includes(value)],
  enum: [
    (args) => arePrimitives(heldBy(args[0])),
    (value, args) => enumValues(args[0]).includes(value),
  ],
  has: [
    (args) => (args.length > 1 ? args.every(isKey) : isKey(args[0])),
    (value, args) => {
      if (!isObjectOrFunction(value)) return false;
      for (let at = 0; at < args.length; at++) {
        if (!isPresent(value, args[at], value[args[at]])) return false;
      }
      return true;
    },
  ],
  matches: MATCHES,
  shape: [
    (args) =>
      isObjectLike(args[0]) &&
      !isArray(args[0]) &&
      !(args[0] instanceof RegExp) &&
      isInline(args[0]),
    MATCHES[1],
  ],
  and: [areInline, (value, args) => args.every((spec: unknown) => passesInline(spec, value))],
  or: [areInline, (value, args) => args.some((spec: unknown) => passesInline(spec, value))],
};
