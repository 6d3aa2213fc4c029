// What the decoder asks of a rule.
import {
  ANY_KIND,
  BIGINT,
  BOOLEAN,
  kindsOf,
  NUMBER,
  STRING,
  type Kinds,
} from '../../rules/kinds.js';
import type { Rule } from '../../rules/rule.js';
import { roleOf, type Standard } from '../../rules/tags.js';
import { sameValueRules, walk } from '../../rules/walk.js';
import { isStrict, otherKeysRule, type Shape } from '../../specs/shape-meaning.js';
import { isTagKind } from '../../values/kinds.js';
import { attempt } from '../../values/stack.js';
import { isDuckTyped, partsOf, type Conjunct } from '../joins/conjuncts.js';
import { inputOf } from './source.js';

/** Whether the decoder builds a new value for this container. `has` and `like` keep theirs whole. */
export const isRebuilt = ({ rule }: Pick<Conjunct, 'rule'>): boolean =>
  roleOf(rule) === 'container' && !isDuckTyped(rule);

export const isShape = (rule: Rule): rule is Shape =>
  rule.tag === 'shape' || rule.tag === 'looseShape';

export const isRecord = ({ tag }: Rule): boolean => tag === 'objectof' || tag === 'of';

export const isTuple = ({ tag }: Rule): boolean => tag === 'tuple' || tag === 'restTuple';

export const isArrayRule = (rule: Rule): boolean =>
  rule.tag === 'array' || rule.tag === 'arrayof' || isTuple(rule);

export const isSetRule = ({ tag }: Rule): boolean => tag === 'setof' || tag === 'objectSet';

/** Whether it goes into a Set or a Map. */
export const isCollectionRule = ({ tag }: Rule): boolean =>
  tag === 'setof' || tag === 'mapof' || tag === 'of';

/** Whether text can give it its elements. */
export const isList = (rule: Rule): boolean =>
  isArrayRule(rule) || isSetRule(rule) || rule.tag === 'of';

/** A class, or a kind such as `objectMap` or `error`. */
export const isClassTest = ({ tag }: Rule): boolean =>
  tag === 'instanceof' || tag === 'error' || tag === 'thenable' || isTagKind(tag);

/** What a record or a loose shape asks of the value under a key that it does not name. */
export const otherKeysOf = (rule: Rule): Rule | undefined =>
  isRecord(rule) ? rule.parts[0] : otherKeysRule(rule);

export const refusesOtherKeys = (rule: Rule): boolean => isShape(rule) && isStrict(rule);

/** An earlier copy of the package keeps no schema in its rule, which is then a test like any other. */
export const standardIn = (rule: Rule): Standard | undefined =>
  rule.tag === 'foreign' && rule.args.length && !isDuckTyped(rule) ? rule.args[0] : undefined;

/** A transform, a decoder or another library's schema: each gives an output of its own. */
export const isConverter = (rule: Rule): boolean => !!(inputOf(rule) ?? standardIn(rule));

/** The parts that are given the same input as the rule itself. */
export function inputPartsOf(rule: Rule): Rule[] {
  const input = inputOf(rule);
  if (input) return [input];
  return roleOf(rule) === 'wrapper' || roleOf(rule) === 'union' ? partsOf(rule) : [];
}

const knownKinds = /* @__PURE__ */ new WeakMap<Rule, Kinds>();

/** Like `kindsOf`, but it follows `lazy` and decoders, and leaves out what `optional` adds. */
export function inputKindsOf(rule: Rule): Kinds {
  const parts = inputPartsOf(rule);
  if (!parts.length) return kindsOf(rule);
  if (!knownKinds.has(rule)) {
    // In an `and`, the tests after a converter are for its output.
    const last = parts.findIndex((part) => sameValueRules(part).some(isConverter));
    const kinds = parts.map(inputKindsOf);
    knownKinds.set(
      rule,
      roleOf(rule) === 'union'
        ? kinds.reduce((all, one) => all | one)
        : kinds.slice(0, last + 1 || undefined).reduce((all, one) => all & one, ANY_KIND),
    );
  }
  return knownKinds.get(rule)!;
}

/** Whether one text could be the whole of the value. */
export const takesText = (rule: Rule): boolean =>
  !!(inputKindsOf(rule) & (STRING | NUMBER | BOOLEAN | BIGINT));

// A function that makes a new `lazy` each time has no end of parts.
const MAX_LAZY_TARGETS = 1000;

/** The rule and all its parts at any depth. A `lazy` that cannot be read yet is passed over. */
export function allRulesIn(root: Rule): Rule[] {
  let targets = 0;
  return walk(root, (rule) =>
    rule.resolve && targets++ < MAX_LAZY_TARGETS ? [attempt(rule.resolve, rule)] : rule.parts,
  );
}

const knownConverting = /* @__PURE__ */ new WeakMap<Rule, boolean>();

/** Like `rule.converts`, but it also looks behind each `lazy`. */
export function holdsTransform(rule: Rule): boolean {
  if (!rule.deep || rule.converts) return rule.deep;
  if (!knownConverting.has(rule)) {
    const reached = allRulesIn(rule);
    const holds = reached.some(inputOf);
    for (const known of holds ? [rule] : reached) knownConverting.set(known, holds);
  }
  return knownConverting.get(rule)!;
}
