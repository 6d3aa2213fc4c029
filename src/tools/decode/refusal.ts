/**
 * How much a refusal says about which branch of a union the value was meant for.
 * - `definite`: it was meant for this one, as `1,5` is meant for a number.
 * - `possible`: it may have been meant for another, as `abc` may.
 * - `hint`: it says nothing of branches, and is advice for the programmer.
 */
export type Certainty = 'definite' | 'possible' | 'hint';

/** Why input could not be read. The cause ends the message, in brackets, and never quotes text. */
export class Refusal {
  /** A function is called only if the issue is reported, and may find nothing to say. */
  readonly cause: string | (() => string | undefined);
  readonly certainty: Certainty;

  constructor(cause: Refusal['cause'], certainty: Certainty = 'definite') {
    this.cause = cause;
    this.certainty = certainty;
  }
}
