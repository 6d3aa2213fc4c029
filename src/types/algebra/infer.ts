// Reads a spec: what may pass it, and what surely does.
import type { GuardOf } from '../guard.js';
import type { Class, Inspected, Standard } from '../spec.js';
import type {
  AnyFunction,
  Blank,
  Callable,
  IsUnion,
  Present,
  Primitive,
  Same,
  Unit,
} from './basics.js';
import type { FieldsCover } from './fields.js';
import type * as Note from './notes.js';

/** A spec whose type is a union is only one of its members, so nothing surely passes it. */
export type CoverOf<S> = unknown extends S
  ? never
  : true extends IsUnion<S>
    ? CoverOfUnion<S>
    : CoverOfOne<S>;

// An inspector is a union, whatever it holds.
type CoverOfUnion<S> = [S] extends [Inspected<infer D>]
  ? CoverOfOne<D>
  : Extract<S extends GuardOf<unknown, infer C> ? C : never, Note.Absent>;

/** The notes in a guard's `Sure` that say nothing about what passes. */
export type Aside = Note.SureOf | Note.Decoded | Note.Defaulted;

type CoverOfOne<S> = S extends Primitive
  ? Unit<S>
  : S extends Standard
    ? S extends GuardOf<unknown, infer C>
      ? Exclude<C, Aside>
      : never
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
