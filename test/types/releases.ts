// Programs that compiled on an earlier release, and good programs that one refused.
import { decoder, type, type BuiltGuard, type Decoder, type Guard, type Shape } from 'typeglass';
import { createType, type Type } from 'typeglass';
import { formats, url } from 'typeglass/formats';
import { some, typeOf } from './expect.js';

const x = some<unknown>();

// A union of guards can be called, whichever guards are in it.
[type.string, type.number, type.exist].some((g) => g(x));
[type.truthy, type.string, type.not.null, type.not.empty, type.array].some((g) => g(x));
[type.exist, some<Guard<Date>>(), type.shape({ a: 1 })].some((g) => g(x));
(['string', 'number', 'exist'] as const).some((k) => type[k](x));

// Its false branch keeps every type, since it is not known which guard ran.
export function describe(v: string | number, w: string | number | null): void {
  for (const g of [type.string, type.number]) if (!g(v)) typeOf(v).is<string | number>();
  for (const g of [type.string, type.null]) if (!g(w)) typeOf(w).is<string | number | null>();
  for (const g of [type.exist, type.string]) if (!g(w)) typeOf(w).is<string | number | null>();
  // @ts-expect-error -- it may be a number
  for (const g of [type.string, type.number, type.exist]) if (g(v)) v.toUpperCase();
  // @ts-expect-error -- it may be null
  for (const g of [type.string, type.null]) if (g(w)) w.toString();
}

export class Service {}
export const classOf = (c: typeof Service | { useClass: typeof Service }): typeof Service =>
  type.object(c) ? c.useClass : c;

export function joined(list: string[]): string {
  return list.every(type.exist) ? '' : list.join();
}
typeOf(some<string[]>().filter(type.exist)).is<string[]>();
typeOf(some<(string | null)[]>().filter(type.exist)).is<string[]>();

const table = { a: 1, b: 2 };
some<('a' | 'b')[]>()
  .filter(type.matches(/a/))
  .map((k) => table[k]);

export const like = <T>(sample: T, value: unknown): T =>
  type.like(sample)(value) ? value : sample;
export const list = <T>(value: T | T[]): T[] => (type.array(value) ? value : [value]);

// Declarations can be written for these.
export const Config = type.shape({ db: { port: type.integer.meta({ default: 1 }) } });
const Base = type.shape({ m: type.optional({ p: type.integer }) });
export const Wider = type.optional(Base.extend({ b: type.any }));

// A program may keep a value of its own in a guard's `default`.
const guard = type.integer.min(1);
guard.default = 1;
(guard as BuiltGuard<number> & { default?: number }).default = 1;
Object.assign(type.text(1), { default: 'a' }).default.toUpperCase();

export interface Named<T> extends BuiltGuard<T> {
  label: string;
}

// Annotations and generic helpers.
type.shape({ a: 1 }) satisfies BuiltGuard<Record<string, unknown>>;
type.shape({ a: 1, b: 2 }) satisfies Shape<{ a: 1 }>;
type.string satisfies BuiltGuard<{ length: number }>;
decoder({ n: Number }, { from: 'text' }) satisfies Decoder<{ n: number }, { n: number }>;
export const orNull = <T>(g: Guard<T>): Guard<T | null> => (x ? g : type.null);
export const widen = <T extends string>(g: Guard<T>): Guard<string> => g;
export const anyShape = <T extends object>(s: Shape<T>): Shape<object> => s;
export const plain = <T, S>(g: BuiltGuard<T, S>): BuiltGuard<T> => g;
export const filled = <T>(g: BuiltGuard<T>, d: T): BuiltGuard<T> => g.meta({ default: d });
export const reader = <T>(g: Guard<T>): Decoder<T, T> => decoder(g);
export const refined = <T>(g: Guard<T>, p: (v: T) => boolean): Guard<T> => type.where(g, p);
export const stepped = <T>(g: BuiltGuard<T>, p: (v: T) => boolean): Guard<T> => g.where(p);
export const lookUp = (keys: ('a' | 'b' | 1)[], to: Record<'a' | 'b' | 1, Date>): Date[] =>
  keys.filter(type.matches(/a/)).map((key) => to[key]);
type.shape({ a: type.integer }) satisfies Guard<Record<string, number>>;

/** Compiles if a variable that was given `first` can be given each of the others. */
declare function held<G>(first: G): { takes(...others: G[]): void };

// How null was spelt does not count.
held(type.nullable.string).takes(
  type.or(String, null),
  some<BuiltGuard<string | null, string | null>>(),
);
held(type.nullable.integer).takes(type.or(Number, null), type.or(1, null), type.null);
held(type.maybe.string).takes(type.optional(type.or(String, null)));
held(type.nullable({ a: Number })).takes(type.or({ a: Number }, null));
held(type.or(String, null)).takes(type.nullable.string);
type.nullable.string.min(1) satisfies Guard<string | null, null>;
// @ts-expect-error -- null fails it
held(type.nullable.string).takes(type.string);
// @ts-expect-error -- null fails it
held(type.maybe.string).takes(type.optional.string);
// @ts-expect-error -- a string may fail it
held(type.nullable.string).takes(type.or(url, null));
// @ts-expect-error -- null may fail it
type.or(String, null).not.empty satisfies Guard<string | null, null>;

// Nor does it count which `type` built a guard.
const t = createType().use(formats).extend('port', type.integer).extend('point', { x: Number });
const own = createType()
  .extend('trim', /^\S/)
  .extend('multipleOf', type.even)
  .extend('describe', String)
  .extendfn('includes', (pattern: RegExp) => pattern);
held(t.email).takes(url, type.string, type.oneof('a', 'b'), own.trim);
held(t.nullable.email).takes(type.or(url, null));
held(t.number).takes(type.number);
held(t.shape({ x: Number })).takes(type.shape({ x: Number }));
held(own.trim).takes(url, t.email);
held(own.number).takes(type.number);
held(t.ensure.email).takes(type.ensure.string);
held(type.optional).takes(t.optional, own.optional);
held(type.not.arrayof).takes(own.not.arrayof);
held(type.assert).takes(own.assert);
held<Type>(type).takes(t, own);
// @ts-expect-error -- no string
held(t.email).takes(type.number);
// @ts-expect-error -- it lacks the formats
held(t.optional).takes(type.optional);
// @ts-expect-error -- another wrapper
held(type.optional).takes(type.arrayof);

// Nor which tests could follow a function with an outcome.
held(type.assert.string).takes(type.assert.number, type.assert.arrayof.string);
held(type.ensure.array).takes(type.ensure.arrayof.string);
// @ts-expect-error -- it gives an array
held(type.ensure.string).takes(type.ensure.arrayof.string);

// A guard that every value of a type passes is a predicate for that type.
type.exist satisfies (v: string) => v is string;
type.exist satisfies (v: string | null) => v is string;
type.not.null satisfies (v: Date) => v is Date;
// @ts-expect-error -- a guard takes one value
type.exist(x, x);
// @ts-expect-error -- a guard takes one value
type.string(x, 0, [x]);

some<BuiltGuard<ReturnType<typeof JSON.parse>>>() satisfies BuiltGuard;
some<Shape<ReturnType<typeof JSON.parse>>>() satisfies Shape;
