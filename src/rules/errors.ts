import type { Issue } from '../types/public.js';

type MismatchCode = 'ERR_TYPE_MISMATCH' | 'ERR_INVALID_ARG_TYPE' | 'ERR_INVALID_RETURN_VALUE';

/** The value was wrong. `issues` says what was expected, what came, and where. */
export class TypeMismatchError extends TypeError {
  /** `ERR_TYPE_MISMATCH`, or from a contract `ERR_INVALID_ARG_TYPE` or `ERR_INVALID_RETURN_VALUE`. */
  code: MismatchCode = 'ERR_TYPE_MISMATCH';
  /** What was wrong, as plain data. */
  issues: Issue[];

  constructor(message: string, issues: Issue[] = []) {
    super(message);
    this.issues = issues;
  }
}

/** The program was wrong: an unknown name, a bad argument or a bad spec. */
export class UsageError extends Error {}

// Set by hand, because minifiers rename classes. Assigning would fail where `Error.prototype` is frozen.
for (const [name, { prototype }] of Object.entries({ TypeMismatchError, UsageError })) {
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors({ name }));
}

/** Throws a UsageError. It is a function so that it fits in an expression. */
export function throwUsageError(message: string): never {
  throw new UsageError(message);
}

/** Gives the arguments back if there are as many as `name` takes. */
export function checkCount(
  name: string,
  args: unknown[],
  fewest: number,
  most = fewest,
): unknown[] {
  if (args.length >= fewest && args.length <= most) return args;
  const count = fewest + (most === fewest ? '' : most === Infinity ? ' or more' : ` to ${most}`);
  return throwUsageError(
    `${name} takes ${count} argument${most === 1 ? '' : 's'}, not ${args.length}`,
  );
}
