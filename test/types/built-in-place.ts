// Guards that are built in an argument list beside a callback. TypeScript leaves them out of its
// first try at the call, which must not be refused for that.
import { compile, createType, type, type Infer } from 'typeglass';
import { same, some, typeOf, type Circle, type Square } from './expect.js';

const letter = type(some<'a' | 'b' | 'c'>());
typeOf(
  letter.assert.on(
    type.oneof('a', 'b'),
    (x) => [x],
    'c',
    () => 0 as const,
  ),
).is<('a' | 'b')[] | 0>();
// @ts-expect-error -- 'c' is left out
letter.assert.on(type.oneof('a', 'b'), (x) => x);
// @ts-expect-error -- a spec of type any covers nothing
letter.assert.on(JSON.parse(''), (x) => x);

typeOf(
  type(some<string[] | number>()).assert.on(
    type.arrayof(String),
    (x) => x.length,
    Number,
    (x) => x,
  ),
).is<number>();

const figure = type(some<Circle | Square>());
typeOf(
  figure.assert.on(
    type.shape({ kind: 'circle' }),
    (x) => x.radius,
    { kind: type.oneof('square') },
    (x) => x.side,
  ),
).is<number>();
// @ts-expect-error -- the square is left out
figure.assert.on(
  type.shape({ kind: 'circle' }),
  (x) => x.radius,
  type.or(null, 1),
  (x) => x,
);

export const Mixed = type.shape({ a: type.or(1, 2), b: (value) => Boolean(value) });
same<Infer<typeof Mixed>, { a: 1 | 2; b: unknown }>();
export const Both = type.and(type.or(1, 2), (value) => Boolean(value));
same<Infer<typeof Both>, 1 | 2>();
export const Pair = type.tuple(type.or(1, 2), (value) => Boolean(value));
same<Infer<typeof Pair>, [1 | 2, unknown]>();
export const Compiled = compile({ a: type.or(1, 2), b: (value) => Boolean(value) });
same<Infer<typeof Compiled>, { a: 1 | 2; b: unknown }>();

typeOf(type.ensure(some<unknown>(), type.or(1, 2), (_, issue) => issue.message)).is<1 | 2>();
const own = createType().extend('small', type.or(1, 2), (value) => `${typeof value}`);
typeOf(own(some<unknown>()).ensure.small).is<1 | 2>();

// @ts-expect-error -- the list must be spread, or `not` would pass everything
type('admin').not.oneof(['admin', 'root']);
