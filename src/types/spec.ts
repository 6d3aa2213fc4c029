// Reads a spec: `Infer` gives what may pass it, and `CoverOf` what surely does.
import type { AnyFunction, Callable, Flat, IsUnion, Present, Primitive, Unit } from './basics.js';
import type { Absent, Part } from './cover.js';
import type { GuardOf } from './guard.js';

/** Anything that can be read as a guard. */
export type Spec = string | NonStringSpec;

export type NonStringSpec =
  | Exclude<Primitive, string | undefined>
  | Schema
  | RegExp
  | Class
  | Uncallable
  | Predicate
  | Inspected<Definition>
  | readonly []
  | readonly [Spec]
  | ListSpec
  | Definition;

/** The object literal that defines a shape. */
export interface Definition {
  readonly [key: string | symbol]: Spec;
}

/** `[spec]` once it has been kept in a variable, and so has lost its length. */
type ListSpec = readonly Spec[] & { readonly 1?: never };

/** `BigInt` and `Symbol`. Their call signatures would leave an inline predicate's value untyped. */
type Uncallable = Pick<BigIntConstructor, 'asIntN'> | Pick<SymbolConstructor, 'keyFor'>;

export type Class = abstract new (...args: never) => unknown;

/** What a predicate may answer. */
export type Verdict = boolean | null | undefined | 0 | '';

interface Predicate {
  (value: unknown): Verdict;
  readonly '~outcome'?: never;
}

export interface Schema<Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly types?: { readonly input: Input } | undefined;
  };
}

/** `type({ … })`. */
export interface Inspected<V> {
  readonly value: V;
  readonly lineage: string[];
  readonly class: string;
}

/** The type of the values that pass a spec. */
export type Infer<S> = 0 extends 1 & S
  ? unknown
  : S extends Schema<infer T>
    ? S extends GuardOf<unknown, never>
      ? T
      : unknown extends T
        ? unknown
        : T
    : S extends Primitive
      ? S
      : S extends Callable
        ? ReadFunction<S>[0]
        : S extends readonly (infer Element)[]
          ? ([Element] extends [never] ? unknown : Infer<Element>)[]
          : S extends RegExp
            ? string
            : S extends Inspected<infer D>
              ? Infer<D>
              : InferFields<S>;

/** A spec whose type is a union is only one of its members, so nothing surely passes it. */
export type CoverOf<S> = 0 extends 1 & S
  ? never
  : [S] extends [Inspected<infer D>]
    ? CoverOfOne<D>
    : true extends IsUnion<S>
      ? Extract<S extends GuardOf<unknown, infer C> ? C : never, Absent>
      : CoverOfOne<S>;

type CoverOfOne<S> =
  S extends GuardOf<unknown, infer C>
    ? C
    : S extends Schema | RegExp
      ? never
      : S extends Primitive
        ? Unit<S>
        : S extends Callable
          ? ReadFunction<S>[1]
          : S extends readonly (infer Element)[]
            ? [Element] extends [never]
              ? readonly unknown[]
              : ListCover<CoverOf<Element>>
            : FieldsCover<S>;

export type ListCover<C> = [C] extends [never] ? never : readonly C[];

export type IsOptional<S> = [Extract<CoverOf<S>, Absent>] extends [never] ? false : true;

type Exact<T> = [T, T];

type ReadFunction<S> = S extends StringConstructor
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
                ? [Record<string, unknown>, { '~shape': unknown; '~keys': unknown }]
                : S extends MapConstructor
                  ? [Map<unknown, unknown>, ReadonlyMap<unknown, unknown>]
                  : S extends SetConstructor
                    ? [Set<unknown>, ReadonlySet<unknown>]
                    : S extends Class
                      ? [Instance<S>, InstanceCover<S>]
                      : S extends (value: unknown) => value is infer T
                        ? Exact<0 extends 1 & T ? unknown : T>
                        : [unknown, never];

// A generic class's `prototype` is full of `any`, so it serves only where the constructor's last
// overload says too much: a typed array's promises that the buffer is not shared.
export type Instance<K> = K extends abstract new (...args: never) => infer I
  ? K extends FunctionConstructor
    ? AnyFunction
    : [keyof I] extends [never]
      ? object
      : K extends ObjectConstructor
        ? object
        : unknown extends I
          ? object
          : K extends ArrayConstructor
            ? unknown[]
            : K extends { prototype: infer P extends ArrayBufferView; BYTES_PER_ELEMENT: number }
              ? P
              : [Extract<Primitive, I>] extends [never]
                ? I
                : I & object // no primitive is an instance
  : never;

/** Types are structural, so a class that adds nothing to `Object` or `Error` covers nothing. */
export type InstanceCover<K, I = Instance<K>> = Present extends I
  ? never
  : [Error, keyof I] extends [I, keyof Error]
    ? Same<K, ErrorConstructor> extends true
      ? I
      : never
    : I;

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type OptionalKeys<D> = { [K in keyof D]: IsOptional<D[K]> extends true ? K : never }[keyof D];

/** With no key known, all that is left to say is that it is an object. */
export type InferFields<D, Optional extends keyof D = OptionalKeys<D>> = string extends keyof D
  ? Record<string, unknown>
  : [keyof D] extends [never]
    ? Record<string, unknown>
    : Flat<
        { -readonly [K in keyof D as Exclude<K, Optional>]: Infer<D[K]> } & {
          -readonly [K in Optional]?: Infer<D[K]>;
        }
      >;

export type FieldsCover<D> = string extends keyof D
  ? never
  : {
      '~shape': { -readonly [K in keyof D]: CoverOf<D[K]> };
      '~keys': { [K in Exclude<keyof D, OptionalKeys<D>>]: unknown };
    };

/** The members of a tuple or the parameters of a function. Optional ones may be left off the end. */
export type InferList<List extends readonly unknown[]> = number extends List['length']
  ? Infer<List[number]>[]
  : List extends readonly [infer First, ...infer Rest]
    ? false extends { [I in keyof List]: IsOptional<List[I]> }[number]
      ? [Infer<First>, ...InferList<Rest>]
      : [Infer<First>?, ...InferList<Rest>]
    : [];

/** What surely passes one spec or another of a list. */
export type AnyCover<List extends readonly unknown[]> = number extends List['length']
  ? never
  : { [I in keyof List]: Part<CoverOf<List[I]>> }[number];
