import type { Result } from './ending.js';
import type { Guard } from './guard.js';

/**
 * Builds a new `Output` from input, guided by a spec. `Input` is what a typed client may send: it
 * can leave out a key that has a default, and give text where the decoder reads text.
 */
export interface Decoder<
  Output = unknown,
  // A decoder that takes more fits an annotation that asks for less. Where that test fails, the two
  // are still compared member by member. Declarations keep only this form of the comment.
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- see above
  /** @ts-ignore */
  in Input = unknown,
> {
  /** Gives the new value, or throws one `TypeMismatchError` that lists every issue. */
  (input: unknown): Output;

  /**
   * Gives `{ ok: true, value }` with the new value, or `{ ok: false, issues }`.
   * @example
   * ```ts
   * decoder(Number, { from: 'text' }).validate('42'); // => { ok: true, value: 42 }
   * ```
   */
  validate(input: unknown): Result<'validate', Output>;

  /** The decoder as a Standard Schema. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typeglass';
    readonly validate: Guard<Output>['~standard']['validate'];
    /** Exists only at compile time. */
    readonly types?: {
      // `-?` makes TypeScript fall back on comparing two decoders member by member.
      readonly structural: { [K in keyof Output & string as never]-?: unknown };
      readonly input: Input;
      readonly output: Output;
    };
  };
}

export interface DecoderOptions<From> {
  /**
   * What the input is. `'json'`, the default, converts only text to a Date or a bigint. `'text'`
   * also reads numbers, booleans, arrays and nested keys, and takes `URLSearchParams` and
   * `FormData`. `'form'` is `'text'` in which an absent boolean is false and an absent array empty.
   */
  from?: From | undefined;
  /** If true, strings are trimmed first. */
  trim?: boolean | undefined;
  /** With `from: 'text'` or `'form'`, splits one value into the elements of an array. */
  separator?: string | undefined;
}
