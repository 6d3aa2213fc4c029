// What a decoder takes and gives for a spec. Both are the spec's own type unless it holds a default
// or a conversion, and only then does a guard carry a note of them.
import type {
  Blank,
  Callable,
  Declarable,
  Declared,
  Flat,
  IsKnown,
  IsUnion,
  Primitive,
  Same,
  Unnamed,
} from './basics.js';
import type { GuardOf, Inspected, OwnSchema, Schema, SchemaGiving, Spec } from './forms.js';
import type { CoverOf, ForDecoders, Infer, SureIn } from './infer.js';
import type * as Note from './notes.js';
import type { Dictionary } from './resemblance.js';

/** The notes for a decoder that a guard made from this spec must carry. */
export type Decoding<S> = ReadDecoding<S> extends infer Sealed ? Sealed : never;

type ReadDecoding<S> = unknown extends S
  ? never
  : S extends GuardOf<unknown, never>
    ? Note.Among<SureIn<S>, ForDecoders> | (S extends Note.Defaulted ? Note.Defaulted : never)
    : S extends Schema<infer In>
      ? SchemaDecoding<S, In, S extends SchemaGiving<infer Out> ? Out : unknown>
      : S extends Primitive | Callable | RegExp
        ? never
        : S extends readonly unknown[]
          ? Spec extends S[number]
            ? never
            : ListDecoding<EitherDecoding<S[number]>, S[number]>
          : S extends Inspected<infer D>
            ? Decoding<D>
            : LiteralDecoding<MemberDecoding<S>>;

/** The whole `Sure` of a guard made from this spec: its cover, and the notes that stay true. */
export type NotesOf<S> =
  Blank<S> extends 0
    ? | CoverOf<S>
      | Decoding<S>
      | (true extends IsUnion<S>
          ? never
          : S extends GuardOf<unknown, infer C>
            ? Extract<C, Note.Nullable>
            : never)
    : never;

type LiteralDecoding<Notes> =
  Notes extends Note.DecodedMembers<infer Entries> ? Notes | MembersConvert<Entries> : never;

/** The notes of an array, from those of its `Element` spec. */
type ListDecoding<Notes, Element> = Notes extends Note.Decoded
  ? Note.Decoded<Side<Element, 0>[], Side<Element, 1>[]>
  : Exclude<Notes, Note.Defaulted>;

type SchemaDecoding<S, In, Out> = S extends OwnSchema
  ? Note.Decoded<In, Out> | FillsIn<In, Out> | Note.Converts<Extract<Out, undefined>>
  : ForeignDecoding<unknown extends In ? unknown : In, Out>;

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

/** As `Side`, from a guard's type `T` and its notes. */
export type SideOf<Notes, T, I extends 0 | 1> = [Extract<Notes, Note.Decoded>] extends [never]
  ? [EntriesIn<Notes>] extends [never]
    ? T
    : WithEntries<T, EntriesIn<Notes>, I>
  : Notes extends Note.Decoded<infer In, infer Out>
    ? [In, Out][I]
    : never;

/** Whether a guard that is built from these specs needs a `Decoded` note too. */
export type HasNote<Parts> = [Extract<Decoding<Parts>, Note.Sides>] extends [never] ? false : true;

/** The `Converts` note, if any of these specs has one. */
export type Converting<Parts> = Unnamed<Extract<Decoding<Parts>, Note.Converts>>;

/** The notes that a guard takes over from the parts that see the same value as it does. */
export type Inherited<Parts> = Unnamed<Exclude<Decoding<Parts>, Note.Sides>>;

/** The notes of a guard that is one of these specs. */
export type EitherDecoding<S> = [Decoding<S>] extends [never]
  ? never
  : NotesAgree<S> extends true
    ? Decoding<S>
    : Note.Decoded<Side<S, 0>, Side<S, 1>> | Inherited<S>;

/**
 * Whether the notes of several specs can simply be put together. They cannot if, say, two of the
 * specs have the key `port` and only one has a default for it.
 */
export type NotesAgree<Specs, All = Extract<Decoding<Specs>, Note.Sides>> = true extends (
  Specs extends unknown
    ? NotesClash<Infer<Specs>, Extract<Decoding<Specs>, Note.Sides>, All>
    : never
)
  ? false
  : true;

/** Whether the notes `All` say something untrue of a `T` whose own notes are `Own`. */
type NotesClash<T, Own, All> = [All] extends [Own]
  ? [Extract<All, Note.Decoded>] extends [never]
    ? false
    : IsUnion<All>
  : [Exclude<All, Note.DecodedMembers>] extends [never]
    ? EntriesClash<T, EntriesIn<Own>, EntriesIn<All>>
    : true;

type EntriesClash<T, Own, All> = T extends Primitive
  ? false
  : T extends readonly unknown[]
    ? EntriesClash<T[number], Own, All>
    : ClashAt<T, Own, All, KeyOf<Exclude<All, Own>>>;

type ClashAt<T, Own, All, K> =
  K extends EntryKeys<T>
    ? NotesClash<T[(K extends Note.Loose ? string : K) & keyof T], NotesAt<Own, K>, NotesAt<All, K>>
    : false;

/** The keys of the entries that apply to a `T`. */
type EntryKeys<T> = string extends keyof T ? keyof Declared<T> | Note.Loose : keyof T;

/** The notes of `record(key, S)`. Those of a `Record<string, …>` need not repeat its type. */
export type RecordDecoding<Key, S> =
  HasNote<S> extends true
    ? | Converting<S>
      | (string extends Key
          ? Note.DecodedMembers<[Note.Loose, Extract<EitherDecoding<S>, Note.Sides>]>
          : Note.Decoded<Dictionary<Key, Side<S, 0>>, Dictionary<Key, Side<S, 1>>>)
    : never;

/** A `this` type that switches a check off if these notes say that only a decoder can run it. */
export type UnlessConverts<Notes, Now, Otherwise = unknown> =
  IsKnown<Notes, Now> extends true
    ? [Extract<Notes, Note.Converts>] extends [never]
      ? Otherwise
      : 'a check cannot transform or decode: use decoder(spec)'
    : Otherwise;

/** As `UnlessConverts`, for a spec. */
export type Checkable<S, Now> = Now extends 0 ? UnlessConverts<Decoding<S>, Now> : unknown;

// A shape keeps one entry, `[key, notes]`, for each member that has notes for a decoder. The spec of
// a loose shape's other keys has the key `Note.Loose`.

export type MemberDecoding<D> = string extends keyof D
  ? never
  : Listed<{ [K in keyof D]: MemberEntry<K, KnownDecoding<D[K], Blank<K>>> }[keyof D]>;

export type Listed<Entries> = [Entries] extends [never] ? never : Note.DecodedMembers<Entries>;

type KnownDecoding<S, Now> = IsKnown<Decoding<S>, Now> extends true ? Decoding<S> : never;

export type MemberEntry<K, Notes> = [Notes] extends [never]
  ? never
  : [K, Notes extends Note.Defaulted ? 'default' : Notes];

export type KeyOf<Entry> = Entry extends [infer Key, unknown] ? Key : Entry;

export type NotesAt<Entries, K> = Entries extends [K, infer Notes] ? Notes : never;

export type EntriesIn<Notes> =
  Notes extends Note.SureOf<infer Members>
    ? Members extends { decoder: infer Entries }
      ? Entries
      : never
    : never;

/** The `Converts` note of a shape with these entries. */
export type MembersConvert<Entries> = [Extract<NotesAt<Entries, unknown>, Note.Converts>] extends [
  never,
]
  ? never
  : Note.Converts<never>;

/** What a decoder takes (side 0) or gives (side 1) for a `T` whose objects have these entries. */
type WithEntries<T, Entries, I> = T extends Primitive
  ? T
  : T extends readonly unknown[]
    ? WithEntries<T[number], Entries, I>[]
    : [Extract<KeyOf<Entries>, EntryKeys<T>>] extends [never]
      ? T
      : I extends 0
        ? Declarable<ObjectInput<T, Entries, KeyOf<FilledEntries<Entries>>>, T>
        : Declarable<ObjectOutput<T, Entries, KeyOf<FilledEntries<Entries>> & EntryKeys<T>>, T>;

type ObjectInput<T, Entries, Filled> = Unnamed<
  Flat<
    { [K in keyof T as Exclude<K, Filled>]: MemberSide<Entries, K, T[K], 0> } & {
      [K in keyof T as Extract<K, Filled>]?: MemberSide<Entries, K, T[K], 0> | undefined;
    }
  >
>;

type ObjectOutput<T, Entries, Filled> = Unnamed<
  Flat<
    { [K in keyof T as Exclude<K, Filled>]: MemberSide<Entries, K, T[K], 1> } & {
      [K in keyof T as Extract<K, Filled>]-?: unknown;
    } & { [K in Filled & PropertyKey]: FilledOutput<NotesAt<Entries, K>, T[K & keyof T]> }
  >
>;

type MemberSide<Entries, K, T, I extends 0 | 1> = SideOf<
  NotesAt<Entries, string extends K ? Note.Loose : K>,
  T,
  I
>;

/** What a decoder gives for a guard that has a default. */
export type FilledOutput<Notes, T> =
  Blank<Notes> extends 0
    ? | Exclude<SideOf<Notes, T, 1>, undefined>
      | (Notes extends Note.Converts<infer Gives> ? Gives : never)
    : never;

type FilledEntries<Entries> = Entries extends [PropertyKey, infer Notes]
  ? 'default' extends Notes
    ? Entries
    : never
  : never;
