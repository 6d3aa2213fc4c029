import { type, type Issue } from 'typeglass';
import { some, typeOf, type Circle, type Square } from './expect.js';

type Validated<T> = { ok: true; value: T } | { ok: false; issues: Issue[] };

const User = type.shape({ id: type.integer });
const input = some<unknown>();
const mixed = some<string | number | undefined>();

// Assertions narrow in place, and need no marker.
{
  const x = some<unknown>();
  type.assert.arrayof.integer(x);
  typeOf(x).is<number[]>();
}
{
  const x = some<string | undefined>();
  type.assert.not.empty(x);
  typeOf(x).is<string>();
}
{
  const x = some<string | number>();
  type.not.assert.string(x);
  typeOf(x).is<number>();
}
{
  const x = some<unknown>();
  type.assert(x, User, (_, issue) => issue.message);
  typeOf(x).is<{ id: number }>();
}
{
  const x = some<Circle | Square>();
  type.not.assert(x, { kind: 'circle' });
  typeOf(x).is<Square>();
}
{
  const x = some<string | number>();
  type.assert.not.integer(x);
  typeOf(x).is<string | number>();
}

typeOf(type.ensure.integer(input)).is<number>();
typeOf(type.ensure.exist(mixed)).is<string | number>();
typeOf(type.ensure.array(some<readonly Date[] | string>())).is<readonly Date[]>();
typeOf(type.collapse.string(mixed)).is<string | undefined>();
typeOf(type.assert.collapse.string(mixed)).is<string>();
typeOf(type.validate.maybe.string(input)).is<Validated<string | null | undefined>>();
typeOf(type.ensure(input, User, 'No user')).is<{ id: number }>();
typeOf(type.arrayof.ensure(input, User)).is<{ id: number }[]>();
typeOf(type.collapse(input, [String])).is<string[] | undefined>();
typeOf(type.assert.collapse(input, Date)).is<Date>();
typeOf(type.validate(input, User)).is<Validated<{ id: number }>>();

typeOf(type(input).string).is<boolean>();
typeOf(type(input).not.arrayof.min(3)).is<boolean>();
typeOf(type(input).assert.string).is<true>();
typeOf(type(input).ensure.integer).is<number>();
typeOf(type(input).arrayof.ensure.matches(User)).is<{ id: number }[]>();
typeOf(type(input).named('port').message('No port').ensure.range(1, 9)).is<number>();
typeOf(type(input).ensure.named('port').integer).is<number>();
typeOf(type(mixed).ensure.not.string).is<number | undefined>();
typeOf(type(some<Circle>()).ensure.where(Object, (c) => c.radius > 1)).is<Circle>();
typeOf(type(mixed, null).collapse.number).is<number | undefined>();
typeOf(type(mixed, null).collapse.assert.exist).is<string | number>();
typeOf(type(input).validate.shape({ a: String })).is<Validated<{ a: string }>>();

// @ts-expect-error -- two outcomes
type.ensure.assert;
// @ts-expect-error -- two outcomes
type(input).validate.collapse;
// @ts-expect-error -- one outcome twice
type(input).assert.not.assert;
// @ts-expect-error -- several values
type(input, input).ensure;
// @ts-expect-error -- several values
type(input, input).validate;
// @ts-expect-error -- would run no check
type.assert.instanceof(Date);
// @ts-expect-error -- would run no check
type.assert.arrayof(User);
// @ts-expect-error -- no spec
type.assert(input);
// @ts-expect-error -- throws nothing to put a message in
type.validate(input, User, 'No user');
// @ts-expect-error -- a wrapper on an inspector is not callable
type(input).arrayof(User);
// @ts-expect-error -- nor is an outcome
type(input).ensure(input, User);
