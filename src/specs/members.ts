// The rule behind shapes, `has`, `like` and `implements`: an object whose members pass.
import { throwUsageError } from '../rules/errors.js';
import { createRule, fault, toStrict, type Member, type Rule } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { alsoPasses, roleOf, type Mode } from '../rules/tags.js';
import { sameValueRules } from '../rules/walk.js';
import { callTest } from '../values/call-test.js';
import { isKey } from '../values/collections.js';
import { describeKey, list, literal } from '../values/describe.js';
import { hasOwn, isPresent, ownData, type Indexable } from '../values/objects.js';
import { attempt } from '../values/stack.js';
import { FITS, isRequired, modeFor, testOrder } from './shape-meaning.js';

/** What is expected of a key or an element that should not be there. */
export const ABSENT: Rule = createRule('absent', () => false);

/** `0` and `'0'` are the same key. */
export function toKey(key: unknown): string | symbol {
  if (!isKey(key)) throwUsageError(`${literal(key)} is no key; give each key by itself`);
  return typeof key === 'number' ? String(key) : key;
}

/** Without a rule for them, there must be no other keys. */
function otherKeysPass(
  object: Indexable,
  known: Set<PropertyKey>,
  others?: Rule,
  run?: Run,
): boolean {
  for (const key in object) {
    if (!known.has(key) && hasOwn(object, key) && !others?.test(object[key], run)) return false;
  }
  return true;
}

/** Whether one key of an object is as `rule` wants it, or may be absent and is. */
export function memberPasses(object: Indexable, key: PropertyKey, rule: Rule, run?: Run): boolean {
  const found = object[key];
  return isPresent(object, key, found) ? callTest(rule.test, found, run) : rule.absent;
}

/** The index of the first member from `index` on that fails, or -1. */
function findFailing(
  members: readonly Member[],
  object: Indexable,
  index: number,
  run?: Run,
): number {
  for (; index < members.length; index++) {
    const { key, rule } = members[index];
    if (!memberPasses(object, key, rule, run)) return index;
  }
  return -1;
}

const namesUndefined = (rule: Rule): boolean =>
  rule.tag === 'undefined' || !!alsoPasses(rule)?.includes(undefined);

/** The likely reason why a member that is required was not found. */
export function hintForMissing(
  object: Indexable,
  { key, rule }: Member,
  members: readonly Member[],
): string | undefined {
  const lower = typeof key === 'string' && key.toLowerCase();
  const isVariant = (other: string): boolean =>
    other.length === (key as string).length &&
    other.toLowerCase() === lower &&
    !members.some((member) => member.key === other);
  const variant = attempt(() => Object.keys(object), []).find(isVariant);
  if (variant) return `the key ${describeKey(variant)} differs only in letter case`;
  return sameValueRules(rule, (part) => roleOf(part) !== 'test').some(namesUndefined)
    ? 'for a key that may be absent, its spec must start with optional'
    : undefined;
}

/** With `others` it is a loose shape, and every key that is not a member must pass that rule. */
export function membersRule(members: readonly Member[], mode: Mode, others?: Rule): Rule {
  const fits = FITS[mode];
  const parts = members.map(({ rule }) => rule);
  const checksOthers = mode === 'strict' || (others && others.tag !== 'any');
  const known = checksOthers && new Set(members.map(({ key }) => key));
  const ordered = testOrder(members);
  return createRule(
    others ? 'looseShape' : 'shape',
    (value, run) =>
      fits(value) &&
      findFailing(ordered, value as Indexable, 0, run) < 0 &&
      (!known || otherKeysPass(value as Indexable, known, others, run)),
    (words) => {
      const entries = members.length
        ? [
            list(
              members,
              ({ key, rule }) => `${describeKey(key)}${rule.absent ? '?' : ''}: ${words(rule)}`,
            ),
          ]
        : [];
      if (others) entries.push('[key]: ' + words(others));
      return entries.length ? `{ ${entries.join(', ')} }` : 'object';
    },
    {
      parts: others ? [...parts, others] : parts,
      args: [mode],
      origin: others && ['shape', []],
      members,
      fits,
      *faults(object: Indexable, run) {
        for (let index = -1; (index = findFailing(members, object, index + 1, run)) >= 0;) {
          const { key, rule } = members[index];
          const found = object[key];
          yield isPresent(object, key, found)
            ? fault(rule, found, [key])
            : fault(rule, found, [key], 'missing', hintForMissing(object, members[index], members));
        }
        if (!known) return;
        for (const key of Object.keys(object)) {
          if (known.has(key)) continue;
          if (!others) yield fault(ABSENT, ownData(object, key), [key], 'unexpected');
          else if (!others.test(object[key], run)) yield fault(others, object[key], [key]);
        }
      },
    },
  );
}

export function shapeRule(members: readonly Member[], strict?: boolean, others?: Rule): Rule {
  if (strict) {
    return membersRule(
      members.map(({ key, rule }) => ({ key, rule: toStrict(rule) })),
      'strict',
    );
  }
  return membersRule(members, modeFor(members.some(isRequired)), others);
}

/** A shape written as `{ … }` in another spec, whose `.strict()` reaches it. */
export function literalShapeRule(members: readonly Member[]): Rule {
  const rule = shapeRule(members);
  rule.strict = () => shapeRule(members, true);
  return rule;
}
