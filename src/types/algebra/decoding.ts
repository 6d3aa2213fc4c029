// What a decoder takes and gives for a spec. Both are the spec's own type unless it holds a
// default or another library's transform, and only then does a guard carry a note of them.
import type { GuardOf } from '../guard.js';
import type { Infer, Inspected, Schema, Spec } from '../spec.js';
import type { Callable, Flat, IsKnown, Primitive, Same } from './basics.js';
import type { Expanded, InferFields, KeyOf, NotesAt } from './fields.js';
import type { Decoded, DecodedMembers, Defaulted } from './notes.js';

/** The notes for a decoder that a guard made from this spec must carry. */
export type Decoding<S> = 0 extends 1 & S
  ? never
  : S extends GuardOf<unknown, infer C>
    ? Extract<C, Decoded | Defaulted> | (S extends Defaulted ? Defaulted : never)
    : S extends Schema
      ? ForeignDecoding<Infer<S>, S extends Transform<infer Out> ? Out : unknown>
      : S extends Primitive | Callable | RegExp
        ? never
        : S extends readonly (infer Element)[]
          ? Spec extends Element
            ? never
            : IfDecoded<Element, Side<Element, 0>[], Side<Element, 1>[]>
          : S extends Inspected<infer D>
            ? Decoding<D>
            : Expanded<InferFields<S>, MemberDecoding<S>>;

interface Transform<Out> {
  readonly '~standard': { readonly types?: { readonly output: Out } | undefined };
}

type ForeignDecoding<In, Out> = unknown extends Out
  ? unknown extends In
    ? never
    : Decoded<In, unknown>
  : Same<In, Out> extends true
    ? never
    : Decoded<In, Out>;

/** What a decoder takes for a spec (side 0), or gives (side 1). */
export type Side<S, I extends 0 | 1> = 0 extends 1 & S
  ? unknown
  : S extends unknown
    ? SideOf<Decoding<S>, Infer<S>, I>
    : never;

export type SideOf<Notes, T, I extends 0 | 1> = [Extract<Notes, Decoded>] extends [never]
  ? T
  : Notes extends Decoded<infer In, infer Out>
    ? [In, Out][I]
    : never;

/** The note of a guard that is built from the specs `Parts`, if any of them has one. */
export type IfDecoded<Parts, In, Out> = [Extract<Decoding<Parts>, Decoded>] extends [never]
  ? never
  : Decoded<In, Out>;

export type MemberDecoding<D> = string extends keyof D
  ? never
  : Listed<{ [K in keyof D]: MemberEntry<K, Decoding<D[K]>> }[keyof D]>;

export type Listed<Entries> = [Entries] extends [never] ? never : DecodedMembers<Entries>;

type MemberEntry<K, Notes> =
  IsKnown<Notes, K> extends true ? ([Notes] extends [never] ? never : [K, Notes]) : never;

export type DecodedFields<T, Entries, Filled = KeyOf<FilledEntries<Entries>>> = Decoded<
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
  ? Defaulted extends Notes
    ? Entries
    : never
  : never;
