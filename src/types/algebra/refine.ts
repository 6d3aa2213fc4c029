// Carries what is known of a value's members into the type of a shape, before the two are
// intersected. An intersection alone loses three things: the element type of an array, whose
// methods become overloads; what an index signature says of a key; and an enum beside its text.
import type { IsUnion, Otherwise, Primitive, Present, Spelling } from './basics.js';
import type { Both, Related } from './meet.js';

/** `T` itself, under its own name, unless `V` has something to add. */
export type Refined<V, T> =
  T extends Record<string, unknown>
    ? { [K in keyof T]: K extends keyof V ? Member<V, K, T[K]> : T[K] } extends infer R
      ? [T, R] extends [R, T]
        ? T
        : R
      : never
    : T;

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
  : [keyof B] extends [never]
    ? B
    : B extends Record<string, unknown>
      ? Nested<A, B>
      : Otherwise<Within<Both<A, B>, B>, B>;

type Within<Met, B> = Met extends B ? Met : Met & B;

type Nested<A, B> = true extends IsUnion<A & Present> | (string extends keyof B ? true : false)
  ? Otherwise<Both<A, B>, B>
  : Refined<A & Present, B>;

type Respelt<A, B> = [A & B] extends [never]
  ? Spelling<B> extends Spelling<A>
    ? Related<A, B>
    : B
  : B;
