// The signatures of `.by`, which picks a handler by the value of one key, called the tag.
import type { Anything, Blank, IsKnown, Present, RequiredKeys, Unit } from './algebra/basics.js';

export interface By<in out V, in out Throws> {
  /**
   * Calls the handler that is named by the value's property `key`. If there is none, it calls
   * `otherwise`. Without that it returns `false`, or throws after `assert`.
   *
   * @example
   * ```ts
   * type Figure = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
   * const width = (figure: Figure) =>
   *   type(figure).assert.by('kind', { circle: (c) => 2 * c.radius, square: (s) => s.side });
   * width({ kind: 'circle', radius: 2 }); // => 4
   * ```
   */
  <K extends KeyOf<V>, Table extends TableFor<V, K, Throws, Expected>, Expected = unknown>(
    this: Throws extends true ? RequireTag<V, K> : unknown,
    key: K,
    handlers: Table & OnlyKnownNames<V, K, Table>,
  ): Results<Table, Expected> | (Throws extends true ? never : Miss<Unhandled<V, K, Table>>);

  <K extends KeyOf<V>, Table extends TableFor<V, K, false, Expected>, R, Expected = unknown>(
    key: K,
    handlers: Table & OnlyKnownNames<V, K, Table>,
    otherwise: (other: Unhandled<V, K, Table>) => R,
  ): Results<Table, Expected> | R;
}

type Tag = string | number;

/**
 * The `this` type that refuses an `assert.by` if some value has no tag that a handler could be named
 * by: the key is absent or null, say, or the value is no object. A tag that may be any string is
 * exempt, since no table could be complete and `assert` is then plainly a run-time check.
 */
type RequireTag<V, K extends PropertyKey> =
  IsKnown<Untagged<V, K>, Blank<K>> extends true
    ? [Untagged<V, K>] extends [never]
      ? unknown
      : { missingCase: Untagged<V, K> }
    : unknown;

type Untagged<V, K extends PropertyKey> = [Open<Cases<V, K>>] extends [never]
  ? Left<V, K, string>
  : never;

/** The keys of any member of `V`. A type that declares none may have any key. */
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

/** The cases whose tag is one literal value. */
type Listed<C> = C extends [infer T, unknown] ? ([Unit<T>] extends [never] ? never : C) : never;

/** The cases whose tag has a wide type, such as `string`. They may reach any handler. */
type Open<C> = Exclude<C, Listed<C>>;

type TableFor<V, K extends PropertyKey, Throws, Expected> = (Throws extends true
  ? Handlers<V, K, Expected>
  : Partial<Handlers<V, K, Expected>>) &
  OpenHandlers<Open<Cases<V, K>>, Expected>;

type Handlers<V, K extends PropertyKey, Expected> = {
  [Case in Listed<Cases<V, K>> as AsName<Case[0]>]: Handler<Case | Open<Cases<V, K>>, Expected>;
};

type OpenHandlers<C, Expected> = [C] extends [never]
  ? unknown
  : Record<string, Handler<C, Expected> | undefined>;

/**
 * A handler may return anything. `Expected` is the type expected of the whole call, and is here only
 * to keep a literal in the result from being widened.
 */
type Handler<C, Expected> = (value: MemberOf<C>) => Expected | Anything | void;

type MemberOf<C> = C extends [unknown, infer Member] ? Member : never;

/** A tag as a property name. */
type AsName<T> = T extends Tag ? `${T}` : never;

/** Refuses a handler whose name is no tag of `V`. */
type OnlyKnownNames<
  V,
  K extends PropertyKey,
  Table,
  Extra = UnknownNames<keyof Table, Cases<V, K>[0]>,
> = [Open<Cases<V, K>>] extends [never]
  ? [Extra] extends [never]
    ? unknown
    : { [Name in Extra & PropertyKey]: `no case is called ${AsName<Name>}` }
  : unknown;

type UnknownNames<Name, Tags> = Name extends unknown
  ? AsName<Name> extends AsName<Tags>
    ? never
    : Name
  : never;

// The first branch is never taken, but lets `Expected` be inferred from where the result is put.
type Results<Table, Expected> = [Table] extends [never] ? Expected : ResultOf<Table[keyof Table]>;

type ResultOf<Fn> = Fn extends (...args: never) => infer R ? R : never;

type Unhandled<V, K, Table> = unknown extends V ? unknown : Left<V, K, AsName<RequiredKeys<Table>>>;

/** The part of `V` whose tag is not among the names in `Handled`. */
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
