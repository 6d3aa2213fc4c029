/** Only the names and their descriptions matter: a chain gives each its type. */
export interface Wrappers {
  /** Passes when the rest of the chain fails. */
  readonly not: unknown;
  /** Also passes undefined. In a shape, the key may be absent. */
  readonly optional: unknown;
  /** Also passes null. */
  readonly nullable: unknown;
  /** Also passes null and undefined. In a shape, the key may be absent. */
  readonly maybe: unknown;
  /** In a shape, the key may be absent, but if it is there its value must pass. */
  readonly exactOptional: unknown;
  /** An array whose every element passes. A hole counts as undefined. */
  readonly arrayof: unknown;
  /** A Set whose every element passes. */
  readonly setof: unknown;
  /** A value of kind `object` whose every own enumerable string-keyed value passes. */
  readonly objectof: unknown;
  /** An array, typed array, Set, Map or object whose every element or value passes. */
  readonly of: unknown;
}
