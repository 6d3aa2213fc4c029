// What the methods of a shape make of its type and its notes.
import type { Blank, Declarable, Declared, Flat, IsKnown, Present, Unnamed } from './basics.js';
import type { EntriesIn, Listed } from './decoding.js';
import type * as Note from './notes.js';

// Each of these maps over the shape's own keys, which keeps every field's comment and definition.
//
// The compiler searches an object type's arguments again each time that it meets the type, and
// theirs in turn. So the commonest results are one mapped type over the shapes that went in, and not
// `Flat` of an intersection of further mapped types.

export type Without<T, Keys> = T extends unknown
  ? { [K in keyof Drop<T, Keys>]: Drop<T, Keys>[K] }
  : never;

type Drop<T, Keys> = {
  [K in keyof T as K extends Keys ? never : string extends K ? never : K]: T[K];
};

/** The members of `New`, the other members of `T`, and the index signature of `Rest`. */
export type Extended<T, New, Rest> = T extends unknown
  ? { [K in keyof Joined<T, New, Rest>]: Joined<T, New, Rest>[K] }
  : never;

// `Drop` visits every key, so it is used only if there is a member or an index signature to drop.
type Joined<T, New, Rest> = (keyof T & (keyof New | number) extends never
  ? T
  : Drop<T, keyof New>) &
  New &
  Rest;

export type AllOptional<T> = Unnamed<Flat<{ [K in keyof T]?: T[K] | undefined }>>;

export type Loosened<T, Keys> = Unnamed<Flat<Drop<T, Keys> & AllOptional<Pick<T, Keys & keyof T>>>>;

export type AllRequired<T> = Unnamed<
  Flat<{
    [K in keyof T]-?: Present extends Pick<T, K> ? Exclude<T[K], undefined> : T[K];
  }>
>;

export type Tightened<T, Keys> = Unnamed<
  Flat<Drop<T, Keys> & AllRequired<Pick<T, Keys & keyof T>>>
>;

/** The declared members of a shape, without the index signature of a loose one. */
export type Members<T, Now> =
  IsKnown<T, Now> extends true ? (string extends keyof T ? Declared<T> : T) : T;

/** What a loose shape's other keys hold, as a one-element tuple. For any other shape it is `never`. */
export type OtherKeys<T, Sure> = Sure extends Note.Loose ? [T[string & keyof T]] : never;

/**
 * The type of a derived shape with these members. A mapped type refers to the one that it was mapped
 * from, and the compiler gives up on a long chain of them. So at `MaxDepth` the type is built anew
 * from its members, which lose their comments there.
 */
export type Finished<T, Others, Depth, Now> =
  IsKnown<T, Now> extends false
    ? T
    : [Others] extends [never]
      ? [keyof T] extends [never]
        ? Record<string, unknown>
        : Shallow<T, Depth>
      : Declarable<Extended<Shallow<T, Depth>, unknown, Record<string, Others[0 & keyof Others]>>>;

type MaxDepth = 8;

/** The number of shape methods since a type was last built anew. */
export type Deeper<Depth> = [1, 2, 3, 4, 5, 6, 7, 8, 0][Depth & Depths[MaxDepth]];

export type Deepest<A, B> = B extends Depths[A & keyof Depths] ? A : B;

/** For each depth, those up to it. */
type Depths = [
  0,
  0 | 1,
  0 | 1 | 2,
  0 | 1 | 2 | 3,
  0 | 1 | 2 | 3 | 4,
  0 | 1 | 2 | 3 | 4 | 5,
  0 | 1 | 2 | 3 | 4 | 5 | 6,
  0 | 1 | 2 | 3 | 4 | 5 | 6 | 7,
  0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8,
];

type Shallow<T, Depth> = Depth extends MaxDepth ? FromMembers<MembersOf<T, keyof T>> : T;

interface Member<Key = PropertyKey, Type = unknown, IsRequired = boolean> {
  key: Key;
  type: Type;
  required: IsRequired;
}

type MembersOf<T, K extends keyof T> = K extends unknown
  ? Present extends Pick<T, K>
    ? Member<K, Required<T>[K], false>
    : Member<K, T[K], true>
  : never;

type FromMembers<M extends Member> = Flat<
  { [One in M as One['required'] extends true ? One['key'] : never]: One['type'] } & {
    [One in M as One['required'] extends true ? never : One['key']]?: One['type'];
  }
>;

/** The keys that `partial` and `required` are given, which are all of them if none is. */
export type Chosen<T, Keys extends readonly unknown[]> = [] extends Keys ? keyof T : Keys[number];

/** The notes about a shape as a whole, which every method but `strict` keeps. */
type Lasting<Sure> = Extract<Sure, Note.Loose | Note.OwnTests>;

export type NotesWithout<Sure, Gone> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? Note.SureOf<Besides<Entries, Gone>>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? Listed<Besides<Entries, Gone>>
      : Lasting<Sure>;

type Besides<Entries, Gone> = Exclude<Entries, Gone | [Gone, unknown]>;

/** The notes that are left where no value surely passes any more. */
export type Unsure<Sure> = Blank<Sure> extends 0 ? Listed<EntriesIn<Sure>> | Lasting<Sure> : never;

/** The notes without those about a loose shape's other keys. */
export type Closed<Sure> = Unnamed<Exclude<NotesWithout<Sure, Note.Loose>, Note.Loose>>;

type EntriesOf<Sure> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry> ? Entries : never;

/** The notes of a shape with the notes `Old`, once the members `Keys` with the notes `New` are put in. */
export type JoinedNotes<Old, Keys, New> = Unnamed<
  | (HasCover<Old> | HasCover<New> extends true
      ? Note.SureOf<Besides<EntriesOf<Old>, Keys> | EntriesOf<New>>
      : never)
  | Listed<Besides<EntriesIn<Old>, Keys> | EntriesIn<New>>
  | Lasting<Old>
  | Extract<New, Note.Loose>
>;

type HasCover<Sure> = [Extract<Sure, Note.SureOf<Note.CoverEntry>>] extends [never] ? false : true;

export type LoosenedNotes<Sure, Keys> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? Note.SureOf<Changed<Entries, Keys, never, undefined>>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? Listed<MayBeUndefined<Changed<Entries, Keys, 'default', never>, Keys>>
      : Lasting<Sure>;

type MayBeUndefined<Entry, Keys> = Entry extends [infer K extends Keys, infer Notes]
  ? [K, OrUndefined<Notes>]
  : Entry;

type OrUndefined<Notes> =
  Notes extends Note.Decoded<infer In, infer Out>
    ? Note.Decoded<In | undefined, Out | undefined>
    : Notes;

export type TightenedNotes<Sure, Keys> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? Note.SureOf<Changed<Entries, Keys, undefined | Note.Negation, never>>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? Listed<NeverUndefined<Entries, Keys>>
      : Lasting<Sure>;

type NeverUndefined<Entry, Keys> = Entry extends [infer K extends Keys, infer Notes]
  ? [K, WithoutUndefined<Notes, Notes extends Note.Converts<infer Gives> ? Gives : never>]
  : Entry;

type WithoutUndefined<Notes, Gives> =
  Notes extends Note.Decoded<infer In, infer Out>
    ? Note.Decoded<Exclude<In, undefined>, Exclude<Out, undefined> | Gives>
    : Notes;

type Changed<Entry, Keys, Gone, Added> = Entry extends [infer K extends Keys, infer Notes]
  ? [Exclude<Notes, Gone> | Added] extends [never]
    ? never
    : [K, Exclude<Notes, Gone> | Added]
  : Entry;
