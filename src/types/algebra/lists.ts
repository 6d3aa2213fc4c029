// Reads a list of specs: those of `tuple`, `and` and `or`.
import type { Otherwise, Unnamed } from './basics.js';
import type { Part } from './cover.js';
import type { Converting, Decoding, HasNote, Inherited, NotesAgree, Side } from './decoding.js';
import type { CoverOf, Infer, IsOptional } from './infer.js';
import type { Both } from './meet.js';
import type * as Note from './notes.js';

type List = readonly unknown[];

/** What `rest` adds to a guard. Only a tuple takes one. */
export type Repeated = Unnamed<Note.NoSpec<'rest belongs in a tuple'>>;

type Reading<S, As> = As extends 0 | 1 ? Side<S, As> : Infer<S>;

/** The members of a tuple or the parameters of a function. Optional ones may be left off the end. */
export type InferList<Specs extends List, As = 'checked'> = number extends Specs['length']
  ? Reading<Specs[number], As>[]
  : Specs extends readonly [infer First, ...infer Rest]
    ? IsRepeated<First> extends true
      ? [...Reading<First, As>[], ...{ [I in keyof Rest]: Reading<Rest[I], As> }]
      : MayEnd<Specs> extends true
        ? [Reading<First, As>?, ...InferList<Rest, As>]
        : [Reading<First, As>, ...InferList<Rest, As>]
    : [];

// A guard of a generic type may be anything, but a `rest` is never passed as one.
type IsRepeated<S> = keyof Repeated extends keyof S ? (unknown extends S ? false : true) : false;

type MayEnd<Specs> = Specs extends readonly [infer First, ...infer Rest]
  ? IsRepeated<First> extends true
    ? Rest extends []
      ? true
      : false
    : IsOptional<First> extends true
      ? MayEnd<Rest>
      : false
  : true;

export type TupleCover<Specs extends List> = number extends Specs['length']
  ? never
  : Readonly<Places<Specs>>;

type Places<Specs> = Specs extends readonly [infer First, ...infer Rest]
  ? IsRepeated<First> extends true
    ? [...CoverOf<First>[], ...Places<Rest>]
    : [CoverOf<First>, ...Places<Rest>]
  : [];

export type TupleDecoding<Specs extends List> =
  HasNote<Specs[number]> extends true
    ? Note.Decoded<InferList<Specs, 0>, InferList<Specs, 1>> | Converting<Specs[number]>
    : never;

/** What surely passes one spec or another of a list. */
export type AnyCover<Specs extends List> = number extends Specs['length']
  ? never
  : { [I in keyof Specs]: Part<CoverOf<Specs[I]>> }[number];

export type InferAll<Specs, As = 'checked', SoFar = unknown> = Specs extends readonly [
  infer First,
  ...infer Rest,
]
  ? InferAll<Rest, As, Both<SoFar, Reading<First, As>>>
  : SoFar;

export type AllCover<Specs> = Specs extends readonly [infer First, ...infer Rest]
  ? Rest extends []
    ? Part<CoverOf<First>>
    : JointCover<CoverOf<First>, AllCover<Rest>>
  : never;

type JointCover<A, B> = [A] extends [never]
  ? never
  : [B] extends [never]
    ? never
    : Note.Joint<A, B>;

export type AllDecoding<Specs extends List> = [Decoding<Specs[number]>] extends [never]
  ? never
  : NotesAgree<Specs[number]> extends true
    ? Decoding<Specs[number]>
    : Note.Decoded<InferAll<Specs, 0>, AllOutput<Specs>> | Inherited<Specs[number]>;

/** What a transform gives is not checked again, so it need not fit the other specs. */
type AllOutput<Specs extends List> = Otherwise<InferAll<Specs, 1>, Transformed<Specs[number]>>;

type Transformed<S> = S extends unknown ? (HasNote<S> extends true ? Side<S, 1> : never) : never;
