import { type, TypeMismatchError, UsageError } from './typeglass.js';

/** Asserts that the action is refused with a UsageError. */
export const throwsUsage = (t, action, message?) =>
  t.throws(action, { instanceOf: UsageError, ...(message && { message }) }, String(action));

/** Asserts that the action throws because of a wrong value. */
export const mismatches = (t, action, message?) =>
  t.throws(action, { instanceOf: TypeMismatchError, ...(message && { message }) }, String(action));

/** Asserts the answers of a spec, and that `validate` agrees with them. */
export function passesOnly(t, spec, good, bad) {
  const guard = type.matches(spec);
  for (const [values, expected] of [
    [good, true],
    [bad, false],
  ]) {
    values.forEach((value, index) => {
      const label = `${guard.description}: ${expected ? 'good' : 'bad'} value ${index}`;
      t.is(guard(value), expected, label);
      t.is(type.validate(value, guard).ok, expected, label);
    });
  }
}

export const issuesOf = (value, spec) => type.validate(value, spec).issues ?? [];
export const messagesOf = (value, spec) => issuesOf(value, spec).map(({ message }) => message);
export const placesOf = (value, spec) =>
  issuesOf(value, spec).map(({ code, path }) => [code, ...path]);

/** What the action gives, or else its issues, or 'UsageError'. */
export function verdictOf(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof UsageError) return 'UsageError';
    if (error instanceof TypeMismatchError) return error.issues;
    throw error;
  }
}

export function nest(depth, wrap, innermost) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value, level);
  return value;
}

export function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

/** Runs the action while Object.prototype has these keys. */
export function polluted(keys, enumerable, action) {
  for (const [key, value] of Object.entries(keys)) {
    Object.defineProperty(Object.prototype, key, {
      value,
      enumerable,
      configurable: true,
      writable: true,
    });
  }
  try {
    return action();
  } finally {
    for (const key of Object.keys(keys)) delete Object.prototype[key];
  }
}
