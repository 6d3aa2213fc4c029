// Which rules can be run once more or once less without any of the user's code noticing.
import { notesOf } from '../../../rules/notes.js';
import type { Rule } from '../../../rules/rule.js';
import { SIMPLE_RULES } from '../../../rules/simple-rules.js';
import { alsoPasses, roleOf, type Tag } from '../../../rules/tags.js';
import { walk } from '../../../rules/walk.js';
import { isFunction } from '../../../values/objects.js';

/** A tag that is not listed counts as running the user's code, which is slower but never wrong. */
// prettier-ignore
const PURE_TAGS: Tag[] = [
  'and', 'or', 'not', 'named', 'doubtful', 'length', 'oneof', 'pattern', 'text',
  'min', 'max', 'range', 'above', 'below', 'multipleOf', 'startsWith', 'endsWith', 'includes',
  'trim', 'lowercase', 'uppercase',
];

const isPureItself = (rule: Rule): boolean =>
  SIMPLE_RULES.has(rule.tag) || PURE_TAGS.includes(rule.tag) || !!alsoPasses(rule);

/** Whether the rule is made of built-in tests alone, and goes into no container. */
export const isPureLeaf = (rule: Rule): boolean =>
  walk(rule, (part) => (isPureItself(part) ? part.parts : [])).every(isPureItself);

/**
 * The same, but it may go into containers. A union of containers does not count, since reading
 * again at each of several levels would multiply the work.
 */
export const isPureData = (root: Rule): boolean =>
  walk(root, ({ parts }) => parts).every(
    (rule) =>
      !isFunction(notesOf(rule).default) &&
      (roleOf(rule) === 'union'
        ? isPureLeaf(rule)
        : roleOf(rule) === 'container' || isPureItself(rule)),
  );
