import { checkCount } from '../../rules/errors.js';
import { annotate } from '../../rules/notes.js';
import type { Rule } from '../../rules/rule.js';
import { guardOf } from '../../specs/guard-methods.js';
import { toRule } from '../../specs/read.js';
import type { ToJSONSchema, WithJSONSchema } from '../../types/api.js';
import { decoderSource } from '../decode/source.js';
import { holdsLazy } from './decoding.js';
import { writeDocument } from './document.js';
import type { Schema } from './keywords.js';
import { readSchemaOptions, readTarget, type Options } from './options.js';
import type { Side } from './place.js';

/** The rule of a spec or a decoder. A spec with a transform in it can only be meant for a decoder. */
function readSpec(spec: unknown): [rule: Rule, isDecoded: boolean] {
  const source = decoderSource(spec);
  const rule = source?.rule ?? toRule(spec);
  return [rule, !!source || rule.converts];
}

/** A JSON Schema that agrees with the spec on JSON values. What it cannot express is a UsageError. */
export const toJSONSchema = function toJSONSchema(...given: unknown[]): Schema {
  const [spec, chosen = {}] = checkCount('toJSONSchema', given, 1, 2);
  const options = readSchemaOptions('toJSONSchema', chosen);
  const [rule, isDecoded] = readSpec(spec);
  // This call is how Fastify gets its schemas. The LLM hosts also ask for draft 7, but through the
  // Standard JSON Schema converter, and they would refuse some of the workarounds.
  const isForFastify = options.target === 'draft-07' && !options.isForLlm;
  return writeDocument(rule, isDecoded ? 'input' : undefined, { ...options, isForFastify });
} as unknown as ToJSONSchema;

/** A guard changes nothing, so only a decoder's output differs from its input. */
function converterOf(rule: Rule, options: Options, isDecoded: boolean): object {
  const converter = (side: Side) => (asked?: { target?: unknown }) =>
    writeDocument(rule, isDecoded ? side : undefined, {
      ...options,
      target: readTarget(asked?.target) ?? options.target,
    });
  return { jsonSchema: { input: converter('input'), output: converter('output') } };
}

/** A guard for the spec, or a copy of the decoder, that also implements Standard JSON Schema. */
export const withJSONSchema = function withJSONSchema(...given: unknown[]): unknown {
  const [spec, chosen = {}] = checkCount('withJSONSchema', given, 1, 2);
  const options = readSchemaOptions('withJSONSchema', chosen);
  const [rule, isDecoded] = readSpec(spec);
  // Fail now and not when a host asks, unless a `lazy` may point to something not yet defined.
  if (!holdsLazy(rule)) writeDocument(rule, isDecoded ? 'input' : undefined, options);
  const source = decoderSource(spec);
  if (source) return source.redecorate(converterOf(rule, options, true));
  const standard = (derived: Rule): object => converterOf(derived, options, derived.converts);
  return guardOf(annotate(rule, { standard }), undefined, spec);
} as unknown as WithJSONSchema;
