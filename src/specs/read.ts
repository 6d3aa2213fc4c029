// Reads a spec, which is anything that a user may write where a guard is expected, into a rule.
import { arrayof } from '../modifiers/containers.js';
import { throwUsageError } from '../rules/errors.js';
import { createRule, RULE, standalone, type Member, type Rule } from '../rules/rule.js';
import { kindRule } from '../rules/simple-rules.js';
import { describeKey, describeValue, escapeControls } from '../values/describe.js';
import { isPlainObject, kindOf } from '../values/kinds.js';
import {
  enumerableKeys,
  isArray,
  isFunction,
  isObjectOrFunction,
  type Indexable,
} from '../values/objects.js';
import { foreignRule, standardOf } from './foreign.js';
import { functionRule } from './functions.js';
import { oneofRule } from './literals.js';
import { literalShapeRule } from './members.js';

const MAX_SPEC_DEPTH = 500;

function patternRule(original: RegExp): Rule {
  // A copy, so that no `lastIndex` is shared with the user or carried from call to call.
  const pattern = new RegExp(original.source, original.flags);
  return createRule(
    'pattern',
    (value) => {
      pattern.lastIndex = 0;
      return typeof value === 'string' && pattern.test(value);
    },
    () => 'string matching ' + escapeControls(String(pattern)),
    { args: [pattern], origin: ['matches', [original]] },
  );
}

/** The rule of a guard, of `type({…})` or of another library's schema. */
export function ownRule(spec: unknown, mayBeRest?: boolean): Rule | undefined {
  if (!isObjectOrFunction(spec)) return undefined;
  const rule = spec[RULE] as Rule | string | undefined;
  if (rule)
    return typeof rule === 'string' ? throwUsageError(rule) : mayBeRest ? rule : standalone(rule);
  const standard = standardOf(spec);
  return standard && foreignRule(standard);
}

/** The next depth of a nested spec, which must not pass the limit. */
export function deeper(depth: number): number {
  return depth < MAX_SPEC_DEPTH
    ? depth + 1
    : throwUsageError('This spec holds itself or nests too deeply; use type.lazy(() => …)');
}

export function readMembers(definition: Indexable, depth = 0): Member[] {
  return enumerableKeys(definition).map((key) => {
    const spec = definition[key];
    if (spec === undefined)
      throwUsageError(
        `The spec for ${describeKey(key)} is undefined; look for a misspelt step, or write type.undefined`,
      );
    return { key, rule: toRule(spec, deeper(depth)) };
  });
}

function arrayRule(spec: unknown[], depth: number): Rule {
  if (spec.length > 1)
    throwUsageError('[spec] holds one spec for all elements; use type.tuple(…) for several');
  return spec.length ? arrayof(toRule(spec[0], deeper(depth))) : kindRule('array');
}

/** Reads any spec. Whatever is no spec is a UsageError, never a rule that passes everything. */
export function toRule(spec: unknown, depth = 0): Rule {
  if (spec === undefined) throwUsageError('undefined is no spec; to match it, use type.undefined');
  if (!isObjectOrFunction(spec)) return oneofRule([spec]);
  const rule = ownRule(spec);
  if (rule) return rule;
  if (isFunction(spec)) return functionRule(spec);
  if (isArray(spec)) return arrayRule(spec, depth);
  if (isPlainObject(spec)) return literalShapeRule(readMembers(spec, depth));
  return kindOf(spec) === 'regExp'
    ? patternRule(spec)
    : throwUsageError(`${describeValue(spec)} is no spec; use type.oneof(…) or type.like(…)`);
}

export const toRules = (specs: unknown[]): Rule[] => specs.map((spec) => toRule(spec));

/** An object literal that is not also a guard or a schema. */
export const isBareObject = (spec: unknown): spec is Indexable =>
  !ownRule(spec) && isPlainObject(spec);

export function readDefinition(definition: unknown): Member[] {
  return isBareObject(definition)
    ? readMembers(definition)
    : throwUsageError(
        'A shape takes an object literal of specs; join guards with extend or type.and(…)',
      );
}
