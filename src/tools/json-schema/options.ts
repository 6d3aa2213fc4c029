// The options of `toJSONSchema` and `withJSONSchema`.
import { throwUsageError } from '../../rules/errors.js';
import { readOptions } from '../../rules/options.js';
import { list, literal } from '../../values/describe.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

export type Target = (typeof TARGETS)[number];

export interface Options {
  target: Target;
  /** What cannot be written is left out. The schema may then pass more than the guard, never less. */
  omitsUnsupported: boolean;
  /** The schema keeps to what the structured outputs of OpenAI and Anthropic accept. */
  isForLlm: boolean;
  /** The schema works around Fastify's validator and serializer. See `fastify.ts`. */
  isForFastify: boolean;
}

function readChoice<T>(name: string, given: unknown, choices: readonly T[]): T | undefined {
  if (given === undefined || choices.includes(given as T)) return given as T | undefined;
  const allowed = (choices.length > 1 ? 'one of ' : '') + list(choices, literal);
  return throwUsageError(`The option ${name} takes ${allowed}, not ${literal(given)}`);
}

export const readTarget = (given: unknown): Target | undefined =>
  readChoice('target', given, TARGETS);

export function readSchemaOptions(who: string, given: unknown): Options {
  const kinds = { target: 'any', unsupported: 'any', profile: 'any' } as const;
  const { target, unsupported, profile } = readOptions(who, given, kinds);
  const isForLlm = !!readChoice('profile', profile, ['llm']);
  return {
    target: readTarget(target) ?? 'draft-2020-12',
    omitsUnsupported: !!readChoice('unsupported', unsupported, ['omit']) || isForLlm,
    isForLlm,
    isForFastify: false,
  };
}
