// `.by`, which picks a handler by a tag.
import type { Present, RequiredKeys, Unit } from './algebra/basics.js';

export interface By<V, Throws> {
  <K extends KeyOf<V>, Table extends Handlers<V, K, Throws>>(
    key: K,
    handlers: Table & NoOthers<V, K, Table>,
  ): Answers<Table> | (Throws extends true ? never : Miss<Unhandled<V, K, Table>>);

  <K extends KeyOf<V>, Table extends Handlers<V, K, false>, R>(
    key: K,
    handlers: Table & NoOthers<V, K, Table>,
    otherwise: (other: Unhandled<V, K, Table>) => R,
  ): Answers<Table> | R;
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

type Handlers<V, K extends PropertyKey, Throws> = TableOf<Cases<V, K>, Throws>;

type TableOf<C, Throws> = [Open<C>] extends [never]
  ? Throws extends true
    ? ByTag<C, never>
    : Partial<ByTag<C, never>>
  : (Throws extends true ? ByTag<Listed<C>, Open<C>> : Partial<ByTag<Listed<C>, Open<C>>>) & {
      [tag: string]: ((value: MemberOf<Open<C>>) => unknown) | undefined;
    };

type ByTag<C, Also> = {
  [One in C as One extends [infer T extends Tag, unknown] ? `${T}` : never]: (
    value: MemberOf<One | Also>,
  ) => unknown;
};

type MemberOf<C> = C extends [unknown, infer Member] ? Member : never;

type Spelt<T> = T extends Tag ? `${T}` : never;

type NoOthers<V, K extends PropertyKey, Table> = [Open<Cases<V, K>>] extends [never]
  ? {
      [
        Name in keyof Table as Spelt<Name> extends Spelt<Cases<V, K>[0]> ? never : Name
      ]: `no case is called ${Spelt<Name>}`;
    }
  : unknown;

type Answers<Table> = Answer<Table[keyof Table]>;

type Answer<Handler> = Handler extends (...args: never) => infer R ? R : never;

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
