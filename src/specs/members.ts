// The rule behind shapes, `has`, `like` and `implements`: an object whose members pass.
import { throwUsageError } from '../rules/errors.js';
import { createRule, fault, toStrict, type Member, type Rule } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { kindRule } from '../rules/simple-rules.js';
import type { Mode } from '../rules/tags.js';
import { isKey } from '../values/collections.js';
import { describeKey, list, literal } from '../values/describe.js';
import { hasOwn, isPresent, ownData, type Indexable } from '../values/objects.js';
import { FITS, isRequired, modeFor, testOrder } from './shape-meaning.js';

/** What is expected of a key or an element that should not be there. */
export const ABSENT: Rule = createRule('absent', () => false);

/** `0` and `'0'` are the same key. */
export function toKey(key: unknown): string | symbol {
  if (!isKey(key)) throwUsageError(`${literal(key)} is no key; give each key by itself`);
  return typeof key === 'number' ? String(key) : key;
}

function hasOnly(object: Indexable, known: Set<PropertyKey>): boolean {
  for (const key in object) if (!known.has(key) && hasOwn(object, key)) return false;
  return true;
}

const [isString, isNumber, isBoolean] = ['string', 'number', 'boolean'].map(
  (kind) => kindRule(kind).test,
);

/** Whether one key of an object is as `rule` wants it, or may be absent and is. */
export function memberPasses(object: Indexable, key: PropertyKey, rule: Rule, run?: Run): boolean {
  const found = object[key];
  if (!isPresent(object, key, found)) return rule.absent;
  // A call of its own for each common test lets the engine inline it.
  const { test } = rule;
  if (test === isString) return isString(found);
  if (test === isNumber) return isNumber(found);
  return test === isBoolean ? isBoolean(found) : test(found, run);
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

export function membersRule(members: readonly Member[], mode: Mode): Rule {
  const fits = FITS[mode];
  const known = mode === 'strict' && new Set(members.map(({ key }) => key));
  const ordered = testOrder(members);
  return createRule(
    'shape',
    (value, run) =>
      fits(value) &&
      findFailing(ordered, value as Indexable, 0, run) < 0 &&
      (!known || hasOnly(value as Indexable, known)),
    (words) => {
      const text = list(members, ({ key, rule }) => {
        return `${describeKey(key)}${rule.absent ? '?' : ''}: ${words(rule)}`;
      });
      return text ? `{ ${text} }` : 'object';
    },
    {
      parts: members.map(({ rule }) => rule),
      args: [mode],
      members,
      fits,
      *faults(object: Indexable, run) {
        for (let index = -1; (index = findFailing(members, object, index + 1, run)) >= 0;) {
          const { key, rule } = members[index];
          const found = object[key];
          yield fault(rule, found, [key], isPresent(object, key, found) ? 'mismatch' : 'missing');
        }
        if (!known) return;
        for (const key of Object.keys(object)) {
          if (!known.has(key)) yield fault(ABSENT, ownData(object, key), [key], 'unexpected');
        }
      },
    },
  );
}

export function shapeRule(members: readonly Member[], strict?: boolean): Rule {
  if (strict) {
    return membersRule(
      members.map(({ key, rule }) => ({ key, rule: toStrict(rule) })),
      'strict',
    );
  }
  return membersRule(members, modeFor(members.some(isRequired)));
}

/** A shape written as `{ … }` in another spec, whose `.strict()` reaches it. */
export function literalShapeRule(members: readonly Member[]): Rule {
  const rule = shapeRule(members);
  rule.strict = () => shapeRule(members, true);
  return rule;
}
