// The plain functions of `typeglass/is`.

import type * as Note from './algebra/notes.js';
import type { GuardOf, IsFilter } from './guard.js';
import type { FilterTest, GuardTest } from './plain-guard.js';
import type { BuiltInTests } from './tests.js';

/** A plain function that narrows as a `BuiltGuard` does. */
export interface BareGuard<T, Sure> extends GuardTest<T, Sure>, Note.Bare<T, Sure> {}

/** A plain function that narrows as a `FilterGuard` does. */
export interface BareFilter<T, Sure> extends FilterTest<T, Sure>, Note.Bare<T, Sure> {}

/** The call signatures of `type[Name]`, without the members of a guard. */
export type BareTest<Name extends keyof BuiltInTests> =
  BuiltInTests[Name] extends GuardOf<infer T, infer C>
    ? IsFilter<T, C> extends true
      ? BareFilter<T, C>
      : BareGuard<T, C>
    : never;
