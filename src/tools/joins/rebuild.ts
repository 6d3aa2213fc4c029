// The same rule round other parts.
import { arrayof, mapof, objectof, of, setof } from '../../modifiers/containers.js';
import { WRAPPERS } from '../../modifiers/wrappers.js';
import { throwUsageError } from '../../rules/errors.js';
import { notesOf } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { and, named } from '../../specs/logic.js';
import { membersRule } from '../../specs/members.js';
import { tuple } from '../../specs/tuple.js';
import { or } from '../../specs/union.js';

/** Whether it is the condition of a `where` with a path, whose faults are not its parts'. */
export const isPointing = (rule: Rule): boolean => !!notesOf(rule).points;

/** `built`, with the words and notes of `original`, and as optional as that is. */
export function inPlaceOf(original: Rule, built: Rule): Rule {
  const { describe, absent, label, message, fits, faults } = original;
  return {
    ...built,
    describe,
    absent,
    label,
    message,
    notes: notesOf(original),
    text: undefined,
    strict: undefined,
    ...(isPointing(original) && { fits, faults }),
  };
}

function build(rule: Rule, parts: Rule[]): Rule {
  const [first] = parts;
  switch (rule.tag) {
    case 'optional':
    case 'nullable':
    case 'maybe':
    case 'exactOptional':
      return WRAPPERS[rule.tag](first);
    case 'named':
      return named(rule.describe, first);
    case 'and':
      return and(parts);
    case 'or':
      return or(parts);
    case 'shape':
      return membersRule(
        rule.members.map(({ key }, index) => ({ key, rule: parts[index] })),
        rule.args[0],
      );
    case 'tuple':
    case 'restTuple':
      // Only a `rest` stands just after the members.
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
