// Another library's schema gets the input as it is, and what it gives is not checked again.
import type { Rule } from '../../rules/rule.js';
import type { Standard } from '../../rules/tags.js';
import { ignore } from '../../values/built-ins.js';
import { isPlainObject } from '../../values/kinds.js';
import { enumerableKeys, hasOwn, isArray, isObjectLike, isPresent } from '../../values/objects.js';
import { ownData, type Indexable } from '../../values/objects.js';
import { isDuckTyped, type Conjunct } from '../joins/conjuncts.js';
import { put } from './copies.js';
import { failureAt, findFailing } from './failures.js';
import { FAILED, type Read, type Select } from './job.js';

/** An earlier copy of the package keeps no schema in its rule, which is then a test like any other. */
export const standardIn = (rule: Rule): Standard | undefined =>
  rule.tag === 'foreign' && rule.args.length && !isDuckTyped(rule) ? rule.args[0] : undefined;

function outputOf(rule: Rule, input: unknown): unknown {
  const result = standardIn(rule)!.validate(input);
  if (isObjectLike(result)) {
    if (result.issues && isPresent(result, 'issues')) return FAILED;
    if (isPresent(result, 'value')) return result.value;
  }
  // It is no answer, and the rule's own test throws the reason.
  if (result instanceof Promise) result.catch(ignore);
  rule.test(input);
  return FAILED;
}

/** Two readings of one input, with the keys and the changes of both. */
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

/** `selectOwn` stands for the joined shapes and the tests that come first. `after` see the output. */
export const foreignReader =
  (selectOwn: Select, schemas: readonly Conjunct[], after: readonly Conjunct[]): Read =>
  (input, job) => {
    let output = selectOwn(input)(input, job);
    if (output === FAILED) return output;
    for (const schema of schemas) {
      const theirs = outputOf(schema.rule, input);
      if (theirs === FAILED) return job.fail(failureAt(schema, input));
      output = merge(input, output, theirs);
    }
    const failing = findFailing(after, output, job);
    return failing ? job.fail(failureAt(failing, output)) : output;
  };
