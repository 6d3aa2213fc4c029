// What the steps know about the function that they are read from.
import { throwUsageError } from '../../rules/errors.js';
import type { Rule } from '../../rules/rule.js';
import type { AnyFunction } from '../../values/objects.js';

const STATE = Symbol('typeglass.steps');

/** The prototypes that hold the steps of one `type`, its user's tests included. */
export interface Prototypes {
  /** For a guard: every step and method. */
  guard: object;
  /** For `guard.not` and `type.assert.string`, which only a test can follow. */
  tests: object;
}

export interface StepState {
  rule: Rule;
  prototypes: Prototypes;
  /** For `type.arrayof.integer`, after which a test is ambiguous: the names up to and after the wrapper. */
  ambiguity: [outer: string, inner: string] | undefined;
  /** The next test comes after `.not`. */
  negates: boolean;
  /** After an outcome, as in `type.assert.string`: makes the function that runs a longer chain. */
  finish: ((state: StepState) => AnyFunction) | undefined;
}

export const stepState = (
  rule: Rule,
  prototypes: Prototypes,
  ambiguity?: StepState['ambiguity'],
  finish?: StepState['finish'],
  negates = false,
): StepState => ({ rule, prototypes, ambiguity, negates, finish });

export function withState<F extends object>(fn: F, state: StepState, prototype: object): F {
  return Object.defineProperty(Object.setPrototypeOf(fn, prototype), STATE, { value: state });
}

export const findState = (holder: unknown): StepState | undefined =>
  (holder as { [STATE]?: StepState } | undefined)?.[STATE];

/** The state of the guard that a step was called on. */
export const stateOf = (guard: unknown, step: string): StepState =>
  findState(guard) ??
  throwUsageError(`${step} was called without its guard; write guard.${step}(…)`);
