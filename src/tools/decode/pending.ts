// A container that is built while a union is choosing may hold outputs that are still deferred.
import { entriesOf } from '../../values/collections.js';
import { isMap, isSet } from '../../values/kinds.js';
import { enumerableKeys, isArray, type Indexable } from '../../values/objects.js';
import { redefine } from './copies.js';
import { Deferred, FAILED, type Failure, type Job } from './job.js';

export type Pending = [key: unknown, deferred: Deferred][];

export function pendingIn(output: object): Pending {
  const entries =
    isArray(output) || isMap(output) || isSet(output)
      ? entriesOf(output)
      : enumerableKeys(output).map((key) => [key, (output as Indexable)[key]]);
  const pending: Pending = [];
  for (const [key, value] of entries) if (value instanceof Deferred) pending.push([key, value]);
  return pending;
}

/** Runs what is deferred, puts the results in their places, and gives the keys that failed. */
export function finishPending(output: object, pending: Pending, job: Job): [unknown, Failure][] {
  const failures: [unknown, Failure][] = [];
  for (const [key, deferred] of pending) {
    let value = deferred.run(job);
    if (value === FAILED) {
      failures.push([key, job.failure!]);
      value = deferred.draft;
    }
    if (isMap(output)) output.set(key, value);
    else if (!isSet(output)) redefine(output, key as PropertyKey, value);
  }
  if (isSet(output) && !failures.length) {
    // A Set keeps its order only if all its elements are added again.
    const elements = [...output];
    output.clear();
    for (const element of elements) output.add(job.force(element));
  }
  return failures;
}

const UNAVAILABLE = {};

/**
 * Runs a test of a container whose branch may yet be rejected. Only a deferred output that the test
 * reads is computed. If one cannot be, the result is undefined, and finishing will say why.
 */
export function testWithPending<T>(
  output: object,
  pending: Pending,
  job: Job,
  test: () => T,
): T | undefined {
  let isIncomplete = false;
  const values = new Map<unknown, unknown>(pending);
  for (const [key, deferred] of pending) {
    function get(): unknown {
      const value = job.isDryRun ? FAILED : deferred.run(job);
      if (value !== FAILED) return values.set(key, value).get(key);
      isIncomplete = true;
      throw UNAVAILABLE;
    }
    const property = { __proto__: null, get, enumerable: true, configurable: true };
    Object.defineProperty(output, key as PropertyKey, property);
  }
  try {
    const result = test();
    return isIncomplete ? undefined : result;
  } catch (error) {
    if (isIncomplete) return undefined;
    throw error;
  } finally {
    // A failed test's message and path may read the same keys again.
    for (const [key, value] of values) redefine(output, key as PropertyKey, value);
  }
}
