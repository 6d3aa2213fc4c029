// The forms that a spec can take, and the patterns by which the other files recognise each one.
import type { Primitive } from './basics.js';
import type * as Note from './notes.js';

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

/** Recognises a guard and reads its parameters, at less cost than a comparison with `Guard`. */
export interface GuardOf<T, C> {
  readonly '~standard': {
    readonly vendor: 'typeglass';
    readonly types?: { readonly input: T; readonly cover: (sure: C) => void };
  };
}

/** Recognises a Standard Schema, and reads the type that it gives. */
export interface SchemaGiving<Output> {
  readonly '~standard': { readonly types?: { readonly output: Output } | undefined };
}

/** Tells a decoder from another library's schema. A guard fits too, so test for `GuardOf` first. */
export interface OwnSchema {
  readonly '~standard': { readonly vendor: 'typeglass' };
}

/** Recognises a guard that has the shape methods. */
export interface AnyShape extends OwnSchema {
  readonly strict: unknown;
}
