// The guards that a decoder runs beside its readers, each a little unlike the spec's own.
import type { Rule, Test } from '../../rules/rule.js';
import { kindRule } from '../../rules/simple-rules.js';
import { lazy } from '../../specs/lazy.js';
import { entryIn } from '../../values/collections.js';
import { isObjectOrFunction } from '../../values/objects.js';
import { inPlaceOf, withParts } from '../joins/rebuild.js';
import { isDuckTyped, roleOf } from '../joins/conjuncts.js';
import { standardIn } from './foreign.js';
import type { UnionRun } from './job.js';

const rememberingRules = /* @__PURE__ */ new WeakMap<Rule, Rule>();

const remember =
  (union: Rule): Test =>
  (value, run) => {
    if (!isObjectOrFunction(value)) return union.test(value, run);
    const answers = entryIn((run as UnionRun).answers, union, Map<unknown, boolean>);
    if (!answers.has(value)) answers.set(value, union.test(value, run));
    return answers.get(value)!;
  };

/**
 * The rule, with the unions inside it remembering their answers. Text fails only at the leaves, so
 * nested unions would otherwise try every combination. A `lazy` remembers by itself.
 */
export function remembering(rule: Rule): Rule {
  if (rule.deep || rule.literal || roleOf(rule) === 'test') return rule;
  let result = rememberingRules.get(rule);
  if (!result) {
    result = withParts(rule, rule.parts.map(remembering));
    if (rule.tag === 'or' && rule.parts.some((part) => part.parts.length)) {
      result = { ...result, deep: true, test: remember(result) };
    }
    rememberingRules.set(rule, result);
  }
  return result;
}

/** The guard of a decoder's output, where another library's schema has had its say. */
export function forOutput(root: Rule): Rule {
  const results = new Map<Rule, Rule>();
  function convert(rule: Rule): Rule {
    if (standardIn(rule)) return kindRule('any');
    if (isDuckTyped(rule) || roleOf(rule) === 'test') return rule;
    if (!results.has(rule)) {
      const { resolve } = rule;
      results.set(
        rule,
        resolve
          ? inPlaceOf(
              rule,
              lazy(() => convert(resolve())),
            )
          : withParts(rule, rule.parts.map(convert)),
      );
    }
    return results.get(rule)!;
  }
  return convert(root);
}
