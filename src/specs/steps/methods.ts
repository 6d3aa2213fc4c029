// The steps that are not tests.
import { checkMessage } from '../../modifiers/outcomes.js';
import { throwUsageError } from '../../rules/errors.js';
import { annotate, META_KINDS } from '../../rules/notes.js';
import { readOptions } from '../../rules/options.js';
import { RULE, type Rule } from '../../rules/rule.js';
import { describeValue, escapeControls } from '../../values/describe.js';
import { isFunction } from '../../values/objects.js';
import { requireFunction } from '../functions.js';
import { and } from '../logic.js';
import { toRules } from '../read.js';
import { conversionRule, STRING_CONVERSIONS } from '../transform.js';
import { or } from '../union.js';
import { whereRule } from '../where.js';
import {
  allowAlso,
  applyCoerce,
  applyStep,
  applyTest,
  applyTransform,
  describedAs,
} from './apply.js';

interface Method {
  /** How many arguments it takes. */
  fewest: number;
  most: number;
  apply: (rule: Rule, args: unknown[]) => Rule;
  /** After it, `type.arrayof.integer` still does not say what a test would apply to. */
  isNote: boolean;
}

const step = (fewest: number, most: number, apply: Method['apply'], isNote = false): Method => ({
  fewest,
  most,
  apply,
  isNote,
});

const note = (count: number, apply: Method['apply']): Method => step(count, count, apply, true);

const requireText = (name: string, text: unknown): string =>
  typeof text === 'string'
    ? text
    : throwUsageError(`${name} takes a string, not ${describeValue(text)}`);

function requireConverter(convert: unknown): (value: unknown) => unknown {
  const fn = requireFunction(convert, 'transform');
  // A guard would turn the value into a boolean, and check nothing. A decoder is a fine transform.
  const rule = (fn as { [RULE]?: Rule })[RULE];
  return rule?.test && rule.tag !== 'decoder'
    ? throwUsageError(
        'transform takes a function that gives the new value; to add a guard, write .and(guard)',
      )
    : fn;
}

export const METHODS: Record<string, Method> = {
  where: step(1, 2, (rule, [predicate, options]) =>
    applyStep(rule, (base) => whereRule(base, predicate, options)),
  ),
  and: step(1, Infinity, (rule, specs) =>
    applyStep(rule, (base) => and([base, ...toRules(specs)])),
  ),
  or: step(1, Infinity, (rule, specs) => applyStep(rule, (base) => or([base, ...toRules(specs)]))),
  optional: note(0, (rule) => allowAlso(rule, undefined)),
  nullable: note(0, (rule) => allowAlso(rule, null)),

  message: note(1, (rule, [text]) =>
    annotate(rule, {
      wording: isFunction(checkMessage(text ?? null)) ? (text as never) : () => text,
    }),
  ),
  meta: note(1, (rule, [meta]) => annotate(rule, readOptions('meta', meta, META_KINDS))),
  describe: note(1, (rule, [text]) =>
    annotate(rule, { description: requireText('describe', text) }),
  ),
  default: note(1, (rule, [value]) => annotate(rule, { default: value })),
  expecting: note(1, (rule, [words]) =>
    applyStep(rule, (base) => describedAs(base, escapeControls(requireText('expecting', words)))),
  ),

  coerce: step(0, 0, applyCoerce),
  transform: step(1, 1, (rule, [convert]) => applyTransform(rule, requireConverter(convert))),
};

for (const name of Object.keys(STRING_CONVERSIONS)) {
  METHODS[name] = step(0, 0, (rule) => applyTest(rule, () => conversionRule(name as 'trim')));
}
