// The guard of a shape, with the methods that derive other shapes from it.
import { isKey } from '../values/collections.js';
import { literal } from '../values/describe.js';
import { checkCount, slip } from '../rules/errors.js';
import { createGuard, type RuleGuard } from '../rules/guard.js';
import type { Member, Rule, RuleOf } from '../rules/rule.js';
import { nullable, optional } from '../modifiers/wrappers.js';
import { shapeRule } from './members.js';
import { isBareObject, readMembers } from './read.js';
import { isStrict } from './shape-meaning.js';

export function readDefinition(definition: unknown): Member[] {
  return isBareObject(definition)
    ? readMembers(definition)
    : slip('A shape takes an object literal of specs; join finished shapes with type.and(…)');
}

/** `0` and `'0'` are the same key. */
export function toKey(key: unknown): string | symbol {
  if (!isKey(key)) slip(`${literal(key)} is no key; give each key as an argument of its own`);
  return typeof key === 'number' ? String(key) : key;
}

const partial = (rule: Rule): Rule =>
  rule.absent && (rule.tag === 'optional' || rule.tag === 'maybe') ? rule : optional(rule);

function required(rule: Rule): Rule {
  if (!rule.absent) return rule;
  const inner = required(rule.parts[0]);
  return rule.tag === 'maybe' ? nullable(inner) : inner;
}

function shapeMethods(shape: RuleOf<'shape'>): object {
  const { members } = shape;
  const derive = (next: readonly Member[], strict = isStrict(shape)): RuleGuard =>
    guardOf(shapeRule(next, strict));

  const select = (keys: unknown[], keep: boolean): RuleGuard => {
    const chosen: PropertyKey[] = keys.map(toKey);
    for (const wanted of chosen) {
      if (!members.some(({ key }) => key === wanted))
        slip(`The shape has no key ${literal(wanted)}`);
    }
    return derive(members.filter(({ key }) => chosen.includes(key) === keep));
  };

  const change = (update: (rule: Rule) => Rule): RuleGuard =>
    derive(members.map(({ key, rule }) => ({ key, rule: update(rule) })));

  const takes =
    (name: string, count: number, method: (argument: unknown) => RuleGuard) =>
    (...given: unknown[]): RuleGuard =>
      method(checkCount(name, given, count)[0]);

  return {
    pick: (...keys: unknown[]) => select(checkCount('pick', keys, 1, Infinity), true),
    omit: (...keys: unknown[]) => select(keys, false),
    partial: takes('partial', 0, () => change(partial)),
    required: takes('required', 0, () => change(required)),
    strict: takes('strict', 0, () => derive(members, true)),
    extend: takes('extend', 1, (definition) => {
      const merged = [...members, ...readDefinition(definition)];
      return derive([...new Map(merged.map((member) => [member.key, member])).values()]);
    }),
  };
}

/** The guard of any rule. A shape's has the shape methods. */
export function guardOf(rule: Rule, check?: (value: unknown) => boolean): RuleGuard {
  const guard = createGuard(rule, check);
  return rule.tag === 'shape' && rule.args[0] !== 'holder'
    ? Object.assign(guard, shapeMethods(rule))
    : guard;
}
