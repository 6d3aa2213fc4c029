// What the writers of a decoder's readers share: one program, for one place in the input.
import type { Rule } from '../../../rules/rule.js';
import type { Internals } from '../../decode/internals.js';
import type { Plan, Select } from '../../decode/plan.js';
import type { CheckWriter } from '../checks.js';
import type { Program } from '../program.js';

export interface Place {
  plan: Plan;
  /** The decoder's own selector, which gets every value that the generated one does not take. */
  ordinary: Select;
  /** How many `lazy` rules led here. */
  steps: number;
}

export interface Writer {
  program: Program;
  checks: CheckWriter;
  internals: Internals;
}

/** An expression for whether the variable passes all the rules. */
export const passesAll = ({ checks }: Writer, rules: readonly Rule[], x: string): string =>
  rules.map((rule) => checks.expression(rule, x)).join(' && ') || 'true';
