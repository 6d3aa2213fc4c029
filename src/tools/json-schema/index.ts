import { literal } from '../../values/describe.js';
import { checkCount, slip } from '../../rules/errors.js';
import type { RuleGuard } from '../../rules/guard.js';
import { annotate } from '../../rules/notes.js';
import { readOptions } from '../../rules/options.js';
import type { Rule } from '../../rules/rule.js';
import { toRule } from '../../specs/read.js';
import { guardOf } from '../../specs/guard-methods.js';
import type { ToJSONSchema, WithJSONSchema } from '../../types/api.js';
import type { Schema } from './parts.js';
import { SchemaWriter } from './writer.js';

function write(rule: Rule, target: unknown = 'draft-2020-12'): Schema {
  return target === 'draft-2020-12' || target === 'draft-07'
    ? new SchemaWriter(target).document(rule)
    : slip(`The target is "draft-2020-12" or "draft-07", not ${literal(target)}`);
}

/** A JSON Schema that agrees with the spec on JSON values. What it cannot express is a UsageError. */
export const toJSONSchema = function toJSONSchema(...given: unknown[]): Schema {
  const [spec, options = {}] = checkCount('toJSONSchema', given, 1, 2);
  return write(toRule(spec), readOptions('toJSONSchema', options, { target: 'any' }).target);
} as unknown as ToJSONSchema;

function converterOf(rule: Rule): object {
  const convert = (options?: { target?: unknown }): Schema => write(rule, options?.target);
  // Nothing is ever transformed, so input and output are the same.
  return { jsonSchema: { input: convert, output: convert } };
}

/** A guard for the spec that also implements Standard JSON Schema. */
export const withJSONSchema = function withJSONSchema(...given: unknown[]): RuleGuard {
  const rule = toRule(checkCount('withJSONSchema', given, 1)[0]);
  // Fail now if it ever will. A `lazy` may point to something that does not exist yet.
  if (!rule.deep) write(rule);
  return guardOf(annotate(rule, { standard: converterOf }));
} as unknown as WithJSONSchema;
