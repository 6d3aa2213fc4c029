import type { IfNotEmpty, Units, Unnamed } from './algebra/basics.js';
import type { Chosen, Extended, JoinedNotes, Loosened, LoosenedNotes } from './algebra/derive.js';
import type { NotesWithout, Tightened, TightenedNotes } from './algebra/derive.js';
import type { AllOptional, AllRequired, Detached, Unsure, Without } from './algebra/derive.js';
import type { Expanded, InferFields, ShapeNotes } from './algebra/fields.js';
import type * as Note from './algebra/notes.js';
import type { GuardOf, BuiltGuard } from './guard.js';
import type { KeptConverter } from './json-schema.js';
import type { Definition, Infer } from './spec.js';

/** A guard for an object, from which other shapes can be made. */
export interface Shape<T = unknown, Sure = never> extends BuiltGuard<T, Sure | Expanded<T, Sure>> {
  /** A shape with only these keys. */
  pick<const Keys extends readonly (keyof T)[], Now = 0>(
    this: IfNotEmpty<Keys>,
    ...keys: Keys
  ): Derived<'pick', T, Sure, Keys, Now> & KeptConverter<this>;

  /** A shape without these keys. */
  omit<const Keys extends readonly (keyof T)[], Now = 0>(
    ...keys: Keys
  ): Derived<'omit', T, Sure, Keys, Now> & KeptConverter<this>;

  /** A shape in which these members, or all, are optional. They lose their defaults. */
  partial<const Keys extends readonly (keyof T)[] = [], Now = 0>(
    ...keys: Keys
  ): Derived<'partial', T, Sure, Keys, Now> & KeptConverter<this>;

  /** A shape in which these members, or all, are not optional. `maybe` becomes `nullable`. */
  required<const Keys extends readonly (keyof T)[] = [], Now = 0>(
    ...keys: Keys
  ): Derived<'required', T, Sure, Keys, Now> & KeptConverter<this>;

  /**
   * A shape with these members added, or put in place of those of the same name. It takes an object
   * literal or another shape, and is strict if either shape is.
   */
  extend<const D extends Definition | AnyShape, Now = 0>(
    members: D,
  ): WithMembers<T, Sure, D, Now> & KeptConverter<this>;

  /** A shape that refuses other keys, also in the object literals nested in its definition. */
  strict(): Shape<T, Unsure<Sure>> & KeptConverter<this>;
}

// Two shapes are compared with `any` for `Now`, and then what can be made of them does not count.
type Derived<Method, T, Sure, Keys extends readonly unknown[], Now> = Now extends 0
  ? Method extends 'pick'
    ? Less<T, Sure, Keys, Exclude<keyof T, Units<Keys>>, Now>
    : Method extends 'omit'
      ? Less<T, Sure, Keys, Keys[number], Now>
      : Method extends 'partial'
        ? Shape<
            Detached<[] extends Keys ? AllOptional<T> : Loosened<T, Keys[number]>, Now>,
            IfCertain<Keys, LoosenedNotes<Sure, Chosen<T, Keys>>>
          >
        : Shape<
            Detached<Keys extends readonly [] ? AllRequired<T> : Tightened<T, Units<Keys>>, Now>,
            IfCertain<Keys, TightenedNotes<Sure, Chosen<T, Keys>>>
          >
  : unknown;

type Less<T, Sure, Keys extends readonly unknown[], Gone, Now> = Unnamed<
  Shape<Detached<Without<T, Gone>, Now>, IfCertain<Keys, NotesWithout<Sure, Gone>>>
>;

/** A key that comes from a variable may or may not be among them, so nothing is sure. */
type IfCertain<Keys extends readonly unknown[], Notes> = [Keys[number]] extends [Units<Keys>]
  ? Notes
  : Unsure<Notes>;

type WithMembers<T, Sure, D, Now> = Now extends 0
  ? D extends AnyShape
    ? Extension<T, Sure, Infer<D>, NotesOfShape<D>, DeclaredKeys<Infer<D>>, Now>
    : Extension<T, Sure, InferFields<D>, ShapeNotes<D>, keyof D, Now>
  : unknown;

type Extension<T, Sure, New, Notes, Keys, Now> = Unnamed<
  Shape<Detached<Extended<T, New, Keys>, Now>, JoinedNotes<NotesWithout<Sure, Keys>, Notes>>
>;

type DeclaredKeys<T> = string extends keyof T ? never : keyof T;

export interface AnyShape {
  readonly strict: unknown;
  readonly '~standard': { readonly vendor: 'typeglass' };
}

export type NotesOfShape<S> = S extends GuardOf<unknown, infer C> ? Extract<C, Note.SureOf> : never;
