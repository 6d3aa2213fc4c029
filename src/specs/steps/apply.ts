// What each step makes of the rule before it. Nothing here knows of guards.
import { maybe, nullable, optional, WRAPPERS } from '../../modifiers/wrappers.js';
import { checkCount, throwUsageError } from '../../rules/errors.js';
import {
  ANY_KIND,
  BIGINT,
  BOOLEAN,
  COLLECTIONS,
  DATE,
  kindsOf,
  NULLISH,
  NUMBER,
  STRING,
} from '../../rules/kinds.js';
import { annotate, META_KINDS, notesOf, withNotes, type Notes } from '../../rules/notes.js';
import { describeRule, toStrict, type Rule } from '../../rules/rule.js';
import { alsoPasses, isTransparent } from '../../rules/tags.js';
import { sameValueRules } from '../../rules/walk.js';
import type { BoundsTag } from '../bounds.js';
import { chain } from '../chain.js';
import { buildSatisfiable, type Factory } from '../factories.js';
import { sizeStep } from '../sizes.js';
import { transformRule } from '../transform.js';

type Change = (rule: Rule) => Rule;

/** The notes that say how a whole guard is used, and that its wrappers take over too. */
const TOOL_NOTES = ['standard', 'translate'];

/** The notes that describe a whole guard. An `id` and a `format` stay with the rule that they name. */
const GUARD_NOTES = [
  ...Object.keys(META_KINDS).filter((name) => name !== 'id' && name !== 'format'),
  ...TOOL_NOTES,
];

/** Takes the named notes off a rule, and gives them beside what is left of it. */
function takeNotes(rule: Rule, names: string[]): [rest: Rule, taken: Notes | undefined] {
  const notes = Object.entries(notesOf(rule));
  const taken = notes.filter(([name]) => names.includes(name));
  if (!taken.length) return [rule, undefined];
  const left = Object.fromEntries(notes.filter(([name]) => !names.includes(name)));
  // A rule with an `id` is a definition of its own, and must read the same wherever it is used.
  return ['id' in left ? rule : withNotes(rule, left), Object.fromEntries(taken)];
}

/** Changes a rule, and moves the named notes from it to the result. */
function keepingNotes(rule: Rule, change: Change, names = GUARD_NOTES): Rule {
  const [rest, taken] = takeNotes(rule, names);
  return taken ? annotate(change(rest), taken) : change(rest);
}

/** The part of an optional wrapper, with the wrapper's message and format, which cover no later step. */
function partWithNotes(wrapper: Rule): Rule {
  const [part] = wrapper.parts;
  const [, notes] = takeNotes(wrapper, ['wording', 'format']);
  return notes ? withNotes(part, { ...notes, ...notesOf(part) }) : part;
}

/** Changes the rule that is under any leading `optional`, `nullable`, `maybe` or `exactOptional`. */
export const underOptional = (rule: Rule, change: Change): Rule =>
  alsoPasses(rule)
    ? keepingNotes(rule, (wrapper) =>
        WRAPPERS[wrapper.tag](underOptional(partWithNotes(wrapper), change)),
      )
    : change(rule);

/** Any step that works on the value, which cannot be known after a transform. */
export const applyStep = (rule: Rule, change: Change): Rule =>
  underOptional(rule, (base) =>
    base.tag === 'transform'
      ? throwUsageError(
          'After transform come only transform, optional, nullable, describe and default; put this step before it',
        )
      : keepingNotes(base, change),
  );

const withoutOptional: Change = (rule) =>
  alsoPasses(rule)
    ? keepingNotes(rule, (wrapper) => withoutOptional(partWithNotes(wrapper)))
    : rule;

function contradicts(base: Rule, { limits }: Rule): boolean {
  const isApart = ({ limits: other }: Rule): boolean =>
    other?.[0] === limits![0] && (other[1] > limits![2] || other[2] < limits![1]);
  const isRequired = (rule: Rule): boolean => isTransparent(rule) && !rule.resolve;
  return !!limits && sameValueRules(base, isRequired).some(isApart);
}

/** A chain with one more test. One that has a message or a name stays whole, as the first part. */
function append(base: Rule, test: Rule): Rule {
  const isBare = base.isChain && !base.label && !Object.values(notesOf(base)).some(Boolean);
  const rule = chain(isBare ? [...base.parts, test] : [base, test]);
  rule.strict = base.strict && (() => append(toStrict(base), test));
  return rule;
}

/** Adds the test that `testFor` makes to suit the guard so far. */
export const applyTest = (rule: Rule, testFor: Change): Rule =>
  applyStep(rule, (base) => {
    const test = testFor(base);
    if (!(kindsOf(base) & kindsOf(test)) || contradicts(base, test)) {
      throwUsageError(`Nothing can be both ${describeRule(base)} and ${describeRule(test)}`);
    }
    return append(base, test);
  });

/** A test without arguments. `exist` alone takes a leading `optional` away. */
export const applySimpleTest = (rule: Rule, test: Rule): Rule =>
  applyTest(
    test.tag === 'exist' || test.tag === 'exists' ? withoutOptional(rule) : rule,
    () => test,
  );

/** A test with arguments, as it is meant after `base`. */
export function buildStep(name: string, factory: Factory, args: unknown[], base: Rule): Rule {
  const kinds = kindsOf(base);
  if (!factory.followsKind || kinds === NUMBER || kinds === BIGINT || kinds === DATE) {
    return buildSatisfiable(name, factory, args);
  }
  if (kinds !== STRING && kinds & ~COLLECTIONS) {
    throwUsageError(
      `After ${describeRule(base)} it is not clear what ${name} bounds; ` +
        'start from a number, bigint, Date, string, array, Set or Map, or write lengthof(…)',
    );
  }
  return sizeStep(name as BoundsTag, checkCount(name, args, factory.fewest), kinds === STRING);
}

/** `.optional()` or `.nullable()`. The two together are `maybe`, so that the key may be absent. */
export function allowAlso(rule: Rule, extra: null | undefined): Rule {
  const allowed = alsoPasses(rule);
  if (!allowed) return keepingNotes(rule, extra === null ? nullable : optional, TOOL_NOTES);
  const values = [...allowed, extra];
  const wrap = !values.includes(undefined) ? nullable : values.includes(null) ? maybe : optional;
  const wrapped = wrap(rule.parts[0]);
  const isExact = rule.tag === 'exactOptional' && extra === null;
  return annotate(isExact ? WRAPPERS.exactOptional(wrapped) : wrapped, {
    ...notesOf(rule),
    id: undefined,
  });
}

export const applyCoerce: Change = (rule) =>
  applyStep(rule, (base) => {
    const kinds = kindsOf(base);
    return kinds & (NUMBER | BOOLEAN | BIGINT | DATE) && (kinds | NULLISH) !== ANY_KIND
      ? annotate(base, { coerces: true })
      : throwUsageError(
          `coerce reads a number, boolean, bigint or Date, not ${describeRule(base)}`,
        );
  });

/** A default that was given before the transform is an input, so it stays with the input's rule. */
export function applyTransform(rule: Rule, convert: (value: unknown) => unknown): Rule {
  const outerNotes = GUARD_NOTES.filter((name) => name !== 'default' && name !== 'examples');
  if (!alsoPasses(rule))
    return keepingNotes(rule, (input) => transformRule(input, convert), outerNotes);
  const isLetThrough = alsoPasses(rule)!.includes(notesOf(rule).default);
  const [wrapper, inputNotes] = takeNotes(rule, isLetThrough ? [] : ['default', 'examples']);
  const input = annotate(partWithNotes(wrapper), inputNotes ?? {});
  return keepingNotes(
    wrapper,
    () => WRAPPERS[rule.tag](applyTransform(input, convert)),
    isLetThrough ? GUARD_NOTES : outerNotes,
  );
}

/** The same rule under another description. It keeps its tag, so a shape keeps its methods. */
export function describedAs(rule: Rule, words: string): Rule {
  const strict = rule.strict && (() => describedAs(toStrict(rule), words));
  return { ...rule, describe: () => words, text: undefined, label: true, strict };
}
