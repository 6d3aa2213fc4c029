// The types of the exported functions. These names are not public.
import type { Flat, IfConcrete, Primitive, Returned } from './algebra/basics.js';
import type { Decoding, Side } from './algebra/decoding.js';
import type { Unsure } from './algebra/derive.js';
import type { CoverOf } from './algebra/infer.js';
import type * as Note from './algebra/notes.js';
import type { Decoder, DecoderOptions } from './decoder.js';
import type { BuiltGuard } from './guard.js';
import type { CaseInspector } from './inspector.js';
import type { Converter, JSONSchema, KeptConverter } from './json-schema.js';
import type { On } from './on.js';
import type { AnyShape, NotesOfShape, Shape } from './shape.js';
import type { Infer, Spec } from './spec.js';

export type { BareGuard, BareTest, BareFilter } from './bare.js';
export type { Contract } from './contract.js';
export type { Parse } from './parse.js';

export interface Match {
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
type GuardFor<S> = [S] extends [AnyShape]
  ? Shape<Infer<S>, NotesOfShape<S>> & KeptDefault<S>
  : BuiltGuard<Infer<S>, CoverOf<S> | Decoding<S>>;

type KeptDefault<S> = S extends Note.Defaulted ? Note.Defaulted : unknown;

export type Compile = <const S extends Spec>(spec: S) => GuardFor<S> & KeptConverter<S>;

/** Any object may have a further key, so only what holds none is still sure to pass. */
export type DeepStrict = <const S extends Spec>(
  spec: S,
) => [S] extends [AnyShape]
  ? Shape<Infer<S>, Unsure<NotesOfShape<S>>> & KeptDefault<S>
  : BuiltGuard<Infer<S>, Extract<CoverOf<S>, Primitive | Note.Absent | Note.Doubt> | Decoding<S>>;

export type CreateDecoder = <const S extends Spec>(
  spec: S,
  options?: DecoderOptions,
) => Decoder<Side<S, 1>, Side<S, 0>>;

export type ToJSONSchema = (
  spec: Spec | Decoder,
  options?: {
    /** The dialect to write. The default is `draft-2020-12`. */
    target?: 'draft-2020-12' | 'draft-07';
  },
) => JSONSchema;

export interface WithJSONSchema {
  <Output, Input>(decoder: Decoder<Output, Input>): Decoder<Output, Input> & Converter;
  <const S extends Spec>(spec: S): GuardFor<S> & Converter;
}

export type DeepPartial = <const S extends Spec>(spec: S) => BuiltGuard<unknown>;
