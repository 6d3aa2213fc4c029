import { checkCount, throwUsageError, TypeMismatchError } from '../../rules/errors.js';
import { markAsNonSpec, withKeyPath } from '../../rules/guard.js';
import { readOptions } from '../../rules/options.js';
import type { Rule } from '../../rules/rule.js';
import { toRule } from '../../specs/read.js';
import type { CreateDecoder } from '../../types/api.js';
import type { Issue } from '../../types/public.js';
import { literal } from '../../values/describe.js';
import { startStackAt } from '../../values/stack.js';
import { decoding, type Result } from './decode.js';
import type { Options } from './job.js';
import { SOURCE, type DecoderSource } from './source.js';

function toOptions(given: unknown): Options {
  const kinds = { from: 'string', trim: 'boolean', separator: 'string' } as const;
  const { from = 'json', trim, separator } = readOptions('decoder', given, kinds);
  if (from !== 'json' && from !== 'text')
    throwUsageError(`from is "json" or "text", not ${literal(from)}`);
  if (separator === '') throwUsageError('A separator cannot be empty');
  if (separator && from === 'json')
    throwUsageError("A separator splits only text; add from: 'text'");
  return { fromText: from === 'text', trim: !!trim, separator: separator as string | undefined };
}

const summaryOf = (issues: Issue[]): string =>
  issues.length === 1
    ? issues[0].message
    : [`Found ${issues.length} issues:`, ...issues.map(({ message }) => message)].join('\n  - ');

function createDecoder(rule: Rule, validate: (input: unknown) => Result, more?: object): object {
  function decode(input: unknown): unknown {
    const result = validate(input);
    if (result.ok) return result.value;
    throw startStackAt(new TypeMismatchError(summaryOf(result.issues), result.issues), decode);
  }
  const standard = {
    version: 1,
    vendor: 'typeglass',
    validate(input: unknown) {
      const result = validate(input);
      return result.ok ? { value: result.value } : { issues: result.issues.map(withKeyPath) };
    },
    ...more,
  };
  const source: DecoderSource = {
    rule,
    redecorate: (further) => createDecoder(rule, validate, { ...more, ...further }),
  };
  Object.defineProperties(decode, {
    '~standard': { value: standard },
    [SOURCE]: { value: source },
  });
  return markAsNonSpec(
    Object.assign(decode, { validate }),
    'A decoder is no spec, since a check never changes a value; use the spec that it was made from',
  );
}

/** A function that builds a new value from input, guided by the spec, and checks it. */
export const decoder = function decoder(...given: unknown[]): object {
  const [spec, options = {}] = checkCount('decoder', given, 1, 2);
  const rule = toRule(spec);
  return createDecoder(rule, decoding(rule, toOptions(options)));
} as unknown as CreateDecoder;
