// The plain functions of `typeglass/is`.
import type { DecidesPrimitives } from './algebra/narrow.js';
import type { Bare } from './algebra/notes.js';
import type { GuardOf, TypeTest, ValueTest } from './guard.js';
import type { BuiltInTests } from './tests.js';

/** A plain function that narrows as a `BuiltGuard` does. */
export interface BareGuard<T, Sure> extends ValueTest<T, Sure>, Bare<T, Sure> {}

/** A plain function that narrows as a `TypeGuard` does. */
export interface BareTypeGuard<T, Sure> extends TypeTest<T, Sure>, Bare<T, Sure> {}

/** The call signatures of `type[Name]`, without the members of a guard. */
export type BareTest<Name extends keyof BuiltInTests> =
  BuiltInTests[Name] extends GuardOf<infer T, infer C>
    ? DecidesPrimitives<T, C> extends true
      ? BareTypeGuard<T, C>
      : BareGuard<T, C>
    : never;
