// The types of `like`, `has`, `implements`, `record` and `enum`.
import type { AnyFunction, Callable, Flat, Primitive, RequiredKeys } from './basics.js';
import type { IsUnion, Unit, Units } from './basics.js';
import type { Family } from './families.js';
import type { Class, Inspected, Schema } from './forms.js';
import type { Infer, IsOptional } from './infer.js';
import type * as Note from './notes.js';

export type Like<Sample> = unknown extends Sample
  ? unknown
  : Sample extends Primitive
    ? Widened<Sample>
    : Family<Sample> extends infer Name extends keyof Families
      ? Families[Name]
      : [keyof Sample] extends [never]
        ? string extends Sample
          ? unknown
          : object
        : string extends keyof Sample
          ? Record<string, unknown>
          : { -readonly [K in keyof Sample]: LikeMember<Sample, K> };

// The sample may lack an optional key, and then the value can hold anything there.
type LikeMember<Sample, K extends keyof Sample> =
  Sample extends Record<K, unknown> ? Like<Sample[K]> : unknown;

type Widened<P> = P extends { valueOf(): infer Wide } ? Wide : P;

interface Families {
  array: unknown[];
  function: AnyFunction;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  date: Date;
  regExp: RegExp;
  promise: Promise<unknown>;
  view: ArrayBufferView;
}

export type Having<Keys> = [Keys] extends [never] ? object : { [K in Keys & PropertyKey]: unknown };

export type HavingCover<Keys extends readonly unknown[]> =
  Keys[number] extends Units<Keys> ? Note.Fields<unknown, Having<Keys[number]>> : never;

export type Implementing<I> = I extends Checkable | readonly Checkable[]
  ? ImplementingSpec<I>
  : I extends Inspected<infer D>
    ? Infer<D>
    : I extends Primitive | Callable
      ? unknown
      : I extends Record<string, unknown>
        ? ImplementingMembers<I>
        : unknown;

type Checkable = Schema | Class | BigIntConstructor | SymbolConstructor;

// Only an array of exactly one is a spec.
type ImplementingSpec<I> = I extends readonly unknown[]
  ? I['length'] extends 1
    ? Infer<I>
    : unknown
  : Infer<I>;

type ImplementingMembers<I> = string extends keyof I
  ? object
  : Flat<
      { -readonly [K in keyof I as MayLack<I[K]> extends true ? never : K]: Implementing<I[K]> } & {
        -readonly [K in keyof I as MayLack<I[K]> extends true ? K : never]?: Implementing<I[K]>;
      }
    >;

type MayLack<Member> = [Member] extends [Schema] ? IsOptional<Member> : false;

/** Keys that are listed need not all be there. Those of a pattern or a brand are an index. */
export type Dictionary<Key, Value, K = KeysOf<Key>> = string extends K
  ? Record<string, Value>
  : [Listed<K>] extends [never]
    ? Record<K & PropertyKey, Value>
    : Flat<{ [One in Listed<K>]?: Value } & Record<Exclude<K, Listed<K>> & PropertyKey, Value>>;

type KeysOf<Key> = string extends Key ? string : Extract<Key, string | number>;

type Listed<K> = K extends PropertyKey ? Unit<K> : never;

/** The values of an enum or an object of constants, or the elements of an array or a Set. */
export type EnumValues<Source> =
  Source extends Iterable<infer Element> ? Element : Source[Exclude<keyof Source, symbol>];

/** Those of them that are surely there. */
export type EnumCover<Source> =
  true extends IsUnion<Source>
    ? never
    : Source extends readonly unknown[]
      ? Units<Source>
      : Source extends Iterable<unknown>
        ? never
        : {
            [K in RequiredKeys<Source> & keyof Source]: K extends symbol ? never : Unit<Source[K]>;
          }[RequiredKeys<Source> & keyof Source];
