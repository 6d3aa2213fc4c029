// Rebuilds a rule with other parts, for the tools that change a spec.
import { arrayof, mapof, objectof, of, setof } from '../../modifiers/containers.js';
import { WRAPPERS } from '../../modifiers/wrappers.js';
import { throwUsageError } from '../../rules/errors.js';
import { notesOf } from '../../rules/notes.js';
import { ownOrigin } from '../../rules/origin.js';
import type { Rule } from '../../rules/rule.js';
import { alsoPasses } from '../../rules/tags.js';
import { chain } from '../../specs/chain.js';
import { and, named } from '../../specs/logic.js';
import { membersRule } from '../../specs/members.js';
import { transformRule } from '../../specs/transform.js';
import { tuple } from '../../specs/tuple.js';
import { or } from '../../specs/union.js';

/** Whether it is the condition of a `where` with a path, whose faults are not its parts'. */
export const isPointing = (rule: Rule): boolean => !!notesOf(rule).points;

/** `built`, with the description and notes of `original`, and as optional as that is. */
export function inPlaceOf(original: Rule, built: Rule): Rule {
  const { describe, absent, label, message, fits, faults } = original;
  return {
    ...built,
    describe,
    absent,
    label,
    message,
    origin: ownOrigin(original),
    notes: notesOf(original),
    text: undefined,
    strict: undefined,
    ...(isPointing(original) && { fits, faults }),
  };
}

function build(rule: Rule, parts: Rule[]): Rule {
  const [first] = parts;
  if (alsoPasses(rule)) return WRAPPERS[rule.tag](first);
  switch (rule.tag) {
    case 'named':
      return named(rule.describe, first);
    case 'and':
      return rule.isChain ? chain(parts) : and(parts);
    case 'or':
      return or(parts);
    case 'transform':
      return transformRule(first, rule.args[0]);
    case 'shape':
    case 'looseShape':
      return membersRule(
        rule.members.map(({ key }, index) => ({ key, rule: parts[index] })),
        rule.args[0],
        parts.at(rule.members.length),
      );
    case 'tuple':
    case 'restTuple':
      // The part just after the members, if there is one, is the `rest`.
      return tuple(
        parts.map((part, at) => (at === rule.members.length ? WRAPPERS.rest(part) : part)),
      );
    case 'arrayof':
    case 'objectof':
    case 'setof':
    case 'mapof':
    case 'of':
      return { arrayof, objectof, setof, mapof, of }[rule.tag](first, parts.at(1));
    case 'custom':
      return rule.args.length
        ? rule.args[0](first)
        : throwUsageError('This modifier is from an earlier typeglass; define it on this one');
    default:
      return rule;
  }
}

/** For a wrapper other than `lazy`, a union, a container or a user's modifier. */
export const withParts = (rule: Rule, parts: Rule[]): Rule =>
  parts.every((part, index) => part === rule.parts[index])
    ? rule
    : inPlaceOf(rule, build(rule, parts));
