// The kinds of value that a rule can pass, as far as that is known without running it.
import { ARGUMENT_TESTS } from '../values/argument-tests.js';
import {
  ANY_KIND,
  ARRAY,
  BIGINT,
  BOOLEAN,
  DATE,
  FUNCTION,
  kindOfValue,
  kindsOfValues,
  MAP,
  NAN,
  NON_ARRAY_OBJECTS,
  NULL,
  NULLISH,
  NUMBER,
  OBJECT,
  OBJECTS,
  OBJECTS_AND_FUNCTIONS,
  SET,
  STRING,
  SYMBOL,
  UNDEFINED,
  type Kinds,
} from '../values/kind-sets.js';
import { isTagKind } from '../values/kinds.js';
import { hasOwn } from '../values/objects.js';
import type * as tests from '../values/tests.js';
import { originOf } from './origin.js';
import type { Rule, RuleOf } from './rule.js';
import { alsoPasses, type Tag } from './tags.js';

export * from '../values/kind-sets.js';

const kindsOfParts = (rule: Rule): Kinds =>
  rule.parts.reduce((kinds, part) => kinds | kindsOf(part), kindsOfValues(alsoPasses(rule) ?? []));

/** Earlier copies of the package do not keep a bound that is a bigint or a Date. */
function kindsOfBound(rule: Rule): Kinds {
  const [, bounds] = originOf(rule);
  return rule.args.length ? NUMBER : bounds.length ? kindOfValue(bounds[0]) : BIGINT | DATE;
}

const kindsOfShape = ({ args }: RuleOf<'shape'>): Kinds =>
  args[0] === 'holder' ? OBJECTS_AND_FUNCTIONS : NON_ARRAY_OBJECTS;

const SIZED = STRING | ARRAY | SET | MAP | OBJECT;

type ListedTag = Exclude<Tag, `object${Capitalize<string>}` | keyof typeof ARGUMENT_TESTS>;

/** The compiler holds this complete. It is apart from values/tests.ts to keep `typeglass/is` small. */
const KINDS_BY_TAG: Record<
  ListedTag | keyof typeof tests | 'objectDate' | 'objectSet' | 'objectMap',
  Kinds | ((rule: never) => Kinds)
> = {
  undefined: UNDEFINED,
  null: NULL,
  boolean: BOOLEAN,
  true: BOOLEAN,
  false: BOOLEAN,
  number: NUMBER,
  integer: NUMBER,
  safeInteger: NUMBER,
  finite: NUMBER,
  infinity: NUMBER,
  float: NUMBER,
  positive: NUMBER,
  negative: NUMBER,
  even: NUMBER,
  odd: NUMBER,
  NaN: NAN,
  bigint: BIGINT,
  symbol: SYMBOL,
  string: STRING,
  blank: STRING,
  pattern: STRING,
  text: STRING,
  trim: STRING,
  lowercase: STRING,
  uppercase: STRING,
  function: FUNCTION,
  asyncFunction: FUNCTION,
  generatorFunction: FUNCTION,
  native: FUNCTION,
  array: ARRAY,
  arrayof: ARRAY,
  tuple: ARRAY,
  restTuple: ARRAY,
  date: DATE,
  objectDate: DATE,
  objectSet: SET,
  setof: SET,
  objectMap: MAP,
  mapof: MAP,
  object: OBJECT,
  objectof: OBJECT,
  plainObject: OBJECT,
  regExp: OBJECT,
  typedArray: OBJECT,
  error: OBJECT,
  objectLike: OBJECTS,
  of: OBJECTS & ~DATE,
  thenable: OBJECTS_AND_FUNCTIONS,
  iterator: OBJECTS_AND_FUNCTIONS,
  asyncIterable: OBJECTS_AND_FUNCTIONS,
  iterable: STRING | OBJECTS_AND_FUNCTIONS,
  arrayLike: STRING | OBJECTS,
  numeric: NUMBER | STRING,
  length: SIZED,
  empty: SIZED | NULLISH,
  zero: NUMBER | BIGINT | NULLISH,
  exist: ANY_KIND & ~NULLISH,
  exists: ANY_KIND & ~NULLISH,
  truthy: ANY_KIND & ~(NULLISH | NAN),
  falsy: ANY_KIND & ~(OBJECTS_AND_FUNCTIONS | SYMBOL),
  primitive: ANY_KIND & ~OBJECTS_AND_FUNCTIONS,

  oneof: ({ args }: Rule) => kindsOfValues(args),
  min: kindsOfBound,
  max: kindsOfBound,
  range: kindsOfBound,
  above: kindsOfBound,
  below: kindsOfBound,
  shape: kindsOfShape,
  looseShape: kindsOfShape,
  instanceof: ({ args }: Rule) => (args[0] ? OBJECTS_AND_FUNCTIONS : ANY_KIND),
  and: ({ parts }: Rule) => parts.reduce((kinds, part) => kinds & kindsOf(part), ANY_KIND),
  or: kindsOfParts,
  named: kindsOfParts,
  doubtful: kindsOfParts,
  transform: kindsOfParts,
  optional: kindsOfParts,
  nullable: kindsOfParts,
  maybe: kindsOfParts,
  exactOptional: kindsOfParts,

  any: ANY_KIND,
  not: ANY_KIND,
  // Its target may not exist yet.
  lazy: ANY_KIND,
  predicate: ANY_KIND,
  foreign: ANY_KIND,
  custom: ANY_KIND,
  decoder: ANY_KIND,
  numberKey: ANY_KIND,
  rest: ANY_KIND,
  absent: ANY_KIND,
  key: ANY_KIND,
};

// A part that is shared at each of many levels would otherwise be visited exponentially often.
const computed = new WeakMap<Rule, Kinds>();

/** No value of another kind passes the rule. It is `ANY_KIND` where nothing is known. */
export function kindsOf(rule: Rule): Kinds {
  const { tag } = rule;
  if (hasOwn(ARGUMENT_TESTS, tag)) {
    return ARGUMENT_TESTS[tag as keyof typeof ARGUMENT_TESTS].kinds(rule.args[0] as never);
  }
  // A subclass of Map, Set or Date may have a tag of its own.
  if (!hasOwn(KINDS_BY_TAG, tag)) return isTagKind(tag) ? NON_ARRAY_OBJECTS : ANY_KIND;
  const kinds = KINDS_BY_TAG[tag as ListedTag];
  if (typeof kinds === 'number') return kinds;
  if (!rule.parts.length) return kinds(rule as never);
  if (!computed.has(rule)) computed.set(rule, kinds(rule as never));
  return computed.get(rule)!;
}
