// Text, exclusive bounds, enums, `rest`, number keys, messages and notes.
import { type, type Guard, type Infer, type Shape } from 'typeglass';
import { some, typeOf } from './expect.js';

declare function inferred<S>(spec: S): Infer<S>;
const input = some<unknown>();

typeOf(inferred(type.text(1, 64))).is<string>();
typeOf(inferred(type.optional.text(1))).is<string | undefined>();
typeOf(type(input).ensure.arrayof.text(1)).is<string[]>();
typeOf(type(input).not.text(1)).is<boolean>();
typeOf(inferred(type.and(String, type.lengthof(1, 5)))).is<string>();
typeOf(inferred(type.above(0))).is<number>();
typeOf(inferred(type.below(new Date()))).is<Date>();
typeOf(type(input).ensure.above(1n)).is<bigint>();
{
  const x = some<string | number>();
  if (!type.text(1)(x)) typeOf(x).is<string | number>();
  if (!type.above(1)(x)) typeOf(x).is<string | number>();
  if (!type.below(1)(x)) typeOf(x).is<string | number>();
  if (!type.lengthof(1, 2)(x)) typeOf(x).is<string | number>();
}
// @ts-expect-error -- no length
type.text();
// @ts-expect-error -- not a bound
type.above('a');
// @ts-expect-error -- would run no check
type.assert.text(1);

// enum.
enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
enum Level {
  Low,
  High,
}
const SIZES = ['S', 'M'] as const;
typeOf(inferred(type.enum(Role))).is<Role>();
typeOf(inferred(type.enum(Level))).is<Level>();
typeOf(inferred(type.enum({ a: 1, b: 'b' }))).is<1 | 'b'>();
typeOf(inferred(type.enum(SIZES))).is<'S' | 'M'>();
typeOf(inferred(type.enum(['a', null]))).is<'a' | null>();
typeOf(inferred(type.enum(new Set(SIZES)))).is<'S' | 'M'>();
typeOf(inferred(type.enum(some<string[]>()))).is<string>();
typeOf(type(input).ensure.optional.enum(Role)).is<Role | undefined>();
{
  const role = some<Role | null>();
  if (!type.enum(Role)(role)) typeOf(role).is<null>();
  const text = some<string>();
  if (type.enum(Role)(text)) text satisfies Role;
  else typeOf(text).is<string>();
  const n = some<number>();
  if (type.enum(Level)(n)) n satisfies Level;
  else typeOf(n).is<number>();
  const size = some<'S' | 'L'>();
  if (!type.enum(SIZES)(size)) typeOf(size).is<'L'>();
  // A Set, or an array of unknown length, need not hold all that its type allows.
  if (!type.enum(new Set(SIZES))(size)) typeOf(size).is<'S' | 'L'>();
  if (!type.enum(some<'S'[]>())(size)) typeOf(size).is<'S' | 'L'>();
}
// @ts-expect-error -- the values themselves
type.enum('a', 'b');

// rest.
typeOf(inferred(type.tuple(String, type.rest.number))).is<[string, ...number[]]>();
typeOf(inferred(type.tuple(type.rest({ a: 1 }), Date))).is<[...{ a: 1 }[], Date]>();
typeOf(inferred(type.tuple(1, type.rest.nullable.text(1), 2))).is<[1, ...(string | null)[], 2]>();
typeOf(inferred(type.tuple(type.optional(1), type.rest.string))).is<
  [(1 | undefined)?, ...string[]]
>();
typeOf(inferred(type.tuple(type.rest.number.message('Numbers')))).is<number[]>();
{
  const x = some<[string] | [string, 1, 2] | [string, ...number[]] | string[] | []>();
  if (!type.tuple(String, type.rest.number)(x)) typeOf(x).is<string[] | []>();
  const y = some<[1, 'a'] | [1] | null>();
  if (!type.tuple(type.rest.number, String)(y)) typeOf(y).is<[1] | null>();
  if (!type.tuple(type.rest.integer, String)(y)) typeOf(y).is<[1, 'a'] | [1] | null>();
}
// @ts-expect-error -- only in a tuple
type.shape({ a: type.rest.number });
// @ts-expect-error -- only in a tuple
type.arrayof(type.rest(Number));
// @ts-expect-error -- only in a tuple
type(input).rest;
// @ts-expect-error -- only first in its chain
type.optional.rest;

// Number keys.
typeOf(inferred(type.record(type.integer, String))).is<Record<number, string>>();
typeOf(inferred(type.record(type.oneof(1, 'a'), String))).is<{ 1?: string; a?: string }>();
typeOf(inferred(type.record(type.enum(Level), String))).is<{ 0?: string; 1?: string }>();
typeOf(inferred(type.record(type.numeric, String))).is<Record<string, string>>();

// Messages and notes give a guard of the same type.
const Name = type.text(1, 64);
const User = type.shape({ id: Number, name: Name, note: type.optional.string });
typeOf(Name.message('Enter your name')).is<typeof Name>();
typeOf(Name.meta({ title: 'Name', examples: ['Ada'] })).is<typeof Name>();
typeOf(User.message((_, issue) => issue.code).meta({ id: 'User' })).is<typeof User>();
typeOf(inferred(User.meta({ default: { id: 1, name: 'a' } }).pick('id'))).is<{ id: number }>();
typeOf(inferred(type.shape({ a: type.optional.string.message('Text') }))).is<{
  a?: string | undefined;
}>();
type.arrayof.string.meta({ default: SIZES });
type.string.message('Text') satisfies Guard<string, string>;
some<Shape<{ a: 1 }>>().message('An object');
// @ts-expect-error -- no such note
Name.meta({ descripton: 'Name' });
// @ts-expect-error -- a default of another type
Name.meta({ default: 1 });
// @ts-expect-error -- `Guard` may be the user's own
some<Guard<string>>().message('Text');

// A program may have put members of these names on a guard.
const labelled = Object.assign(type.min(1), { message: 'Too few', meta: 1 });
labelled.message satisfies string;
labelled.meta satisfies number;
typeOf(type.ensure(input, { n: labelled })).is<{ n: number }>();
interface Labelled extends Guard<number> {
  message: string;
}
labelled satisfies Labelled;
Name.message = Name.message.bind(Name);

// where.
const Form = type.where({ pin: String, again: String }, (form) => form.pin === form.again, {
  message: (form) => form.again,
  path: ['again'],
});
typeOf(inferred(Form)).is<{ pin: string; again: string }>();
// @ts-expect-error -- no such option
type.where(String, Boolean, { mesage: 'Text' });

// Shape methods.
const Stamped = type.shape({ at: Date, id: String });
typeOf(inferred(User.omit('note').extend(Stamped))).is<{ name: string; at: Date; id: string }>();
typeOf(inferred(Stamped.extend(type.shape({})))).is<{ at: Date; id: string }>();
typeOf(inferred(Stamped.partial('at'))).is<{ id: string; at?: Date | undefined }>();
typeOf(inferred(Stamped.partial().required('at'))).is<{ at: Date; id?: string | undefined }>();
typeOf(inferred(type.shape({ a: type.exactOptional.string }).omit())).is<{ a?: string }>();
{
  const x = some<{ at: Date; id: string; n: 1 } | null>();
  if (!Stamped.extend(type.shape({ n: Number }))(x)) typeOf(x).is<null>();
  if (!Stamped.extend(type.shape({ n: Number }).strict())(x)) x?.at;
  if (!Stamped.strict().extend(type.shape({ n: Number }))(x)) x?.at;
  const y = some<{ at?: Date; id: string } | null>();
  if (!Stamped.partial('at')(y)) typeOf(y).is<null>();
  if (!Stamped.partial('id')(y)) y?.at;
  if (!Stamped.partial(some<'at' | 'id'>())(y)) y?.at;
  if (!Stamped.partial().required('at')(y)) y?.at;
}
// @ts-expect-error -- no such key
Stamped.partial('name');
// @ts-expect-error -- no such key
Stamped.required('name');
// @ts-expect-error -- a guard that is no shape
Stamped.extend(type.string);
