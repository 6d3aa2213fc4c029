// The type tests are compiled and never run.

/** Exact equality. An assignment would also accept `never` and `any`. */
export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` compiles only if `x` has exactly the type `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

/** `same<A, B>()` compiles only if the two types are the same. */
export declare function same<A, B>(...mismatch: Equal<A, B> extends true ? [] : [actual: A]): void;

/** A value of any type, with nothing known about it. */
export declare function some<T>(): T;

export type Circle = { kind: 'circle'; radius: number };
export type Square = { kind: 'square'; side: number };

export interface Person {
  name: string;
  age?: number;
}

// @ts-expect-error -- never is not a string
typeOf(some<never>()).is<string>();
// @ts-expect-error -- nor is any
typeOf(JSON.parse('')).is<string>();
// @ts-expect-error -- a subtype is not the same type
same<'a', string>();
