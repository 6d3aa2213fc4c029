// The tests that have no sentence of their own, because a person would see no difference.

/** Each entry on the left also serves the tests on its right, unless they are overridden. */
export const SYNONYMS = {
  invalid: ['foreign', 'transform'],
  missing: ['exist', 'exists', 'truthy'],
  empty: ['blank', 'falsy', 'null', 'undefined'],
  number: ['finite', 'numeric'],
  integer: ['safeInteger', 'bigint'],
  date: ['objectDate', 'isoDate'],
  array: ['arrayof', 'arrayLike', 'tuple', 'setof', 'objectSet', 'of', 'iterable'],
  object: [
    'shape',
    'objectof',
    'objectLike',
    'plainObject',
    'record',
    'mapof',
    'objectMap',
    'has',
    'like',
    'implements',
  ],
} as const;

/** The tests for values that nobody types into a form. They all start with one sentence. */
export const OTHER_KINDS = [
  'instanceof',
  'any',
  'NaN',
  'infinity',
  'symbol',
  'primitive',
  'function',
  'asyncFunction',
  'generatorFunction',
  'native',
  'error',
  'thenable',
  'iterator',
  'asyncIterable',
  'regExp',
  'typedArray',
] as const;

/** The kinds of the remaining built-in classes, which the entry `instanceof` serves. */
export const CLASS_KIND =
  /^object(String|Number|Boolean|BigInt|Symbol|Promise|Error|DataView|Weak\w+|\w*Array(Buffer)?)$/;

/**
 * A built-in table keeps a copy of its entries here. A spread carries the copy along, which is how
 * an entry that the user has overridden is told from one that came with the table.
 */
export const ORIGINAL: unique symbol = /* @__PURE__ */ Symbol.for('typeglass.messages');
