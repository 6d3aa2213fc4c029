// Turns a test of strings into a named guard that JSON Schema can describe.
import { createType, type, type BuiltGuard, type Type } from '../core.js';

// Read out of a tuple, so that users' declarations say `BuiltGuard<string>` and not this private name.
export type Format = [BuiltGuard<string>][0];

type Test = (text: string) => boolean;

let privateType: Type | undefined;

/** Messages call a test by its registered name. A private registry leaves that name free for users. */
export function named(name: string, define: (t: Type) => Format | RegExp): Format {
  privateType ??= createType();
  const guard: Format = Reflect.get(privateType.extend(name, define(privateType)), name);
  // A guard's steps are the tests of the `type` that built it, and should include the user's own.
  return type.matches(guard);
}

/** JSON Schema writes the test as the format `schemaName`, beside the pattern if there is one. */
export const format = (name: string, schemaName: string, test: Test, pattern?: RegExp): Format =>
  named(name, (t) => t.where(pattern ?? String, test).meta({ format: schemaName }));

/**
 * For a test that passes more than the nearest format does, so that JSON Schema writes the pattern
 * alone. The format is still noted, because earlier releases refuse a predicate that has none.
 */
export const patternOnly = (name: string, nearest: string, test: Test, pattern: RegExp): Format =>
  named(name, (t) => {
    const guard = t.where(pattern, test).meta({ format: nearest });
    // `.meta` does not take this note, which is private. The rule is new, so nothing shares it.
    Reflect.get(guard, Symbol.for('typeglass.rule')).notes.hidesFormat = true;
    return guard;
  });
