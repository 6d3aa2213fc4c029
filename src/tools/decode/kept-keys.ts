// Whether one branch of a union keeps a part of the input that another would drop.
import { entriesOf } from '../../values/collections.js';
import { isMap, isPlainObject, isSet } from '../../values/kinds.js';
import { enumerableKeys, isArray, isObjectLike, isPresent } from '../../values/objects.js';
import type { Indexable } from '../../values/objects.js';
import { draftOf, type Job } from './job.js';

function keepsMoreKeys(input: Indexable, ours: Indexable, theirs: Indexable, job: Job): boolean {
  for (const key of enumerableKeys(ours)) {
    const found = input[key];
    // A default is no part of the input.
    if (found === undefined || !isPresent(input, key, found)) continue;
    if (!isPresent(theirs, key) || keepsMore(found, ours[key], theirs[key], job)) return true;
  }
  return false;
}

const isCollection = (value: unknown): boolean => isArray(value) || isSet(value) || isMap(value);

const elementsOf = (collection: unknown): unknown[] =>
  Array.from(entriesOf(collection), ([, element]) => element);

/** Whether `ourOutput` has a key of the input, at any depth, that `theirOutput` lacks. */
export function keepsMore(
  given: unknown,
  ourOutput: unknown,
  theirOutput: unknown,
  job: Job,
): boolean {
  const [ours, theirs] = [draftOf(ourOutput), draftOf(theirOutput)];
  if (ours === theirs || theirs === given) return false;
  if (!isObjectLike(given) || !isObjectLike(ours) || !isObjectLike(theirs)) return false;
  // Each union on the way up compares the same outputs again, and they may be cyclic.
  const compared = (job.compared ??= new WeakMap());
  if (compared.get(ours) === theirs) return false;
  compared.set(ours, theirs);

  const input = (job.regrouped?.get(given)?.[0] ?? given) as Indexable;
  let result = false;
  if ([input, ours, theirs].every(isCollection)) {
    const [inputs, ourElements, theirElements] = [input, ours, theirs].map(elementsOf);
    for (let at = 0; at < inputs.length && !result; at++) {
      result = keepsMore(inputs[at], ourElements[at], theirElements[at], job);
    }
  } else if (!isArray(ours) && isPlainObject(theirs)) {
    result = keepsMoreKeys(input, ours, theirs, job);
  }
  if (result) compared.delete(ours);
  return result;
}
