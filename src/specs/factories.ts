// Every built-in test that takes arguments.
import { list, literal } from '../values/describe.js';
import { slip } from '../rules/errors.js';
import { createRule, RULE, type Rule } from '../rules/rule.js';
import { mapof, objectof } from '../modifiers/containers.js';
import { checkMessage } from '../modifiers/outcomes.js';
import { boundsRule, lengthRule, withinNumbers } from './bounds.js';
import { isClass, predicateRule, requireFunction } from './functions.js';
import { lazy } from './lazy.js';
import { and, or, toMessage } from './logic.js';
import { shapeRule } from './members.js';
import { ownRule, toRule, toRules } from './read.js';
import { hasRule, implementsRule, instanceofRule, likeRule } from './resemblance.js';
import { readDefinition } from './shape.js';
import { tuple } from './tuple.js';

export interface Factory {
  fewest: number;
  most: number;
  build: (args: unknown[]) => Rule;
  /** The answer without a rule being built, or undefined where the arguments need one. */
  shortcut: ((value: unknown, first: unknown, second: unknown) => boolean | undefined) | undefined;
}

export const factory = (
  fewest: number,
  most: number,
  build: Factory['build'],
  shortcut?: Factory['shortcut'],
): Factory => ({ fewest, most, build, shortcut });

const unary = (build: (argument: unknown) => Rule): Factory =>
  factory(1, 1, (args) => build(args[0]));

function oneofRule(values: unknown[]): Rule {
  const allowed = new Set(values);
  return createRule(
    'oneof',
    (value) => allowed.has(value),
    () => (values.length > 1 ? 'one of ' : '') + list(values, literal),
    { args: values, literal: true },
  );
}

function whereRule([spec, predicate, message]: unknown[]): Rule {
  const condition = ownRule(predicate) ?? predicateRule(requireFunction(predicate, 'where'));
  const own = toMessage(checkMessage(message));
  return and([toRule(spec), own ? { ...condition, message: own } : condition]);
}

function lazyRule(argument: unknown): Rule {
  const define = requireFunction(argument, 'lazy');
  // Calling a predicate, a guard or a class would give a literal, and that is a spec too.
  if (define.length || RULE in define || isClass(define))
    slip('lazy takes a function that gives a spec: () => spec');
  return lazy(() => toRule(define()));
}

export const FACTORIES: Record<string, Factory> = {
  min: factory(
    1,
    1,
    (args) => boundsRule('min', args),
    (value, low) => withinNumbers(value, low, Infinity),
  ),
  max: factory(
    1,
    1,
    (args) => boundsRule('max', args),
    (value, high) => withinNumbers(value, -Infinity, high),
  ),
  range: factory(2, 2, (args) => boundsRule('range', args), withinNumbers),
  lengthof: unary(lengthRule),
  instanceof: unary(instanceofRule),
  oneof: factory(1, Infinity, oneofRule),
  has: factory(1, Infinity, hasRule),
  like: unary(likeRule),
  implements: unary(implementsRule),
  matches: unary(toRule),
  and: factory(1, Infinity, (specs) => and(toRules(specs))),
  or: factory(1, Infinity, (specs) => or(toRules(specs))),
  where: factory(2, 3, whereRule),
  shape: unary((definition) => shapeRule(readDefinition(definition))),
  tuple: factory(0, Infinity, (specs) => tuple(toRules(specs))),
  record: factory(2, 2, ([key, value]) => objectof(toRule(value), toRule(key))),
  mapof: factory(2, 2, ([key, value]) => mapof(toRule(value), toRule(key))),
  lazy: unary(lazyRule),
};
