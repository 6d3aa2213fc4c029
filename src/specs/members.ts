// The rule behind shapes, `has`, `like` and `implements`: an object whose members pass.
import { describeKey, list } from '../guards/describe.js';
import { isObject } from '../guards/kinds.js';
import {
  hasOwn,
  isArray,
  isHolder,
  isObjectLike,
  isPresent,
  ownData,
  type Indexable,
} from '../guards/objects.js';
import { createRule, fault, strictly, type Member, type Rule, type Test } from '../guards/rule.js';

/**
 * Which values may hold the members: any object but an array; kind `object`; the same with no
 * other keys; or any object or function.
 */
export type Mode = 'loose' | 'object' | 'strict' | 'holder';

const FITS: Record<Mode, (value: unknown) => boolean> = {
  loose: (value) => isObjectLike(value) && !isArray(value),
  object: isObject,
  strict: isObject,
  holder: isHolder,
};

/** What is expected of a key or an element that should not be there. */
export const ABSENT: Rule = createRule('absent', () => false);

function hasOnly(object: Indexable, members: readonly Member[], known: Set<PropertyKey>): boolean {
  let index = 0;
  for (const key in object) {
    // Keys mostly come in the order of the definition, which saves the look-up.
    if (key !== members[index++]?.key && !known.has(key) && hasOwn(object, key)) return false;
  }
  return true;
}

function membersTest(members: readonly Member[], fits: Test): Test {
  return (value, run) => {
    if (!fits(value)) return false;
    for (let index = 0; index < members.length; index++) {
      const { key, rule } = members[index];
      const found = (value as Indexable)[key];
      if (isPresent(value as Indexable, key, found) ? !rule.test(found, run) : !rule.absent) {
        return false;
      }
    }
    return true;
  };
}

export function membersRule(members: readonly Member[], mode: Mode): Rule {
  const fits = FITS[mode];
  const passes = membersTest(members, fits);
  const known = mode === 'strict' && new Set(members.map(({ key }) => key));
  return createRule(
    'shape',
    known
      ? (value, run) => passes(value, run) && hasOnly(value as Indexable, members, known)
      : passes,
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
        for (const { key, rule } of members) {
          const found = object[key];
          if (!isPresent(object, key, found)) {
            if (!rule.absent) yield fault(rule, undefined, [key], 'missing');
          } else if (!rule.test(found, run)) {
            yield fault(rule, found, [key]);
          }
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
      members.map(({ key, rule }) => ({ key, rule: strictly(rule) })),
      'strict',
    );
  }
  // With no required key, a Promise or a Date would pass, so a forgotten `await` would too.
  return membersRule(members, members.every(({ rule }) => rule.absent) ? 'object' : 'loose');
}

/** A shape written as `{ … }` in another spec, whose `.strict()` reaches it. */
export function literalShapeRule(members: readonly Member[]): Rule {
  const rule = shapeRule(members);
  rule.strict = () => shapeRule(members, true);
  return rule;
}
