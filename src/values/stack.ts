/** The public function that the user called. Stack traces start just outside it. */
export type Entry = (...args: never[]) => unknown;

export function startStackAt<E extends Error>(error: E, entry: Entry): E {
  (Error as { captureStackTrace?(error: Error, entry: Entry): void }).captureStackTrace?.(
    error,
    entry,
  );
  return error;
}

/** Engines have no class of error for this, so it is told by the message. */
export const isStackOverflow = (error: unknown): boolean =>
  attempt(
    () =>
      /^(Range|Internal|Syntax)Error: .*(call stack size|too much recursion|Stack overflow)/.test(
        (error as Error).name + ': ' + (error as Error).message,
      ),
    false,
  );

const SPARE_FRAMES = 2000;

const descend = (frames: number): number => frames && 1 + descend(frames - 1);

/**
 * For a `catch` that takes an exception to mean "no". When the stack is used up, the exception
 * says nothing about the value, and `not` would turn that "no" into a pass. So this overflows
 * again then. Its result is used only so that bundlers keep the call.
 */
export function recover<T>(error: unknown, fallback: T): T {
  if (!descend(SPARE_FRAMES)) throw error;
  return fallback;
}

export function attempt<T, F>(action: () => T, fallback: F): T | F {
  try {
    return action();
  } catch (error) {
    return recover(error, fallback);
  }
}
