// Every built-in test that takes arguments.
import { mapof } from '../modifiers/containers.js';
import { throwUsageError } from '../rules/errors.js';
import { RULE, type Rule } from '../rules/rule.js';
import { boundsRule, type BoundsTag } from './bounds.js';
import { isClass, requireFunction } from './functions.js';
import { lazy } from './lazy.js';
import { and } from './logic.js';
import { shapeRule } from './members.js';
import { enumRule, identityRule } from './misplaced.js';
import { ownRule, readDefinition, toRule, toRules } from './read.js';
import { recordRule } from './record.js';
import { hasRule, implementsRule, instanceofRule, likeRule } from './resemblance.js';
import { lengthRule, textRule } from './sizes.js';
import { NUMBERS, sortsOf } from './sorts.js';
import { tuple } from './tuple.js';
import { or } from './union.js';
import { whereRule } from './where.js';

export interface Factory {
  fewest: number;
  most: number;
  build: (args: unknown[]) => Rule;
}

export const factory = (fewest: number, most: number, build: Factory['build']): Factory => ({
  fewest,
  most,
  build,
});

const unary = (build: (argument: unknown) => Rule): Factory =>
  factory(1, 1, (args) => build(args[0]));

const bounds = (tag: BoundsTag, count = 1): Factory =>
  factory(count, count, (args) => boundsRule(tag, args));

function lazyRule(argument: unknown): Rule {
  const define = requireFunction(argument, 'lazy');
  // Calling a predicate, a guard or a class would give a literal, and that is a spec too.
  if (define.length || RULE in define || isClass(define))
    throwUsageError('lazy takes a function that gives a spec: () => spec');
  return lazy(() => toRule(define()));
}

/**
 * Refuses a test whose part plainly passes nothing that it would be given. `parse` does not ask,
 * since a definition that has been stored must keep opening.
 */
export function assertSatisfiable(factory: Factory, rule: Rule): Rule {
  if (factory === FACTORIES.record && !sortsOf(rule.parts[1])) {
    throwUsageError(
      'The key spec of record must pass strings or numbers; for other keys, use a Map and mapof',
    );
  }
  if (factory === FACTORIES.lengthof && !(sortsOf(rule.parts[0]) & NUMBERS)) {
    throwUsageError('The spec of lengthof must pass numbers; write lengthof(min, max)');
  }
  return rule;
}

export const FACTORIES: Record<string, Factory> = {
  min: bounds('min'),
  max: bounds('max'),
  range: bounds('range', 2),
  above: bounds('above'),
  below: bounds('below'),
  lengthof: factory(1, 2, lengthRule),
  text: factory(1, 2, textRule),
  enum: unary(enumRule),
  instanceof: unary(instanceofRule),
  oneof: factory(1, Infinity, identityRule),
  has: factory(1, Infinity, hasRule),
  like: unary(likeRule),
  implements: unary(implementsRule),
  matches: unary(toRule),
  and: factory(1, Infinity, (specs) => and(toRules(specs))),
  or: factory(1, Infinity, (specs) => or(toRules(specs))),
  where: factory(2, 3, whereRule),
  shape: unary((definition) => shapeRule(readDefinition(definition))),
  tuple: factory(0, Infinity, (specs) =>
    tuple(specs.map((spec) => ownRule(spec, true) ?? toRule(spec))),
  ),
  record: factory(2, 2, ([key, value]) => recordRule(toRule(key), toRule(value))),
  mapof: factory(2, 2, ([key, value]) => mapof(toRule(value), toRule(key))),
  lazy: unary(lazyRule),
};
