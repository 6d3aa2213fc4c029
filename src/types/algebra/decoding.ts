// What a decoder takes and gives for a spec. Both are the spec's own type unless it holds a
// default or another library's transform, and only then does a guard carry a note of them.
import type { GuardOf } from '../guard.js';
import type { Infer, Inspected, Schema, Spec } from '../spec.js';
import type { Blank, Callable, Flat, IsKnown, Primitive, Same } from './basics.js';
import type { Expanded, InferFields, KeyOf, NotesAt } from './fields.js';
import type * as Note from './notes.js';

/** The notes for a decoder that a guard made from this spec must carry. */
export type Decoding<S> = unknown extends S
  ? never
  : S extends GuardOf<unknown, infer C>
    ? Extract<C, Kept> | (S extends Note.Defaulted ? Note.Defaulted : never)
    : S extends Schema
      ? ForeignDecoding<Infer<S>, S extends Transform<infer Out> ? Out : unknown>
      : S extends Primitive | Callable | RegExp
        ? never
        : S extends readonly unknown[]
          ? Spec extends S[number]
            ? never
            : HasNote<S[number]> extends true
              ? Note.Decoded<Side<S[number], 0>[], Side<S[number], 1>[]>
              : never
          : S extends Inspected<infer D>
            ? Decoding<D>
            : Expanded<InferFields<S>, MemberDecoding<S>>;

type Kept = Note.Decoded | Note.Defaulted;

interface Transform<Out> {
  readonly '~standard': { readonly types?: { readonly output: Out } | undefined };
}

type ForeignDecoding<In, Out> = unknown extends Out
  ? unknown extends In
    ? never
    : Note.Decoded<In, unknown>
  : Same<In, Out> extends true
    ? never
    : Note.Decoded<In, Out> | FillsIn<In, Out>;

/** A schema that takes undefined and never gives it has a default of its own. */
type FillsIn<In, Out> = undefined extends Out
  ? never
  : unknown extends In
    ? never
    : undefined extends In
      ? Note.Defaulted
      : never;

/** What a decoder takes for a spec (side 0), or gives (side 1). */
export type Side<S, I extends 0 | 1> = unknown extends S
  ? unknown
  : S extends unknown
    ? SideOf<Decoding<S>, Infer<S>, I>
    : never;

export type SideOf<Notes, T, I extends 0 | 1> = [Extract<Notes, Note.Decoded>] extends [never]
  ? T
  : Notes extends Note.Decoded<infer In, infer Out>
    ? [In, Out][I]
    : never;

/** Whether a guard that is built from these specs needs a note too. */
export type HasNote<Parts> = [Extract<Decoding<Parts>, Note.Decoded>] extends [never]
  ? false
  : true;

/** The notes of a guard that is one of these specs. */
export type EitherDecoding<S> = [Decoding<S>] extends [never]
  ? never
  : (HasNote<S> extends true ? Note.Decoded<Side<S, 0>, Side<S, 1>> : never) | LentDefault<S>;

export type LentDefault<Parts> = Extract<Decoding<Parts>, Note.Defaulted>;

export type MemberDecoding<D> = string extends keyof D
  ? never
  : Listed<
      {
        [K in keyof D]: MemberEntry<K, KnownDecoding<D[K], Blank<K>>>;
      }[keyof D]
    >;

export type Listed<Entries> = [Entries] extends [never] ? never : Note.DecodedMembers<Entries>;

type KnownDecoding<S, Now> = IsKnown<Decoding<S>, Now> extends true ? Decoding<S> : never;

type MemberEntry<K, Notes> = [Notes] extends [never]
  ? never
  : [K, Notes extends Note.Defaulted ? 'default' : Notes];

export type DecodedFields<T, Entries, Filled = KeyOf<FilledEntries<Entries>>> = Note.Decoded<
  Flat<
    { [K in keyof T as Exclude<K, Filled>]: SideOf<NotesAt<Entries, K>, T[K], 0> } & {
      [K in keyof T as Extract<K, Filled>]?: SideOf<NotesAt<Entries, K>, T[K], 0> | undefined;
    }
  >,
  Flat<
    { [K in keyof T as Exclude<K, Filled>]: SideOf<NotesAt<Entries, K>, T[K], 1> } & {
      [K in Extract<keyof T, Filled>]: Exclude<SideOf<NotesAt<Entries, K>, T[K], 1>, undefined>;
    }
  >
>;

type FilledEntries<Entries> = Entries extends [unknown, infer Notes]
  ? 'default' extends Notes
    ? Entries
    : never
  : never;
