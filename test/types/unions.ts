// Guards as values: in tables, as arguments, and in the types of other libraries.
import { createType, type, type Guard, type Shape, type Type } from 'typeglass';
import * as is from 'typeglass/is';
import { some, typeOf, type Circle, type Square } from './expect.js';

const input = some<unknown>();
const User = type.shape({ id: type.integer });

// A union of guards can be called.
const table = { name: type.string, age: type.integer, tags: type.array, user: User };
typeOf(table[some<keyof typeof table>()](input)).is<boolean>();
typeOf(type[some<'string' | 'NaN' | 'object' | 'date'>()](input)).is<boolean>();
typeOf([type.exist, type.not.empty, type.integer].every((guard) => guard(input))).is<boolean>();
{
  const x = some<unknown>();
  if (some<typeof type.integer | typeof type.number>()(x)) x.toFixed();
}

// Each is a `Guard` and a type predicate.
declare function typeIn<T>(guard: Guard<T>): T;
typeOf(typeIn(User)).is<{ id: number }>();
typeOf(typeIn(type.tuple(type.integer))).is<[number]>();
typeOf(typeIn(type.optional.text(1))).is<string | undefined>();
[type.exist, type.not.string, type.array, User] satisfies Guard[];
type.integer satisfies (value: unknown) => value is number;
type.exist satisfies (value: string | null) => value is string;
Object.assign((value: unknown): value is number => value === 1, {
  description: 'one',
  '~standard': type.integer['~standard'],
}) satisfies Guard<number>;

// A shape of a generic type can be derived from.
export const stamped = <T>(shape: Shape<T>): Date =>
  type.ensure(input, shape.extend({ at: Date })).at;
export const loose = <T>(shape: Shape<T>): Guard<Partial<T>> => shape.partial();

// A registry fits one with fewer names.
createType().extend('text', String).extend('id', Number) satisfies Type<{ text: Guard<string> }>;

// Two recursive types meet.
type Branch = { left: Branch | null; load: unknown };
declare function isBranch(value: unknown): value is Branch;
typeOf(type.ensure(some<Branch>(), { left: isBranch, load: Number }).load).is<number>();

// The declarations of the first release spell notes out, and are still read.
const old = some<Guard<string | undefined, string | undefined | { '~absent': true }>>();
typeOf(type.ensure(input, { old })).is<{ old?: string | undefined }>();
{
  type Notes = { '~shape': { kind: 'circle' }; '~keys': { kind: unknown } };
  const x = some<Circle | Square>();
  if (!some<Shape<{ kind: 'circle' }, Notes>>()(x)) typeOf(x).is<Square>();
}

// The plain functions narrow as their guards do, also as specs.
export const { integer, exist } = is;
{
  const x = some<string | number>();
  if (is.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<number>();
  if (!is.integer(x)) typeOf(x).is<string | number>();
  if (!type.matches(is.integer)(x)) typeOf(x).is<string | number>();
  if (!type.matches(is.string)(x)) typeOf(x).is<number>();
}
typeOf(some<(1 | null)[]>().filter(is.exist)).is<1[]>();
typeOf(type.ensure(input, { n: is.integer })).is<{ n: number }>();
typeOf(type.ensure(input, type.where(Number, is.integer))).is<number>();
// @ts-expect-error -- a plain function
is.string.message;

// No signature lets a guard pass for a predicate of another type.
// @ts-expect-error -- a string is no number
type.string satisfies (value: unknown) => value is number;
// @ts-expect-error -- null passes
type.null satisfies (value: unknown) => value is NonNullable<unknown>;
// @ts-expect-error -- a number passes too
type.exist satisfies Guard<string>;
{
  const list = some<(1 | 1.5)[]>();
  if (!list.every(type.integer)) typeOf(list).is<(1 | 1.5)[]>();
}
