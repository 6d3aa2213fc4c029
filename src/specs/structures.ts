// Tuples, records and Maps.
import { entriesOf } from '../guards/collections.js';
import { list } from '../guards/describe.js';
import { isMap, isObject } from '../guards/kinds.js';
import { isArray } from '../guards/objects.js';
import { createRule, fault, strictly, type Rule, type Test } from '../guards/rule.js';
import { ABSENT } from './members.js';

export function tuple(parts: Rule[]): Rule {
  let shortest = parts.length;
  while (shortest && parts[shortest - 1].absent) shortest--;
  return createRule(
    'tuple',
    (value, run) => {
      if (!isArray(value)) return false;
      const { length } = value;
      if (length < shortest || length > parts.length) return false;
      for (let index = 0; index < length; index++) {
        if (!parts[index].test(value[index], run)) return false;
      }
      return true;
    },
    (words) => `[${list(parts, words)}]`,
    {
      parts,
      args: [shortest],
      members: parts.map((rule, key) => ({ key, rule })),
      fits: isArray,
      *faults(array: unknown[], run) {
        for (let index = 0; index < Math.max(array.length, shortest); index++) {
          const [part, element] = [parts[index], array[index]];
          if (index >= parts.length) yield fault(ABSENT, element, [index], 'unexpected');
          else if (index >= array.length) yield fault(part, undefined, [index], 'missing');
          else if (!part.test(element, run)) yield fault(part, element, [index]);
        }
      },
      strict: () => tuple(parts.map(strictly)),
    },
  );
}

/** A collection whose keys are checked too. */
function keyed(
  tag: string,
  noun: string,
  fits: Test,
  every: (key: Test, value: Test) => Test,
): (parts: Rule[]) => Rule {
  const build = (parts: Rule[]): Rule => {
    const [keyRule, valueRule] = parts;
    const wantedKey = createRule(
      'key',
      keyRule.test,
      (words) => 'under a key that is ' + words(keyRule),
    );
    return createRule(
      tag,
      every(keyRule.test, valueRule.test),
      (words) => `${noun}<${list(parts, words)}>`,
      {
        parts,
        fits,
        *faults(collection, run) {
          for (const [key, element] of entriesOf(collection)) {
            if (!keyRule.test(key, run)) yield fault(wantedKey, element, [key], 'unexpected');
            else if (!valueRule.test(element, run)) yield fault(valueRule, element, [key]);
          }
        },
        strict: () => build(parts.map(strictly)),
      },
    );
  };
  return build;
}

export const record = keyed('record', 'record', isObject, (testKey, testValue) => (value, run) => {
  if (!isObject(value)) return false;
  for (const key of Object.keys(value)) {
    if (!testKey(key, run) || !testValue(value[key], run)) return false;
  }
  return true;
});

export const mapof = keyed('map', 'Map', isMap, (testKey, testValue) => (value, run) => {
  if (!isMap(value)) return false;
  for (const [key, element] of value) {
    if (!testKey(key, run) || !testValue(element, run)) return false;
  }
  return true;
});
