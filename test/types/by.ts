import { type, typecase } from 'typeglass';
import { some, typeOf, type Circle, type Square } from './expect.js';

const figure = some<Circle | Square>();
const one = () => 1 as const;

typeOf(type(figure).assert.by('kind', { circle: (c) => c, square: (s) => s.side })).is<
  Circle | number
>();
typeOf(type(figure).by('kind', { circle: one, square: one })).is<1>();
typeOf(type(figure).by('kind', { circle: (c) => c.radius })).is<number | false>();
typeOf(type(figure).by('kind', { circle: one }, (other) => other)).is<1 | Square>();
typeOf(type(figure).assert.by('kind', { circle: one }, (other) => other)).is<1 | Square>();
typeOf(type(figure).named('figure').assert.by('kind', { circle: one, square: one })).is<1>();
typeOf(typecase()(figure).by('kind', { circle: (c) => c })).is<Circle | false>();
// @ts-expect-error -- the square is left out
type(figure).assert.by('kind', { circle: one });
// @ts-expect-error -- a misspelt case
type(figure).by('kind', { circle: one, sqare: one });
// @ts-expect-error -- a misspelt case
type(figure).assert.by('kind', { circle: one, sqare: one }, one);
// @ts-expect-error -- a misspelt key
type(figure).by('knid', { circle: one });
// @ts-expect-error -- a handler for another member
type(figure).by('kind', { circle: (s: Square) => s });
// @ts-expect-error -- only after assert
type(figure).not.by('kind', {});
// @ts-expect-error -- one value only
type(figure, figure).by('kind', {});

// The place that the result is put in keeps literals, and refuses nothing by itself.
export const named: { as: 'round' | 'flat' } = type(figure).assert.by('kind', {
  circle: () => ({ as: 'round' }),
  square: () => ({ as: 'flat' }),
});
typeOf(some<string>() || type(figure).by('kind', { circle: one })).is<string | 1 | false>();
typeOf(type(figure).assert.by('kind', { circle() {}, square() {} })).is<void>();

// A table that is kept in a constant.
const table = { circle: (c: Circle) => c.radius, square: (s: Square) => [s.side] };
typeOf(type(figure).assert.by('kind', table)).is<number | number[]>();
typeOf(type(figure).by('kind', some<Partial<typeof table>>())).is<number | number[] | false>();

// Numbers and enums as tags.
type Reply = { status: 200; body: string } | { status: 404 | 410 };
typeOf(
  type(some<Reply>()).assert.by('status', { 200: (r) => r.body, 404: (r) => r.status, '410': one }),
).is<string | 404 | 1>();
typeOf(type(some<Reply>()).by('status', { 200: one, 404: one }, (r) => r.status)).is<1 | 410>();
enum Op {
  Add = 'add',
  Clear = 7,
}
type Step = { op: Op.Add; n: number } | { op: Op.Clear };
typeOf(type(some<Step>()).assert.by('op', { [Op.Add]: (s) => [s.n], [Op.Clear]: one })).is<
  number[] | 1
>();

// Members that share a tag, or have none.
type Shared = { k: 'a'; x: 1 } | { k: 'a'; y: 2 } | { k?: 'b' } | null;
type(some<Shared>()).by(
  'k',
  { a: (a) => typeOf(a).is<{ k: 'a'; x: 1 } | { k: 'a'; y: 2 }>(), b: (b) => b.k satisfies 'b' },
  (other) => typeOf(other?.k).is<undefined>(),
);
typeOf(type(some<Circle | null>()).by('kind', { circle: one })).is<1 | false>();

// A tag that may be anything.
typeOf(type(some<{ k: string; n: 2 }>()).by('k', { a: (a) => a.n })).is<2 | false>();
typeOf(type(some<unknown>()).by('k', { a: (a) => [a['n']], 1: one })).is<unknown[] | 1 | false>();
typeOf(type(some<unknown>()).assert.by('k', { a: one })).is<1>();
typeOf(type(some<object>()).by('k', { a: one }, (other) => other)).is<1 | object>();
typeOf(type(some<Record<string, unknown>>()).by('k', { a: one })).is<1 | false>();
// @ts-expect-error -- nothing says that it is a circle
type(some<unknown>()).by('kind', table);

// Fifty cases.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Name = `${'a' | 'b' | 'c' | 'd' | 'e'}${Digit}`;
type Action = { [N in Name]: { kind: N; load: [N] } }[Name];
// prettier-ignore
typeOf(
  type(some<Action>()).assert.by('kind', {
    a0: (x) => x.load, a1: (x) => x.load, a2: (x) => x.load, a3: (x) => x.load, a4: (x) => x.load,
    a5: (x) => x.load, a6: (x) => x.load, a7: (x) => x.load, a8: (x) => x.load, a9: (x) => x.load,
    b0: (x) => x.load, b1: (x) => x.load, b2: (x) => x.load, b3: (x) => x.load, b4: (x) => x.load,
    b5: (x) => x.load, b6: (x) => x.load, b7: (x) => x.load, b8: (x) => x.load, b9: (x) => x.load,
    c0: (x) => x.load, c1: (x) => x.load, c2: (x) => x.load, c3: (x) => x.load, c4: (x) => x.load,
    c5: (x) => x.load, c6: (x) => x.load, c7: (x) => x.load, c8: (x) => x.load, c9: (x) => x.load,
    d0: (x) => x.load, d1: (x) => x.load, d2: (x) => x.load, d3: (x) => x.load, d4: (x) => x.load,
    d5: (x) => x.load, d6: (x) => x.load, d7: (x) => x.load, d8: (x) => x.load, d9: (x) => x.load,
    e0: (x) => x.load, e1: (x) => x.load, e2: (x) => x.load, e3: (x) => x.load, e4: (x) => x.load,
    e5: (x) => x.load, e6: (x) => x.load, e7: (x) => x.load, e8: (x) => x.load, e9: (x) => x.load,
  }),
).is<Action['load']>();
const allButOne = some<Record<Exclude<Name, 'c7'>, () => 1>>();
typeOf(type(some<Action>()).by('kind', allButOne, (left) => left.load)).is<1 | ['c7']>();
// @ts-expect-error -- one of fifty is left out
type(some<Action>()).assert.by('kind', allButOne);
// @ts-expect-error -- one of fifty is misspelt
type(some<Action>()).by('kind', { ...allButOne, C7: one });

// After `assert`, every value needs a tag, or there must be an `otherwise`.
type Job = { mode?: 'fast' } | { mode: 'slow' };
const modes = { fast: one, slow: one };
// @ts-expect-error -- the tag may be absent
type(some<Job>()).assert.by('mode', modes);
// @ts-expect-error -- the tag may be null
type(some<{ mode: 'fast' | 'slow' | null }>()).assert.by('mode', modes);
// @ts-expect-error -- the tag may be a boolean, which names no handler
type(some<{ mode: 'fast' | 'slow' | false }>()).assert.by('mode', modes);
// @ts-expect-error -- one member has no such key
type(some<{ mode: 'fast' | 'slow' } | Circle>()).assert.by('mode', modes);
// @ts-expect-error -- the value may be undefined
type(some<Circle | undefined>()).assert.by('kind', { circle: one });
typeOf(type(some<Job>()).by('mode', modes)).is<1 | false>();
typeOf(type(some<Job>()).assert.by('mode', modes, (job) => job.mode)).is<1 | undefined>();
// No table could list every string, so nothing is claimed about these.
type(some<{ mode?: string }>()).assert.by('mode', modes);

export const unwrap = <T>(box: { kind: 'full'; item: T } | { kind: 'empty' }) =>
  type(box).assert.by('kind', { full: one, empty: one });
