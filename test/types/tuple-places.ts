// A list that passes a tuple keeps what was known of its elements.
import { type, type Guard } from 'typeglass';
import { some, typeOf, type Circle, type Square } from './expect.js';

const { any, rest, tuple } = type;
const numbers = some<number[]>();

typeOf(type(numbers).on(tuple(any, rest.any), ([first]) => first + 1)).is<number | false>();
typeOf(type.ensure(numbers, tuple(any, rest.any))).is<[number, ...number[]]>();
typeOf(type.ensure(numbers, tuple(rest.any, type.exist))).is<[...number[], number]>();
typeOf(type.ensure(numbers, tuple(any, type.optional.any))[1]).is<number | undefined>();
typeOf(type.ensure(some<(string | number)[]>(), tuple(String, any))).is<
  [string, string | number]
>();
if (tuple(any, any)(numbers)) typeOf(numbers[1]).is<number>();
else typeOf(numbers).is<number[]>();

// Other sorts of list.
typeOf(type.ensure(some<readonly Date[]>(), tuple(any))[0]).is<Date>();
typeOf(type.ensure(some<[string, ...number[]]>(), tuple(any, any))[1]).is<number>();
typeOf(type.ensure(some<[string | null, number]>(), tuple(String, any))[1]).is<number>();
const found = type.ensure(some<RegExpMatchArray>(), tuple(any, any));
typeOf(found[1]).is<string>();
typeOf(found.index).is<number | undefined>();

// At any depth.
typeOf(type.ensure(some<number[][]>(), tuple(tuple(any), rest.any))[0][0]).is<number>();
typeOf(type.ensure(some<number[][]>(), [tuple(any, any)])).is<[number, number][]>();
typeOf(type.ensure(some<{ all: Date[] }>(), { all: tuple(any) }).all[0]).is<Date>();
typeOf(type.ensure(some<(Circle | Square)[]>(), tuple({ kind: 'circle' }))[0]).is<Circle>();

// Recursive and generic types.
type Nest = [Nest] | [];
typeOf(type.ensure(some<Nest[][]>(), tuple(some<Guard<Nest>>()))).is<[Nest]>();

export function first<T>(list: unknown[], item: Guard<T>): T {
  return type.ensure(list, tuple(item, rest.any))[0];
}
