/** Each program past the free ones waits for this many calls. */
const CALLS_PER_PROGRAM = 400_000;

/**
 * Limits how fast one spec gets new code. Until the engine has optimised it, new code is slower
 * than the ordinary code that all specs share, so hundreds of programs at once would be a loss.
 */
export class Pace {
  private freePrograms: number;
  private callsLeft = 0;

  constructor(freePrograms: number) {
    this.freePrograms = freePrograms;
  }

  get allowsProgram(): boolean {
    return this.callsLeft === 0;
  }

  countProgram(): void {
    if (--this.freePrograms <= 0) this.callsLeft = CALLS_PER_PROGRAM;
  }

  /** Gives true for the call that ends a wait. */
  countCall(): boolean {
    return this.callsLeft > 0 && --this.callsLeft === 0;
  }
}
