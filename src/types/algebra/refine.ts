// Carries what is known of a value's members into the type of a shape, before the two are
// intersected. An intersection alone loses three things: the element type of an array, whose
// methods become overloads; what an index signature says of a key; and an enum beside its text.
import type { IsUnion, Otherwise, Primitive, Present, Same, Unit } from './basics.js';
import type { Both, Related } from './meet.js';

/** `T` itself, under its own name, unless `V` has something to add. */
export type Refined<V, T> =
  CanRefine<T> extends true
    ? { [K in keyof T]: K extends keyof V ? Member<V, K, T[K]> : T[K] } extends infer R
      ? Same<T, R> extends true
        ? T
        : R
      : never
    : T;

/** Only an object literal's type, and not a recursive one, of which there would be no end. */
export type CanRefine<T> =
  T extends Record<string, unknown> ? (true extends IsEndless<T> ? false : true) : false;

type IsEndless<T, Depth extends unknown[] = []> = T extends Primitive
  ? false
  : Depth['length'] extends 10
    ? true
    : T extends Record<string, unknown>
      ? { [K in keyof T]-?: IsEndless<T[K], [...Depth, 0]> }[keyof T]
      : T extends
            | readonly (infer Element)[]
            | ReadonlySet<infer Element>
            | ReadonlyMap<unknown, infer Element>
        ? IsEndless<Element, [...Depth, 0]>
        : false;

type Member<V, K extends keyof V, B> = unknown extends V[K]
  ? B
  : IsDeclared<V, K> extends true
    ? Declared<V[K], B>
    : Otherwise<Both<V[K], B>, B>;

type IsDeclared<V, K> = string extends keyof V
  ? K extends keyof { [Key in keyof V as string extends Key ? never : Key]: unknown }
    ? true
    : false
  : true;

type Declared<A, B> = B extends Primitive
  ? Respelt<A, B>
  : [keyof B, object] extends [never, B]
    ? B
    : B extends Record<string, unknown>
      ? Nested<A, B>
      : Otherwise<Within<Both<A, B>, B>, B>;

type Within<Met, B> = Met extends B ? Met : Met & B;

type Nested<A, B> = true extends IsUnion<A & Present> | (string extends keyof B ? true : false)
  ? Otherwise<Both<A, B>, B>
  : Refined<A & Present, B>;

type Respelt<A, B> = [Unit<B>] extends [never]
  ? B
  : Otherwise<Related<Extract<A, Primitive>, B>, B>;
