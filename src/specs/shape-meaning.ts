// What a shape means. Its rule, inline patterns, `compile` and JSON Schema all ask here.
import type { Member, Rule, RuleOf } from '../rules/rule.js';
import type { Mode } from '../rules/tags.js';
import { isObject } from '../values/kinds.js';
import { isArray, isObjectOrFunction, isObjectLike } from '../values/objects.js';

export const FITS: Record<Mode, (value: unknown) => boolean> = {
  loose: (value) => isObjectLike(value) && !isArray(value),
  object: isObject,
  strict: isObject,
  holder: isObjectOrFunction,
};

/** Whether the key must be there, as `isPresent` counts it. If it is there, its value must pass. */
export const isRequired = ({ rule }: Member): boolean => !rule.absent;

/** A shape with no required key takes only the kind `object`, or it would pass a Promise or a Date. */
export const modeFor = (hasRequired: boolean): Mode => (hasRequired ? 'loose' : 'object');

export type Shape = RuleOf<'shape' | 'looseShape'>;

/** A loose shape's rule for the keys that are not its members. */
export const otherKeysRule = (rule: Rule): Rule | undefined =>
  rule.tag === 'looseShape' ? rule.parts.at(-1) : undefined;

/** Whether it refuses own enumerable string keys other than its members'. */
export const isStrict = ({ args }: Shape): boolean => args[0] === 'strict';

/** The order of testing. Literals go first, so a union leaves a wrong branch before going deep. */
export const testOrder = (members: readonly Member[]): Member[] =>
  [...members].sort((a, b) => +b.rule.literal - +a.rule.literal);
