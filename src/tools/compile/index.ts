import { checkCount } from '../../rules/errors.js';
import { guardOf } from '../../specs/guard-methods.js';
import { toRule } from '../../specs/read.js';
import type { Compile } from '../../types/api.js';
import { decoderSource } from '../decode/source.js';
import { CheckCompiler } from './check-compiler.js';
import { compileDecoder } from './decoders/index.js';

/**
 * A guard or a decoder with the same results, built with generated code. Where generating code is
 * forbidden, it is the ordinary one.
 */
export const compile = function compile(...given: unknown[]): unknown {
  const [spec] = checkCount('compile', given, 1);
  const source = decoderSource(spec);
  if (source) return compileDecoder(spec, source);
  const rule = toRule(spec);
  const test = rule.converts ? rule.test : new CheckCompiler().testOf(rule);
  // A generated test that needs no Run ignores a second argument, so it can be the guard itself.
  return test === rule.test
    ? guardOf(rule, undefined, spec)
    : guardOf({ ...rule, test }, rule.deep ? undefined : test, spec);
} as unknown as Compile;
