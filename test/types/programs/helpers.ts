// Generic helpers, as a new user would write them.
import { compile, decoder, type, type Guard, type Infer, type Shape } from 'typeglass';
import { some, typeOf } from '../expect.js';

declare function download(url: string): Promise<unknown>;

const pageOf = <T>(item: Guard<T>) => type.shape({ items: [item], next: type.nullable.string });
const resultOf = <T>(value: Guard<T>) => type.or({ ok: true, value }, { ok: false, error: String });

export async function all<T>(url: string | null, item: Guard<T>): Promise<T[]> {
  const found: T[] = [];
  while (url) {
    const result = type.ensure(await download(url), resultOf(pageOf(item)));
    if (!result.ok) throw new Error(result.error);
    found.push(...result.value.items);
    url = result.value.next;
  }
  return found;
}

export function read<G extends Guard>(text: string, guard: G, fallback: Infer<G>): Infer<G> {
  const result = type.validate(JSON.parse(text), guard);
  return result.ok ? result.value : fallback;
}

export function partition<V, T>(values: V[], guard: Guard<T>): [(V & T)[], V[]] {
  const parts: [(V & T)[], V[]] = [[], []];
  for (const value of values) {
    if (guard(value)) parts[0].push(value);
    else parts[1].push(value);
  }
  return parts;
}

export const toList = <T>(value: T | undefined): T[] => (type.exist(value) ? [value] : []);
export const listed = <T>(x: unknown, item: Guard<T>): T[] => (type.arrayof(item)(x) ? x : []);
export const fast = <T>(guard: Guard<T>): Guard<T> => compile(guard);
export const worded = <T>(guard: Guard<T>, text: string): Guard<T> =>
  type.matches(guard).message(text);
export const decoded = <T>(x: unknown, item: Guard<T>): T[] => decoder({ all: [item] })(x).all;
export const patch = <T>(x: unknown, shape: Shape<T>) => void type.ensure(x, shape.partial());
export const widened = <T, Sure>(shape: Shape<T, Sure>): Guard<T, Sure> => shape;
export const among = <T extends string>(x: unknown, words: T[]): T =>
  type.ensure(x, type.enum(words));

const User = type.shape({ id: type.integer });
typeOf(all('/users', User)).is<Promise<{ id: number }[]>>();
typeOf(read('1', type.integer, 0)).is<number>();
typeOf(partition(some<(string | number)[]>(), type.integer)[0]).is<number[]>();
