// The outcomes, and how each is called on `type` with a value and a spec.
import type { IfConcrete } from './algebra/basics.js';
import type { Checkable } from './algebra/decoding.js';
import type { CoverOf } from './algebra/infer.js';
import type { MayPassChain, PassedChain, Result } from './ending.js';
import type { AssertOptions } from './options.js';
import type { Infer, Spec } from './spec.js';

/** Only the names and their descriptions matter: a chain gives each its type. */
export interface Outcomes {
  /**
   * Throws a `TypeMismatchError` if the check fails.
   * @example
   * ```ts
   * const port: unknown = 8080;
   * type.assert.integer.positive(port);
   * port + 1; // => 8081
   * ```
   */
  readonly assert: unknown;
  /**
   * Gives the value, typed, or throws a `TypeMismatchError`.
   * @example
   * ```ts
   * type.ensure.string(JSON.parse('"ada"')).toUpperCase(); // => 'ADA'
   * ```
   */
  readonly ensure: unknown;
  /**
   * Gives the first value that passes, or undefined.
   * @example
   * ```ts
   * type(null, 'ada').collapse.string; // => 'ada'
   * ```
   */
  readonly collapse: unknown;
  /**
   * Gives `{ ok: true, value }`, or `{ ok: false, issues }` with up to 100 issues.
   * @example
   * ```ts
   * type.validate.integer(8); // => { ok: true, value: 8 }
   * ```
   */
  readonly validate: unknown;
}

export type CallOf<O, W> = O extends 'assert'
  ? AssertCall<W>
  : O extends 'validate'
    ? ValidateCall<W>
    : O extends 'collapse'
      ? CollapseCall<W>
      : EnsureCall<W>;

// In each pair, the second signature is for a value whose type is a type parameter.

interface AssertCall<W> {
  /**
   * Throws a `TypeMismatchError` unless the value passes the spec, and narrows it from there on.
   * The last argument is a message, or `{ name, message }`.
   * @example
   * ```ts
   * const port: unknown = 8080;
   * type.assert(port, type.integer.range(1, 65535), { name: 'port' });
   * port + 1; // => 8081
   * ```
   */
  <const V, const S extends Spec, Now = 0>(
    this: IfConcrete<V> & Checkable<S, Now>,
    value: V,
    spec: S,
    options?: AssertOptions<V>,
  ): asserts value is Extract<PassedChain<V, W, Infer<S>, CoverOf<S>>, V>;
  /** Throws a `TypeMismatchError` unless the value passes the spec, and narrows it from there on. */
  <V, const S extends Spec, Now = 0>(
    this: Checkable<S, Now>,
    value: V,
    spec: S,
    options?: AssertOptions<V>,
  ): asserts value is V & MayPassChain<W, Infer<S>, CoverOf<S>>;
}

interface EnsureCall<W> {
  /**
   * Gives the value, typed, if it passes the spec, and otherwise throws a `TypeMismatchError`. The
   * last argument is a message, or `{ name, message }`.
   * @example
   * ```ts
   * type.ensure(JSON.parse('{ "id": 7 }'), { id: type.integer }).id; // => 7
   * ```
   */
  <V, const S extends Spec, Now = 0>(
    this: IfConcrete<V> & Checkable<S, Now>,
    value: V,
    spec: S,
    options?: AssertOptions<V>,
  ): Result<'ensure', PassedChain<V, W, Infer<S>, CoverOf<S>>>;
  /** Gives the value, typed, if it passes the spec, and otherwise throws a `TypeMismatchError`. */
  <V, const S extends Spec, Now = 0>(
    this: Checkable<S, Now>,
    value: V,
    spec: S,
    options?: AssertOptions<V>,
  ): V & MayPassChain<W, Infer<S>, CoverOf<S>>;
}

interface ValidateCall<W> {
  /**
   * Gives `{ ok: true, value }` if the value passes the spec, and otherwise `{ ok: false, issues }`.
   * @example
   * ```ts
   * const result = type.validate({ id: '7' }, { id: type.integer });
   * result.ok ? [] : result.issues[0].path; // => ['id']
   * ```
   */
  <V, const S extends Spec, Now = 0>(
    this: IfConcrete<V> & Checkable<S, Now>,
    value: V,
    spec: S,
  ): Result<'validate', PassedChain<V, W, Infer<S>, CoverOf<S>>>;
  /** Gives `{ ok: true, value }` if the value passes the spec, and otherwise `{ ok: false, issues }`. */
  <V, const S extends Spec, Now = 0>(
    this: Checkable<S, Now>,
    value: V,
    spec: S,
  ): Result<'validate', V & MayPassChain<W, Infer<S>, CoverOf<S>>>;
}

interface CollapseCall<W> {
  /**
   * Gives the value, typed, if it passes the spec, and otherwise undefined.
   * @example
   * ```ts
   * type.collapse(JSON.parse('-1'), type.integer.positive) ?? 1; // => 1
   * ```
   */
  <V, const S extends Spec, Now = 0>(
    this: IfConcrete<V> & Checkable<S, Now>,
    value: V,
    spec: S,
  ): Result<'collapse', PassedChain<V, W, Infer<S>, CoverOf<S>>>;
  /** Gives the value, typed, if it passes the spec, and otherwise undefined. */
  <V, const S extends Spec, Now = 0>(
    this: Checkable<S, Now>,
    value: V,
    spec: S,
  ): Result<'collapse', V & MayPassChain<W, Infer<S>, CoverOf<S>>>;
}
