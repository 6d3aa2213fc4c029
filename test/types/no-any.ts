// No test hands out `any`, at the top of its type or one level in.
import { type, type Infer, type Tests } from 'typeglass';
import { same, typeOf, type Equal } from './expect.js';

type IsAny<T> = Equal<T, ReturnType<typeof JSON.parse>>;

type Inner<T> = T extends (...args: never) => infer Result
  ? Result
  : T extends Iterable<infer Element>
    ? Element
    : T extends PromiseLike<infer Value>
      ? Value
      : T extends Record<string, infer Member>
        ? Member
        : unknown;

type Leaks<T> = true extends IsAny<T> ? true : true extends IsAny<Inner<T>> ? true : false;

type Leaking<All> = {
  [Name in keyof All]: Leaks<Infer<All[Name]>> extends true ? Name : never;
}[keyof All];

same<Leaking<Tests>, never>();
same<
  Leaking<
    Pick<typeof globalThis, 'Array' | 'Function' | 'Map' | 'Object' | 'Promise' | 'Set' | 'WeakSet'>
  >,
  never
>();
same<Leaks<Set<ReturnType<typeof JSON.parse>>>, true>();

// Nor does `any` that comes in go out again.
const untyped = JSON.parse('');
typeOf(type(untyped).value).is<unknown>();
typeOf(type(untyped).ensure.any).is<unknown>();
typeOf(type.ensure.arrayof.string(untyped)).is<string[]>();
typeOf(type.ensure.not.string(untyped)).is<unknown>();
typeOf(type.ensure(untyped, untyped)).is<unknown>();
typeOf(type.ensure(untyped, type.oneof(untyped))).is<unknown>();
typeOf(type.ensure(untyped, type.instanceof(Array))).is<unknown[]>();
typeOf(type.ensure(untyped, type.instanceof(Map))).is<Map<unknown, unknown>>();
typeOf(type.ensure(untyped, type.instanceof(Function))()).is<unknown>();
typeOf(type.ensure(untyped, { a: untyped })).is<{ a: unknown }>();

// An argument of the type `any` does not switch a step off.
typeOf(type.ensure(untyped, type.string.meta(untyped).default(untyped).min(untyped))).is<string>();
typeOf(
  type.ensure(
    untyped,
    type.string.where((text) => text.trim() !== '', untyped),
  ),
).is<string>();
type.where({ a: Number }, (value) => (typeOf(value).is<{ a: number }>(), true), untyped);
type.string.transform(String).optional();
