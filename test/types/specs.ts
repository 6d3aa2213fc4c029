// What `Infer` makes of each spec, and what is no spec.
import { type, type Guard, type Infer, type Shape } from 'typeglass';
import { same, some, typeOf, type Circle, type Person } from './expect.js';

declare function inferred<S>(spec: S): Infer<S>;

class Box<T> {
  constructor(readonly content: T) {}
}
declare const token: unique symbol;

same<Infer<StringConstructor | NumberConstructor>, string | number>();
typeOf(inferred(Boolean)).is<boolean>();
typeOf(inferred(BigInt)).is<bigint>();
typeOf(inferred(Symbol)).is<symbol>();
typeOf(inferred(Function)).is<(...args: unknown[]) => unknown>();
typeOf(inferred(Array)).is<unknown[]>();
typeOf(inferred(Object)).is<Record<string, unknown>>();
typeOf(inferred(RegExp)).is<RegExp>();
typeOf(inferred(Date)).is<Date>();
typeOf(inferred(Map)).is<Map<unknown, unknown>>();
typeOf(inferred(Set)).is<Set<unknown>>();
typeOf(inferred(Promise)).is<Promise<unknown>>();
typeOf(inferred(Uint8Array)).is<Uint8Array>();
typeOf(inferred(Box)).is<Box<unknown>>();
typeOf(inferred(/a/)).is<string>();
typeOf(inferred(type.matches([]))).is<unknown[]>();
typeOf(inferred(type.matches([[Number]]))).is<number[][]>();
typeOf(inferred(type.or('a', 1, 2n, true, null, token))).is<
  'a' | 1 | 2n | true | null | typeof token
>();
typeOf(inferred(type.matches((value) => String(value) === '3'))).is<unknown>();
typeOf(inferred(type.matches((value): value is 3 => value === 3))).is<3>();
typeOf(inferred(type.matches(type({ kind: 'a', n: Number })))).is<{ kind: 'a'; n: number }>();

const kept = { tags: [String] };
typeOf(inferred(type.shape(kept))).is<{ tags: string[] }>();

// Tests with arguments.
typeOf(inferred(type.min(1n))).is<bigint>();
typeOf(inferred(type.max(new Date()))).is<Date>();
typeOf(inferred(type.range(1, 5))).is<number>();
typeOf(inferred(type.instanceof('Stream'))).is<object>();
typeOf(inferred(type.has('a', 'b'))).is<{ a: unknown; b: unknown }>();
typeOf(inferred(type.has(some<'a' | 'b'>()))).is<object>();
typeOf(inferred(type.like({ n: 1, xs: [1], at: { s: 'a' } }))).is<{
  n: number;
  xs: unknown[];
  at: { s: string };
}>();
typeOf(inferred(type.implements({ n: Number, run() {}, at: { s: type.string }, v: 1 }))).is<{
  n: number;
  run: unknown;
  at: { s: string };
  v: unknown;
}>();
typeOf(inferred(type.and(type.lengthof(type.range(1, 9)), String))).is<string>();
typeOf(inferred(type.and({ a: String }, { b: Number }))).is<{ a: string } & { b: number }>();
typeOf(
  inferred(
    type.where(
      String,
      (s) => s.length > 1,
      (s) => s.trim(),
    ),
  ),
).is<string>();
typeOf(inferred(type.where(String, (s): s is `#${string}` => s[0] === '#'))).is<`#${string}`>();
typeOf(inferred(type.where(String, type.not.empty))).is<string>();
typeOf(inferred(type.tuple())).is<[]>();
typeOf(inferred(type.tuple(String, type.optional.number))).is<[string, (number | undefined)?]>();
typeOf(inferred(type.tuple(type.optional.number, String))).is<[number | undefined, string]>();
typeOf(inferred(type.record(/^a/, Number))).is<Record<string, number>>();
typeOf(inferred(type.record(type.oneof('a', 'b'), Number))).is<{ a?: number; b?: number }>();
typeOf(inferred(type.mapof(Number, [String]))).is<Map<number, string[]>>();
typeOf(inferred(type.arrayof.shape({ a: 1 }))).is<{ a: 1 }[]>();
typeOf(inferred(type.not.string)).is<unknown>();

// Which keys may be absent.
const Keys = type.shape({
  optional: type.optional.string,
  maybe: type.maybe(Number),
  exact: type.exactOptional.string,
  anything: type.optional.any,
  matched: type.matches(type.optional.string),
  nullable: type.nullable.optional.string,
  or: type.or(type.optional.string, null),
  and: type.and(type.optional.string),
  lazy: type.lazy(() => type.optional.string),
  twice: type.not.not.optional.string,
});
typeOf(inferred(Keys)).is<{
  optional?: string | undefined;
  maybe?: number | null | undefined;
  exact?: string;
  anything?: unknown;
  matched?: string | undefined;
  nullable: string | null | undefined;
  or: string | null | undefined;
  and: string | undefined;
  lazy: string | undefined;
  twice: string | undefined;
}>();

// Shape methods.
const User = type.shape({ id: type.integer, name: String, note: type.maybe.string });
typeOf(inferred(User.pick('id', 'note'))).is<{ id: number; note?: string | null | undefined }>();
typeOf(inferred(User.pick(some<'id' | 'name'>()))).is<Record<string, unknown>>();
typeOf(inferred(User.omit('id', 'note'))).is<{ name: string }>();
typeOf(inferred(User.omit('note').partial())).is<{
  id?: number | undefined;
  name?: string | undefined;
}>();
typeOf(inferred(User.partial().required())).is<{ id: number; name: string; note: string | null }>();
typeOf(inferred(User.omit('note').extend({ id: String, at: [Date] }))).is<{
  id: string;
  name: string;
  at: Date[];
}>();
typeOf(inferred(User.strict().pick('id'))).is<{ id: number }>();
typeOf(inferred(type.shape({}).extend({ a: 1 }))).is<{ a: 1 }>();
{
  const x = some<{ name: string } | null>();
  if (!User.pick('name')(x)) typeOf(x).is<null>();
  if (!User.strict().pick('name')(x)) typeOf(x).is<{ name: string } | null>();
  if (!User.pick('name').extend({ name: /a/ })(x)) typeOf(x).is<{ name: string } | null>();
}
// @ts-expect-error -- no such key
User.pick('email');
// @ts-expect-error -- no such key
User.omit('email');
// @ts-expect-error -- nothing to pick
User.pick();
// @ts-expect-error -- only an object literal
type.shape(User);
// @ts-expect-error -- a wrapped shape is an ordinary guard
type.optional.shape({ a: 1 }).partial();

// A guard against a type that is written by hand.
type.shape({ name: String, age: type.exactOptional.integer }) satisfies Guard<Person>;
type.shape({ name: String, age: Number, more: Date }) satisfies Shape<Person>;
type.shape({ kind: 'circle', radius: Number }) satisfies Guard<Circle | null>;
type.string satisfies Guard<string, string>;
type.arrayof(User) satisfies Guard;
// @ts-expect-error -- name is not checked
type.shape({ age: Number }) satisfies Guard<Person>;
// @ts-expect-error -- nor is the optional age
type.shape({ name: String }) satisfies Guard<Person>;
// @ts-expect-error -- nor is it in an array
type.arrayof({ name: String }) satisfies Guard<Person[]>;
// @ts-expect-error -- any string passes for the kind
type.shape({ kind: String, radius: Number }) satisfies Guard<Circle>;
// @ts-expect-error -- null passes
type.nullable.string satisfies Guard<string>;
// @ts-expect-error -- not every number passes
type.integer satisfies Guard<number, number>;

interface Tree {
  kids: Tree[];
}
const Tree: Guard<Tree> = type.shape({ kids: [type.lazy(() => Tree)] });
typeOf(type.ensure(some<unknown>(), Tree)).is<Tree>();

type Json = string | number | null | Json[] | { [key: string]: Json };
const Json: Guard<Json> = type.lazy(() =>
  type.or(String, Number, null, [Json], type.objectof(Json)),
);
{
  const x = some<unknown>();
  if (Json(x)) typeOf(x).is<Json>();
}

// Mistakes.
// @ts-expect-error -- a misspelt test
type.strnig;
// @ts-expect-error -- a misspelt tag
type.objectDat;
// @ts-expect-error -- a step that is left uncalled
type.shape({ a: type.string.optional });
// @ts-expect-error -- undefined
type.shape({ a: undefined });
// @ts-expect-error -- an unfinished wrapper
type.shape({ a: type.optional });
// @ts-expect-error -- a test without its arguments
type.shape({ a: type.min });
// @ts-expect-error -- type itself
type.shape({ a: type });
// @ts-expect-error -- an outcome
type.shape({ a: type.assert.string });
// @ts-expect-error -- an outcome that happens to give a boolean
type.shape({ a: type.ensure.boolean });
// @ts-expect-error -- an inspector with a modifier
type.matches(type({ a: String }).not);
// @ts-expect-error -- an inspector of what is no definition
type.matches(type(5));
// @ts-expect-error -- a tuple
type.matches([String, Number]);
// @ts-expect-error -- an object that is no literal
type.matches(new Date());
// @ts-expect-error -- an async predicate
type.matches(async () => true);
// @ts-expect-error -- a predicate is given anything
type.matches((n: number) => n > 1);
// @ts-expect-error -- no values
type.oneof();
// @ts-expect-error -- no keys
type.has();
// @ts-expect-error -- no specs
type.and();
// @ts-expect-error -- no specs
type.or();
// @ts-expect-error -- not a bound
type.min('a');
// @ts-expect-error -- bounds of two kinds
type.range(1, 2n);
// @ts-expect-error -- a surplus argument
type.max(1, 2);
