// Reads the object literal that defines a shape.
import type { Infer } from '../spec.js';
import type { Blank, Flat, IsKnown, RequiredKeys } from './basics.js';
import type { Covers } from './cover.js';
import type { DecodedFields, MemberDecoding } from './decoding.js';
import type { CoverOf, IsOptional } from './infer.js';
import type * as Note from './notes.js';
import type { Every } from './whole.js';

// In a generic function, a member whose spec is a type parameter reads as required. Being asked
// inside the mapped type, that is asked again once the spec is known.
type IfRequired<D, K> = K extends keyof D
  ? MayLack<D[K], Blank<K>> extends true
    ? never
    : K
  : never;

type IfOptional<D, K> = K extends keyof D
  ? MayLack<D[K], Blank<K>> extends true
    ? K
    : never
  : never;

type MayLack<S, Now> = IsKnown<CoverOf<S>, Now> extends true ? IsOptional<S> : false;

/** With no key known, all that is left to say is that it is an object. */
export type InferFields<D> = string extends keyof D
  ? Record<string, unknown>
  : [keyof D] extends [never]
    ? Record<string, unknown>
    : Flat<
        { -readonly [K in keyof D as IfRequired<D, K>]: Infer<D[K]> } & {
          -readonly [K in keyof D as IfOptional<D, K>]?: Infer<D[K]>;
        }
      >;

/** The cover of a member, or nothing if that waits on a type parameter. */
type MemberCover<S, Now> =
  IsKnown<CoverOf<S>, Now> extends true ? Exclude<CoverOf<S>, Note.Doubt> : never;

/** The keys at which nothing surely passes, so that nothing surely passes the shape. */
type UnsureKeys<D> = {
  [K in keyof D]: 0 extends Blank<MemberCover<D[K], Blank<K>>> ? never : K;
}[keyof D];

export type FieldsCover<D> = string extends keyof D
  ? never
  : [UnsureKeys<D>] extends [never]
    ? Note.Fields<
        { -readonly [K in keyof D]: CoverOf<D[K]> },
        { -readonly [K in keyof D as IfRequired<D, K>]: unknown }
      >
    : never;

/**
 * The `Sure` of a shape that is kept. It shows in every hover and declaration, so it names keys
 * and leaves their types to the shape's own.
 */
export type ShapeNotes<D> = string extends keyof D
  ? never
  : | Note.SureOf<
        { [K in keyof D]: Entry<D[K], K, MemberCover<D[K], Blank<K>>, UnsureKeys<D>> }[keyof D]
      >
    | MemberDecoding<D>;

type Entry<S, K, C, Unsure> = [Blank<C>] extends [never]
  ? never
  : IsExact<Infer<S>, C, Blank<K>> extends true
    ? K
    : [Unsure] extends [never]
      ? PartEntry<K, Telling<C>>
      : never;

/**
 * Leaves out what covers little and would fill a hover: `not.empty` and its like, and parts of
 * nested shapes, which would double a declaration at each level.
 */
type Telling<C> = C extends Bulky
  ? never
  : C extends Note.Negation<infer T>
    ? object extends T
      ? never
      : C
    : C;

type Bulky =
  | Note.Absent
  | Note.Joint<unknown, Note.Negation>
  | Note.Joint<Note.Negation>
  | Nesting
  | readonly Nesting[]
  | Note.Values<Nesting>;

type Nesting = Note.Fields<Record<string, unknown>>;

type PartEntry<K, C> = [C] extends [never] ? never : [K, C];

// Reading an optional member can give undefined, which `exactOptional` refuses.
type IsExact<T, C, Now> = [Extract<C, Note.Joint>] extends [never]
  ? Decided<Covers<Exclude<C, Note.Absent>, T | (C extends Note.Absent ? undefined : never)>, Now>
  : false;

type Decided<Answer, Now> = IsKnown<Answer, Now> extends true ? Answer : false;

/** What the notes of a `Shape<T, Sure>` mean for it as a guard. */
export type Expanded<T, Sure> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? ExpandedCover<T, Entries, string extends keyof T ? never : keyof T>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? DecodedFields<T, Entries>
      : never;

type ExpandedCover<T, Entries, Keys extends keyof T> = [Keys] extends [Entries]
  ? Note.Whole<T>
  : [Keys] extends [KeyOf<Entries>]
    ? Note.Fields<
        { [K in Keys]: K extends Entries ? Every<T[K]> : NotesAt<Entries, K> },
        { [K in RequiredKeys<T>]: unknown }
      >
    : never;

export type KeyOf<Entry> = Entry extends [infer Key, unknown] ? Key : Entry;

export type NotesAt<Entries, K> = Entries extends [K, infer Notes] ? Notes : never;
