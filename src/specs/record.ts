// A record's keys are strings, so a key spec for numbers is given the number that a key spells.
import { objectof } from '../modifiers/containers.js';
import { annotate, notesOf, wordingOf } from '../rules/notes.js';
import { createRule, type Rule } from '../rules/rule.js';
import { lazy } from './lazy.js';
import { oneofRule } from './literals.js';
import { named } from './logic.js';
import { NUMBERS, sortsOf } from './sorts.js';
import { or } from './union.js';

const numberKey = (inner: Rule): Rule =>
  createRule(
    'numberKey',
    (key, run) => String(Number(key)) === key && inner.test(Number(key), run),
    (words) => words(inner),
    { parts: [inner] },
  );

/** The same rule, with each branch that plainly requires a number reading its key as one. */
function forKeys(rule: Rule): Rule {
  const sorts = sortsOf(rule);
  if (sorts === NUMBERS) return annotate(numberKey(rule), { wording: wordingOf(rule) });
  if (!(sorts & NUMBERS) || rule.tag === 'and') return rule;
  if (rule.resolve) return lazy(() => forKeys(rule.resolve!()));
  // `not` and a user's modifier have no faults, and no branches.
  const branches =
    rule.tag === 'oneof'
      ? rule.args.map((value) => oneofRule([value]))
      : rule.faults
        ? rule.sameValue
        : [];
  const read = branches.map(forKeys);
  if (read.every((branch, index) => branch === branches[index])) return rule;
  return annotate(rule.tag === 'or' ? or(read) : named(rule.describe, or(read)), notesOf(rule));
}

export const recordRule = (key: Rule, value: Rule): Rule => objectof(value, forKeys(key));
