// The types of the exported functions. These names are not public.
import type {
  Flat,
  IfConcrete,
  IsKnown,
  IsUnion,
  Primitive,
  Returned,
  SealedUntil,
} from './algebra/basics.js';
import type { Sealed } from './algebra/basics.js';
import type { Checkable, Decoding, FilledOutput, NotesOf, Side } from './algebra/decoding.js';
import type { EntriesIn, Listed } from './algebra/decoding.js';
import type { DeeplyOptional } from './algebra/deep-partial.js';
import type { LoosenedNotes, Unsure } from './algebra/derive.js';
import type { AnyShape, GuardOf } from './algebra/forms.js';
import type { Sent, Source } from './algebra/inputs.js';
import type * as Note from './algebra/notes.js';
import type { CaseInspector } from './chain.js';
import type { Decoder, DecoderOptions } from './decoder.js';
import type { BuiltGuard } from './guard.js';
import type { Converter, JSONSchema, JSONSchemaOptions, KeptConverter } from './json-schema.js';
import type { On } from './on.js';
import type { DepthOf, NotesOfShape, Shape } from './shape.js';
import type { Infer, Spec } from './spec.js';

export type { BareGuard, BareTest, BareFilter } from './bare.js';
export type { Contract } from './contract.js';
export type { Parse } from './parse.js';

export interface Match {
  /**
   * Takes a value, and gives a function that takes arms as `type(value).on` does.
   * @example
   * ```ts
   * const size = (value: string | number) => match(value)(String, (text) => text.length, (n) => n);
   * size('abc'); // => 3
   * ```
   */
  <const V>(this: IfConcrete<V>, value: V): On<V, false>;
  (value: unknown): On<unknown, false>;
}

export interface Typecase {
  <Handlers = unknown, Silence extends boolean = false>(options?: {
    /** What to give on a mismatch, by the name of the chain: `objectDate`, `not.empty`. */
    errorHandlers?: Handlers & ErrorHandlers;
    /** If true, a mismatch calls nothing and gives undefined. */
    silence?: Silence;
    /** If false, no test runs and the value comes back. */
    debug?: boolean;
  }): CaseInspector<OnMiss<Handlers, Silence>>;
}

type ErrorHandlers = Record<string, (value: unknown, name: string) => unknown>;

type OnMiss<Handlers, Silence> = Silence extends true
  ? Record<string, undefined>
  : unknown extends Handlers
    ? never
    : Flat<{ [Name in keyof Handlers]: Answer<Handlers[Name]> }>;

type Answer<Handler> = Handler extends (...args: never) => infer R ? Returned<R> : never;

/** The guard for a spec. A shape keeps its methods. */
export type GuardFor<S> = [S] extends [AnyShape]
  ? Shape<Infer<S>, NotesOfShape<S>, DepthOf<S>> & KeptDefault<S>
  : BuiltGuard<Infer<S>, NotesOf<S> | KeptTests<S>>;

type KeptDefault<S> = S extends Note.Defaulted ? Note.Defaulted : unknown;

type KeptTests<S> = [S] extends [GuardOf<unknown, infer C>] ? Extract<C, Note.OwnTests> : never;

export interface Compile {
  /**
   * A faster decoder with the same results. It generates code.
   * @example
   * ```ts
   * compile(decoder({ at: Date }))({ at: '2025-03-04' }).at.getUTCFullYear(); // => 2025
   * ```
   */
  <D extends Decoder>(decoder: D): D;
  /**
   * A faster guard with the same answers. It generates code.
   * @example
   * ```ts
   * const isPoint = compile({ x: Number, y: Number });
   * isPoint({ x: 1, y: 2 }); // => true
   * ```
   */
  <const S extends Spec, Now = 0>(this: Checkable<S, Now>, spec: S): GuardFor<S> & KeptConverter<S>;
}

/** Any object may have a further key, so only a value that is no object still surely passes. */
export interface DeepStrict {
  /**
   * A guard that refuses undeclared keys in every shape of the spec, at any depth.
   * @example
   * ```ts
   * deepStrict({ user: type.shape({ id: Number }) })({ user: { id: 1, admin: true } }); // => false
   * ```
   */
  <const S extends Spec>(
    spec: S,
  ): [S] extends [AnyShape]
    ? Shape<Infer<S>, Unsure<NotesOfShape<S>>, DepthOf<S>> & KeptDefault<S>
    : BuiltGuard<Infer<S>, Extract<NotesOf<S>, NotAboutObjects> | Decoding<S> | KeptTests<S>>;
}

type NotAboutObjects = Primitive | Note.Absent | Note.Nullable | Note.Doubt;

export interface DeepPartial {
  /**
   * A guard in which every key of every shape is optional, but for the tag of a union. Members lose
   * their defaults.
   * @example
   * ```ts
   * deepPartial({ db: { host: String, port: Number } })({ db: { port: 5432 } }); // => true
   * ```
   */
  <const S extends Spec>(spec: S): SealedUntil<S, PartialGuard<S>>;
}

type PartialGuard<S> =
  IsShape<S> extends true
    ? Shape<DeeplyOptional<Infer<S>>, PartialMembers<S> | Extract<NotesOfShape<S>, Note.Loose>>
    : BuiltGuard<
        DeeplyOptional<Infer<S>>,
        Extract<NotesOf<S>, NotAboutObjects> | PartialNotes<Decoding<S>> | KeptTests<S>
      >;

/** An object literal gives a shape too. */
type IsShape<S> = [S] extends [AnyShape]
  ? true
  : [S] extends [Record<string, unknown>]
    ? true
    : false;

type PartialNotes<Notes> =
  Notes extends Note.Decoded<infer In, infer Out>
    ? Note.Decoded<DeeplyOptional<In>, DeeplyOptional<Out>>
    : Notes extends Note.DecodedMembers
      ? LoosenedNotes<Listed<PartialEntry<EntriesIn<Notes>>>, PropertyKey>
      : Notes;

type PartialMembers<S> = PartialNotes<Extract<Decoding<S>, Note.DecodedMembers>>;

type PartialEntry<Entry> = Entry extends [infer K, infer Notes] ? [K, PartialNotes<Notes>] : never;

export interface CreateDecoder {
  /**
   * A function that builds a new value from input, guided by the spec. It converts, fills in
   * defaults and drops undeclared keys, and throws one error that lists every issue.
   * @example
   * ```ts
   * const Query = decoder({ page: type.integer.default(1), tag: [String] }, { from: 'text' });
   * Query(new URLSearchParams('tag=a')); // => { page: 1, tag: ['a'] }
   * ```
   */
  <const S extends Spec, From extends Source | undefined = undefined, Now = 0>(
    spec: S,
    options?: DecoderOptions<From>,
  ): Decoder<Output<S, Now>, Input<S, From extends Source ? From : 'json', Now>>;
}

// In a generic function the notes are not known, and the plain sides are all that can be said.

type Output<S, Now> =
  HasDefault<S, Now> extends true ? FilledOutput<Decoding<S>, Infer<S>> : Side<S, 1>;

type Input<S, From, Now> = Sealed<
  Sent<Side<S, 0>, From> | (HasDefault<S, Now> extends true ? undefined : never),
  Now
>;

type HasDefault<S, Now> =
  IsKnown<Decoding<S>, Now> extends true
    ? [S, Note.Defaulted] extends [unknown, Decoding<S>]
      ? true extends IsUnion<S>
        ? false
        : true
      : false
    : false;

export interface ToJSONSchema {
  /**
   * Writes a spec, or what a decoder takes, as JSON Schema.
   * @example
   * ```ts
   * toJSONSchema({ name: String }).required; // => ['name']
   * ```
   */
  (spec: Spec | Decoder, options?: JSONSchemaOptions): JSONSchema;
}

export interface WithJSONSchema {
  /** The same decoder, as a Standard JSON Schema too. */
  <Output, Input>(
    decoder: Decoder<Output, Input>,
    options?: JSONSchemaOptions,
  ): Decoder<Output, Input> & Converter;
  /**
   * The guard of a spec, as a Standard JSON Schema too.
   * @example
   * ```ts
   * withJSONSchema(String)['~standard'].jsonSchema.input({ target: 'draft-07' }).type; // => 'string'
   * ```
   */
  <const S extends Spec>(spec: S, options?: JSONSchemaOptions): GuardFor<S> & Converter;
}
