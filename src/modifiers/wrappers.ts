import { entriesOf, HUGE_LENGTH } from '../guards/collections.js';
import { isMap, isObject, isSet, isTypedArray } from '../guards/kinds.js';
import { isArray } from '../guards/objects.js';
import { blame, createRule, fault, strictly, type Rule, type Test } from '../guards/rule.js';
import type { Run } from '../guards/run.js';

export type Wrapper = (inner: Rule) => Rule;

export function not(inner: Rule): Rule {
  const { test } = inner;
  if (inner.tag === 'not') {
    // The two cancel, but the result still starts with `not`: never optional, never made strict.
    return { ...inner.parts[0], absent: false, strict: undefined };
  }
  const deepTest: Test = (value, run) => {
    run!.negate();
    return !test(value, run);
  };
  return createRule(
    'not',
    inner.deep ? deepTest : (value) => !test(value),
    (words) => 'not ' + words(inner),
    { parts: [inner], sameValue: [inner] },
  );
}

/** A wrapper that lets a few more values through. */
function allowing(tag: string, suffix: string, widen: (test: Test) => Test): Wrapper {
  const wrap: Wrapper = (inner) =>
    createRule(tag, widen(inner.test), (words) => words(inner) + suffix, {
      parts: [inner],
      sameValue: [inner],
      absent: tag !== 'nullable',
      literal: inner.literal,
      // `and` reports its first failing part, which says more than the whole would.
      label: inner.tag !== 'and',
      faults: blame(inner),
      strict: () => wrap(strictly(inner)),
    });
  return wrap;
}

export const optional = allowing(
  'optional',
  ' | undefined',
  (test) => (value, run) => value === undefined || test(value, run),
);
export const nullable = allowing(
  'nullable',
  ' | null',
  (test) => (value, run) => value === null || test(value, run),
);
export const maybe = allowing(
  'maybe',
  ' | null | undefined',
  (test) => (value, run) => value === undefined || value === null || test(value, run),
);

function everyEntry(collection: unknown, test: Test, run?: Run): boolean {
  for (const [, element] of entriesOf(collection)) if (!test(element, run)) return false;
  return true;
}

const everyInArray =
  (test: Test): Test =>
  (value, run) => {
    if (!isArray(value)) return false;
    if (value.length > HUGE_LENGTH) return everyEntry(value, test, run);
    for (let index = 0; index < value.length; index++) if (!test(value[index], run)) return false;
    return true;
  };

const everyInSet =
  (test: Test): Test =>
  (value, run) => {
    if (!isSet(value)) return false;
    for (const element of value) if (!test(element, run)) return false;
    return true;
  };

const everyInObject =
  (test: Test): Test =>
  (value, run) => {
    if (!isObject(value)) return false;
    for (const key of Object.keys(value)) if (!test(value[key], run)) return false;
    return true;
  };

const isCollection = (value: unknown): boolean =>
  isArray(value) || isObject(value) || isSet(value) || isMap(value) || isTypedArray(value);

function everyInCollection(test: Test): Test {
  const [inArray, inSet, inObject] = [everyInArray(test), everyInSet(test), everyInObject(test)];
  return (value, run) => {
    if (isArray(value)) return inArray(value, run);
    if (isObject(value)) return inObject(value, run);
    if (isSet(value)) return inSet(value, run);
    return isCollection(value) && everyEntry(value, test, run);
  };
}

/** A wrapper that applies the rest to each element of a collection. */
function containing(tag: string, noun: string, fits: Test, every: (test: Test) => Test): Wrapper {
  const wrap: Wrapper = (inner) =>
    createRule(tag, every(inner.test), (words) => `${noun} of ${words(inner)}`, {
      parts: [inner],
      fits,
      *faults(collection, run) {
        for (const [key, element] of entriesOf(collection)) {
          if (!inner.test(element, run)) yield fault(inner, element, [key]);
        }
      },
      strict: () => wrap(strictly(inner)),
    });
  return wrap;
}

export const arrayof = containing('arrayof', 'array', isArray, everyInArray);

export const WRAPPERS: Record<string, Wrapper> = {
  not,
  optional,
  nullable,
  maybe,
  exactOptional: allowing('exactOptional', '', (test) => test),
  arrayof,
  setof: containing('setof', 'Set', isSet, everyInSet),
  objectof: containing('objectof', 'object', isObject, everyInObject),
  of: containing('of', 'collection', isCollection, everyInCollection),
};
