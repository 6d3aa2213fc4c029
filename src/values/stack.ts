/** The public function that the user called. Stack traces start just outside it. */
export type Entry = (...args: never[]) => unknown;

// Only this engine gives its errors a `line`.
export const IS_JAVASCRIPTCORE = /* @__PURE__ */ (() => 'line' in new Error())();

interface Traced {
  stackTraceLimit?: number;
  captureStackTrace?(error: Error, entry?: Entry): void;
}

export function startStackAt<E extends Error>(error: E, entry: Entry): E {
  (Error as Traced).captureStackTrace?.(error, entry);
  // JavaScriptCore drops the frame of a tail call, and with no frame for `entry` it keeps none.
  // Our only frame is then that of the function that throws, so take them all and cut that one.
  if (IS_JAVASCRIPTCORE && !/\n.*:\d/.test(error.stack!)) {
    const heading = error.stack ?? '';
    (Error as Traced).captureStackTrace?.(error, startStackAt);
    error.stack = heading + (error.stack ?? '').slice(heading.length).replace(/.+\n/, '');
  }
  return error;
}

/** Creates an error without a stack trace, which is most of its cost, when one is captured later. */
export function withoutStack<T>(action: () => T): T {
  const { stackTraceLimit, captureStackTrace } = Error as Traced;
  // Not by assignment, which throws where `Error` is frozen.
  const isOff = captureStackTrace && stackTraceLimit && Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return action();
  } finally {
    if (isOff) (Error as Traced).stackTraceLimit = stackTraceLimit;
  }
}

/** Engines have no error class for a stack overflow, so it is recognised by its message. */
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
