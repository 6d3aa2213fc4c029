// The types of the exported functions. These names are not public.
import type { Flat, IfConcrete, Returned } from './basics.js';
import type { Guard } from './guard.js';
import type { CaseInspector } from './inspector.js';
import type { On } from './on.js';
import type { Shape } from './shape.js';
import type { CoverOf, Infer, Spec } from './spec.js';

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
type GuardFor<S> = [S] extends [{ strict: unknown; '~standard': { vendor: 'typeglass' } }]
  ? Shape<Infer<S>, CoverOf<S>>
  : Guard<Infer<S>, CoverOf<S>>;

export type Compile = <const S extends Spec>(spec: S) => GuardFor<S>;

export type ToJSONSchema = (
  spec: Spec,
  options?: {
    /** The dialect to write. The default is `draft-2020-12`. */
    target?: 'draft-2020-12' | 'draft-07';
  },
) => Record<string, unknown>;

export type WithJSONSchema = <const S extends Spec>(
  spec: S,
) => GuardFor<S> & {
  readonly '~standard': {
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
  };
};
