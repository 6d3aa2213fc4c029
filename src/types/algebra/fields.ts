// Reads the object literal that defines a shape.
import type { Infer } from '../spec.js';
import type { Flat, IsKnown, RequiredKeys } from './basics.js';
import type { Covers } from './cover.js';
import type { DecodedFields, MemberDecoding } from './decoding.js';
import type { CoverOf, IsOptional } from './infer.js';
import type { Absent, DecodedMembers, Doubt, Fields, Joint, Negation } from './notes.js';
import type { SureOf, Whole } from './notes.js';
import type { Every } from './whole.js';

// In a generic function, a member whose spec is a type parameter reads as required. Being asked
// inside the mapped type, that is asked again once the spec is known.
type MayLack<S, K> = IsKnown<IsOptional<S>, K> extends true ? IsOptional<S> : false;

/** With no key known, all that is left to say is that it is an object. */
export type InferFields<D> = string extends keyof D
  ? Record<string, unknown>
  : [keyof D] extends [never]
    ? Record<string, unknown>
    : Flat<
        { -readonly [K in keyof D as MayLack<D[K], K> extends true ? never : K]: Infer<D[K]> } & {
          -readonly [K in keyof D as MayLack<D[K], K> extends true ? K : never]?: Infer<D[K]>;
        }
      >;

/** The cover of a member, or nothing if that waits on a type parameter. */
type MemberCover<S, K> = IsKnown<CoverOf<S>, K> extends true ? Exclude<CoverOf<S>, Doubt> : never;

/** The keys at which nothing surely passes, so that nothing surely passes the shape. */
type UnsureKeys<D> = {
  [K in keyof D]: [MemberCover<D[K], K>] extends [never] ? K : never;
}[keyof D];

export type FieldsCover<D> = string extends keyof D
  ? never
  : [UnsureKeys<D>] extends [never]
    ? Fields<
        { -readonly [K in keyof D]: CoverOf<D[K]> },
        { -readonly [K in keyof D as MayLack<D[K], K> extends true ? never : K]: unknown }
      >
    : never;

/**
 * The `Sure` of a shape that is kept. It shows in every hover and declaration, so it names keys
 * and leaves their types to the shape's own.
 */
export type ShapeNotes<D> = string extends keyof D
  ? never
  : | SureOf<{ [K in keyof D]: Entry<D[K], K, MemberCover<D[K], K>, UnsureKeys<D>> }[keyof D]>
    | MemberDecoding<D>;

type Entry<S, K, C, Unsure> = [C] extends [never]
  ? never
  : IsExact<Infer<S>, C, K> extends true
    ? K
    : [Unsure] extends [never]
      ? PartEntry<K, Exclude<C, Absent | Joint<unknown, Negation> | Joint<Negation>>>
      : never;

type PartEntry<K, C> = [C] extends [never] ? never : [K, C];

// Reading an optional member can give undefined, which `exactOptional` refuses.
type IsExact<T, C, K> = [Extract<C, Joint>] extends [never]
  ? IsKnown<Covers<C, T>, K> extends true
    ? Covers<C, T | (C extends Absent ? undefined : never)>
    : false
  : false;

/** What the notes of a `Shape<T, Sure>` mean for it as a guard. */
export type Expanded<T, Sure> =
  Sure extends SureOf<infer Entries>
    ? ExpandedCover<T, Entries, string extends keyof T ? never : keyof T>
    : Sure extends DecodedMembers<infer Entries>
      ? DecodedFields<T, Entries>
      : never;

type ExpandedCover<T, Entries, Keys extends keyof T> = [Keys] extends [Entries]
  ? Whole<T>
  : [Keys] extends [KeyOf<Entries>]
    ? Fields<
        { [K in Keys]: K extends Entries ? Every<T[K]> : NotesAt<Entries, K> },
        { [K in RequiredKeys<T>]: unknown }
      >
    : never;

export type KeyOf<Entry> = Entry extends [infer Key, unknown] ? Key : Entry;

export type NotesAt<Entries, K> = Entries extends [K, infer Notes] ? Notes : never;
