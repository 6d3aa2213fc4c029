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
  /** Words for the programmer that name a likely cause. They go at the end of the message. */
  hint?: string | undefined;
  /** For a union, the branch that the value came nearest to passing. */
  closest?: Rule | undefined;
  /** The description of the value, where the value itself is no longer at hand. */
  received?: string | undefined;
}

/** The name of a test and its arguments, as a program would write them. */
export type Origin = readonly [test: string, args: readonly unknown[]];

/** The range that a test allows: of the value, of a string's code points, or of a length or size. */
export type Limits = readonly [of: 'value' | 'text' | 'size', low: number, high: number];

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

// Other copies of the package read these fields, so each keeps its name and its meaning.
interface Traits {
  test: Test;
  /** Describes what is expected. `inner` gives the description of a part. */
  describe: (inner: (part: Rule) => string) => string;
  parts: readonly Rule[];
  /** A shape's or a tuple's members. */
  members: readonly Member[];
  /** It holds a `lazy` or a conversion, so it must be started by `runCheck`, which gives it a Run. */
  deep: boolean;
  /** The parts that see the value itself, not something inside it. */
  sameValue: readonly Rule[];
  /** As a member of a shape or tuple, it may be absent. */
  absent: boolean;
  /** It passes only a few literals, so it can pick a branch of a union. */
  literal: boolean;
  /** When a part fails on the value itself, messages name this rule and not the part. */
  label: boolean;
  /** Whether the value is the sort of container that this rule looks inside. */
  fits: ((value: unknown) => boolean) | undefined;
  /** Why a value failed, asked only after it has. If nothing comes, the rule itself is the issue. */
  faults: ((value: never, run: Run) => Iterator<Fault>) | undefined;
  /** The message of `extend`, `extendfn` or `where`. It replaces all the issues inside with one. */
  message: ((value: unknown) => unknown) | undefined;
  /** This rule with the object literals in it made strict. */
  strict: (() => Rule) | undefined;
  /** A lazy rule's target. */
  resolve: (() => Rule) | undefined;
  /** The cached description. */
  text: string | undefined;
  /** Read with `notesOf`. */
  notes: object | undefined;

  // The rules of an earlier copy of the package lack the fields from here on.
  /** Read with `originOf`. It is left out where the tag is the test's name and there is no argument. */
  origin: Origin | undefined;
  limits: Limits | undefined;
  /** An `and` that reports every part that fails: see specs/chain.ts. */
  isChain: boolean;
  /** It holds a transform or a decoder, so only a decoder can run it. */
  converts: boolean;
}

const NONE: readonly never[] = [];

export const refuseRest = (): never =>
  throwUsageError(
    'rest stands only in a tuple, and only once: type.tuple(String, type.rest.number)',
  );

/** Gives the rule back, unless it is a `rest`, which means nothing outside a tuple. */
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
    origin: undefined,
    limits: undefined,
    isChain: false,
    converts: false,
    ...traits,
  } as Rule;
  for (const part of rule.parts) {
    if (standalone(part).deep) rule.deep = true;
    if (part.deep && part.converts) rule.converts = true;
  }
  return rule;
}

export const fault = (
  rule: Rule,
  value: unknown,
  at: unknown[] = [],
  code: Fault['code'] = 'mismatch',
  hint?: string,
  closest?: Rule,
): Fault => ({ rule, value, at, code, hint, closest });

/** The `faults` of a rule that fails only when its one part does. */
export const faultsFromPart =
  (part: Rule): Rule['faults'] =>
  (value) =>
    [fault(part, value)].values();

/** The rule with its object literals made strict. It is cached, so that a rule that is used in many places is rebuilt once. */
export function toStrict(rule: Rule): Rule {
  const strict = rule.strict?.() ?? rule;
  if (rule.strict) rule.strict = () => strict;
  return strict;
}

export const refuseCheck = (): never =>
  throwUsageError(
    'A check never changes a value, so it cannot run a transform or a decoder; use decoder(spec)',
  );

const MAX_DESCRIBED_DEPTH = 8;

/** The description of an infix rule gets brackets inside that of one which binds more tightly. */
const INFIX: Tag[] = ['or', 'and', 'optional', 'nullable', 'maybe'];
const TIGHTLY_BINDING: Tag[] = [
  'not',
  'and',
  'custom',
  'rest',
  'arrayof',
  'objectof',
  'setof',
  'mapof',
  'of',
];

function describeAt(rule: Rule, depth: number, within?: Rule): string {
  if (depth > MAX_DESCRIBED_DEPTH) return '…';
  const addsNoWords = rule.resolve || rule.tag === 'numberKey' || rule.tag === 'transform';
  const text = rule.describe((part) => describeAt(part, depth + 1, addsNoWords ? within : rule));
  const isOperand = within && within.tag !== rule.tag && TIGHTLY_BINDING.includes(within.tag);
  return isOperand && INFIX.includes(rule.tag) ? `(${text})` : text;
}

export const describeRule = (rule: Rule): string => (rule.text ??= describeAt(rule, 0));
