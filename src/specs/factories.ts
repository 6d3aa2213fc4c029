// The definition of every built-in test that takes arguments.
import { mapof } from '../modifiers/containers.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { kindsOf, NAN, NUMBER, STRING } from '../rules/kinds.js';
import { createRule, RULE, type Rule } from '../rules/rule.js';
import {
  ARGUMENT_TESTS,
  type ArgumentTest,
  type ArgumentTestName,
} from '../values/argument-tests.js';
import { isKey, sizeOf } from '../values/collections.js';
import { describeValue, literal } from '../values/describe.js';
import { isArray, isObjectLike, isObjectOrFunction, isPresent } from '../values/objects.js';
import { boundsRule, type BoundsTag } from './bounds.js';
import { isClass, requireFunction } from './functions.js';
import { isInline, passesInline } from './inline.js';
import { lazy } from './lazy.js';
import { enumValues, heldBy } from './literals.js';
import { and } from './logic.js';
import { shapeRule } from './members.js';
import { enumRule, identityRule, withLiteralArgument } from './misplaced.js';
import { ownRule, readDefinition, toRule, toRules } from './read.js';
import { recordRule } from './record.js';
import {
  hasInstances,
  hasRule,
  implementsRule,
  instanceofRule,
  likeRule,
  refuseHasOnCollection,
} from './resemblance.js';
import { areCounts, isCount, isText, lengthRule, textRule } from './sizes.js';
import { tuple } from './tuple.js';
import { or } from './union.js';
import { whereRule } from './where.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- `accepts` vouches for what `test` is given */
/** The fast form of a test, which runs on an inspector without a rule being built. */
export type Shortcut = [
  /** Whether the arguments are good and ordinary. If not, the rule answers or refuses them. */
  accepts: (args: any[]) => boolean,
  test: (value: unknown, args?: any) => boolean,
];

/** A test that takes arguments. `parse` in other copies of the package reads the first three fields. */
export interface Factory {
  /** How many arguments it takes. */
  fewest: number;
  most: number;
  build: (args: unknown[]) => Rule;
  shortcut?: Shortcut | undefined;
  /** It can follow a guard, as in `type.string.startsWith('a')`. */
  isStep?: boolean;
  /** As a step after a string or a collection, it bounds the size. */
  followsKind?: boolean;
  /** Its arguments are values to compare with, and never specs. */
  takesValues?: boolean;
  /** Why nothing could pass this rule, if that is so. */
  whyUnsatisfiable?: ((rule: Rule) => string | false) | undefined;
}

/** Every field is set, so that none is read from a polluted `Object.prototype`. */
export const factory = (
  fewest: number,
  most: number,
  build: Factory['build'],
  more?: Partial<Factory>,
): Factory => ({
  fewest,
  most,
  build,
  shortcut: undefined,
  isStep: false,
  followsKind: false,
  takesValues: false,
  whyUnsatisfiable: undefined,
  ...more,
});

const unary = (build: (argument: unknown) => Rule, more?: Partial<Factory>): Factory =>
  factory(1, 1, (args) => build(args[0]), more);

const step = (...shortcut: Shortcut): Partial<Factory> => ({ shortcut, isStep: true });

function bound(tag: BoundsTag, ...shortcut: Shortcut): Factory {
  const count = tag === 'range' ? 2 : 1;
  const followsKind = tag !== 'above' && tag !== 'below';
  return factory(count, count, (args) => boundsRule(tag, args), {
    ...step(...shortcut),
    followsKind,
  });
}

function argumentTest(name: ArgumentTestName): Factory {
  const { takes, accepts, check, expects }: ArgumentTest<any> = ARGUMENT_TESTS[name];
  const build = (argument: unknown): Rule => {
    if (!accepts(argument))
      throwUsageError(`${name} takes ${takes}, not ${describeValue(argument)}`);
    const rule = createRule(
      name,
      (value) => check(value, argument),
      () => `${expects} ${literal(argument)}`,
      {
        args: [argument],
        origin: [name, [argument]],
      },
    );
    return isObjectOrFunction(argument) ? withLiteralArgument(rule, argument) : rule;
  };
  return unary(build, {
    ...step(
      (args) => accepts(args[0]) && !isObjectOrFunction(args[0]),
      (value, args) => check(value, args[0]),
    ),
    takesValues: true,
  });
}

function lazyRule(argument: unknown): Rule {
  const define = requireFunction(argument, 'lazy');
  // Calling a predicate, a guard or a class would give a literal, and that is a spec too.
  if (define.length || RULE in define || isClass(define))
    throwUsageError('lazy takes a function that gives a spec: () => spec');
  return lazy(() => toRule(define()));
}

const isNumber = (value: unknown): value is number => typeof value === 'number';

const ordinaryHasInstance = Function[Symbol.hasInstance];

/** An object among the values may be a mistake, which the rule looks out for. */
const arePrimitives = (values: readonly unknown[]): boolean =>
  values.length > 0 && !values.some(isObjectOrFunction);

const areInline: Shortcut[0] = (specs) => specs.every((spec) => isInline(spec));

export const MATCHES: Shortcut = [
  (args) => isInline(args[0]),
  (value, args) => passesInline(args[0], value),
];

// Each fast form is a function of its own, so that an engine optimises each for its own arguments.
export const FACTORIES: Record<string, Factory> = {
  min: bound(
    'min',
    (args) => isNumber(args[0]) && args[0] === args[0],
    (value, args) => isNumber(value) && value >= args[0],
  ),
  max: bound(
    'max',
    (args) => isNumber(args[0]) && args[0] === args[0],
    (value, args) => isNumber(value) && value <= args[0],
  ),
  range: bound(
    'range',
    (args) => isNumber(args[0]) && isNumber(args[1]) && args[0] <= args[1],
    (value, args) => isNumber(value) && value >= args[0] && value <= args[1],
  ),
  above: bound(
    'above',
    (args) => isNumber(args[0]) && args[0] < Infinity,
    (value, args) => isNumber(value) && value > args[0],
  ),
  below: bound(
    'below',
    (args) => isNumber(args[0]) && args[0] > -Infinity,
    (value, args) => isNumber(value) && value < args[0],
  ),
  lengthof: factory(1, 2, lengthRule, {
    ...step(
      (args) => areCounts(args[0], args[args.length - 1]),
      (value, args) => {
        const size = sizeOf(value)!;
        return size >= args[0] && size <= args[args.length - 1];
      },
    ),
    whyUnsatisfiable: ({ parts: [size] }) =>
      !(kindsOf(size) & (NUMBER | NAN)) &&
      'The spec of lengthof must pass numbers; write lengthof(min, max)',
  }),
  text: factory(
    1,
    2,
    textRule,
    step(
      (args) => (args.length > 1 ? areCounts(args[0], args[1]) : isCount(args[0])),
      (value, args) => isText(value, args[0], args.length > 1 ? args[1] : Infinity),
    ),
  ),
  enum: unary(
    enumRule,
    step(
      (args) => arePrimitives(heldBy(args[0])),
      (value, args) => enumValues(args[0]).includes(value),
    ),
  ),
  instanceof: unary(
    instanceofRule,
    step(
      (args) => hasInstances(args[0]),
      // V8 is slow at the operator where it does not know the class.
      (value, args) =>
        args[0][Symbol.hasInstance] === ordinaryHasInstance
          ? ordinaryHasInstance.call(args[0], value)
          : value instanceof args[0],
    ),
  ),
  oneof: factory(
    1,
    Infinity,
    (values) => identityRule(values),
    step(arePrimitives, (value, args) => args.includes(value)),
  ),
  has: factory(
    1,
    Infinity,
    hasRule,
    step(
      (args) => (args.length > 1 ? args.every(isKey) : isKey(args[0])),
      (value, args) => {
        if (!isObjectOrFunction(value)) return false;
        for (let at = 0; at < args.length; at++) {
          if (!isPresent(value, args[at], value[args[at]]))
            return refuseHasOnCollection(value, args);
        }
        return true;
      },
    ),
  ),
  like: unary(likeRule),
  implements: unary(implementsRule),
  matches: unary(toRule, step(...MATCHES)),
  and: factory(1, Infinity, (specs) => and(toRules(specs)), {
    shortcut: [
      areInline,
      (value, args) => args.every((spec: unknown) => passesInline(spec, value)),
    ],
  }),
  or: factory(1, Infinity, (specs) => or(toRules(specs)), {
    shortcut: [areInline, (value, args) => args.some((spec: unknown) => passesInline(spec, value))],
  }),
  where: factory(2, 3, ([spec, predicate, options]) => whereRule(toRule(spec), predicate, options)),
  shape: unary((definition) => shapeRule(readDefinition(definition)), {
    shortcut: [
      (args) =>
        isObjectLike(args[0]) &&
        !isArray(args[0]) &&
        !(args[0] instanceof RegExp) &&
        isInline(args[0]),
      MATCHES[1],
    ],
  }),
  tuple: factory(0, Infinity, (specs) =>
    tuple(specs.map((spec) => ownRule(spec, true) ?? toRule(spec))),
  ),
  record: factory(2, 2, ([key, value]) => recordRule(toRule(key), toRule(value)), {
    whyUnsatisfiable: ({ parts: [, key] }) =>
      !(kindsOf(key) & (STRING | NUMBER | NAN)) &&
      'The key spec of record must pass strings or numbers; for other keys, use a Map and mapof',
  }),
  mapof: factory(2, 2, ([key, value]) => mapof(toRule(value), toRule(key))),
  lazy: unary(lazyRule),
};

for (const name of Object.keys(ARGUMENT_TESTS))
  FACTORIES[name] = argumentTest(name as ArgumentTestName);

/** For `parse`, which must keep opening a stored definition even if nothing can pass it. */
export const buildRule = (name: string, { fewest, most, build }: Factory, args: unknown[]): Rule =>
  build(checkCount(name, args, fewest, most));

/** Builds a test that a program has called, and refuses it if nothing could pass. */
export function buildSatisfiable(name: string, factory: Factory, args: unknown[]): Rule {
  const rule = buildRule(name, factory, args);
  const reason = factory.whyUnsatisfiable?.(rule);
  return reason ? throwUsageError(reason) : rule;
}
