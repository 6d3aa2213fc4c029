import type { Flat, IfNotEmpty, RequiredKeys, Units } from './basics.js';
import type { Fields } from './cover.js';
import type { Guard } from './guard.js';
import type { Definition, FieldsCover, InferFields } from './spec.js';

/** A guard for an object, from which other shapes can be made. */
export interface Shape<T = unknown, Sure = never> extends Guard<T, Sure> {
  /** A shape with only these keys. */
  pick<const Keys extends readonly (keyof T)[]>(
    this: IfNotEmpty<Keys>,
    ...keys: Keys
  ): Shape<Picked<T, Units<Keys>, Keys[number]>, CoverWithout<Sure, Unpicked<T, Keys>>>;

  /** A shape without these keys. */
  omit<const Keys extends readonly (keyof T)[]>(
    ...keys: Keys
  ): Shape<Without<T, Keys[number]>, CoverWithout<Sure, Units<Keys>>>;

  /** A shape in which every member is optional. */
  partial(): Shape<Flat<{ [K in keyof T]?: T[K] | undefined }>, PartialCover<Sure>>;

  /** A shape in which no member is optional. `maybe` becomes `nullable`. */
  required(): Shape<AllRequired<T>, RequiredCover<Sure>>;

  /** A shape with these members added, or put in place of those of the same name. */
  extend<const D extends Definition>(
    definition: D,
  ): Shape<Extended<T, D>, ExtendedCover<CoverWithout<Sure, keyof D>, FieldsCover<D>>>;

  /** A shape that refuses other keys, also in the object literals nested in its definition. */
  strict(): Shape<T>;
}

type OrAnyObject<T> = [keyof T] extends [never] ? Record<string, unknown> : T;

type Drop<T, Keys> = {
  [K in keyof T as K extends Keys ? never : string extends K ? never : K]: T[K];
};

type Without<T, Keys> = OrAnyObject<Flat<Drop<T, Keys>>>;

// A key that comes from a variable may or may not have been picked, so it is not promised.
type Picked<T, Surely, Perhaps> = Without<T, Exclude<keyof T, Surely & Perhaps>>;

type Unpicked<T, Keys extends readonly unknown[]> = Exclude<keyof T, Keys[number]>;

type AllRequired<T> = Flat<{
  [K in keyof T]-?: K extends RequiredKeys<T> ? T[K] : Exclude<T[K], undefined>;
}>;

type Extended<T, D> = [keyof D] extends [never] ? T : Flat<Drop<T, keyof D> & InferFields<D>>;

type CoverWithout<C, Gone> =
  C extends Fields<infer Members, infer Keys>
    ? { '~shape': Flat<Drop<Members, Gone>>; '~keys': Flat<Drop<Keys, Gone>> }
    : never;

type PartialCover<C> =
  C extends Fields<infer Members>
    ? { '~shape': { [K in keyof Members]: Members[K] | undefined }; '~keys': unknown }
    : never;

type RequiredCover<C> =
  C extends Fields<infer Members>
    ? {
        '~shape': { [K in keyof Members]: Exclude<Members[K], undefined | { '~not': unknown }> };
        '~keys': { [K in keyof Members]: unknown };
      }
    : never;

type ExtendedCover<Old, New> =
  Old extends Fields<infer OldMembers, infer OldKeys>
    ? New extends Fields<infer Members, infer Keys>
      ? { '~shape': Flat<OldMembers & Members>; '~keys': Flat<OldKeys & Keys> }
      : never
    : never;
