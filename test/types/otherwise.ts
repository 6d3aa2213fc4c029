// The last lone function of `.on` and `match`, and what it and `type.any` are given.
import { match, type, typecase } from 'typeglass';
import * as is from 'typeglass/is';
import { some, typeOf, type Circle, type Square } from './expect.js';

const one = () => 1 as const;
const id = some<string | number | null>();
const figure = some<Circle | Square | string>();

// The result has no `false`, and `assert` needs no further case.
typeOf(type(id).on(String, one, (other) => [other])).is<1 | (number | null)[]>();
typeOf(type(id).assert.on(String, one, (other) => other)).is<number | null>();
typeOf(match(id)(null, one, Number, one, (text) => text.trim())).is<1 | string>();
typeOf(typecase()(id).on(String, one, () => undefined)).is<1 | undefined>();
typeOf(type(some<unknown>()).on(null, one, (other) => [other])).is<1 | unknown[]>();
type(id).on(type.or(String, Number), one, (other) => typeOf(other).is<null>());
type(id).on(type.or(String, Number), one, (other: null) => other);
type(id).on(type.exist, one, null, one, (nothing) => typeOf(nothing).is<never>());
type(id).on(String, one, function (other) {
  typeOf(other).is<number | null>();
});
declare function report(value: unknown): 'reported';
typeOf(type(id).on(String, one, report)).is<1 | 'reported'>();
export const size: 'S' | 'L' = type(id).on(
  String,
  () => 'S',
  () => 'L',
);
// @ts-expect-error -- it may be given null
type(id).on(String, one, (n: number) => n);

// A guard that is stricter than its type rules nothing out.
type(id).on(type.integer, one, /a/, one, (other) => typeOf(other).is<typeof id>());

// A guard or a class in the last place has lost its handler.
// @ts-expect-error -- a guard
type(id).on(String, one, type.number);
// @ts-expect-error -- a guard that is built in place
type(id).on(String, one, type.or(Number, null));
// @ts-expect-error -- a shape
match(id)(String, one, type.shape({ a: 1 }));
// @ts-expect-error -- a plain test
type(id).on(String, one, is.number);
// @ts-expect-error -- a built-in class that can be called
type(id).on(null, one, String);
// @ts-expect-error -- so can this one
type(id).on(null, one, Date);
// @ts-expect-error -- a class
type(id).on(null, one, class {});
// @ts-expect-error -- no function
type(id).on(null, one, 'text');

// Both see members, fields and nested fields narrowed.
type(figure).on({ kind: 'circle' }, one, (other) => typeOf(other).is<Square | string>());
type(figure).on(String, one, { kind: 'circle' }, one, type.any, (f) => typeOf(f).is<Square>());
typeOf(
  type(some<string | null>()).assert.on(
    null,
    () => '',
    type.any,
    (text) => text.trim(),
  ),
).is<string>();
match(id)(type.or(null, Number), one, type.any, (text: string) => text);
type Job = { state: 'idle' | 'busy' | 'done'; id: number };
type(some<Job>()).on({ state: 'idle' }, one, (job) => typeOf(job.state).is<'busy' | 'done'>());
type(some<Job>()).on({ state: 'idle', id: 1 }, one, (job) => typeOf(job).is<Job>());
type(some<{ on: boolean } | null>()).on({ on: true }, one, { on: false }, one, (other) =>
  typeOf(other).is<null>(),
);
type(some<{ body: Circle | Square }>()).on({ body: { kind: 'circle' } }, one, (r) => r.body.side);
type(some<{ mode?: 'a' | 'b' }>()).on({ mode: 'a' }, one, (other) =>
  typeOf(other.mode).is<'b' | undefined>(),
);

// Only the arms before `type.any` count, and other arms are typed by their own spec alone.
type(id).on(null, one, type.any, (v) => typeOf(v).is<string | number>(), String, one);
type(id).on(null, one, type.not.string, (v) => typeOf(v).is<number | null>());

// A catch-all that the types call unreachable can still describe the value.
type(figure).on(String, one, Object, one, type.any, (odd) => odd.toString());

// A type parameter hides what is left, and the whole type is given.
export function generic<T>(list: T[] | null, box: { item: T } | string) {
  type(list).on(null, one, type.any, (other) => other satisfies T[] | null);
  type(box).on(String, one, (other) => other satisfies { item: T } | string);
}
