import { checkCount, TypeMismatchError } from '../../rules/errors.js';
import { withKeyPath } from '../../rules/guard.js';
import { messageWithPath } from '../../rules/wording.js';
import { annotate, notesOf, type Translate } from '../../rules/notes.js';
import { describeRule, RULE, type Rule } from '../../rules/rule.js';
import { toRule } from '../../specs/read.js';
import { decoderRule } from '../../specs/transform.js';
import type { CreateDecoder } from '../../types/api.js';
import type { Issue } from '../../types/public.js';
import { attempt, startStackAt } from '../../values/stack.js';
import { decoding, type Result } from './decode.js';
import { INTERNALS, type CompilableSource } from './internals.js';
import { toOptions, type Options } from './options.js';
import type { Accelerate } from './plan.js';
import { SOURCE } from './source.js';

const summaryOf = (issues: Issue[]): string =>
  issues.length === 1
    ? messageWithPath(issues[0])
    : [`Found ${issues.length} issues:`, ...issues.map(messageWithPath)].join('\n  - ');

/** The decoder round a `validate` function. `more` holds further members of its `'~standard'`. */
export function createDecoder(
  rule: Rule,
  options: Options,
  more?: object,
  accelerate?: Accelerate,
  validate: (input: unknown) => Result = decoding(rule, options, accelerate),
): object {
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
  const source: CompilableSource = {
    rule,
    options,
    redecorate: (further) =>
      createDecoder(rule, options, { ...more, ...further }, accelerate, validate),
    internals: INTERNALS,
    withAccelerator: (given: Accelerate) => createDecoder(rule, options, more, given),
  };
  const withMessages = (translate: Translate): object =>
    createDecoder(annotate(rule, { translate }), options, more, accelerate);
  // Its table also serves the issue of its key being missing.
  const { translate } = notesOf(rule);
  const asMember = decoderRule(source, rule);
  Object.defineProperties(decode, {
    '~standard': { value: standard },
    // Consoles and test runners print a function by its name.
    name: { get: () => `decoder of ${attempt(() => describeRule(rule), 'a spec')}` },
    [SOURCE]: { value: source },
    [RULE]: { value: translate ? annotate(asMember, { translate }) : asMember },
    // `typeglass/messages` calls this, so that it needs no copy of the decoder.
    [Symbol.for('typeglass.withMessages')]: { value: withMessages },
  });
  return Object.assign(decode, { validate });
}

/** A function that builds a new value from input, guided by the spec, and checks it. */
export const decoder = function decoder(...given: unknown[]): object {
  const [spec, options = {}] = checkCount('decoder', given, 1, 2);
  return createDecoder(toRule(spec), toOptions(options));
} as unknown as CreateDecoder;
