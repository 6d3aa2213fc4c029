// Declarations can be written for every test, alone and under wrappers.
import { type, type Tests } from 'typeglass';

declare function testsOf<Chain extends Record<keyof Tests, unknown>>(
  chain: Chain,
): { [Name in Exclude<keyof Tests, Merged>]: Chain[Name] };

// Declared in extending.ts, and no guards.
type Merged = 'divisibleBy' | 'lowered';

export const plain = testsOf(type);
export const negated = testsOf(type.not);
export const twice = testsOf(type.not.maybe.not);
export const held = testsOf(type.optional.of);
