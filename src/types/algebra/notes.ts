// Notes are small object types that record what a plain type cannot say about a guard, such as that
// its key may be absent. They exist only at compile time, and their keys appear in no other file.
//
// Users' declaration files spell the notes out, and those of released copies are read as ours, so
// a note keeps its form. Import this file as a namespace: a type that is imported by its name is
// printed by that name, which users cannot reach.
import type { Unnamed } from './basics.js';

/**
 * `{ [Name]: true }`. The compiler searches an object type that is written out for type parameters
 * at every use, and all that is made from it too. One that it built from a string is known to be free
 * of them.
 */
type Flag<Name extends string> = Unnamed<{ [Key in Name]: true }>;

// Notes in a guard's `Sure` that stand for values which surely pass.

/** Objects that have the keys of `Keys`, and whose members are covered by those of `Members`. */
export type Fields<Members = unknown, Keys = unknown> = Unnamed<{
  '~shape': Members;
  '~keys': Keys;
}>;

/** Dictionaries whose values are covered by `C`. */
export type Values<C = unknown> = Unnamed<{ '~values': C }>;

/** Every `T`, read member by member as a spec would read it. */
export type Whole<T = unknown> = Unnamed<{ '~every': T }>;

/** What both covers cover. */
export type Joint<A = unknown, B = unknown> = Unnamed<{ '~and': [A, B] }>;

/** The opposite of a guard that may pass `T` and covers `C`. */
export type Negation<T = unknown, C = unknown> = Unnamed<{ '~not': [T, C] }>;

/** Number literals other than 0, which unlike `number` cannot be NaN. */
export type NonZero = Unnamed<Flag<'~nonZero'>>;

// Notes in a guard's `Sure` about the guard itself.

/** As a member of a shape or the end of a tuple, the value may be left out. */
export type Absent = Unnamed<Flag<'~absent'>>;

/** `Absent` from `exactOptional` round a test that passes undefined, which then skips no later step. */
export type ExactlyAbsent = Unnamed<{ '~absent': true; '~exact': true }>;

/** The guard's type has null or undefined in it, and a further test may well refuse them. */
export type Doubt = Unnamed<Flag<'~doubt'>>;

/** A decoder fills the value in. It is in `Sure`, or else a member of the guard itself. */
export type Defaulted = Unnamed<Flag<'~default'>>;

/** What a decoder takes and gives, where either differs from the guard's type. */
export type Decoded<In = unknown, Out = unknown> = Unnamed<{ '~decoded': [In, Out] }>;

/**
 * The guard holds a transform or a decoder, so only a decoder can run it. `Gives` is `undefined` if
 * the conversion itself may give that, which a default then does not rule out.
 */
export type Converts<Gives = unknown> = Unnamed<{ '~converts': Gives }>;

/** The guard starts with `nullable` or `maybe`, so null skips any later step. */
export type Nullable = Unnamed<Flag<'~nullable'>>;

/**
 * The tests from `extend` and its like that are steps on this guard. They are a parameter, so that
 * a guard with more tests fits one with fewer.
 */
export type OwnTests<Tests = never> = Unnamed<{ '~tests': (tests: Tests) => void }>;

/** The shape keeps keys that it does not declare. */
export type Loose = Unnamed<Flag<'~loose'>>;

/**
 * What is certain about the members of a shape: mostly, the keys at which every value of the right
 * type passes. It exists only at compile time, and its form may change.
 */
export interface SureOf<Members = unknown> {
  readonly '~sure': Members;
}

/** A key at which every value of its type passes, or `[key, cover]` if only some do. */
export type CoverEntry = PropertyKey | [unknown, unknown];

/**
 * `[key, notes]` for each member of an object that a decoder treats specially, where `'default'`
 * stands for `Defaulted`. It applies to the objects in the guard's type, also inside arrays. Unlike
 * `Decoded` it does not repeat that type, so declarations stay small.
 */
export type DecodedMembers<Entries = unknown> = Unnamed<SureOf<{ decoder: Entries }>>;

/** The notes among `Notes` that fit `Pattern`. `SureOf<never>` would fit `DecodedMembers` too. */
export type Among<Notes, Pattern> = Notes extends Pattern
  ? Notes extends SureOf<never>
    ? never
    : Notes
  : never;

/** Either way of saying that a decoder's input or output differs from the guard's type. */
export type Sides = Decoded | DecodedMembers;

// Members of other types.

/**
 * Marks a value that passed a guard stricter than its type, so that the false branch keeps that
 * type. Any value can be assigned to a marked one. It exists only at compile time.
 */
export type Checked<V> = {
  // Keyed on the input, so that a value which has passed one guard can still fail the next.
  readonly '~checked'?: (value: V) => V;
};

export type MarkKey = keyof Checked<unknown>;

/**
 * Marks a guard such as `type.arrayof.integer`, after which a test could mean the array or its
 * elements. The member is optional, so that an unmarked guard can be assigned to a marked one.
 */
export type Dotted = Unnamed<{
  /** Exists only at compile time. */
  readonly '~dotted'?: 'write arrayof(spec).min(1) or arrayof(spec.min(1))';
}>;

export type NotDotted = object & { readonly [Key in keyof Dotted]?: never };

/** Keeps what looks like a guard or a predicate from being taken for a spec. */
export type NoSpec<Because> = Unnamed<{
  /** Exists only at compile time. */
  readonly '~noSpec': Because;
}>;

export type MayBeSpec = { readonly [Key in keyof NoSpec<never>]?: never };

export interface Carrier<Added> {
  /** Exists only at compile time. */
  readonly '~added'?: Added;
}

/**
 * Makes two functions with an outcome compare member by member, as `-?` does for a guard's `T`, and
 * makes what they give count.
 */
export interface Compared<T, Gives> {
  /** Exists only at compile time. */
  readonly '~gives'?: [Gives, { [K in keyof T & string as never]-?: unknown }];
}

/** How many shape methods led to a shape. It does not count when two shapes are compared. */
export interface Deep<Depth> {
  /** Exists only at compile time. */
  readonly '~depth'?: Hidden<Depth, never>;
}

/** Carries two types that `infer` can read back, and that comparisons do not see. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- as above
export interface Hidden<A, B> {}

/** The guard that a plain function of `typeglass/is` answers like. */
export interface Bare<T, C> {
  /** Exists only at compile time. */
  readonly '~bare'?: (sure: C) => T;
}

/** Kept by the pieces of a type that may be of another kind than `object`. */
export type NotData = Unnamed<Flag<'~instance'>>;
