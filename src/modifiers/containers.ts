// Rules that apply a test to every element of a collection, and perhaps another to every key.
import { annotate, wordingOf } from '../rules/notes.js';
import { createRule, fault, toStrict, type Rule, type Test } from '../rules/rule.js';
import { callTest } from '../values/call-test.js';
import { entriesOf, HUGE_LENGTH } from '../values/collections.js';
import { isMap, isObject, isSet, isTypedArray } from '../values/kinds.js';
import { isArray } from '../values/objects.js';

type Every = (fits: Test, test: Test, testKey?: Test) => Test;

const everyEntry: Every = (fits, test, testKey) => (value, run) => {
  if (!fits(value)) return false;
  for (const [key, element] of entriesOf(value)) {
    if ((testKey && !testKey(key, run)) || !test(element, run)) return false;
  }
  return true;
};

// Arrays and objects are the common cases, and get loops that allocate nothing for an element.

const everyElement: Every = (fits, test) => {
  const sparse = everyEntry(fits, test);
  return (value, run) => {
    if (!isArray(value)) return false;
    if (value.length > HUGE_LENGTH) return sparse(value, run);
    for (let index = 0; index < value.length; index++)
      if (!callTest(test, value[index], run)) return false;
    return true;
  };
};

const everyProperty: Every = (_, test, testKey) => (value, run) => {
  if (!isObject(value)) return false;
  for (const key of Object.keys(value)) {
    if ((testKey && !testKey(key, run)) || !test(value[key], run)) return false;
  }
  return true;
};

type Container = (element: Rule, key?: Rule) => Rule;

type ContainerTag = 'arrayof' | 'objectof' | 'setof' | 'mapof' | 'of';

function container(tag: ContainerTag, noun: string, fits: Test, every = everyEntry): Container {
  const build: Container = (element, key) =>
    createRule(
      tag,
      every(fits, element.test, key?.test),
      (words) => `${noun} of ${key ? words(key) + ' to ' : ''}${words(element)}`,
      {
        parts: key ? [element, key] : [element],
        origin: key && tag === 'objectof' ? ['record', []] : undefined,
        fits,
        *faults(collection, run) {
          for (const [step, found] of entriesOf(collection)) {
            if (key && !key.test(step, run))
              yield fault(underKey(key, step), found, [step], 'unexpected');
            else if (!element.test(found, run)) yield fault(element, found, [step]);
          }
        },
        strict: () => build(toStrict(element), key && toStrict(key)),
      },
    );
  return build;
}

function underKey(key: Rule, step: unknown): Rule {
  const rule = createRule('key', key.test, (words) => 'under a key that is ' + words(key));
  const wording = wordingOf(key);
  return annotate(rule, { wording: wording && ((_, issue) => wording(step, issue)) });
}

const isCollection: Test = (value) =>
  isArray(value) || isObject(value) || isSet(value) || isMap(value) || isTypedArray(value);

export const arrayof = container('arrayof', 'array', isArray, everyElement);
export const objectof = container('objectof', 'object', isObject, everyProperty);
export const setof = container('setof', 'Set', isSet);
export const mapof = container('mapof', 'Map', isMap);
export const of = container('of', 'collection', isCollection);
