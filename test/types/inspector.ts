import { match, type, typecase, type Kind } from 'typeglass';
import { some, typeOf, type Circle, type Person, type Square } from './expect.js';

const input = some<unknown>();

// Facts.
{
  const t = type(input);
  typeOf(t.value).is<unknown>();
  typeOf(t.is).is<Kind>();
  typeOf(t.lineage).is<string[]>();
  typeOf(t.named('x').description).is<string>();
  typeOf(t[t.is] ?? false).is<boolean>();
  if (t.string) typeOf(t.value).is<string>();
  else typeOf(t.value).is<unknown>();
  if (t.objectMap) typeOf(t.value).is<Map<unknown, unknown>>();
  if (t.is === 'objectDate') typeOf(t.value).is<Date>();
  if (t.is === 'object') typeOf(t.value).is<Record<string, unknown>>();
  if (t.is === 'objectHTMLDivElement') typeOf(t.value).is<unknown>();
  // @ts-expect-error -- no such kind
  if (t.is === 'strnig') t.value;
}
{
  const t = type(some<string | readonly Date[] | Circle | undefined>());
  typeOf(t.value).is<string | readonly Date[] | Circle | undefined>();
  if (t.array) typeOf(t.value).is<readonly Date[]>();
  else typeOf(t.value).is<string | Circle | undefined>();
  if (t.object) typeOf(t.value).is<Circle>();
  if (!t.integer) typeOf(t.value).is<string | readonly Date[] | Circle | undefined>();
}
{
  const t = type(some<number | Uint8Array>());
  if (!t.number) typeOf(t.value).is<number | Uint8Array>();
}
typeOf(type(some<Person | null>()).value).is<Person | null>();
typeOf(type().value).is<undefined>();
typeOf(type(some<string>(), 1).value).is<string>();
typeOf(type(...some<string[]>()).value).is<string | undefined>();
// @ts-expect-error -- a fact after a modifier
type(input).not.value;
// @ts-expect-error -- a fact after a modifier
type(input).assert.is;
// @ts-expect-error -- a misspelt test
type(input).assert.strnig;

// some and every.
typeOf(type(input).some('string', Number, { a: 'text' })).is<boolean>();
typeOf(type(input, input).not.assert.every('integer')).is<true>();
// @ts-expect-error -- a string is the name of a test
type(input).some('strnig');
// @ts-expect-error -- nothing to test
type(input).every();
// @ts-expect-error -- only after not and assert
type(input).arrayof.some('string');
// @ts-expect-error -- only after not and assert
type(input).ensure.some('string');
// @ts-expect-error -- only on an inspector
type.some('string');

// on and match.
const figure = some<Circle | Square | string>();
typeOf(
  type(figure).on(
    type.string,
    (s) => s.length,
    { kind: 'circle' },
    (c) => [c.radius],
  ),
).is<number | number[] | false>();
typeOf(
  type(input).on(
    type.integer,
    (n) => n,
    type.any,
    () => null,
  ),
).is<number | null>();
typeOf(
  type(figure).assert.on(
    String,
    (s) => s,
    { kind: 'circle' },
    (c) => c,
    { kind: 'square' },
    (s) => s.side,
  ),
).is<string | Circle | number>();
typeOf(type(input).assert.on(String, (s) => s)).is<string>();
typeOf(
  type(some<boolean>()).assert.on(
    true,
    (b) => [b],
    false,
    () => null,
  ),
).is<true[] | null>();
typeOf(match(figure)(type.not.string, (f) => f.kind)).is<'circle' | 'square' | false>();
typeOf(
  match(some<string>())(
    (v) => String(v) === '',
    (s) => s,
  ),
).is<string | false>();

type Month = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;
// prettier-ignore
typeOf(
  type(some<Month>()).assert.on(
    1, (m) => m, 2, (m) => m, 3, (m) => m, 4, (m) => m, 5, (m) => m, 6, (m) => m,
    7, (m) => m, 8, (m) => m, 9, (m) => m, 10, (m) => m, 11, (m) => m, 12, (m) => m,
  ),
).is<Month>();

const nothing = () => null;
// prettier-ignore
typeOf(
  type(input).on(
    1, nothing, 2, nothing, 3, nothing, 4, nothing, 5, nothing, 6, nothing, 7, nothing,
    8, nothing, 9, nothing, 10, nothing, 11, nothing, 12, nothing, 13, nothing,
  ),
).is<null | false>();

// @ts-expect-error -- a square is not handled
type(figure).assert.on(String, nothing, { kind: 'circle' }, nothing);
// @ts-expect-error -- nor is 1.5
type(some<string | number>()).assert.on(String, nothing, type.integer, nothing);
// @ts-expect-error -- a spec without a handler
type(input).on(String, nothing, Number);
// @ts-expect-error -- a handler for another type
type(input).on(String, (n: number) => n);
// @ts-expect-error -- only after assert
type(input).not.on(String, nothing);
// @ts-expect-error -- one value only
type(input, input).on(String, nothing);

// typecase.
const If = typecase();
typeOf(If(input).objectDate).is<Date>();
typeOf(If(input).arrayof.min(1)).is<number[]>();
typeOf(If(figure).not.string).is<Circle | Square>();
typeOf(If(input).some('string', Number)).is<string | number>();
typeOf(If(input).on(String, (s) => s)).is<string | false>();
typeOf(If(figure).value).is<Circle | Square | string>();
typeOf(typecase({ silence: true })(input).string).is<string | undefined>();
typeOf(typecase({ silence: some<boolean>(), debug: false })(input).min(1)).is<number | undefined>();

const Mending = typecase({
  errorHandlers: { objectDate: () => null, 'not.null': (_, name) => name.length, array() {} },
});
typeOf(Mending(input).objectDate).is<Date | null>();
typeOf(Mending(some<string | null>()).not.null).is<string | number>();
typeOf(Mending(input).array).is<unknown[] | undefined>();
typeOf(Mending(input).string).is<string>();
// @ts-expect-error -- no outcomes
If(input).assert;
// @ts-expect-error -- no outcomes
If(input).collapse;
// @ts-expect-error -- one value only
If(input, input);
