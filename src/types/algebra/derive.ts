// What the methods of a shape make of its type and its notes.
import type { Flat, IsKnown, Present } from './basics.js';
import type { Listed } from './decoding.js';
import type { KeyOf } from './fields.js';
import type * as Note from './notes.js';

export type Without<T, Keys> = Flat<Drop<T, Keys>>;

type Drop<T, Keys> = {
  [K in keyof T as K extends Keys ? never : string extends K ? never : K]: T[K];
};

export type Extended<T, New, Keys> = [Keys] extends [never] ? T : Flat<Drop<T, Keys> & New>;

export type AllOptional<T> = Flat<{ [K in keyof T]?: T[K] | undefined }>;

export type Loosened<T, Keys> = Flat<Drop<T, Keys> & AllOptional<Pick<T, Keys & keyof T>>>;

export type AllRequired<T> = Flat<{
  [K in keyof T]-?: Present extends Pick<T, K> ? Exclude<T[K], undefined> : T[K];
}>;

export type Tightened<T, Keys> = Flat<Drop<T, Keys> & AllRequired<Pick<T, Keys & keyof T>>>;

/**
 * The same object type, built anew from its members. A mapped type keeps the one that it was mapped
 * from, and the compiler follows such a chain for some twenty shapes at most.
 */
export type Detached<T, Now> =
  IsKnown<T, Now> extends false
    ? T
    : string extends keyof T
      ? Record<string, unknown>
      : [keyof T] extends [never]
        ? Record<string, unknown>
        : FromMembers<MembersOf<T, keyof T>>;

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

export type NotesWithout<Sure, Gone> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? Note.SureOf<Besides<Entries, Gone>>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? Listed<Besides<Entries, Gone>>
      : never;

type Besides<Entry, Gone> = Entry extends unknown
  ? KeyOf<Entry> extends Gone
    ? never
    : Entry
  : never;

/** What is left where nothing surely passes any more. */
export type Unsure<Sure> = Listed<DecodedEntriesOf<Sure>>;

type EntriesOf<Sure> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry> ? Entries : never;
type DecodedEntriesOf<Sure> =
  Sure extends Note.SureOf<Note.CoverEntry>
    ? never
    : Sure extends Note.DecodedMembers<infer Entries>
      ? Entries
      : never;

export type JoinedNotes<Old, New> =
  | (Old extends Note.SureOf<Note.CoverEntry>
      ? New extends Note.SureOf<Note.CoverEntry>
        ? Note.SureOf<EntriesOf<Old | New>>
        : never
      : never)
  | Listed<DecodedEntriesOf<Old | New>>;

export type LoosenedNotes<Sure, Keys> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? Note.SureOf<Changed<Entries, Keys, never, undefined>>
    : Sure extends Note.DecodedMembers<infer Entries>
      ? Listed<MayBeUndefined<Changed<Entries, Keys, 'default', never>, Keys>>
      : never;

type MayBeUndefined<Entry, Keys> = Entry extends [
  infer K extends Keys,
  Note.Decoded<infer In, infer Out>,
]
  ? [K, Note.Decoded<In | undefined, Out | undefined>]
  : Entry;

export type TightenedNotes<Sure, Keys> =
  Sure extends Note.SureOf<infer Entries extends Note.CoverEntry>
    ? Note.SureOf<Changed<Entries, Keys, undefined | Note.Negation, never>>
    : Unsure<Sure>;

type Changed<Entry, Keys, Gone, Added> = Entry extends [infer K extends Keys, infer Notes]
  ? [Exclude<Notes, Gone> | Added] extends [never]
    ? never
    : [K, Exclude<Notes, Gone> | Added]
  : Entry;
