/** Only the names and their descriptions matter: a chain gives each its type. */
export interface Wrappers {
  /**
   * Passes when the rest of the chain fails.
   * @example
   * ```ts
   * type.not.empty('a'); // => true
   * ```
   */
  readonly not: unknown;
  /**
   * Also passes undefined. In a shape, the key may be absent.
   * @example
   * ```ts
   * type.shape({ age: type.optional.integer })({}); // => true
   * ```
   */
  readonly optional: unknown;
  /**
   * Also passes null.
   * @example
   * ```ts
   * type.nullable.string(null); // => true
   * ```
   */
  readonly nullable: unknown;
  /**
   * Also passes null and undefined. In a shape, the key may be absent.
   * @example
   * ```ts
   * type.maybe.string(undefined); // => true
   * ```
   */
  readonly maybe: unknown;
  /** In a shape, the key may be absent, but if it is there its value must pass. */
  readonly exactOptional: unknown;
  /**
   * An array whose every element passes. A hole counts as undefined.
   * @example
   * ```ts
   * type.arrayof.integer([1, 2]); // => true
   * type.arrayof(type.string.min(1)).max(5)(['a']); // => true
   * ```
   */
  readonly arrayof: unknown;
  /**
   * A Set whose every element passes.
   * @example
   * ```ts
   * type.setof.string(new Set(['a'])); // => true
   * ```
   */
  readonly setof: unknown;
  /**
   * A value of kind `object` whose every own enumerable string-keyed value passes.
   * @example
   * ```ts
   * type.objectof.number({ a: 1 }); // => true
   * ```
   */
  readonly objectof: unknown;
  /** An array, typed array, Set, Map or object whose every element or value passes. */
  readonly of: unknown;
}
