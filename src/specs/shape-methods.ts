// The shapes that are derived from a shape: `pick`, `omit`, `partial`, `required`, `strict`, `extend`
// and `loose`.
import { nullable, optional } from '../modifiers/wrappers.js';
import { checkCount, throwUsageError } from '../rules/errors.js';
import { annotate, notesOf } from '../rules/notes.js';
import type { Member, Rule } from '../rules/rule.js';
import { kindRule } from '../rules/simple-rules.js';
import { literal } from '../values/describe.js';
import { shapeRule, toKey } from './members.js';
import { ownRule, readDefinition, toRule } from './read.js';
import { isStrict, otherKeysRule, type Shape } from './shape-meaning.js';

type Method = (shape: Shape, args: unknown[]) => Rule;

export const isShape = (rule?: Rule): rule is Shape =>
  (rule?.tag === 'shape' || rule?.tag === 'looseShape') && rule.args[0] !== 'holder';

/** A shape with other members. An id, examples and a default are true only of the first, and go. */
export function derive(
  shape: Shape,
  members: readonly Member[],
  strict = isStrict(shape),
  others = otherKeysRule(shape),
): Rule {
  const notes = { ...notesOf(shape) };
  for (const name of ['id', 'examples', 'default'] as const) delete notes[name];
  return annotate(shapeRule(members, strict, others), notes);
}

function choose({ members }: Shape, keys: unknown[]): (member: Member) => boolean {
  const chosen: PropertyKey[] = keys.map(toKey);
  for (const wanted of chosen) {
    if (!members.some(({ key }) => key === wanted))
      throwUsageError(`The shape has no key ${literal(wanted)}`);
  }
  return ({ key }) => chosen.includes(key);
}

const changing =
  (update: (rule: Rule) => Rule): Method =>
  (shape, keys) => {
    const isChosen = choose(shape, keys);
    const change = (member: Member): Member =>
      keys.length && !isChosen(member) ? member : { key: member.key, rule: update(member.rule) };
    return derive(shape, shape.members.map(change));
  };

export function partial(rule: Rule): Rule {
  const isOptional = rule.absent && (rule.tag === 'optional' || rule.tag === 'maybe');
  // With a default, a patch that leaves the key out would overwrite it.
  return annotate(isOptional ? rule : optional(rule), { default: undefined });
}

function required(rule: Rule): Rule {
  if (!rule.absent) return rule;
  const inner = required(rule.parts[0]);
  const notes = notesOf(rule);
  // The outer notes win, but for the message nearest to the test.
  return annotate(rule.tag === 'maybe' ? nullable(inner) : inner, {
    ...notes,
    wording: notesOf(inner).wording ?? notes.wording,
  });
}

export const SHAPE_METHODS = Object.entries<Method>({
  pick: (shape, keys) =>
    derive(shape, shape.members.filter(choose(shape, checkCount('pick', keys, 1, Infinity)))),
  omit(shape, keys) {
    const isChosen = choose(shape, keys);
    return derive(
      shape,
      shape.members.filter((member) => !isChosen(member)),
    );
  },
  partial: changing(partial),
  required: changing(required),
  strict(shape, args) {
    checkCount('strict', args, 0);
    return derive(shape, shape.members, true);
  },
  extend(shape, args) {
    const [more] = checkCount('extend', args, 1);
    const other = ownRule(more);
    const all = [...shape.members, ...(isShape(other) ? other.members : readDefinition(more))];
    const merged = new Map(all.map((member) => [member.key, member]));
    return derive(
      shape,
      [...merged.values()],
      isStrict(shape) || (isShape(other) && isStrict(other)),
      other && otherKeysRule(other),
    );
  },
});

export const loose: Method = (shape, args) =>
  derive(
    shape,
    shape.members,
    false,
    checkCount('loose', args, 0, 1).length ? toRule(args[0]) : kindRule('any'),
  );
