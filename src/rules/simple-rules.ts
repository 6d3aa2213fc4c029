// The rules of the kinds, and of every built-in test that takes no argument.
import { BRAND_CHECKS } from '../values/built-ins.js';
import { hasKind, kindForTag } from '../values/kinds.js';
import * as tests from '../values/tests.js';
import { createRule, type Rule } from './rule.js';
import type { SimpleTag } from './tags.js';

export const BUILT_IN_KINDS: string[] = [...BRAND_CHECKS.keys()].map(kindForTag);

export const SIMPLE_RULES = new Map<string, Rule>();

export const kindRule = (kind: string): Rule =>
  SIMPLE_RULES.get(kind) ?? createRule(kind as SimpleTag, hasKind(kind));

for (const [name, test] of Object.entries(tests)) {
  const literal = name === 'true' || name === 'false' || name === 'null';
  SIMPLE_RULES.set(name, createRule(name as SimpleTag, test, undefined, { literal }));
}
for (const kind of BUILT_IN_KINDS) SIMPLE_RULES.set(kind, kindRule(kind));

const PLAIN_KINDS =
  'undefined null boolean number NaN bigint string symbol function array object'.split(' ');

/** Whether the test is one of the kinds that `type(x).is` gives. A chain can only start with one. */
export const isKindName = (name: string): boolean =>
  PLAIN_KINDS.includes(name) || BUILT_IN_KINDS.includes(name);
