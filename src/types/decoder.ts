import type * as Note from './algebra/notes.js';
import type { Result } from './ending.js';
import type { Guard } from './guard.js';

/**
 * Builds a new `Output` from input, guided by a spec. `Input` is what a typed client may send: it
 * can leave out a key that has a default.
 */
export interface Decoder<Output = unknown, Input = unknown> extends Note.NoSpec<'a decoder'> {
  /** Gives the new value, or throws one `TypeMismatchError` that lists every issue. */
  (input: unknown): Output;

  /** Gives `{ ok: true, value }` with the new value, or `{ ok: false, issues }`. */
  validate(input: unknown): Result<'validate', Output>;

  /** The decoder as a Standard Schema. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typeglass';
    readonly validate: Guard<Output>['~standard']['validate'];
    /** Exists only at compile time. */
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

export interface DecoderOptions {
  /**
   * What the input is. `'json'`, the default, converts only text to a Date or a bigint. `'text'`
   * also reads numbers, booleans and arrays, and takes `URLSearchParams` and `FormData`.
   */
  from?: 'json' | 'text' | undefined;
  /** If true, strings are trimmed first. */
  trim?: boolean | undefined;
  /** With `from: 'text'`, splits one value into the elements of an array. */
  separator?: string | undefined;
}
