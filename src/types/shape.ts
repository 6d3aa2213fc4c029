// `Shape`, and its methods. `Now` has the same job as in guard.ts.
import type { IfNotEmpty, IsKnown, SealedResult, Units, Unnamed } from './algebra/basics.js';
import type { Decoding, EntriesIn, Listed, MemberEntry } from './algebra/decoding.js';
import type * as Derive from './algebra/derive.js';
import type { Expanded, MemberNotes, ShapeNotes } from './algebra/fields.js';
import type { AnyShape, Definition, Spec } from './algebra/forms.js';
import type { Infer, InferFields, SureIn } from './algebra/infer.js';
import type * as Note from './algebra/notes.js';
import type { BuiltGuard } from './guard.js';
import type { KeptConverter } from './json-schema.js';

/**
 * A guard for an object, from which other shapes can be made. `Sure` and `Depth` are the compiler's
 * bookkeeping: in an annotation, write only `T`.
 */
export interface Shape<T = unknown, Sure = never, Depth = 0>
  extends GuardWithLaterMethods<T, Sure, Depth>, Note.Deep<Depth> {
  /**
   * A shape with only these keys.
   * @example
   * ```ts
   * const User = type.shape({ id: type.integer, name: String });
   * User.pick('id')({ id: 1 }); // => true
   * ```
   */
  pick<const Keys extends readonly KeyOf<T, Sure, Now>[], Now = 0>(
    this: IfNotEmpty<Keys>,
    ...keys: Keys
  ): Derived<'pick', T, Sure, Depth, Keys, Now> & KeptConverter<this>;

  /**
   * A shape without these keys.
   * @example
   * ```ts
   * const User = type.shape({ id: type.integer, name: String });
   * User.omit('id')({ name: 'Ada' }); // => true
   * ```
   */
  omit<const Keys extends readonly KeyOf<T, Sure, Now>[], Now = 0>(
    ...keys: Keys
  ): Derived<'omit', T, Sure, Depth, Keys, Now> & KeptConverter<this>;

  /**
   * A shape in which these members, or all, are optional. They lose their defaults.
   * @example
   * ```ts
   * type.shape({ name: String }).partial()({}); // => true
   * ```
   */
  partial<const Keys extends readonly KeyOf<T, Sure, Now>[] = [], Now = 0>(
    ...keys: Keys
  ): Derived<'partial', T, Sure, Depth, Keys, Now> & KeptConverter<this>;

  /**
   * A shape in which these members, or all, are not optional. `maybe` becomes `nullable`.
   * @example
   * ```ts
   * type.shape({ name: type.optional.string }).required()({}); // => false
   * ```
   */
  required<const Keys extends readonly KeyOf<T, Sure, Now>[] = [], Now = 0>(
    ...keys: Keys
  ): Derived<'required', T, Sure, Depth, Keys, Now> & KeptConverter<this>;

  /**
   * A shape with these members added, or put in place of those of the same name. It takes an object
   * literal or another shape, and is strict if either shape is.
   * @example
   * ```ts
   * const Admin = type.shape({ name: String }).extend({ role: 'admin' });
   * Admin({ name: 'Ada', role: 'admin' }); // => true
   * ```
   */
  extend<const D extends Definition | AnyShape, Now = 0>(
    members: D,
  ): WithMembers<T, Sure, Depth, D, Now> & KeptConverter<this>;

  /**
   * A shape that refuses other keys, also in the object literals nested in its definition.
   * @example
   * ```ts
   * type.shape({ name: String }).strict()({ name: 'Ada', admin: true }); // => false
   * ```
   */
  strict<Now = 0>(): Strict<T, Sure, Depth, Now> & KeptConverter<this>;
}

// The first base wins, so a user's test named `loose` or `members` replaces the built-in.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- a user's test may differ from a step
/** @ts-ignore */
interface GuardWithLaterMethods<T, Sure, Depth>
  extends BuiltGuard<T, Sure | Expanded<T, Sure>>, LaterMethods<T, Sure, Depth> {}

interface LaterMethods<T, Sure, Depth> {
  /**
   * A shape whose other keys a decoder keeps. If there is a spec, they must pass it.
   * @example
   * ```ts
   * decoder(type.shape({ id: Number }).loose())({ id: 1, more: 2 }); // => { id: 1, more: 2 }
   * ```
   */
  loose<const S extends Spec = never, Now = 0>(
    ...others: [] | [spec: S]
  ): Loose<T, Sure, Depth, S, Now> & KeptConverter<this>;

  /**
   * The guard of each member.
   * @example
   * ```ts
   * const User = type.shape({ name: type.string.min(1) });
   * User.members.name(''); // => false
   * ```
   */
  readonly members: MemberGuards<T, Exclude<Sure, Note.OwnTests>>;
}

// Compared by its arguments alone, so that shapes that fit each other as guards still do.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the compiler cannot prove the variance
/** @ts-ignore */
type MemberGuards<out T, in Sure> = {
  readonly [K in keyof T as string extends K ? never : K]-?: BuiltGuard<
    T[K],
    MemberNotes<T, Sure, K>
  >;
};

/** The index signature of a loose shape would otherwise let any key be named. */
type KeyOf<T, Sure, Now> = 1 extends Now
  ? PropertyKey
  : IsLoose<Sure, Now> extends true
    ? keyof Derive.Members<T, Now>
    : keyof T;

type IsLoose<Sure, Now> =
  IsKnown<Sure, Now> extends true ? (Note.Loose extends Sure ? true : false) : false;

type Derived<Method, T, Sure, Depth, Keys extends readonly unknown[], Now> = (
  1 extends Now ? unknown : Changed<Method, Derive.Members<T, Now>, T, Sure, Depth, Keys, Now>
) extends infer Sealed
  ? Sealed
  : never;

type Changed<Method, M, T, Sure, Depth, Keys extends readonly unknown[], Now> = Method extends
  'pick' | 'omit'
  ? Less<
      M,
      T,
      Sure,
      Depth,
      Keys,
      Method extends 'pick' ? Exclude<keyof M, Units<Keys>> : Keys[number],
      Now
    >
  : Method extends 'partial'
    ? Next<
        [] extends Keys ? Derive.AllOptional<M> : Derive.Loosened<M, Keys[number]>,
        Derive.OtherKeys<T, Sure>,
        IfCertain<Keys, Derive.LoosenedNotes<Sure, Derive.Chosen<M, Keys>>>,
        Depth,
        Now
      >
    : Next<
        Keys extends readonly [] ? Derive.AllRequired<M> : Derive.Tightened<M, Units<Keys>>,
        Derive.OtherKeys<T, Sure>,
        IfCertain<Keys, Derive.TightenedNotes<Sure, Derive.Chosen<M, Keys>>>,
        Depth,
        Now
      >;

type Next<Members, Others, Sure, Depth, Now> = Unnamed<
  Shape<Derive.Finished<Members, Others, Depth, Now>, Sure, Derive.Deeper<Depth>>
>;

type Less<M, T, Sure, Depth, Keys extends readonly unknown[], Gone, Now> = Unnamed<
  Next<
    Derive.Without<M, Gone>,
    Derive.OtherKeys<T, Sure>,
    IfCertain<Keys, Derive.NotesWithout<Sure, Gone>>,
    Depth,
    Now
  >
>;

/** A key that comes from a variable may or may not be among them, so nothing is sure. */
type IfCertain<Keys extends readonly unknown[], Notes> = [Keys[number]] extends [Units<Keys>]
  ? Notes
  : Derive.Unsure<Notes>;

type WithMembers<T, Sure, Depth, D, Now> = SealedResult<
  1 extends Now
    ? unknown
    : D extends AnyShape
      ? WithShape<T, Sure, Derive.Deepest<Depth, DepthOf<D>>, Infer<D>, NotesOfShape<D>, Now>
      : Extension<
          T,
          Derive.OtherKeys<T, Sure>,
          Sure,
          Depth,
          InferFields<D>,
          ShapeNotes<D>,
          keyof D,
          Now
        >,
  Now
>;

/** If the other shape is loose, its spec for further keys replaces this one's. */
type WithShape<T, Sure, Depth, New, Notes, Now, M = Derive.Members<New, Now>> =
  IsLoose<Notes, Now> extends true
    ? Extension<T, Derive.OtherKeys<New, Notes>, Derive.Closed<Sure>, Depth, M, Notes, keyof M, Now>
    : Extension<T, Derive.OtherKeys<T, Sure>, Sure, Depth, M, Notes, keyof M, Now>;

type Extension<T, Others, Sure, Depth, New, Notes, Keys, Now> = Unnamed<
  Next<
    string extends Keys
      ? Record<string, unknown>
      : Derive.Extended<T, [Keys] extends [never] ? unknown : New, unknown>,
    Others,
    Derive.JoinedNotes<Sure, Keys, Notes>,
    Depth,
    Now
  >
>;

type Strict<T, Sure, Depth, Now> = SealedResult<
  1 extends Now
    ? unknown
    : IsLoose<Sure, Now> extends true
      ? Next<Derive.Members<T, Now>, never, Derive.Unsure<Derive.Closed<Sure>>, Depth, Now>
      : Shape<T, Derive.Unsure<Sure>, Depth>,
  Now
>;

/** Any object may have a further key, so with a spec for those no object surely passes. */
type Loose<T, Sure, Depth, S, Now> = SealedResult<
  1 extends Now
    ? unknown
    : [S] extends [never]
      ? Next<Derive.Members<T, Now>, [unknown], Derive.Closed<Sure> | Note.Loose, Depth, Now>
      : Next<
          Derive.Members<T, Now>,
          [Infer<S>],
          | Listed<EntriesIn<Derive.Closed<Sure>> | MemberEntry<Note.Loose, Decoding<S>>>
          | Extract<Sure, Note.OwnTests>
          | Note.Loose,
          Depth,
          Now
        >,
  Now
>;

export type NotesOfShape<S> = S extends unknown
  ? Extract<SureIn<S>, Note.SureOf | Note.Loose | Note.OwnTests>
  : never;

export type DepthOf<S> = S extends Note.Deep<infer Depth extends number> ? Depth : 0;
