// Rules that give an output of their own: transforms, nested decoders and other libraries' schemas.
import { throwUsageError } from '../../rules/errors.js';
import type { Rule } from '../../rules/rule.js';
import { ignore } from '../../values/built-ins.js';
import { isPlainObject } from '../../values/kinds.js';
import { enumerableKeys, hasOwn, isArray, isObjectLike, isPresent } from '../../values/objects.js';
import { ownData, type Indexable } from '../../values/objects.js';
import type { Conjunct } from '../joins/conjuncts.js';
import { put } from './copies.js';
import { failureAt, failureUnder, findFailing } from './failures.js';
import { Deferred, FAILED, type Job, type Read } from './job.js';
import { FOR_DEFAULTS, settingsOf } from './options.js';
import { NO_CHOICES, type Planner, type Select } from './plan.js';
import { standardIn } from './rules.js';
import { readFixedSlot } from './slots.js';
import { inputOf, type DecoderSource } from './source.js';
import { applyTransform } from './transforms.js';

/** Another library's schema gets the input as it is, and its output is not checked again. */
function foreignOutputOf(rule: Rule, input: unknown): unknown {
  const result = standardIn(rule)!.validate(input);
  if (isObjectLike(result)) {
    if (result.issues && isPresent(result, 'issues')) return FAILED;
    if (isPresent(result, 'value')) return result.value;
  }
  // The result is neither, as for an async schema. The rule's own test throws the UsageError.
  if (result instanceof Promise) result.catch(ignore);
  rule.test(input);
  return FAILED;
}

/** Two outputs for one input as one, with the keys and the changes of both. */
function merge(input: unknown, ours: unknown, theirs: unknown): unknown {
  if (Object.is(theirs, input)) return ours;
  if (Object.is(ours, input)) return theirs;
  const inputAt = (key: PropertyKey): unknown => isObjectLike(input) && ownData(input, key);
  if (isArray(ours) && isArray(theirs) && ours.length === theirs.length) {
    return ours.map((element, index) => merge(inputAt(index), element, theirs[index]));
  }
  if (!isPlainObject(ours) || !isPlainObject(theirs)) return theirs;
  const merged: Indexable = { ...ours };
  for (const key of enumerableKeys(theirs)) {
    put(merged, key, hasOwn(ours, key) ? merge(inputAt(key), ours[key], theirs[key]) : theirs[key]);
  }
  return merged;
}

/** `steps` counts the `lazy` rules that led here. */
export function converterReader(conjunct: Conjunct, steps: number, planner: Planner): Read {
  const { rule } = conjunct;
  const inputRule = inputOf(rule);
  if (!inputRule) {
    return (input, job) => {
      const output = foreignOutputOf(rule, input);
      return output === FAILED ? job.fail(failureAt(conjunct, input)) : output;
    };
  }
  const position = { steps, isBranch: false, choices: NO_CHOICES };
  const located = (output: unknown, job: Job): unknown =>
    job.whenFinished(output, (finished) =>
      finished === FAILED ? job.fail(failureUnder(conjunct, job.failure!)) : finished,
    );
  if (rule.tag === 'transform') {
    const plan = planner.planOf([inputRule], position);
    return (input, job) => {
      const output = located(plan.select(input)(input, job), job);
      return output === FAILED ? output : applyTransform(conjunct, output, job);
    };
  }
  const { options } = rule.args[0] as DecoderSource;
  const settings = planner.settings === FOR_DEFAULTS ? FOR_DEFAULTS : settingsOf(options!);
  const plan = planner.withSettings(settings).planOf([inputRule], position);
  return (input, job) => located(readFixedSlot(plan, input, job), job);
}

/** Whether a merge of two outputs would have to lose one of them. */
const isClash = (input: unknown, ours: unknown, theirs: unknown): boolean =>
  ![input, theirs].includes(ours) &&
  theirs !== input &&
  !(isObjectLike(ours) && isObjectLike(theirs));

/**
 * Converters that are joined to other rules. `selectOwn` reads for the joined shapes and for the
 * tests that come first. Each converter is given the input too, and `after` see the merged output.
 */
export function joinedConvertersReader(
  selectOwn: Select,
  converters: readonly Conjunct[],
  readers: readonly Read[],
  after: readonly Conjunct[],
): Read {
  function finish(input: unknown, outputs: unknown[], job: Job): unknown {
    let merged = job.force(outputs[0]);
    for (let index = 1; index < outputs.length && merged !== FAILED; index++) {
      const output = job.force(outputs[index]);
      if (output === FAILED) return output;
      const { rule } = converters[index - 1];
      if (index > 1 && inputOf(rule) && isClash(input, merged, output))
        throwUsageError('Two joined transforms give different values; chain them with .transform');
      merged = merge(input, merged, output);
    }
    const failing = merged !== FAILED && findFailing(after, merged, job);
    return failing ? job.fail(failureAt(failing, merged)) : merged;
  }

  return (input, job) => {
    const outputs = [selectOwn(input)(input, job)];
    for (const read of readers) if (outputs.at(-1) !== FAILED) outputs.push(read(input, job));
    if (outputs.at(-1) === FAILED) return FAILED;
    // The tests that come after decide whether a union takes this branch, so they cannot wait.
    const canWait =
      (!after.length || job.isDryRun) && outputs.some((one) => one instanceof Deferred);
    return canWait
      ? job.defer(input, () => finish(input, outputs, job))
      : finish(input, outputs, job);
  };
}
