// What readers know of plans. The code is in `planner.ts`, which imports all the readers.
import type { Rule, Test } from '../../rules/rule.js';
import type { Choices, Conjunct } from '../joins/conjuncts.js';
import type { Job, Read } from './job.js';
import type { Layout } from './layout.js';
import type { Settings } from './options.js';

/**
 * Picks the reader for a value. It has returned before the reader runs, so it takes no room on the
 * stack, and a decoder can go as deep as a check can.
 */
export type Select = (value: unknown) => Read;

/** From `compile`: gives a faster selector whose readers have the same results. */
export type Accelerate = (plan: Plan, ordinary: Select) => Select;

/** How to read one place in the input, for all the rules that apply there. */
export interface Plan {
  readonly rules: readonly Rule[];
  readonly planner: Planner;
  readonly settings: Settings;
  readonly position: Position;
  /** A primitive that passes this needs no reader. */
  readonly keeps: Test | undefined;
  readonly select: Select;
  readonly read: Read;
  /** The rules with their wrappers taken off. */
  readonly conjuncts: Conjunct[];
  /** The members of the shapes among them. */
  readonly fields: Field[];
  readonly layout: Layout;
  readonly whenAbsent: WhenAbsent;
  /** Whether the decoder's `trim` and a form's line breaks apply. A nested decoder has its own. */
  readonly cleansText: boolean;
}

/** A key that one or more joined shapes declare. */
export interface Field {
  key: PropertyKey;
  plan: Plan;
  /** The first shape that declares it. */
  owner: Conjunct;
  /** A member that does not allow the key to be left out, if there is one. */
  required: Rule | undefined;
  /** The members that pass only literals, and so can tell the branches of a union apart. */
  tags: Rule[];
  /** `Object.prototype` has this key, so it cannot simply be assigned. */
  isInherited: boolean;
  /** The `typeof` that is all it takes for a value to be copied as it is. */
  plain: 'string' | 'number' | 'boolean' | undefined;
}

/** Where a value can come from when the input has none. */
export interface WhenAbsent {
  readDefault: ((job: Job) => unknown) | undefined;
  /** Asks another library's schema, even an optional one, what it makes of undefined. */
  readForeign: Read | undefined;
  /** Under `from: 'form'`, the sort of value for which a browser may send nothing. */
  unsent: 'checkbox' | 'list' | 'group' | undefined;
}

/** How a plan was reached, where that is by way of other rules for the same value. */
export interface Position {
  /** The `lazy` steps that were taken on the way. */
  steps: number;
  /** It is a branch of a union, which will remember the result for it. */
  isBranch: boolean;
  choices: Choices;
}

export interface Planner {
  readonly settings: Settings;
  /** The same rules get the same plan, which lets a recursive reader recognise an object. */
  planOf(rules: readonly Rule[], position?: Position): Plan;
  /** The planner of the same decoder for other settings. */
  withSettings(settings: Settings): Planner;
}

export const NO_CHOICES: Choices = /* @__PURE__ */ new Map();
