// What a spec is, and the type of the values that pass one.
import type { Callable, Primitive } from './algebra/basics.js';
import type { InferFields } from './algebra/fields.js';
import type { ReadFunction } from './algebra/infer.js';
import type * as Note from './algebra/notes.js';
import type { GuardOf } from './guard.js';

/** Anything that can be read as a guard. */
export type Spec = string | NonStringSpec;

export type NonStringSpec =
  | Exclude<Primitive, string | undefined>
  | SchemaSpec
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

export type Class = (abstract new (...args: never) => unknown) | ClosedClass;

/** A private constructor fits no construct signature, but its `call` is still that of a class. */
interface ClosedClass extends Pick<NewableFunction, 'call'> {
  readonly prototype: object;
}

/** What a predicate may answer. */
export type Verdict = boolean | null | undefined | 0 | '';

interface Predicate extends Note.MayBeSpec {
  (value: unknown): Verdict;
}

export interface Schema<Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly types?: { readonly input: Input } | undefined;
  };
}

/** A guard or another library's schema, whatever its types. */
export interface Standard {
  readonly '~standard': { readonly version: 1 };
}

interface SchemaSpec extends Standard, Note.MayBeSpec {}

/** `type({ … })`. */
export interface Inspected<V> {
  readonly value: V;
  readonly lineage: string[];
  readonly class: string;
}

/** The type of the values that pass a spec. */
export type Infer<S> = unknown extends S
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
