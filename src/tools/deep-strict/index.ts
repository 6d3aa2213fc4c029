import { checkCount } from '../../rules/errors.js';
import type { RuleGuard } from '../../rules/guard.js';
import { guardOf } from '../../specs/guard-methods.js';
import { toRule } from '../../specs/read.js';
import type { DeepStrict } from '../../types/api.js';
import { Closer } from './closer.js';

/** A guard that refuses unknown keys in every shape that the spec reaches. */
export const deepStrict = function deepStrict(...given: unknown[]): RuleGuard {
  const [spec] = checkCount('deepStrict', given, 1);
  return guardOf(new Closer().close(toRule(spec), []), undefined, spec);
} as unknown as DeepStrict;
