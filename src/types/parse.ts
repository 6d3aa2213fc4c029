// The signatures of `parse`. A type is inferred from a definition that is made only of test names,
// `|`, `?` and `[]`. Any other definition gives `unknown`.
import type { IsUnion } from './algebra/basics.js';
import type { Part } from './algebra/cover.js';
import type { Aside } from './algebra/infer.js';
import type * as Note from './algebra/notes.js';
import type { Wrap } from './algebra/wrap.js';
import type { BuiltGuard, GuardOf } from './guard.js';
import type { Tests } from './tests.js';

export interface Parse {
  // This signature needs two type arguments, so a call such as `parse<User>(…)` skips it.
  /**
   * Turns a definition, which is a string or JSON made of strings, into a guard. It runs no code.
   *
   * @example
   * ```ts
   * const Tags = parse('string | string[]');
   * Tags(['a', 'b']); // => true
   * ```
   */
  <Text extends string, Added, Names extends PropertyKey = never>(
    definition: Text,
    options?: Options<Added, Names>,
  ): Parsed<Text, [Names] extends [never] ? Tests & Added : Omit<Tests & Added, Names>>;
  // This comes before the next one, whose `T` would be inferred from the variable it is assigned to.
  (definition: string | object, options?: Options): BuiltGuard<unknown>;
  <T>(definition: string | object, options?: Options): BuiltGuard<T>;
}

interface Options<Added = unknown, Names extends PropertyKey = string> {
  /** Named definitions or specs. They may refer to each other and to themselves. */
  types?: { readonly [Name in Names]: unknown };
  /** The `createType()` instance whose tests the definition may name. */
  type?: Note.Carrier<Added> & { use: unknown };
}

type Parsed<Text, Known> =
  true extends IsUnion<Text>
    ? BuiltGuard<unknown>
    : Alternatives<Text, Known> extends [infer T, infer C]
      ? BuiltGuard<T, C>
      : BuiltGuard<unknown>;

// Each of these gives the guard's two type parameters as `[T, C]`, or 'unread' for other syntax.
type Alternatives<Text, Known> = Text extends `${infer First}|${infer Rest}`
  ? [Term<First, Known>, Alternatives<Rest, Known>] extends [
      [infer A, infer CA],
      [infer B, infer CB],
    ]
    ? [A | B, Exclude<Part<CA | CB>, Aside>]
    : 'unread'
  : Term<Text, Known>;

type Term<Text, Known> =
  Trim<Text> extends `?${infer Rest}` ? Wrapped<'maybe', List<Rest, Known>> : List<Text, Known>;

type List<Text, Known> =
  Trim<Text> extends `${infer Element}[]`
    ? Wrapped<'arrayof', List<Element, Known>>
    : Trim<Text> extends infer Name extends keyof Known
      ? Known[Name] extends GuardOf<infer T, infer C>
        ? [T, C]
        : 'unread'
      : 'unread';

type Wrapped<Wrapper, Read> = Read extends [infer T, infer C] ? Wrap<[Wrapper], T, C> : 'unread';

type Space = ' ' | '\t' | '\n';

type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;
