// Both branches of a guard's call.
import { type, type Checked, type Guard } from 'typeglass';
import { some, typeOf, type Circle, type Person, type Square } from './expect.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what JSON.parse hands a user
type Untyped = any;
type Cat = { meow(): void };
type Dog = { bark(): void };
type Id = string & { readonly brand: 'id' };

type Options = { deep?: boolean };
type Json = string | number | null | Json[] | { [key: string]: Json };

enum Level {
  Low,
  High,
}
class Account {
  balance = 0;
}
class Refusal extends Error {}
declare function isShort(value: unknown): boolean;
declare function isCircle(value: unknown): value is Circle;

// A guard that passes all of its type splits a union.
{
  const x = some<string | number>();
  if (type.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<number>();
}
{
  const x = some<unknown>();
  if (type.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<Untyped>();
  if (type.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<Untyped>();
}
{
  const x = some<'a' | 'b' | 1>();
  if (type.string(x)) typeOf(x).is<'a' | 'b'>();
  else typeOf(x).is<1>();
}
{
  const x = some<boolean>();
  if (type.true(x)) typeOf(x).is<true>();
  else typeOf(x).is<false>();
}
{
  const x = some<string | null | undefined>();
  if (type.exist(x)) typeOf(x).is<string>();
  else typeOf(x).is<null | undefined>();
}
{
  const x = some<readonly Date[] | string>();
  if (type.array(x)) typeOf(x).is<readonly Date[]>();
  else typeOf(x).is<string>();
}
{
  const x = some<unknown>();
  if (type.array(x)) typeOf(x).is<unknown[]>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<[1, 2] | Date>();
  if (type.array(x)) typeOf(x).is<[1, 2]>();
  else typeOf(x).is<Date>();
}
{
  const x = some<((a: string) => 1) | string>();
  if (type.function(x)) typeOf(x).is<(a: string) => 1>();
  else typeOf(x).is<string>();
}
{
  const x = some<typeof Account | Account>();
  if (type.function(x)) typeOf(x).is<typeof Account>();
  else typeOf(x).is<Account>();
}
{
  const x = some<ReadonlyMap<string, 1> | Set<1>>();
  if (type.objectMap(x)) typeOf(x).is<ReadonlyMap<string, 1>>();
  else typeOf(x).is<Set<1>>();
}
{
  const x = some<Map<string, 1> | Set<1>>();
  if (type.objectSet(x)) typeOf(x).is<Set<1>>();
  else typeOf(x).is<Map<string, 1>>();
}
{
  const x = some<Promise<1> | 1>();
  if (type.objectPromise(x)) typeOf(x).is<Promise<1>>();
  else typeOf(x).is<1>();
}
{
  const x = some<Date | string>();
  if (type.objectDate(x)) typeOf(x).is<Date>();
  else typeOf(x).is<string>();
}
{
  const x = some<Person | Date | string[] | string | null>();
  if (type.object(x)) typeOf(x).is<Person>();
  else typeOf(x).is<Date | string[] | string | null>();
}
{
  const x = some<unknown>();
  if (type.object(x)) typeOf(x).is<Record<string, unknown>>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<Id | Date | (() => void) | null>();
  if (type.objectLike(x)) typeOf(x).is<Date>();
  else typeOf(x).is<Id | (() => void) | null>();
}
{
  const x = some<TypeError | string>();
  if (type.error(x)) typeOf(x).is<TypeError>();
  else typeOf(x).is<string>();
}
{
  const x = some<string | number[] | number>();
  if (type.iterable(x)) typeOf(x).is<string | number[]>();
  else typeOf(x).is<number>();
}
{
  const x = some<Uint8Array | number[]>();
  if (type.typedArray(x)) typeOf(x).is<Uint8Array>();
  else typeOf(x).is<number[]>();
}
{
  const x = some<Uint8Array | Int8Array>();
  if (type.objectUint8Array(x)) typeOf(x).is<Uint8Array>();
  else typeOf(x).is<Int8Array>();
}
{
  const x = some<Date | null>();
  if (type.truthy(x)) typeOf(x).is<Date>();
  else typeOf(x).is<null>();
}
{
  const x = some<'a' | 'b' | 'c'>();
  if (type.oneof('a', 'b')(x)) typeOf(x).is<'a' | 'b'>();
  else typeOf(x).is<'c'>();
}
{
  const x = some<string>();
  if (type.oneof('a', 'b')(x)) typeOf(x).is<'a' | 'b'>();
  else typeOf(x).is<string>();
}
{
  const x = some<Cat | Dog>();
  if (type.has('bark')(x)) typeOf(x).is<Dog>();
  else typeOf(x).is<Cat>();
}
{
  const x = some<Account | string>();
  if (type.instanceof(Account)(x)) typeOf(x).is<Account>();
  else typeOf(x).is<string>();
}
{
  const x = some<Circle | Square>();
  if (type.shape({ kind: 'circle' })(x)) typeOf(x).is<Circle>();
  else typeOf(x).is<Square>();
}
{
  const x = some<Circle | Square>();
  if (type.matches(isCircle)(x)) typeOf(x).is<Circle>();
  else typeOf(x).is<Square>();
}
{
  const x = some<string | number | null>();
  if (type.or(String, null)(x)) typeOf(x).is<string | null>();
  else typeOf(x).is<number>();
}
{
  const x = some<Circle | Square>();
  if (type.and({ kind: String }, { side: Number })(x)) typeOf(x).is<Square>();
  else typeOf(x).is<Circle>();
}
{
  const x = some<[string, number] | [string]>();
  if (type.tuple(String, Number)(x)) typeOf(x).is<[string, number]>();
  else typeOf(x).is<[string]>();
}
{
  const x = some<Record<string, number> | string>();
  if (type.record(String, Number)(x)) typeOf(x).is<Record<string, number>>();
  else typeOf(x).is<string>();
}
{
  const x = some<Map<string, number> | null>();
  if (type.mapof(String, Number)(x)) typeOf(x).is<Map<string, number>>();
  else typeOf(x).is<null>();
}

// A guard that is stricter than its type leaves the false branch alone.
{
  const x = some<string | number>();
  if (type.integer(x)) typeOf(x).is<number & Checked<string | number>>();
  else typeOf(x).is<string | number>();
}
{
  const x = some<unknown>();
  if (type.integer(x)) typeOf(x).is<number>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<number>();
  if (type.min(3)(x)) typeOf(x).is<number>();
  else typeOf(x).is<number>();
}
{
  const x = some<number>();
  if (type.NaN(x)) typeOf(x).is<number>();
  else typeOf(x).is<number>();
}
{
  const x = some<Date | null>();
  if (type.date(x)) typeOf(x).is<Date & Checked<Date | null>>();
  else typeOf(x).is<Date | null>();
}
{
  const x = some<string>();
  if (type.empty(x)) typeOf(x).is<''>();
  else typeOf(x).is<string>();
}
{
  const x = some<string[] | undefined>();
  if (type.empty(x)) typeOf(x).is<(string[] & Checked<string[] | undefined>) | undefined>();
  else typeOf(x).is<string[]>();
}
{
  const x = some<Circle | Square>();
  if (type.shape({ radius: type.positive })(x)) typeOf(x).is<Circle & Checked<Circle | Square>>();
  else typeOf(x).is<Circle | Square>();
}
{
  const x = some<Circle | Square>();
  if (type.shape({ kind: 'circle' }).strict()(x)) typeOf(x).is<Circle & Checked<Circle | Square>>();
  else typeOf(x).is<Circle | Square>();
}
{
  const x = some<number[]>();
  if (type.arrayof.integer(x)) typeOf(x).is<number[]>();
  else typeOf(x).is<number[]>();
}
{
  const x = some<string>();
  if (type.matches(/a/)(x)) typeOf(x).is<string>();
  else typeOf(x).is<string>();
}
{
  const x = some<number | undefined>();
  if (type.optional.integer(x)) typeOf(x).is<(number & Checked<number | undefined>) | undefined>();
  else typeOf(x).is<number>();
}
{
  const x = some<string | number>();
  if (type.or(String, type.integer)(x))
    typeOf(x).is<string | (number & Checked<string | number>)>();
  else typeOf(x).is<number>();
}
{
  const x = some<string | number>();
  if (type.and(String, type.not.empty)(x)) typeOf(x).is<string & Checked<string | number>>();
  else typeOf(x).is<string | number>();
}
{
  const x = some<string>();
  if (type.matches(isShort)(x)) typeOf(x).is<string>();
  else typeOf(x).is<string>();
}
{
  const x = some<string | number>();
  if (type.lengthof(2)(x)) typeOf(x).is<string & Checked<string | number>>();
  else typeOf(x).is<string | number>();
}
{
  const x = some<[number]>();
  if (type.tuple(type.integer)(x)) typeOf(x).is<[number]>();
  else typeOf(x).is<[number]>();
}
{
  const x = some<string | undefined>();
  if (type.truthy(x)) typeOf(x).is<string & Checked<string | undefined>>();
  else typeOf(x).is<string | undefined>();
}

// So does one that only looks as if it passed the whole type.
{
  const x = some<Untyped[]>();
  if (type.arrayof.string(x)) typeOf(x).is<string[] & Checked<Untyped[]>>();
  else typeOf(x).is<Untyped[]>();
}
{
  const x = some<{ a: Untyped }>();
  if (type.shape({ a: String })(x)) typeOf(x).is<{ a: Untyped }>();
  else typeOf(x).is<{ a: Untyped }>();
}
{
  const x = some<object>();
  if (type.object(x)) typeOf(x).is<Record<string, unknown>>();
  else typeOf(x).is<object>();
}
{
  const x = some<Iterable<1>>();
  if (type.object(x)) typeOf(x).is<Iterable<1>>();
  else typeOf(x).is<Iterable<1>>();
}
{
  const x = some<string[]>();
  if (type.shape({ length: Number })(x)) typeOf(x).is<string[]>();
  else typeOf(x).is<string[]>();
}
{
  const x = some<Error>();
  if (type.instanceof(TypeError)(x)) typeOf(x).is<Error>();
  else typeOf(x).is<Error>();
}
{
  const x = some<Error>();
  if (type.instanceof(Refusal)(x)) typeOf(x).is<Error>();
  else typeOf(x).is<Error>();
}
{
  const x = some<string>();
  if (type.matches(some<string>())(x)) typeOf(x).is<string>();
  else typeOf(x).is<string>();
}
{
  const x = some<'a'>();
  if (type.matches(some<'a' | 'b'>())(x)) typeOf(x).is<'a'>();
  else typeOf(x).is<'a'>();
}
{
  const x = some<'a'>();
  if (type.oneof(...some<'a'[]>())(x)) typeOf(x).is<'a'>();
  else typeOf(x).is<'a'>();
}
{
  const x = some<string | number>();
  if (some<Guard<string>>()(x)) typeOf(x).is<string & Checked<string | number>>();
  else typeOf(x).is<string | number>();
}
{
  const x = some<Circle>();
  if (type.shape({ kind: String, note: type.optional.string })(x))
    typeOf(x).is<Circle & { kind: string; note?: string | undefined } & Checked<Circle>>();
  else typeOf(x).is<Circle>();
}

{
  const x = some<Map<object, unknown> | null>();
  if (!type.matches(WeakMap)(x)) typeOf(x).is<Map<object, unknown> | null>();
}

// Null cannot be marked, so a guard that may refuse it or not does not narrow.
{
  const x = some<string | null>();
  if (type.matches(isShort)(x)) typeOf(x).is<string | null>();
  else typeOf(x).is<string | null>();
}
{
  const x = some<unknown>();
  if (type.matches(isShort)(x)) typeOf(x).is<unknown>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<string | null>();
  if (type.where(type.nullable.string, isShort)(x)) typeOf(x).is<string | null>();
  else typeOf(x).is<string | null>();
}
{
  const x = some<unknown>();
  if (type.where(type.nullable.string, isShort)(x)) typeOf(x).is<unknown>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<string | null>();
  if (some<Guard<string | null, null>>()(x))
    typeOf(x).is<(string & Checked<string | null>) | null>();
  else typeOf(x).is<string>();
}

// Wrappers.
{
  const x = some<string | number>();
  if (type.not.string(x)) typeOf(x).is<number>();
  else typeOf(x).is<string>();
}
{
  const x = some<unknown>();
  if (type.not.string(x)) typeOf(x).is<unknown>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<string | number>();
  if (type.not.not.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<number>();
}
{
  const x = some<Person | null>();
  if (type.not.null(x)) typeOf(x).is<Person>();
  else typeOf(x).is<null>();
}
{
  const x = some<string | undefined>();
  if (type.not.exist(x)) typeOf(x).is<undefined>();
  else typeOf(x).is<string>();
}
{
  const x = some<string | number>();
  if (type.not.integer(x)) typeOf(x).is<string | (number & Checked<string | number>)>();
  else typeOf(x).is<number>();
}
{
  const x = some<string | undefined>();
  if (type.not.empty(x)) typeOf(x).is<string & Checked<string | undefined>>();
  else typeOf(x).is<string | undefined>();
}
{
  const x = some<Circle | Square>();
  if (type.not({ kind: 'circle' })(x)) typeOf(x).is<Square>();
  else typeOf(x).is<Circle>();
}
{
  const x = some<string | number | undefined>();
  if (type.not.optional.string(x)) typeOf(x).is<number>();
  else typeOf(x).is<string | undefined>();
}
{
  const x = some<string | number | undefined>();
  if (type.optional.not.string(x)) typeOf(x).is<number | undefined>();
  else typeOf(x).is<string>();
}
{
  const x = some<string | number | null>();
  if (type.not.nullable.not.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<number | null>();
}
{
  const x = some<string | number | null>();
  if (type.maybe.string(x)) typeOf(x).is<string | null>();
  else typeOf(x).is<number>();
}
{
  const x = some<Date | null | undefined>();
  if (type.nullable(Date)(x)) typeOf(x).is<Date | null>();
  else typeOf(x).is<undefined>();
}
{
  const x = some<string | undefined>();
  if (type.exactOptional.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<undefined>();
}
{
  const x = some<unknown>();
  if (type.arrayof.string(x)) typeOf(x).is<string[]>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<string[] | number[]>();
  if (type.arrayof.string(x)) typeOf(x).is<string[]>();
  else typeOf(x).is<number[]>();
}
{
  const x = some<readonly (string | number)[]>();
  if (type.arrayof.string(x)) typeOf(x).is<readonly string[]>();
  else typeOf(x).is<readonly (string | number)[]>();
}
{
  const x = some<(string | null)[]>();
  if (type.arrayof.exist(x)) typeOf(x).is<string[]>();
  else typeOf(x).is<(string | null)[]>();
}
{
  const x = some<(string | null)[]>();
  if (type.arrayof.not.null(x)) typeOf(x).is<string[]>();
  else typeOf(x).is<(string | null)[]>();
}
{
  const x = some<string[] | string>();
  if (type.not.arrayof.string(x)) typeOf(x).is<string>();
  else typeOf(x).is<string[]>();
}
{
  const x = some<unknown>();
  if (type.arrayof.maybe.setof.number(x)) typeOf(x).is<(Set<number> | null | undefined)[]>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<ReadonlySet<unknown>>();
  if (type.setof.string(x)) typeOf(x).is<ReadonlySet<string>>();
  else typeOf(x).is<ReadonlySet<unknown>>();
}
{
  const x = some<unknown>();
  if (type.objectof.boolean(x)) typeOf(x).is<Record<string, boolean>>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<string[] | Set<string> | number>();
  if (type.of.string(x)) typeOf(x).is<string[] | Set<string>>();
  else typeOf(x).is<number>();
}

// Object types that overlap in part, or only by accident.
{
  const x = some<Options | string[]>();
  if (type.array(x)) typeOf(x).is<string[]>();
  else typeOf(x).is<Options>();
}
{
  const x = some<Json>();
  if (type.array(x)) typeOf(x).is<Json[]>();
  else typeOf(x).is<Exclude<Json, Json[]>>();
}
{
  const x = some<Json>();
  if (type.object(x)) typeOf(x).is<{ [key: string]: Json }>();
  else typeOf(x).is<string | number | null | Json[]>();
}
{
  const x = some<Person | (() => 1)>();
  if (type.function(x)) typeOf(x).is<() => 1>();
  else typeOf(x).is<Person>();
}
{
  const x = some<object>();
  if (type.array(x)) typeOf(x).is<unknown[]>();
  else typeOf(x).is<object>();
}
{
  const x = some<Iterable<string> | number[]>();
  if (type.array(x)) typeOf(x).is<(Iterable<string> & unknown[]) | number[]>();
  else typeOf(x).is<Iterable<string>>();
}
{
  const x = some<Options | string[]>();
  if (type.shape({ deep: type.optional.boolean })(x)) typeOf(x).is<Options>();
  else typeOf(x).is<string[]>();
}
{
  const x = some<(() => 1) | null>();
  if (type.has('name')(x))
    typeOf(x).is<(() => 1) & { name: unknown } & Checked<(() => 1) | null>>();
  else typeOf(x).is<(() => 1) | null>();
}
{
  const x = some<{ a: string | 1; b: 1 } | { a: string; c: 1 }>();
  if (type.shape({ a: String })(x))
    typeOf(x).is<({ a: string | 1; b: 1 } & { a: string }) | { a: string; c: 1 }>();
  else typeOf(x).is<{ a: string | 1; b: 1 }>();
}
{
  const x = some<{ p: { a?: 1; b: unknown } } | null>();
  if (type.nullable({ p: { b: 1 } })(x))
    typeOf(x).is<({ p: { a?: 1; b: unknown } } & { p: { b: 1 } }) | null>();
  else typeOf(x).is<{ p: { a?: 1; b: unknown } }>();
}
{
  const x = some<unknown>();
  if (type.not.empty(x)) typeOf(x).is<string | number | bigint | boolean | symbol | object>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<unknown>();
  if (type.truthy(x)) typeOf(x).is<string | number | bigint | boolean | symbol | object>();
  else typeOf(x).is<unknown>();
}
{
  const x = some<NonNullable<unknown>>();
  if (type.truthy(x)) typeOf(x).is<string | number | bigint | boolean | symbol | object>();
  else typeOf(x).is<NonNullable<unknown>>();
}
{
  const x = some<Level>();
  if (type.oneof(Level.Low)(x)) typeOf(x).is<Level.Low>();
  else typeOf(x).is<Level.High>();
}
{
  const x = some<Id | 1>();
  if (type.string(x)) typeOf(x).is<Id>();
  else typeOf(x).is<1>();
}

// One stricter guard after another.
{
  const x = some<unknown>();
  if (type.not.empty(x) && typeof x === 'string') typeOf(x).is<string>();
  if (type.truthy(x) && type.array(x)) typeOf(x).is<unknown[]>();
  const xs = some<Iterable<string>>();
  if (type.lengthof(1)(xs) && type.string(xs)) typeOf(xs.length).is<number>();
}
{
  const n = some<number>();
  if (type.integer(n) && !type.positive(n)) typeOf(n).is<number>();
  if (type.integer(n) && !type.integer(n)) typeOf(n).is<number>();
  if (type.integer(n) && !type.objectLike(n)) typeOf(n).is<number>();
  typeOf(n).is<number>();
}

// An object type that has nothing to do with the shape may still pass it.
{
  const x = some<Person | undefined>();
  if (type.optional({ id: Number })(x)) typeOf(x).is<(Person & { id: number }) | undefined>();
  else typeOf(x).is<Person>();
}

// Type parameters, of the value and of the guard.
export function generic<V, N extends number, T>(v: V, n: N, guard: Guard<T>, x: unknown) {
  if (type.string(v)) typeOf(v.length).is<number>();
  if (!type.integer(n)) typeOf(n.toFixed()).is<string>();
  if (guard(x)) x satisfies T;
  type.ensure(x, guard) satisfies T;
  type(x).ensure.arrayof.matches(guard) satisfies T[];
  type.arrayof(guard) satisfies Guard<T[]>;
  type.shape({ data: guard }) satisfies Guard<{ data: T }>;
  type.ensure(x, { data: type.optional(guard) }).data satisfies T | undefined;
  guard satisfies Guard;
  type.ensure.string(v) satisfies V & string;
  typeOf(type(v).ensure.string).is<string>();
  type.assert.string(v);
  typeOf(v.length).is<number>();
}

// As a callback.
typeOf(some<(string | number)[]>().filter(type.string)).is<string[]>();
typeOf(some<unknown[]>().filter(type.integer)).is<(number & Checked<unknown>)[]>();
typeOf(some<unknown[]>().find(type.shape({ id: Number }))).is<{ id: number } | undefined>();
typeOf(some<string[]>().filter(type.not.empty)).is<(string & Checked<string>)[]>();
typeOf(some<unknown[]>().map(type.ensure.string)).is<string[]>();

// One strict element is enough to keep a tuple in the false branch.
{
  const pair = some<[number, number] | string>();
  if (!type.tuple(type.integer, Number)(pair)) typeOf(pair).is<[number, number] | string>();
  if (!type.tuple(Number, type.range(0, 1))(pair)) typeOf(pair).is<[number, number] | string>();
  if (!type.tuple(Number, Number)(pair)) typeOf(pair).is<string>();
}

// A primitive fits the types `Object` and `String`, but is an instance of neither.
typeOf(type(some<string | Date>()).ensure.instanceof(Object)).is<Date>();
typeOf(type(some<number | string[]>()).ensure.instanceof(Object)).is<string[]>();
typeOf(type(some<string | number>()).ensure.instanceof(String)).is<never>();

// A member of a string enum passes its text.
enum State {
  Open = 'open',
}
typeOf(type.ensure(some<'open' | 'shut'>(), State.Open)).is<'open'>();
typeOf(type.ensure(some<State | null>(), 'open')).is<State>();

{
  const x = some<[number?, ...number[]] | readonly [number] | null>();
  if (!type.arrayof.integer(x)) typeOf(x).is<[number?, ...number[]] | readonly [number] | null>();
}

// A record is sure of a dictionary only if every key passes.
{
  const x = some<Record<string, number> | null>();
  if (!type.record(/^a/, Number)(x)) typeOf(x).is<Record<string, number> | null>();
  if (!type.record(type.integer, Number)(x)) typeOf(x).is<Record<string, number> | null>();
  if (!type.record(type.oneof('a'), Number)(x)) typeOf(x).is<Record<string, number> | null>();
}

// An Error has no methods, but is not of kind `object`.
{
  const x = some<Error | null>();
  if (!type.object(x)) typeOf(x).is<Error | null>();
  if (!type.shape({ message: type.optional.string })(x)) typeOf(x).is<Error | null>();
}
