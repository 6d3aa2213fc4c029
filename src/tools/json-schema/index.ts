import { checkCount, throwUsageError } from '../../rules/errors.js';
import { annotate } from '../../rules/notes.js';
import { readOptions } from '../../rules/options.js';
import type { Rule } from '../../rules/rule.js';
import { guardOf } from '../../specs/guard-methods.js';
import { toRule } from '../../specs/read.js';
import type { ToJSONSchema, WithJSONSchema } from '../../types/api.js';
import { literal } from '../../values/describe.js';
import { decoderSource } from '../decode/source.js';
import { writeDocument } from './document.js';
import type { Schema, Target } from './keywords.js';
import type { Side } from './place.js';

const readTarget = (target: unknown = 'draft-2020-12'): Target =>
  target === 'draft-2020-12' || target === 'draft-07'
    ? target
    : throwUsageError(`The target is "draft-2020-12" or "draft-07", not ${literal(target)}`);

/** A JSON Schema that agrees with the spec on JSON values. What it cannot express is a UsageError. */
export const toJSONSchema = function toJSONSchema(...given: unknown[]): Schema {
  const [spec, options = {}] = checkCount('toJSONSchema', given, 1, 2);
  const target = readTarget(readOptions('toJSONSchema', options, { target: 'any' }).target);
  const source = decoderSource(spec);
  // Fastify, which takes draft 7 from here, cannot resolve `#`. The LLM hosts, which go through the
  // converter, need the root's own keywords at the top.
  const avoidsHash = target === 'draft-07';
  return writeDocument(source?.rule ?? toRule(spec), {
    target,
    side: source && 'input',
    avoidsHash,
  });
} as unknown as ToJSONSchema;

/** A guard changes nothing, so only a decoder's output differs from its input. */
function converterOf(rule: Rule, isDecoder?: boolean): object {
  const converter = (side: Side) => (options?: { target?: unknown }) =>
    writeDocument(rule, {
      target: readTarget(options?.target),
      side: isDecoder ? side : undefined,
    });
  return { jsonSchema: { input: converter('input'), output: converter('output') } };
}

/** A guard for the spec, or a copy of the decoder, that also implements Standard JSON Schema. */
export const withJSONSchema = function withJSONSchema(...given: unknown[]): unknown {
  const [spec] = checkCount('withJSONSchema', given, 1);
  const source = decoderSource(spec);
  const rule = source?.rule ?? toRule(spec);
  // Fail now if it ever will. A `lazy` may point to something that does not exist yet.
  if (!rule.deep) writeDocument(rule, { target: readTarget(), side: source && 'input' });
  return source
    ? source.redecorate(converterOf(rule, true))
    : guardOf(annotate(rule, { standard: converterOf }));
} as unknown as WithJSONSchema;
