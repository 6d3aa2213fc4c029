// Arms that cover a member only together.
import { match, type } from 'typeglass';
import { some, typeOf } from './expect.js';

const f = () => 1 as const;
const { tuple, rest } = type;

// A field that is a union or a boolean.
const job = type(some<{ state: 'idle' | 'busy'; id: number }>());
typeOf(
  job.assert.on(
    { state: 'idle' },
    (j) => j.state,
    { state: 'busy' },
    (j) => j.id,
  ),
).is<'idle' | number>();
typeOf(job.on({ state: 'idle' }, f, { state: 'busy' }, f)).is<1>();
typeOf(job.on({ state: 'idle' }, f)).is<1 | false>();
job.assert.on(type.shape({ state: 'idle' }), f, type.shape({ state: type.not('idle') }), f);
job.assert.on(type.or({ state: 'idle' }, { state: 'busy' }), f);
// @ts-expect-error -- busy is left out
job.assert.on({ state: 'idle' }, f);
// @ts-expect-error -- a busy job's id may be 1.5
job.assert.on({ state: 'idle' }, f, { state: 'busy', id: type.integer }, f);
// @ts-expect-error -- or other than 1
job.assert.on({ state: 'idle' }, f, { state: 'busy', id: 1 }, f);

const flags = type(some<{ a: boolean; b: boolean } | null>());
flags.assert.on({ a: true, b: true }, f, { a: false }, f, { b: false }, f, null, f);
// @ts-expect-error -- null is left out
flags.assert.on({ a: true }, f, { a: false }, f);
// @ts-expect-error -- the two may differ
flags.assert.on({ a: true, b: true }, f, { a: false, b: false }, f, null, f);

const box = type(some<{ value: string | number | null }>());
box.assert.on({ value: String }, f, { value: Number }, f, { value: null }, f);
box.assert.on({ value: type.exist }, f, { value: null }, f);
// @ts-expect-error -- null is left out
box.assert.on({ value: String }, f, { value: Number }, f);

// A key that may be absent.
const option = type(some<{ mode?: 'a' | 'b'; id: number }>());
option.assert.on({ mode: 'a' }, f, { mode: type.optional('b') }, f);
// @ts-expect-error -- it may be absent
option.assert.on({ mode: 'a' }, f, { mode: 'b' }, f);
// @ts-expect-error -- `undefined` asks for the key
option.assert.on({ mode: 'a' }, f, { mode: 'b' }, f, { mode: type.undefined }, f);

// Nested fields.
type Reply = { ok: true; body: { kind: 'text' } | { kind: 'file'; big: boolean } } | { ok: false };
const reply = match(some<Reply>());
const [text, big] = [{ body: { kind: 'text' } }, { body: { big: true } }] as const;
typeOf(reply(text, f, big, f, { body: { big: false } }, f, { ok: false }, f)).is<1>();
typeOf(reply(text, f, big, f, { ok: false }, f)).is<1 | false>();
const nested = type(some<{ a: { b: { c: 1 | 2 } } }>());
nested.assert.on(type.shape({ a: { b: { c: 1 } } }), f, { a: type.shape({ b: { c: 2 } }) }, f);

// Tuples and arrays.
const pair = type(some<[boolean, boolean]>());
pair.assert.on(tuple(true, Boolean), f, tuple(false, Boolean), f);
pair.assert.on(tuple(true, true), f, tuple(Boolean, false), f, tuple(false, true), f);
// @ts-expect-error -- [false, true] is left out
pair.assert.on(tuple(true, true), f, tuple(Boolean, false), f);
const step = type([some<{ on: boolean }>(), some<'go' | 'stop'>()]);
step.assert.on(
  tuple({ on: true }, 'go'),
  f,
  tuple({ on: false }, 'go'),
  f,
  tuple(Object, 'stop'),
  f,
);
const list = type(some<string[]>());
list.assert.on(tuple(), f, tuple(String), f, tuple(String, String, rest.string), f);
// @ts-expect-error -- a list of two is left out
list.assert.on(tuple(), f, tuple(String), f);
// @ts-expect-error -- an array may hold both
type(some<boolean[]>()).assert.on([true], f, [false], f);
type(some<[1, 2?]>()).assert.on(tuple(1), f, tuple(1, type.optional(2)), f);

// Enums.
enum Light {
  Red,
  Green,
}
type(some<{ light: Light }>()).assert.on({ light: Light.Red }, f, { light: Light.Green }, f);
// @ts-expect-error -- any number fits an enum, but does not pass it
type(some<{ light: number }>()).assert.on({ light: type.enum(Light) }, f);

// An instance with methods may be of another kind than `object`.
interface Link {
  open: boolean;
  follow(): void;
}
type(some<Link>()).assert.on({ open: true }, f, { open: false }, f);
// @ts-expect-error -- `Object` may refuse it
type(some<Link>()).assert.on({ open: true }, f, Object, f);

// Twenty fields, of which the arms mention some or all.
type Letter = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j';
const wide = type(some<Record<Letter | Uppercase<Letter>, boolean>>());
wide.assert.on({ a: true }, f, { a: false, J: true }, f, { J: false }, f);
// prettier-ignore
typeOf(
  wide.on(
    { a: true, A: true }, f, { b: true, B: true }, f, { c: true, C: true }, f,
    { d: true, D: true }, f, { e: true, E: true }, f, { f: true, F: true }, f,
    { g: true, G: true }, f, { h: true, H: true }, f, { i: true, I: true }, f,
    { j: true, J: true }, f,
  ),
).is<1 | false>();
// prettier-ignore
wide.assert.on(
  { a: true }, f, { b: true }, f, { c: true }, f, { d: true }, f, { e: true }, f,
  { f: true }, f, { g: true }, f, { h: true }, f, { i: true }, f, { j: true }, f,
  { A: true }, f, { B: true }, f, { C: true }, f, { D: true }, f, { E: true }, f,
  { F: true }, f, { G: true }, f, { H: true }, f, { I: true }, f, { J: true }, f,
  { a: false, b: false, c: false, d: false, e: false, f: false, g: false, h: false, i: false,
    j: false, A: false, B: false, C: false, D: false, E: false, F: false, G: false, H: false,
    I: false, J: false }, f,
);
