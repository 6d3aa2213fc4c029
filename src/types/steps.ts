// The tests with arguments and the conversions that a guard offers as steps, by kind. None of them
// changes the guard's type, so each returns what it is handed in `Gives`.
import type { Nullish } from './algebra/basics.js';
import type { Spec } from './algebra/forms.js';
import type * as Note from './algebra/notes.js';

/** What a test returns, by the kind of value that it passes. Chains and guards each fill this in. */
export interface Results {
  string: unknown;
  number: unknown;
  bigint: unknown;
  /** A string, an array or a Set. */
  searchable: unknown;
  /** Any other. */
  other: unknown;
}

// These three interfaces are also members of every chain. Add a new test to the one for its kind.

export interface StringCalls<Gives extends Results> {
  /**
   * A string of this many code points, both ends included. `text(1)` is any but `''`.
   * @example
   * ```ts
   * type.string.text(1, 3)('four'); // => false
   * ```
   */
  text(min: number, max?: number): Gives['string'];

  /**
   * A string that starts with this text.
   * @example
   * ```ts
   * type.string.startsWith('sk_')('sk_live'); // => true
   * ```
   */
  startsWith(text: string): Gives['string'];

  /**
   * A string that ends with this text.
   * @example
   * ```ts
   * type.string.endsWith('.json')('data.yaml'); // => false
   * ```
   */
  endsWith(text: string): Gives['string'];
}

export interface NumberCalls<Gives extends Results, Takes = number | bigint> {
  /**
   * A multiple of this number or bigint, as written in decimal.
   * @example
   * ```ts
   * type.number.multipleOf(0.01)(19.99); // => true
   * ```
   */
  multipleOf<N extends Takes>(divisor: N): Gives[N extends bigint ? 'bigint' : 'number'];
}

export interface SearchCalls<Gives extends Results, Item = unknown, This = unknown> {
  /**
   * A string that holds this text, or an array or a Set that holds this element.
   * @example
   * ```ts
   * type.string.includes('://')('https://a.example'); // => true
   * type.arrayof(String).includes('admin')(['guest']); // => false
   * ```
   */
  includes(this: This, item: Item): Gives['searchable'];
}

/** The tests with arguments that a guard of each kind offers. */
export interface CallsByKind<Gives extends Results> {
  any: object;
  string: StringCalls<Gives> & SearchCalls<Gives, string> & Sizes<Gives, string> & Length<Gives>;
  number: NumberCalls<Gives, number> & Bounds<Gives, number>;
  bigint: NumberCalls<Gives, bigint> & Bounds<Gives, bigint>;
  boolean: object;
  date: Bounds<Gives, Date>;
  function: object;
  list: SearchCalls<Gives, unknown, Note.NotDotted> & Sizes<Gives, object> & Length<Gives>;
  map: Sizes<Gives, object> & Length<Gives>;
  object: Length<Gives>;
  anyObject: object;
}

/** Refuses a guard of several kinds, on which it is not clear what `min` would bound. */
interface GuardOfOnly<Kind> extends Note.NotDotted {
  readonly '~standard': { readonly types?: { readonly input: Kind | Nullish } };
}

interface Bounds<Gives extends Results, Kind> {
  /**
   * At least this much.
   * @example
   * ```ts
   * type.integer.min(18)(17); // => false
   * ```
   */
  min(this: GuardOfOnly<Kind>, bound: Kind): Gives['other'];

  /**
   * At most this much.
   * @example
   * ```ts
   * type.integer.max(100)(100); // => true
   * ```
   */
  max(this: GuardOfOnly<Kind>, bound: Kind): Gives['other'];

  /**
   * Between these two, both included.
   * @example
   * ```ts
   * type.integer.range(1, 65535)(0); // => false
   * ```
   */
  range(this: GuardOfOnly<Kind>, low: Kind, high: Kind): Gives['other'];

  /**
   * More than this.
   * @example
   * ```ts
   * type.number.above(0)(0); // => false
   * ```
   */
  above(bound: Kind): Gives['other'];

  /**
   * Less than this.
   * @example
   * ```ts
   * type.number.below(1)(0.5); // => true
   * ```
   */
  below(bound: Kind): Gives['other'];
}

interface Sizes<Gives extends Results, Kind> {
  /**
   * At least this many code points in a string, or elements in an array, a Set or a Map.
   * @example
   * ```ts
   * type.string.min(8)('secret'); // => false
   * ```
   */
  min(this: GuardOfOnly<Kind>, size: number): Gives['other'];

  /**
   * At most this many code points in a string, or elements in an array, a Set or a Map.
   * @example
   * ```ts
   * type.arrayof(String).max(2)(['a', 'b']); // => true
   * ```
   */
  max(this: GuardOfOnly<Kind>, size: number): Gives['other'];

  /**
   * A number of code points or elements between these two, both included.
   * @example
   * ```ts
   * type.string.range(2, 4)('abc'); // => true
   * ```
   */
  range(this: GuardOfOnly<Kind>, low: number, high: number): Gives['other'];
}

interface Length<Gives extends Results> {
  /**
   * Of this length or size: a number, two ends that are both included, or a spec for it.
   * @example
   * ```ts
   * type.arrayof(Number).lengthof(2)([59.9, 10.7]); // => true
   * ```
   */
  lengthof(
    this: Note.NotDotted,
    ...length:
      | [length: Exclude<Spec, string | boolean | bigint | symbol | null>]
      | [min: number, max: number]
  ): Gives['other'];
}

export interface StringConversions<Gives extends Results> {
  /**
   * A decoder trims the string before any test runs. A check passes only a trimmed string.
   * @example
   * ```ts
   * decoder(type.string.trim().min(1))(' Ada '); // => 'Ada'
   * ```
   */
  trim(): Gives['string'];

  /**
   * A decoder lowercases the string before any test runs. A check passes only a lowercase string.
   * @example
   * ```ts
   * decoder(type.string.lowercase())('Ada'); // => 'ada'
   * ```
   */
  lowercase(): Gives['string'];

  /**
   * A decoder uppercases the string before any test runs. A check passes only an uppercase string.
   * @example
   * ```ts
   * decoder(type.string.uppercase())('no'); // => 'NO'
   * ```
   */
  uppercase(): Gives['string'];
}
