// The guards that a decoder runs beside its readers. Each differs a little from the spec's own.
import type { Rule, Test } from '../../rules/rule.js';
import { kindRule } from '../../rules/simple-rules.js';
import { roleOf } from '../../rules/tags.js';
import { lazy } from '../../specs/lazy.js';
import { entryIn } from '../../values/collections.js';
import { isObjectOrFunction } from '../../values/objects.js';
import { isDuckTyped } from '../joins/conjuncts.js';
import { inPlaceOf, withParts } from '../joins/rebuild.js';
import type { UnionRun } from './job.js';
import { allRulesIn, holdsTransform, isConverter } from './rules.js';
import { inputOf } from './source.js';

/** The same rule, with `change` applied to each part. Behind a `lazy` that is done on first use. */
function mapParts(rule: Rule, change: (part: Rule) => Rule): Rule {
  const { resolve } = rule;
  if (!resolve) return withParts(rule, rule.parts.map(change));
  return inPlaceOf(
    rule,
    lazy(() => change(resolve())),
  );
}

const remember =
  (union: Rule): Test =>
  (value, run) => {
    if (!isObjectOrFunction(value)) return union.test(value, run);
    const answers = entryIn((run as UnionRun).answers, union, Map<unknown, boolean>);
    if (!answers.has(value)) answers.set(value, union.test(value, run));
    return answers.get(value)!;
  };

const inputGuards = /* @__PURE__ */ new WeakMap<Rule, Rule>();

function buildInputGuard(rule: Rule): Rule {
  // The tests beside a part that transforms are meant for its output, which a guard does not have.
  const seesOutput = rule.tag === 'and' && holdsTransform(rule);
  const guard = mapParts(rule, (part) =>
    seesOutput && roleOf(part) === 'test' && !inputOf(part) ? kindRule('any') : inputGuardOf(part),
  );
  // On a cycle, an answer under a `lazy` may rest on an assumption, and must not be kept.
  const isRemembered =
    rule.tag === 'or' && !(rule.deep && allRulesIn(rule).some(({ resolve }) => resolve));
  return isRemembered && rule.parts.some(({ parts }) => parts.length)
    ? { ...guard, deep: true, test: remember(guard) }
    : guard;
}

/**
 * The guard of the input that a rule takes with no conversion. The unions inside it remember their
 * answers: text fails only at the leaves, so nested unions would otherwise try every combination.
 */
export function inputGuardOf(rule: Rule): Rule {
  const input = inputOf(rule);
  if (input) return inputGuardOf(input);
  // A `lazy` remembers by itself.
  if (rule.literal || roleOf(rule) === 'test' || (rule.deep && !holdsTransform(rule))) return rule;
  if (!inputGuards.has(rule)) inputGuards.set(rule, buildInputGuard(rule));
  return inputGuards.get(rule)!;
}

/** The guard of a decoder's output. What a transform or another library's schema gave is trusted. */
export function outputGuardOf(root: Rule): Rule {
  const results = new Map<Rule, Rule>();
  function convert(rule: Rule): Rule {
    if (rule.tag === 'decoder') return convert(inputOf(rule)!);
    if (isConverter(rule)) return kindRule('any');
    if (isDuckTyped(rule) || roleOf(rule) === 'test') return rule;
    if (!results.has(rule)) results.set(rule, mapParts(rule, convert));
    return results.get(rule)!;
  }
  return convert(root);
}
