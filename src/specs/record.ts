// A record's keys are strings, so a key spec for numbers is given the number that a key spells.
import { objectof } from '../modifiers/containers.js';
import { kindsOf, NAN, NUMBER, STRING } from '../rules/kinds.js';
import { annotate, notesOf } from '../rules/notes.js';
import { createRule, type Rule } from '../rules/rule.js';
import { lazy } from './lazy.js';
import { oneofRule } from './literals.js';
import { named } from './logic.js';

import { or } from './union.js';

const numberKey = (inner: Rule): Rule =>
  createRule(
    'numberKey',
    (key, run) => String(Number(key)) === key && inner.test(Number(key), run),
    (words) => words(inner),
    { parts: [inner], sameValue: [inner] },
  );

/** The same rule, in which each branch that passes only numbers reads the key as a number. */
function forKeys(rule: Rule): Rule {
  const kinds = kindsOf(rule);
  if (!(kinds & (NUMBER | NAN))) return rule;
  if (!(kinds & STRING)) return numberKey(rule);
  if (rule.tag === 'and') return rule;
  if (rule.resolve)
    return annotate(
      lazy(() => forTarget(rule.resolve!())),
      notesOf(rule),
    );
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

const targets = new WeakMap<Rule, Rule>();

/** A check remembers results by a `lazy`'s target, so each target is converted once. */
function forTarget(target: Rule): Rule {
  if (!targets.has(target)) targets.set(target, forKeys(target));
  return targets.get(target)!;
}

export const recordRule = (key: Rule, value: Rule): Rule => objectof(value, forKeys(key));
