import { attempt } from '../values/stack.js';
import { throwUsageError } from './errors.js';
import type { Run, Test } from './run.js';
import type { ArgsOf, Tag } from './tags.js';

/**
 * Where a guard keeps its rule. What looks like a guard but is none keeps a string there, which
 * says why it is no spec. The symbol is global so that copies of the package read each other's.
 */
export const RULE: unique symbol = Symbol.for('typeglass.rule');

export type { Test };

/** A part of a value that made a rule fail. */
export interface Fault {
  rule: Rule;
  value: unknown;
  /** The step from the failed value to this part; empty when it is the same value. */
  at: unknown[];
  code: 'mismatch' | 'missing' | 'unexpected';
}

export interface Member {
  key: PropertyKey;
  rule: Rule;
}

/**
 * The one definition of a test, from which getters, guards, messages and tools all work. `tag` says
 * what sort it is, and `args` holds the literals, bounds or keys that it was built from. A later
 * copy of the package may have further tags: such a rule is called, and never taken apart.
 */
export type Rule = RuleOf<Tag>;

export type RuleOf<T extends Tag> = T extends Tag ? Tagged<T> : never;

interface Tagged<T extends Tag> extends Traits {
  tag: T;
  args: ArgsOf<T, Rule>;
}

interface Traits {
  test: Test;
  /** What is expected, in words. `inner` gives the words for a part. */
  describe: (inner: (part: Rule) => string) => string;
  parts: readonly Rule[];
  /** A shape's or a tuple's members. */
  members: readonly Member[];
  /** It holds a `lazy`, so it needs a Run. */
  deep: boolean;
  /** The parts that see the value itself, not something inside it. */
  sameValue: readonly Rule[];
  /** As a member, it may be left out. */
  absent: boolean;
  /** It passes only a few literals, so it can pick a branch of a union. */
  literal: boolean;
  /** When a part fails on the value itself, messages name this rule and not the part. */
  label: boolean;
  /** Whether the value is the sort of container that this rule looks inside. */
  fits: ((value: unknown) => boolean) | undefined;
  /** Why a value failed, asked only after it has. If nothing comes, the rule itself is the issue. */
  faults: ((value: never, run: Run) => Iterator<Fault>) | undefined;
  /** The message of `extend`, `extendfn` or `where`. It stands for all the issues inside. */
  message: ((value: unknown) => unknown) | undefined;
  /** This rule with the object literals in it made strict. */
  strict: (() => Rule) | undefined;
  /** A lazy rule's target. */
  resolve: (() => Rule) | undefined;
  /** The cached description. */
  text: string | undefined;
  /** Read with `notesOf`. */
  notes: object | undefined;
}

const NONE: readonly never[] = [];

export const refuseRest = (): never =>
  throwUsageError('rest stands only in a tuple, and once: type.tuple(String, type.rest.number)');

/** Gives the rule back, unless it means nothing by itself. */
export const standalone = (rule: Rule): Rule => (rule.tag === 'rest' ? refuseRest() : rule);

/** Every rule has every field, so all share one layout and none reads `Object.prototype`. */
export function createRule<T extends Tag>(
  tag: T,
  test: Test,
  describe: Rule['describe'] = () => tag,
  traits?: Partial<Traits> & { args?: ArgsOf<T, Rule> },
): Rule {
  const rule = {
    tag,
    test,
    describe,
    parts: NONE,
    args: NONE,
    members: NONE,
    deep: false,
    sameValue: NONE,
    absent: false,
    literal: false,
    label: false,
    fits: undefined,
    faults: undefined,
    message: undefined,
    strict: undefined,
    resolve: undefined,
    text: undefined,
    notes: undefined,
    ...traits,
  } as Rule;
  for (const part of rule.parts) if (standalone(part).deep) rule.deep = true;
  return rule;
}

export const fault = (
  rule: Rule,
  value: unknown,
  at: unknown[] = [],
  code: Fault['code'] = 'mismatch',
): Fault => ({ rule, value, at, code });

/** The `faults` of a rule that fails only when its one part does. */
export const faultsFromPart =
  (part: Rule): Rule['faults'] =>
  (value) =>
    [fault(part, value)].values();

/** Remembered, so that a rule that is used in many places is rebuilt once. */
export function toStrict(rule: Rule): Rule {
  const strict = rule.strict?.() ?? rule;
  if (rule.strict) rule.strict = () => strict;
  return strict;
}

export const sameValueParts = (rule: Rule): readonly Rule[] =>
  rule.resolve ? [rule.resolve()] : rule.sameValue;

// A function that makes a new `lazy` each time has no end of parts.
const MAX_REACHED = 1000;

/**
 * The rule, and those under it that see the value itself, by way of the tags that match. It is for
 * hints and shortcuts: a `lazy` that cannot be read yet is left out.
 */
export function reach(start: Rule, through: RegExp, mostParts?: number): Rule[] {
  if (!start.sameValue.length && !start.deep) return [start];
  const reached = new Set([start]);
  for (const rule of reached) {
    if (reached.size > MAX_REACHED || !through.test(rule.tag)) continue;
    for (const part of attempt(() => sameValueParts(rule), NONE).slice(0, mostParts))
      reached.add(part);
  }
  return [...reached];
}

const MAX_DESCRIBED_DEPTH = 8;

function describeAt(rule: Rule, depth: number, within?: Rule): string {
  if (depth > MAX_DESCRIBED_DEPTH) return '…';
  const isSilent = rule.resolve || rule.tag === 'numberKey';
  const text = rule.describe((part) => describeAt(part, depth + 1, isSilent ? within : rule));
  const isOperand =
    within && /^(not|and|\w*of|custom|rest)$/.test(within.tag) && within.tag !== rule.tag;
  return isOperand && /^(or|and|optional|nullable|maybe)$/.test(rule.tag) ? `(${text})` : text;
}

export const describeRule = (rule: Rule): string => (rule.text ??= describeAt(rule, 0));
