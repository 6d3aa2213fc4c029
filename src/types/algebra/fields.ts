// The notes that a `Shape` keeps about its members, and what they mean for the shape as a guard.
import type { Blank, Declared, IsKnown, RequiredKeys } from './basics.js';
import type { Covers } from './cover.js';
import type { KeyOf, MemberDecoding, MembersConvert, NotesAt } from './decoding.js';
import type { Infer, MemberCover, UnsureKeys } from './infer.js';
import type * as Note from './notes.js';
import type { Every } from './whole.js';

/**
 * The `Sure` of a shape that is kept. It shows in every hover and declaration, so it names keys
 * and leaves their types to the shape's own.
 */
export type ShapeNotes<D> = string extends keyof D
  ? never
  : | Note.SureOf<{ [K in keyof D]: Entry<K, Certainty<D[K], Blank<K>>, D> }[keyof D]>
    | MemberDecoding<D>;

/**
 * `true` if every value of a spec's type passes it, and otherwise `[cover]`, or `never` if nothing
 * surely passes. It does not depend on the key, so the compiler works it out once for each spec.
 */
type Certainty<S, Now> = Now extends 0 ? CertaintyOf<Infer<S>, MemberCover<S, Now>, Now> : never;

type CertaintyOf<T, C, Now> = [Blank<C>] extends [never]
  ? never
  : IsExact<T, C, Now> extends true
    ? true
    : [Telling<C>];

type Entry<K, Certain, D> = Certain extends [infer C]
  ? [UnsureKeys<D>] extends [never]
    ? PartEntry<K, C>
    : never
  : K;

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
    ? string extends keyof T
      ? OpenCover<T, Declared<T>, Entries>
      : ExpandedCover<T, Entries, keyof T>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? MembersConvert<Entries>
      : never;

/** A type with an index signature is that of a loose shape, or of a shape with no keys. */
type OpenCover<T, Members, Entries> = [keyof Members] extends [never]
  ? Note.Whole<T>
  : ExpandedCover<Members, Entries, keyof Members>;

type ExpandedCover<T, Entries, Keys extends keyof T> = [Keys] extends [Entries]
  ? Note.Whole<T>
  : [Keys] extends [KeyOf<Entries>]
    ? Note.Fields<
        { [K in Keys]: K extends Entries ? Every<T[K]> : NotesAt<Entries, K> },
        { [K in RequiredKeys<T>]: unknown }
      >
    : never;

/** The `Sure` of one member's guard. */
export type MemberNotes<T, Sure, K extends keyof T> = K extends unknown
  ? | (K extends RequiredKeys<T> ? never : Note.Absent)
    | (Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
        ? K extends Entries
          ? Every<T[K]>
          : NotesAt<Entries, K>
        : Sure extends Note.DecodedMembers<infer Entries>
          ? AsGuardNote<NotesAt<Entries, K>>
          : never)
  : never;

type AsGuardNote<Entry> = Entry extends 'default' ? Note.Defaulted : Entry;
