import { checkCount } from '../rules/errors.js';
import type { RuleGuard } from '../rules/guard.js';
import { annotate, notesOf } from '../rules/notes.js';
import { toStrict, type Rule } from '../rules/rule.js';
import { isTransparent, roleOf } from '../rules/tags.js';
import { sameValueRules, unwrapped } from '../rules/walk.js';
import { tagsOf } from '../specs/branches.js';
import { guardOf } from '../specs/guard-methods.js';
import { lazy } from '../specs/lazy.js';
import { literalsOf } from '../specs/literals.js';
import { toRule } from '../specs/read.js';
import { isStrict, otherKeysRule } from '../specs/shape-meaning.js';
import { derive, isShape, partial } from '../specs/shape-methods.js';
import type { DeepPartial } from '../types/api.js';
import { idOf, isDuckTyped } from './joins/conjuncts.js';
import { inPlaceOf, withParts } from './joins/rebuild.js';

/** The branches of a union that are shapes, those of the unions inside it included. */
function shapeBranches(union: Rule): Rule[] {
  const holdsUnion = (rule: Rule): boolean => unwrapped(rule).some(({ tag }) => tag === 'or');
  return sameValueRules(union, holdsUnion).filter(
    (rule) => !holdsUnion(rule) && unwrapped(rule).some(isShape),
  );
}

/** The keys that tell a union's shapes apart: a literal in several of them, with different values. */
function tagKeysOf(union: Rule): PropertyKey[] {
  const tags = shapeBranches(union).flatMap(tagsOf);
  const areApart = (a: Rule, b: Rule): boolean => !literalsOf(a).some((value) => b.test(value));
  return tags
    .filter(({ key, rule }) =>
      tags.some((other) => other.key === key && areApart(rule, other.rule)),
    )
    .map(({ key }) => key);
}

const startsWithLazy = (rule: Rule): boolean =>
  sameValueRules(rule, (part) => !part.resolve).some(({ resolve }) => resolve);

/** A recursive guard may refer to its own partial self, which must not be rebuilt for ever. */
const alreadyPartial = /* @__PURE__ */ new WeakSet<Rule>();

function partialRule(root: Rule): Rule {
  const results = new Map<string, Rule>();
  const keyIds = new Map<PropertyKey, number>();
  const idOfKey = (key: PropertyKey): number =>
    keyIds.get(key) ?? keyIds.set(key, keyIds.size).get(key)!;

  /** `tags` are the keys that stay required in the shapes that see this same value. */
  function visit(rule: Rule, tags: PropertyKey[] = [], canResolve = false): Rule {
    if (alreadyPartial.has(rule) || isDuckTyped(rule) || notesOf(rule).condition) return rule;
    const name = [idOf(rule), canResolve, ...new Set(tags.map(idOfKey))].join();
    let result = results.get(name);
    if (result) return result;
    result = rebuild(rule, tags, canResolve);
    if (result !== rule) {
      // It is no longer the rule that its `id` names, and `.strict()` still reaches into it.
      result = annotate(result, { id: undefined });
      result.strict = rule.strict && (() => visit(toStrict(rule), tags));
      alreadyPartial.add(result);
    }
    results.set(name, result);
    return result;
  }

  function rebuild(rule: Rule, tags: PropertyKey[], canResolve: boolean): Rule {
    const later = (target: () => Rule): Rule =>
      inPlaceOf(
        rule,
        lazy(() => visit(target(), tags, true)),
      );
    if (rule.resolve) return later(rule.resolve);
    if (isShape(rule)) {
      const members = rule.members.map((member) =>
        tags.includes(member.key) && member.rule.literal
          ? member
          : { key: member.key, rule: partial(visit(member.rule)) },
      );
      const others = otherKeysRule(rule);
      return derive(rule, members, isStrict(rule), others && visit(others));
    }
    if (rule.tag === 'or') {
      // Its tags are behind a `lazy`, whose target may not exist until a check reaches it.
      if (!canResolve && startsWithLazy(rule)) return later(() => rule);
      const all = [...tags, ...tagKeysOf(rule)];
      return withParts(
        rule,
        rule.parts.map((part) => visit(part, all, canResolve)),
      );
    }
    if (isTransparent(rule) || rule.tag === 'custom') {
      return withParts(
        rule,
        rule.parts.map((part) => visit(part, tags, canResolve)),
      );
    }
    return roleOf(rule) === 'container'
      ? withParts(
          rule,
          rule.parts.map((part) => visit(part)),
        )
      : rule;
  }

  return visit(root);
}

/** A guard in which every key of every shape is optional, except the tag of a union. */
export const deepPartial = function deepPartial(...given: unknown[]): RuleGuard {
  const [spec] = checkCount('deepPartial', given, 1);
  return guardOf(partialRule(toRule(spec)), undefined, spec);
} as unknown as DeepPartial;
