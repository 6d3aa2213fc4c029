// Ordinary code that must compile, and the types that must not lie.
import { type, type Guard, type Infer } from 'typeglass';
import { some, typeOf, type Circle, type Person, type Square } from './expect.js';

// A value that has passed can be copied and changed.
export function copies(s: string | undefined, n: number, id: string | number, at: Date | null) {
  if (type.not.empty(s)) {
    let t = s;
    t = t.trim();
    typeOf(t.length).is<number>();
  } else typeOf(s).is<string | undefined>();
  if (type.integer(n)) {
    let left = n;
    left -= 1;
    typeOf(left).is<number>();
  }
  if (type.integer(id)) {
    let left = id;
    while (left > 0) left -= 1;
    [id].push(2);
    new Map([[id, 'a']]).get(3);
  } else typeOf(id).is<string | number>();
  if (type.date(at)) {
    let day = at;
    while (day.getDay()) day = new Date(+day + 864e5);
  } else typeOf(at).is<Date | null>();
}
export function collections(xs: number[] | null, pair: [number, number] | null, p: Person | null) {
  if (type.arrayof.integer(xs)) {
    let rest = xs;
    while (rest.length) rest = rest.slice(1);
  } else typeOf(xs).is<number[] | null>();
  if (type.tuple(type.integer, Number)(pair)) {
    let step = pair;
    while (step[0] < 9) step = [step[1], step[0] + step[1]];
  } else typeOf(pair).is<[number, number] | null>();
  if (type.shape({ name: type.text(1) })(p)) {
    let next = p;
    while (next.name.length < 9) next = { name: next.name + '.' };
  } else typeOf(p).is<Person | null>();
}

// A literal that has passed is still a key.
export function keys(k: 1 | 2 | 3, word: 'a' | 'b', rank: 0 | 1 | 2 | undefined) {
  const table = { 1: 'one', 2: 'two', 3: 'three', a: 'A', b: 'B' };
  if (type.min(2)(k)) typeOf(table[k]).is<string>();
  else typeOf(k).is<1 | 2 | 3>();
  if (type.odd(k)) typeOf(table[k]).is<string>();
  if (type.not.even(k)) typeOf(table[k]).is<string>();
  if (type.matches(/a/)(word)) typeOf(table[word]).is<string>();
  if (type.truthy(rank)) typeOf(table[rank]).is<string>();
  else typeOf(rank).is<0 | undefined>();
}

// What was known of a member is kept.
export function members(
  env: Record<string, string | undefined>,
  page: { items: unknown[] },
  deep: { page?: { items: readonly unknown[]; load(id: string): number } },
  mixed: { items: (Circle | Square)[]; seen: Set<unknown> },
) {
  type.assert(env, { HOST: type.not.empty, PORT: type.numeric });
  typeOf(env.HOST.trim()).is<string>();
  typeOf(parseInt(env.PORT)).is<number>();
  typeOf(env['OTHER']).is<string | undefined>();

  type.assert(page, { items: [{ id: Number }] });
  typeOf(page.items.map((item) => item.id)).is<number[]>();
  typeOf(page.items.find((item) => item.id > 1)?.id).is<number | undefined>();

  type.assert(deep, { page: { items: [String], load: Function } });
  typeOf(deep.page.items.map((item) => item.length)).is<number[]>();
  typeOf(deep.page.load('a')).is<number>();

  type.assert(mixed, { items: [{ kind: 'circle' }], seen: type.setof.string });
  typeOf(mixed.items.map((item) => item.radius)).is<number[]>();
  mixed.seen.forEach((name) => typeOf(name).is<string>());
}
interface Env {
  [name: string]: string | undefined;
  TZ?: string;
}
{
  const env = some<Env>();
  if (type.shape({ HOST: type.exist, TZ: type.not.empty })(env)) env.HOST.concat(env.TZ.trim());
  else typeOf(env).is<Env>();
  const pages = some<{ items: unknown[] }[]>();
  type.assert(pages, [{ items: [Number] }]);
  typeOf(pages.flatMap((page) => page.items.map((n) => n + 1))).is<number[]>();
  const Both = type.and({ items: Array }, { items: [String] });
  typeOf(type.ensure(some<unknown>(), Both).items.map((item) => item)).is<string[]>();
}

// Callbacks.
const names = some<(string | null | undefined)[]>();
const figures = some<(Circle | Square)[]>();
typeOf(names.filter(type.exist)).is<string[]>();
typeOf(names.filter(type.not.null)).is<(string | undefined)[]>();
typeOf(names.filter(type.not.undefined)).is<(string | null)[]>();
typeOf(names.find(type.exists)).is<string | undefined>();
names.filter(type.truthy) satisfies string[];
names.filter(type.not.empty) satisfies string[];
names.filter(type.text(1)) satisfies string[];
typeOf(some<('a' | 'b' | 1)[]>().filter(type.matches(String))).is<('a' | 'b')[]>();
typeOf(figures.filter(type.shape({ kind: 'circle' }))).is<Circle[]>();
typeOf(figures.filter(type.has('side'))).is<Square[]>();
typeOf(figures.filter(type.or({ kind: 'circle' }, null))).is<Circle[]>();
typeOf(figures.find(type.shape({ side: type.positive }))?.side).is<number | undefined>();
export const present = <T>(xs: (T | undefined)[]): T[] => xs.filter(type.exist);
export const passing = <T>(xs: unknown[], guard: Guard<T>): T[] => xs.filter(guard);
{
  const xs = some<number[]>();
  if (!xs.every(type.integer)) typeOf(xs).is<number[]>();
  if (!xs.every(some<Guard<number>>())) typeOf(xs).is<number[]>();
  const words = some<string[]>();
  if (!words.every(type.not.empty)) typeOf(words).is<string[]>();
  const circles = some<Circle[]>();
  if (!circles.every(type.shape({ radius: type.positive }))) typeOf(circles).is<Circle[]>();
  const pairs = some<[number][]>();
  if (!pairs.every(type.tuple(type.integer))) typeOf(pairs).is<[number][]>();
  const any = some<unknown[]>();
  if (any.every(type.string)) typeOf(any).is<string[]>();
}

// Objects.
export function objects(options: Error | { url?: string }, input: unknown, some: object) {
  if (type.plainObject(options)) typeOf(options.url).is<string | undefined>();
  else typeOf(options).is<Error | { url?: string }>();
  if (type.plainObject(input)) typeOf(input['key']).is<unknown>();
  if (input && type.plainObject(input)) typeOf(input['key']).is<unknown>();
  if (type.plainObject(some)) typeOf(some['key']).is<unknown>();
}
{
  // An object literal may have methods.
  const x = some<{ run(): void } | Iterable<1> | { url: string }>();
  if (type.plainObject(x) && 'run' in x) x.run satisfies unknown;
  if (type.plainObject(x) && Symbol.iterator in x) [...x] satisfies 1[];
}

// Classes that only their own code can construct.
class Token {
  private constructor(readonly text: string) {}
}
class Base {
  protected constructor(readonly id: number) {}
}
typeOf(type.ensure(some<unknown>(), type.instanceof(Token))).is<Token>();
typeOf(type.ensure(some<unknown>(), { token: Token, base: [Base] })).is<{
  token: Token;
  base: Base[];
}>();
typeOf(type(some<Token | null>()).assert.on(Token, (t) => t.text, null, String)).is<string>();
// @ts-expect-error -- a function is no class
type.instanceof((n: number) => n);

// Keys that are a brand or a pattern.
type Id = string & { readonly brand: 'id' };
declare function isId(value: unknown): value is Id;
declare function isSku(value: unknown): value is `sku-${string}`;
typeOf(type.ensure(some<unknown>(), type.record(isId, Number))).is<Record<Id, number>>();
typeOf(type.ensure(some<unknown>(), type.record(isSku, Number))).is<
  Record<`sku-${string}`, number>
>();

// A string enum inside a shape, against text, and the other way round.
enum Phase {
  Open = 'open',
  Shut = 'shut',
  Ajar = 1,
}
{
  type Door = { phase: 'open'; by: string } | { phase: 'shut' };
  const door = some<Door>();
  if (type.shape({ phase: Phase.Open })(door)) typeOf(door.by).is<string>();
  else typeOf(door).is<{ phase: 'shut' }>();
  typeOf(type.ensure(some<{ door: Door }>(), { door: { phase: Phase.Open } }).door.by).is<string>();
  typeOf(type.ensure(some<Door[]>(), [{ phase: Phase.Open }]).map((d) => d.by)).is<string[]>();
  typeOf(type.ensure(some<{ n: 0 | 1 }>(), { n: Phase.Ajar }).n).is<1>();
  type.ensure(some<{ phase: 'open' | 'off' }>(), { phase: type.enum(Phase) }).phase.trim();
  const gate = some<{ phase: Phase.Open; by: string } | { phase: Phase.Shut }>();
  if (type.shape({ phase: 'open' })(gate)) typeOf(gate.by).is<string>();
  else typeOf(gate).is<{ phase: Phase.Shut }>();
}

// Generic helpers.
export const data = <G extends Guard<unknown>>(item: G, x: unknown) =>
  type.ensure(x, { data: item }).data;
typeOf(data(type.string, 1)).is<string>();
export const first = <G extends Guard<unknown>>(item: G, x: unknown): Infer<G> | undefined =>
  type.ensure(x, type.shape({ page: { items: [item] } })).page.items[0];
const wrap = <G extends Guard<unknown>>(item: G) => type.shape({ data: item });
typeOf(type.ensure(1 as unknown, wrap(type.optional.string))).is<{ data?: string | undefined }>();

export const check = <T>(guard: Guard<T>, x: T | Error) =>
  // @ts-expect-error -- 1.5 is a number, and no integer
  guard(x) ? 'ok' : x.message.toUpperCase();
export const orElse = <T>(guard: Guard<T>, x: T | Error, fallback: T): T =>
  guard(x) ? x : fallback;
export const kept = <T>(guard: Guard<T>, x: T | undefined) => (guard(x) ? [x] : []);
typeOf(kept(type.nullable.string, 'a')[0] === null).is<boolean>();
export function tuples<P extends [number]>(pair: P | Error, guard: Guard<P>) {
  // @ts-expect-error -- it may still be the pair
  if (!type.tuple(type.integer)(pair)) pair satisfies Error;
  // @ts-expect-error -- it may still be the pair
  if (!guard(pair)) pair satisfies Error;
}
export function exact<T>(guard: Guard<T, T>, x: T | Error, y: unknown) {
  if (guard(x)) x satisfies T;
  if (guard(y)) y satisfies T;
}
