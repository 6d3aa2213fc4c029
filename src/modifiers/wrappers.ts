import { negation } from '../rules/negation.js';
import {
  faultsFromPart,
  createRule,
  refuseRest,
  toStrict,
  type Rule,
  type Test,
} from '../rules/rule.js';
import type { OptionalTag } from '../rules/tags.js';
import { arrayof, objectof, of, setof } from './containers.js';

export type Wrapper = (inner: Rule) => Rule;

export function not(inner: Rule): Rule {
  const { test } = inner;
  if (inner.tag === 'not') {
    // The two cancel out. As for any `not`, its key is still required and `.strict()` does not enter it.
    return { ...inner.parts[0], absent: false, strict: undefined };
  }
  return createRule(
    'not',
    inner.deep || inner.parts.length
      ? negation(test, inner.deep)
      : (value, run) => !test(value, run),
    (words) => 'not ' + words(inner),
    { parts: [inner], sameValue: [inner] },
  );
}

/** A wrapper that lets a few more values through. */
function allowing(tag: OptionalTag, suffix: string, widen: (test: Test) => Test): Wrapper {
  const wrap: Wrapper = (inner) =>
    createRule(tag, widen(inner.test), (words) => words(inner) + suffix, {
      parts: [inner],
      sameValue: [inner],
      absent: tag !== 'nullable',
      literal: inner.literal,
      // `and` reports the parts that fail, which says more than the whole would.
      label: inner.tag !== 'and',
      faults: faultsFromPart(inner),
      strict: () => wrap(toStrict(inner)),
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

const rest: Wrapper = (inner) =>
  createRule('rest', refuseRest, (words) => '...' + words(inner), {
    parts: [inner],
    strict: () => rest(toStrict(inner)),
  });

export const WRAPPERS: Record<string, Wrapper> = {
  not,
  optional,
  nullable,
  maybe,
  exactOptional: allowing('exactOptional', '', (test) => test),
  arrayof,
  setof,
  objectof,
  of,
  rest,
};
