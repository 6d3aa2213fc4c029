// Duck typing: `has`, `like`, `implements` and `instanceof`.
import { arrayof } from '../modifiers/containers.js';
import { throwUsageError } from '../rules/errors.js';
import { doubtful, isNegated } from '../rules/negation.js';
import { annotate } from '../rules/notes.js';
import { createRule, RULE, type Rule } from '../rules/rule.js';
import { kindRule } from '../rules/simple-rules.js';
import { describeValue, list, literal, quote } from '../values/describe.js';
import { isMap, isObject, isPlainObject, isSet, isTypedArray, kindOf } from '../values/kinds.js';
import {
  enumerableKeys,
  hasOwn,
  isArray,
  isFunction,
  isObjectOrFunction,
  isObjectPrototype,
  lineageOf,
  prototypesOf,
  type AnyFunction,
  type Indexable,
} from '../values/objects.js';
import { functionRule, instanceRule, isClass, nameOf } from './functions.js';
import { lazy } from './lazy.js';
import { membersRule, toKey } from './members.js';
import { holdsSpec, isUnmistakableSpec, passesSpecAmong } from './misplaced.js';
import { deeper, ownRule } from './read.js';

const PRESENT = createRule(
  'any',
  () => true,
  () => 'present',
);

const duckTyped = (rule: Rule): Rule => annotate(rule, { duckTyped: true });

/**
 * For a value that lacks a property. Under `not`, it throws if the value is a collection that holds
 * the key as an element, since `not.has` was then meant to ask about that. Otherwise it gives false.
 */
export function refuseHasOnCollection(value: unknown, keys: readonly unknown[]): false {
  if (!isNegated() || !isObjectOrFunction(value) || !(Symbol.iterator in value)) return false;
  const isList = isArray(value) || isTypedArray(value);
  const holds = (key: unknown): boolean =>
    isList
      ? Array.prototype.includes.call(value, key)
      : (isSet(value) || isMap(value)) && value.has(key);
  return (
    keys.some(holds) &&
    throwUsageError(
      "has asks for a property; for an element write includes(x), and for a Map's key map.has(key)",
    )
  );
}

export function hasRule(keys: unknown[]): Rule {
  const members = [...new Set(keys.map(toKey))].map((key) => ({ key, rule: PRESENT }));
  const rule = membersRule(members, 'holder');
  const { test } = rule;
  return {
    ...rule,
    test: (value) => test(value) || refuseHasOnCollection(value, keys),
    describe: () => `has(${list(keys, literal)})`,
    origin: ['has', keys],
  };
}

function memberKeysOf(sample: object): PropertyKey[] {
  const inherited = prototypesOf(sample)
    .filter((prototype) => !isObjectPrototype(prototype))
    .flatMap((prototype) => Reflect.ownKeys(prototype))
    .filter((key) => key !== 'constructor');
  return [...new Set([...Reflect.ownKeys(sample), ...inherited])];
}

export function likeRule(root: unknown): Rule {
  const rules = new Map<unknown, Rule | undefined>();
  const build = (sample: unknown, depth: number): Rule => {
    if (isFunction(sample) && isUnmistakableSpec(sample)) {
      const wasMeant = (value: unknown): boolean => passesSpecAmong([sample], value);
      return doubtful(
        kindRule('function'),
        wasMeant,
        'like takes a sample; for a spec, write matches(…)',
      );
    }
    if (!isObject(sample)) return kindRule(kindOf(sample));
    // A sample may be cyclic or shared, and then so may the value.
    if (rules.has(sample)) return lazy(() => rules.get(sample)!);
    rules.set(sample, undefined);
    const members = memberKeysOf(sample).map((key) => ({
      key,
      rule: build(sample[key], deeper(depth)),
    }));
    const rule = membersRule(members, 'object');
    rules.set(sample, rule);
    return rule;
  };
  return duckTyped(build(root, 0));
}

function memberRule(member: unknown, depth: number): Rule {
  const own = ownRule(member);
  if (own) return own;
  if (isFunction(member) && isClass(member)) return functionRule(member);
  if (isPlainObject(member)) return interfaceRule(member, deeper(depth));
  return isArray(member) && member.length === 1 && holdsSpec(member)
    ? arrayof(memberRule(member[0], deeper(depth)))
    : PRESENT;
}

function interfaceRule(iface: Indexable, depth: number): Rule {
  const members = enumerableKeys(iface).map((key) => ({
    key,
    rule: memberRule(iface[key], depth),
  }));
  return membersRule(members, 'holder');
}

export const implementsRule = (iface: unknown): Rule =>
  duckTyped(
    ownRule(iface) ??
      (isPlainObject(iface)
        ? interfaceRule(iface, 0)
        : throwUsageError(
            `implements takes a guard or an object literal, not ${describeValue(iface)}`,
          )),
  );

/** Whether the `instanceof` operator can do anything with this on its right. */
export const hasInstances = (target: unknown): target is AnyFunction =>
  isObjectOrFunction(target) &&
  !target[RULE] &&
  ((isFunction(target) &&
    (isObjectOrFunction(target.prototype) || /^"bound /.test(nameOf(target, '')))) ||
    hasOwn(target, Symbol.hasInstance));

export function instanceofRule(target: unknown): Rule {
  if (target && typeof target === 'string') {
    const test = (value: unknown): boolean => lineageOf(value).includes(target);
    return createRule('instanceof', test, () => 'instance of ' + quote(target), {
      args: [true],
      origin: ['instanceof', [target]],
    });
  }
  return hasInstances(target)
    ? instanceRule(target)
    : throwUsageError(`instanceof takes a class or its name, not ${describeValue(target)}`);
}
