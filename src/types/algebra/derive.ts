// What the methods of a shape make of its type and its notes.
import type { Flat, RequiredKeys } from './basics.js';
import type { Listed } from './decoding.js';
import type { KeyOf } from './fields.js';
import type { Decoded, DecodedMembers, Defaulted, Negation, SureOf } from './notes.js';

// A mapped type keeps the type that it was mapped from, and the compiler follows such a chain to
// a depth of 100 at most. So each method takes the shape apart into members, and builds a new one
// that owes nothing to the last.
interface Member<Key = PropertyKey, Type = unknown, IsRequired = boolean> {
  key: Key;
  type: Type;
  required: IsRequired;
}

type MembersAt<T, Keys> = string extends keyof T
  ? never
  : Keys extends keyof T
    ? Keys extends RequiredKeys<T>
      ? Member<Keys, T[Keys], true>
      : Member<Keys, Written<T, Keys>, false>
    : never;

/** The type of an optional member, with undefined only if it may be set to that. */
type Written<T, K extends keyof T> =
  { [P in K]: undefined } extends Pick<T, K> ? T[K] : Exclude<T[K], undefined>;

type Built<M> = [M] extends [never]
  ? Record<string, unknown>
  : Flat<
      { [One in Extract<M, Member<PropertyKey, unknown, true>> as One['key']]: One['type'] } & {
        [One in Extract<M, Member<PropertyKey, unknown, false>> as One['key']]?: One['type'];
      }
    >;

type Others<T, Keys> = MembersAt<T, Exclude<keyof T, Keys>>;

export type Without<T, Keys> = Built<Others<T, Keys>>;

export type Extended<T, New, Keys> = string extends Keys
  ? Record<string, unknown>
  : Built<Others<T, Keys> | MembersAt<New, Keys>>;

export type Loosened<T, Keys> = Built<Others<T, Keys> | Optional<MembersAt<T, Keys>>>;

type Optional<M> = M extends Member<infer K, infer T> ? Member<K, T | undefined, false> : never;

export type Tightened<T, Keys> = Built<Others<T, Keys> | Needed<MembersAt<T, Keys>>>;

type Needed<M> =
  M extends Member<infer K, infer T, false> ? Member<K, Exclude<T, undefined>, true> : M;

/** The keys that `partial` and `required` are given, which are all of them if none is. */
export type Chosen<T, Keys extends readonly unknown[]> = [] extends Keys ? keyof T : Keys[number];

export type NotesWithout<Sure, Gone> =
  Sure extends SureOf<infer Entries>
    ? SureOf<Drop<Entries, Gone>>
    : Sure extends DecodedMembers<infer Entries>
      ? Listed<Drop<Entries, Gone>>
      : never;

type Drop<Entry, Gone> = Entry extends unknown
  ? KeyOf<Entry> extends Gone
    ? never
    : Entry
  : never;

/** What is left where nothing surely passes any more. */
export type Unsure<Sure> = Extract<Sure, DecodedMembers>;

type EntriesOf<Sure> = Sure extends SureOf<infer Entries> ? Entries : never;
type DecodedEntriesOf<Sure> = Sure extends DecodedMembers<infer Entries> ? Entries : never;

export type JoinedNotes<Old, New> =
  | (Old extends SureOf ? (New extends SureOf ? SureOf<EntriesOf<Old | New>> : never) : never)
  | Listed<DecodedEntriesOf<Old | New>>;

export type LoosenedNotes<Sure, Keys> =
  Sure extends SureOf<infer Entries>
    ? SureOf<Changed<Entries, Keys, never, undefined>>
    : Sure extends DecodedMembers<infer Entries>
      ? Listed<MayBeUndefined<Changed<Entries, Keys, Defaulted, never>, Keys>>
      : never;

type MayBeUndefined<Entry, Keys> = Entry extends [
  infer K extends Keys,
  Decoded<infer In, infer Out>,
]
  ? [K, Decoded<In | undefined, Out | undefined>]
  : Entry;

export type TightenedNotes<Sure, Keys> =
  Sure extends SureOf<infer Entries>
    ? SureOf<Changed<Entries, Keys, undefined | Negation, never>>
    : Unsure<Sure>;

type Changed<Entry, Keys, Gone, Added> = Entry extends [infer K extends Keys, infer Notes]
  ? [Exclude<Notes, Gone> | Added] extends [never]
    ? never
    : [K, Exclude<Notes, Gone> | Added]
  : Entry;
