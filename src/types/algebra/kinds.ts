// Sorts a guard's type into the kinds that decide which steps it offers.
//
// A guard of a narrower type must fit wherever one of a wider type is asked for, so it has to offer
// every step that the wider one does. That is why a union offers only what all its members do, and
// why a type that a string or an array could also fit offers little.
import type { Callable, Nullish, Primitive } from './basics.js';

// A branded string also fits `object`, so primitives are sorted out first.
export type StepKind<T> = T extends Primitive
  ? T extends string
    ? 'string'
    : T extends number
      ? 'number'
      : T extends boolean
        ? 'boolean'
        : T extends bigint
          ? 'bigint'
          : T extends Nullish
            ? never
            : 'any'
  : T extends Collection | Callable | Date
    ? T extends readonly unknown[]
      ? 'list'
      : T extends Callable
        ? 'function'
        : T extends Date
          ? 'date'
          : T extends ReadonlyMap<unknown, unknown>
            ? 'map'
            : 'list'
    : string extends T
      ? 'any'
      : EveryBuiltIn extends T
        ? 'anyObject'
        : T extends object
          ? 'object'
          : 'any';

export type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** Fits any type that one of these fits. */
type EveryBuiltIn = never[] & Date & Map<never, never> & Set<never> & (() => never);

type ObjectKind = 'list' | 'map' | 'date' | 'function' | 'object' | 'anyObject';

/** Whether a user's test, which passes only a `Passes`, is offered on a guard of these kinds. */
export type Suits<Kinds, Passes> = [Kinds] extends [SuitedKinds<StepKind<Passes>>] ? true : false;

type SuitedKinds<Kind> = Kind extends 'any'
  ? string
  : Kind extends 'object' | 'anyObject'
    ? ObjectKind
    : Kind;
