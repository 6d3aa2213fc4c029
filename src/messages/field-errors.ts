// Groups messages by the name of their field.
import { UsageError } from '../core.js';

/** A Standard Schema may wrap a key in `{ key }`. Any other object is a Map's key, and has no name. */
function nameOf(step: unknown): string {
  const key = (step as { key?: unknown } | undefined)?.key ?? step;
  return Object(key) === key ? '?' : String(key);
}

/**
 * The messages of the issues, grouped by path, as in `rows.0.sku`. Those of the whole value are
 * under `''`. A message that is repeated at one path is listed once.
 * @example
 * ```ts
 * const result = type.validate({ address: {} }, withMessages({ address: { city: String } }, en));
 * result.ok || fieldErrors(result.issues); // => { 'address.city': ['Required'] }
 * ```
 */
export function fieldErrors(
  issues: readonly {
    readonly message: string;
    readonly path?: readonly unknown[] | undefined;
  }[],
): Record<string, string[]> {
  if (!Array.isArray(issues as unknown))
    throw new UsageError('fieldErrors takes the issues of a failed result');
  const fields = new Map<string, Set<string>>();
  for (const { path = [], message } of issues) {
    const name = path.map(nameOf).join('.');
    fields.set(name, (fields.get(name) ?? new Set<string>()).add(message));
  }
  // This defines each key, where an assignment to `__proto__` would set the prototype.
  return Object.fromEntries([...fields].map(([name, messages]) => [name, [...messages]]));
}
