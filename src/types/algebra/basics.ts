// Small pieces that the other files share.

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type Nullish = Unnamed<null | undefined>;

/** `{}`: all but null and undefined. Written so, it is shown without this name. */
export type Present = NonNullable<unknown>;

/** `unknown`, taken apart so that it neither swallows a union nor resists being filtered. */
export type Anything = Present | null | undefined;

/** Written as a method, so that it can be called with anything and every function fits it. */
export type AnyFunction = { method(...args: unknown[]): unknown }['method'];

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only ever tested against
export type Callable = Function;

/** One object type in place of an intersection, shown by its members and not by this name. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

/** The value that a function with the result type `R` gives. */
export type Returned<R> = unknown extends R ? unknown : R extends void ? undefined : R;

/**
 * 0 for any type but `never`. It is a cheap way to ask whether `T` is `never`, or to wait until `T`
 * is known: for `[T] extends [never]` the compiler first walks every type that `T` was built from.
 */
export type Blank<T> = T extends unknown ? 0 : never;

/**
 * `T`, closed to inference while `S` is to be inferred. Where a call's result has an expected type,
 * TypeScript would otherwise look for the call's type arguments in every condition behind it.
 */
export type SealedUntil<S, T> = (Blank<S> extends 0 ? T : never) extends infer Same ? Same : never;

/** As `SealedUntil`, at a little more cost, for a `T` that may be one of the user's type parameters. */
export type Sealed<T, S> = [Blank<S>, { it: T }] extends [0, { it: infer Same }] ? Same : never;

/**
 * `T`, closed to inference until a call gives `Now` its default. Unlike `SealedUntil`, it does not
 * walk `T`, and it works where `T` is a type parameter.
 */
export type SealedResult<T, Now> = [T, unknown][Now extends 0 ? 0 : 1];

/**
 * The same type, never printed by the name of an alias that is declared with this. A user's
 * declaration files can spell only public names. This does not help an alias that another file
 * imports by name: import the file as a namespace, or make the alias a conditional type.
 */
export type Unnamed<T> = T;

/**
 * False if `X` depends on a type parameter, as it does inside a user's generic function. An ordinary
 * condition on such a type stays unresolved, but `infer` finds nothing in it and gives an answer.
 *
 * Inside our own declarations `X` is always generic, and the answer would be false at once. `Now`
 * delays it until the call: it is a signature's last type parameter, which only takes its default.
 */
export type IsKnown<X, Now> = Probed<Blank<X>, Now>;

type Probed<X, Now> = [Now, { it: [X] extends [never] ? { is: 0 } : { is: 1 } }] extends [
  unknown,
  { it: { is: infer Found } | Anything },
]
  ? unknown extends Found
    ? false
    : true
  : never;

/** `X`, or `Fallback` if `X` waits on a type parameter. */
export type Known<X, Fallback, Now> = IsKnown<X, Now> extends true ? X : Fallback;

export type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export type Otherwise<First, Second> = 0 extends Blank<First> ? First : Second;

/** Some one member of a union. */
export type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer All,
) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never;

/** The string or number behind a member of an enum, which TypeScript treats as a different type. */
export type Spelling<T> = T extends string ? `${T}` : T extends number ? [`${T}`] : T;

// The condition makes the compiler remember the answer.
export type RequiredKeys<T> =
  Blank<T> extends 0
    ? keyof { [K in keyof T as Present extends Pick<T, K> ? never : K]: unknown }
    : never;

export type IsUnion<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? false
    : true
  : never;

/** `T` if it has exactly one value, as `'a'` has and `string` and `'a' | 'b'` have not. */
export type Unit<T> =
  true extends IsUnion<T>
    ? never
    : T extends PropertyKey
      ? Present extends Record<T, unknown>
        ? never
        : T
      : T extends Primitive
        ? bigint extends T
          ? never
          : T
        : never;

/** The single values that a list surely holds. A list of unknown length may hold none of them. */
export type Units<List extends readonly unknown[]> = number extends List['length']
  ? never
  : { [I in keyof List]: Unit<List[I]> }[number];

// A signature is switched off by a `this` parameter that nothing fits. Unlike a condition on an
// argument, that leaves inference alone.

/** Switches a signature off for a type parameter, about which no condition can be decided. */
export type IfConcrete<V> = [Blank<V>] extends [never] ? never : unknown;

export type IfNotEmpty<List> = List extends readonly [] ? 'needs at least one argument' : unknown;

/** An object type without its index signatures. */
export type Declared<T> = T extends unknown
  ? { [K in keyof T as string extends K ? never : K]: T[K] }
  : never;

/** Whether `T` has both named keys and an index signature with a type, as `shape.loose(spec)` has. */
export type HasTypedRest<T> = string extends keyof T
  ? [keyof Declared<T>] extends [never]
    ? false
    : unknown extends T[string & keyof T]
      ? false
      : true
  : false;

/**
 * `T`, which was mapped from `Source`, in a form that a declaration file can hold. An object type
 * may not have a member that its index signature rules out, but an intersection may.
 */
export type Declarable<T, Source = T> =
  HasTypedRest<Source> extends true
    ? [Declared<T>[keyof Declared<T>]] extends [T[string & keyof T]]
      ? T
      : Declared<T> & Record<string, T[string & keyof T]>
    : T;

/** Switches a signature off, with the message `Otherwise`, where `Is` is known to be true. */
export type Unless<Is, Now, Otherwise = never> = (
  Now extends 0 ? IsKnownTrue<Is, Now> : false
) extends true
  ? Otherwise
  : unknown;

/** Whether `Is` is true and nothing else, whatever a type parameter turns out to be. */
export type IsKnownTrue<Is, Now> = IsKnown<Is, Now> extends true ? IsTrue<Is> : false;

export type IsTrue<Is> = [Is, true] extends [true, Is] ? true : false;

/**
 * A base through which an interface gets members that depend on its type arguments. An interface
 * cannot extend a conditional type, but it can extend a type parameter that is later filled with one.
 */
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- see below
/** @ts-ignore The compiler objects that this may not fit `Members`, though it has just those. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- all members are inherited
export interface Inherit<Members extends object> extends Unnamed<Members> {}

/**
 * Members that are there when they are read, but that a value may lack and still be assigned to this
 * type. The compiler adds no `undefined` to an optional member whose type mentions `void`, and it
 * drops the impossible type that mentions it here only afterwards.
 */
export type Undemanded<Members> = {
  // A `?` here would add `undefined` in any case.
  [Name in keyof Partial<Members>]: Members[Name] | (void & { is: 0 } & { is: 1 });
};
