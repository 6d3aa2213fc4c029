// `.by`, which picks a handler by a tag.
import type { Anything, Present, RequiredKeys, Unit } from './algebra/basics.js';

export interface By<in out V, in out Throws> {
  <K extends KeyOf<V>, Table extends TableFor<V, K, Throws, Wanted>, Wanted = unknown>(
    key: K,
    handlers: Table & NoOthers<V, K, Table>,
  ): Answers<Table, Wanted> | (Throws extends true ? never : Miss<Unhandled<V, K, Table>>);

  <K extends KeyOf<V>, Table extends TableFor<V, K, false, Wanted>, R, Wanted = unknown>(
    key: K,
    handlers: Table & NoOthers<V, K, Table>,
    otherwise: (other: Unhandled<V, K, Table>) => R,
  ): Answers<Table, Wanted> | R;
}

type Tag = string | number;

/** Any key will do for a type that shows none. */
type KeyOf<V> = unknown extends V
  ? PropertyKey
  : V extends object
    ? [keyof V] extends [never]
      ? PropertyKey
      : keyof V
    : Present extends V
      ? PropertyKey
      : never;

/** One `[tag, member]` for each tag that a member of `V` may have. */
type Cases<V, K extends PropertyKey> = unknown extends V
  ? [Tag, Record<K, Tag> & Record<string, unknown>]
  : V extends object
    ? K extends keyof V
      ? CasesOf<V, K, unknown extends V[K] ? Tag : V[K]>
      : [keyof V] extends [never]
        ? [Tag, V & Record<K, Tag>]
        : never
    : never;

type CasesOf<V, K extends keyof V, Own> = Own extends Tag
  ? [Own, [V[K]] extends [Own] ? V : V & Record<K, Own>]
  : never;

type Listed<C> = C extends [infer T, unknown] ? ([Unit<T>] extends [never] ? never : C) : never;

/** The cases whose tag is not one value but any string, say. They may reach any handler. */
type Open<C> = Exclude<C, Listed<C>>;

type TableFor<V, K extends PropertyKey, Throws, Wanted> = (Throws extends true
  ? Handlers<V, K, Wanted>
  : Partial<Handlers<V, K, Wanted>>) &
  OpenHandlers<Open<Cases<V, K>>, Wanted>;

type Handlers<V, K extends PropertyKey, Wanted> = {
  [Case in Listed<Cases<V, K>> as Spelt<Case[0]>]: Handler<Case | Open<Cases<V, K>>, Wanted>;
};

type OpenHandlers<C, Wanted> = [C] extends [never]
  ? unknown
  : Record<string, Handler<C, Wanted> | undefined>;

/** It may give anything. `Wanted` only keeps a literal in its result from being widened. */
type Handler<C, Wanted> = (value: MemberOf<C>) => Wanted | Anything | void;

type MemberOf<C> = C extends [unknown, infer Member] ? Member : never;

type Spelt<T> = T extends Tag ? `${T}` : never;

type NoOthers<V, K extends PropertyKey, Table, Stray = Strays<keyof Table, Cases<V, K>[0]>> = [
  Open<Cases<V, K>>,
] extends [never]
  ? [Stray] extends [never]
    ? unknown
    : { [Name in Stray & PropertyKey]: `no case is called ${Spelt<Name>}` }
  : unknown;

type Strays<Name, Tags> = Name extends unknown
  ? Spelt<Name> extends Spelt<Tags>
    ? never
    : Name
  : never;

// The first branch is never taken, but lets `Wanted` be inferred from where the result is put.
type Answers<Table, Wanted> = [Table] extends [never] ? Wanted : Answer<Table[keyof Table]>;

type Answer<Fn> = Fn extends (...args: never) => infer R ? R : never;

type Unhandled<V, K, Table> = unknown extends V ? unknown : Left<V, K, Spelt<RequiredKeys<Table>>>;

type Left<V, K, Handled> = V extends object
  ? K extends keyof V
    ? LeftWith<V, K, unknown extends V[K] ? V[K] : TagsLeft<V[K], Handled>>
    : V
  : V;

type TagsLeft<T, Handled> = T extends Tag ? (`${T}` extends Handled ? never : T) : T;

type LeftWith<V, K extends keyof V, Tags> = [Tags] extends [never]
  ? never
  : V[K] extends Tags
    ? V
    : V & { [P in keyof Pick<V, K>]: Tags };

type Miss<Rest> = [Rest] extends [never] ? never : false;
