// Reads a spec into two types: `Infer`, which every passing value has, and `CoverOf`, every value of
// which surely passes (see cover.ts).
import type { AnyFunction, Blank, Callable, IsKnown } from './basics.js';
import type { Present, Primitive, Same, Unit } from './basics.js';
import type { Class, GuardOf, Inspected, OwnSchema, Schema } from './forms.js';
import type { SchemaGiving, Standard } from './forms.js';
import type * as Note from './notes.js';

/**
 * The type of the values that pass a spec. For a spec that holds a transform or a decoder, it is
 * the type that decoding gives.
 * @example
 * ```ts
 * const User = type.shape({ name: String, age: type.optional.integer });
 * const ada: Infer<typeof User> = { name: 'Ada' };
 * User(ada); // => true
 * ```
 */
export type Infer<S> = unknown extends S
  ? unknown
  : S extends Standard
    ? S extends GuardOf<unknown, never>
      ? // Unlike `infer`, an index does not make the compiler walk the type that it reads.
        NonNullable<S['~standard']['types']>['input']
      : InferSchema<S>
    : S extends Primitive
      ? S
      : S extends Callable
        ? ReadFunction<S>[0]
        : S extends readonly unknown[]
          ? (S['length'] extends 1
              ? Infer<S[number]>
              : [S[number]] extends [never]
                ? unknown
                : Infer<S[number]>)[]
          : S extends RegExp
            ? string
            : S extends Inspected<infer D>
              ? Infer<D>
              : InferFields<S>;

type InferSchema<S> =
  S extends Schema<infer T>
    ? S extends OwnSchema & SchemaGiving<infer Output>
      ? Output
      : unknown extends T
        ? unknown
        : T
    : unknown;

/** The `Sure` of a guard. As an alias of its own, it is read once for each guard. */
export type SureIn<S> = S extends GuardOf<unknown, infer C> ? C : never;

/** As `IsUnion`, without the tuple that makes the compiler walk the whole spec. */
type HasOthers<S, All = S> = S extends unknown ? (All extends S ? never : true) : never;

/** A spec whose type is a union is only one of its members, so nothing surely passes it. */
export type CoverOf<S> = unknown extends S
  ? never
  : true extends HasOthers<S>
    ? CoverOfUnion<S>
    : CoverOfOne<S>;

// An inspector is a union, whatever it holds.
type CoverOfUnion<S> = [S] extends [Inspected<infer D>]
  ? CoverOfOne<D>
  : Extract<SureIn<S>, Note.Absent>;

/** The notes in a guard's `Sure` that say nothing about what passes. */
export type Aside = Note.SureOf | ForDecoders | Note.Nullable | Note.OwnTests | Note.Loose;

/** The notes that a decoder needs, which every guard hands on to those that are built from it. */
export type ForDecoders = Note.Sides | Note.Defaulted | Note.Converts;

type CoverOfOne<S> = S extends Primitive
  ? Unit<S>
  : S extends Standard
    ? Exclude<SureIn<S>, Aside>
    : S extends Callable
      ? ReadFunction<S>[1]
      : S extends RegExp
        ? never
        : S extends readonly unknown[]
          ? 0 extends Blank<S[number]>
            ? ListCover<CoverOf<S[number]>>
            : readonly unknown[]
          : FieldsCover<S>;

export type ListCover<C> = 0 extends Blank<C> ? readonly C[] : never;

export type IsOptional<S> = [Extract<CoverOf<S>, Note.Absent>] extends [never] ? false : true;

type Exact<T> = [T, T];

/** Gives `[T, C]`. */
export type ReadFunction<S> = S extends StringConstructor
  ? Exact<string>
  : S extends NumberConstructor
    ? Exact<number>
    : S extends BooleanConstructor
      ? Exact<boolean>
      : S extends BigIntConstructor
        ? Exact<bigint>
        : S extends SymbolConstructor
          ? Exact<symbol>
          : S extends FunctionConstructor
            ? [AnyFunction, Callable]
            : S extends ArrayConstructor
              ? [unknown[], readonly unknown[]]
              : S extends ObjectConstructor
                ? [Record<string, unknown>, Note.Fields]
                : S extends MapConstructor
                  ? [Map<unknown, unknown>, ReadonlyMap<unknown, unknown>]
                  : S extends SetConstructor
                    ? [Set<unknown>, ReadonlySet<unknown>]
                    : S extends (...args: never) => unknown
                      ? S extends abstract new (...args: never) => unknown
                        ? [Instance<S>, InstanceCover<S>]
                        : ReadPredicate<S>
                      : S extends Class
                        ? [Instance<S>, InstanceCover<S>]
                        : [unknown, never];

type ReadPredicate<S> = keyof Note.Bare<unknown, never> extends keyof S
  ? S extends Note.Bare<infer T, infer C>
    ? [T, C]
    : never
  : S extends (value: unknown) => value is infer T
    ? 0 extends 1 & T
      ? Exact<unknown>
      : [T, unknown extends T ? T : Unmarked<T>]
    : [unknown, never];

// Any number fits a marked one, though not every number passes.
type Unmarked<T> = T extends unknown
  ? Note.MarkKey extends keyof T
    ? string extends keyof T
      ? T
      : never
    : T
  : never;

// A generic class's `prototype` is full of `any`, so it serves only where the constructor is
// private, or its last overload says too much: a typed array's promises an unshared buffer.
export type Instance<K> = K extends abstract new (...args: never) => infer I
  ? K extends FunctionConstructor
    ? AnyFunction
    : K extends ObjectConstructor
      ? object
      : K extends ArrayConstructor
        ? unknown[]
        : K extends { prototype: infer P extends ArrayBufferView; BYTES_PER_ELEMENT: number }
          ? P
          : AsObject<I>
  : K extends { prototype: infer P }
    ? AsObject<P>
    : never;

/** No primitive is an instance, though one may fit a class's type. */
type AsObject<I> = [keyof I] extends [never]
  ? object
  : unknown extends I
    ? object
    : [Extract<Primitive, I>] extends [never]
      ? I
      : I & object;

/** Types are structural, so a class that adds nothing to `Object` or `Error` covers nothing. */
export type InstanceCover<K, I = Instance<K>> = Present extends I
  ? never
  : [Error, keyof I] extends [I, keyof Error]
    ? Same<K, ErrorConstructor> extends true
      ? I
      : never
    : I;

// The object literal that defines a shape.

// In a generic function, a member whose spec is a type parameter reads as required. Being asked
// inside the mapped type, that is asked again once the spec is known.
type OptionalKeys<D> = {
  [K in keyof D]-?: MayLack<D[K], Blank<K>> extends true ? K : never;
}[keyof D];

type MayLack<S, Now> = IsKnown<CoverOf<S>, Now> extends true ? IsOptional<S> : false;

// The compiler searches an object type's arguments again each time that it meets the type. The only
// argument of this one is `D`, and the type of a literal is not searched any further.
/** With no key known, all that is left to say is that it is an object. */
export type InferFields<D> = string extends keyof D
  ? Record<string, unknown>
  : [keyof D] extends [never]
    ? Record<string, unknown>
    : { -readonly [K in keyof FieldKeys<D, OptionalKeys<D>>]: Infer<D[K & keyof D]> };

/** A type with the keys of `D`, their comments, and a `?` on the `Optional` ones. */
type FieldKeys<D, Optional> = [Optional] extends [never]
  ? D
  : { [K in keyof D as Exclude<K, Optional>]: unknown } & {
      [K in keyof D as K & Optional]?: unknown;
    };

/** The cover of a member, or nothing if that waits on a type parameter. */
export type MemberCover<S, Now> =
  IsKnown<CoverOf<S>, Now> extends true ? Exclude<CoverOf<S>, Note.Doubt> : never;

/** The keys at which nothing surely passes, so that nothing surely passes the shape. */
export type UnsureKeys<D> = {
  [K in keyof D]: 0 extends Blank<MemberCover<D[K], Blank<K>>> ? never : K;
}[keyof D];

export type FieldsCover<D> = string extends keyof D
  ? never
  : [UnsureKeys<D>] extends [never]
    ? Note.Fields<
        { -readonly [K in keyof D]: CoverOf<D[K]> },
        { -readonly [K in keyof D as Exclude<K, OptionalKeys<D>>]: unknown }
      >
    : never;
