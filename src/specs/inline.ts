// A spec written in a call is new each time, and building its rule costs more than using it.
import type { RuleGuard } from '../rules/guard.js';
import { RULE, type Rule } from '../rules/rule.js';
import { hasOwn, isArray, isFunction, isObjectLike, isPresent } from '../values/objects.js';
import type { Indexable } from '../values/objects.js';
import { sameValueZero } from './literals.js';
import { memberPasses } from './members.js';
import { toRule, toRules } from './read.js';
import { FITS, modeFor } from './shape-meaning.js';

const MAX_DEPTH = 8;

/** For a longer array it is faster to build the rule. */
const LONGEST_LIST = 8;

const [STRING, NUMBER, BOOLEAN] = toRules([String, Number, Boolean]);

/** `toRule`, with the commonest answers in a function that is small enough to be inlined. */
export function ruleOf(spec: unknown): Rule {
  if (spec === String) return STRING;
  if (spec === Number) return NUMBER;
  if (spec === Boolean) return BOOLEAN;
  const own = isFunction(spec) && (spec as Partial<RuleGuard>)[RULE];
  return typeof own === 'object' && own.tag !== 'rest' ? own : toRule(spec);
}

/**
 * Whether `passesInline` can run this spec: it is valid, ordinary, and has no `lazy`. Without
 * `thorough` it skips two slow checks, and then only a `false` from `passesInline` can be trusted.
 */
export function isInline(spec: unknown, thorough = true, depth = 0): boolean {
  if (isFunction(spec)) return !ruleOf(spec).deep;
  if (!isObjectLike(spec)) return spec !== undefined;
  if (depth++ > MAX_DEPTH || spec['~standard']) return false;
  const prototype =
    !thorough && spec.constructor === Object ? Object.prototype : Object.getPrototypeOf(spec);
  if (prototype !== Object.prototype) {
    return prototype === RegExp.prototype
      ? !(spec.global || spec.sticky)
      : isArray(spec) && spec.length === 1 && isInline(spec[0], thorough, depth);
  }
  let hasRequired = false;
  for (const key in spec) {
    const member = spec[key];
    if (!hasOwn(spec, key)) return false;
    const rule = isFunction(member) ? ruleOf(member) : undefined;
    // A recursive call is not inlined, so strings, the commonest literals, skip it.
    if (rule ? rule.deep : typeof member !== 'string' && !isInline(member, thorough, depth))
      return false;
    hasRequired ||= !rule?.absent;
  }
  // A symbol key that is the only required one changes which values fit.
  if (!thorough) return hasRequired || isInline(spec, true, depth - 1);
  return !Object.getOwnPropertySymbols(spec).length;
}

function passesShape(definition: Indexable, value: Indexable): boolean {
  if (!FITS.loose(value)) return false;
  let hasRequired = false;
  let hasOthers = false;
  // Literal members are tested first and the others second, which is the order of `testOrder`.
  for (let literals = true; ; literals = false) {
    for (const key in definition) {
      const spec = definition[key];
      const rule = isFunction(spec) ? ruleOf(spec) : undefined;
      hasRequired ||= !rule?.absent;
      if ((rule ? rule.literal : !isObjectLike(spec)) !== literals) {
        hasOthers = true;
        continue;
      }
      if (rule) {
        if (!memberPasses(value, key, rule)) return false;
      } else {
        const found = value[key];
        if (!isPresent(value, key, found)) return false;
        if (typeof spec === 'string' ? spec !== found : !passesInline(spec, found)) return false;
      }
    }
    if (!hasRequired && !FITS[modeFor(hasRequired)](value)) return false;
    if (!literals || !hasOthers) return true;
  }
}

/** The answer of `toRule(spec)`, for a spec that `isInline`. */
export function passesInline(spec: unknown, value: unknown): boolean {
  if (isFunction(spec)) return ruleOf(spec).test(value);
  if (!isObjectLike(spec)) return sameValueZero(spec, value);
  if (spec instanceof RegExp)
    return typeof value === 'string' && !!RegExp.prototype.exec.call(spec, value);
  if (!isArray(spec)) return passesShape(spec, value as Indexable);
  if (!isArray(value)) return false;
  if (value.length > LONGEST_LIST) return toRule(spec).test(value);
  for (let index = 0; index < value.length; index++) {
    if (!passesInline(spec[0], value[index])) return false;
  }
  return true;
}
