// Steps on a guard: which are offered, what they give, and how the result narrows.
import { createType, type, type BuiltGuard, type Guard, type Infer, type Shape } from 'typeglass';
import { email, formats } from 'typeglass/formats';
import { same, some, typeOf, type Circle, type Person, type Square } from './expect.js';

declare function inferred<S>(spec: S): Infer<S>;
const input = some<unknown>();

export const Port = type.integer.range(1, 65535);
export const User = type.shape({
  name: type.string.min(1).message('Enter your name').max(64).message('Too long'),
  age: type.optional.integer.positive,
  tags: type.arrayof(String).max(5),
  mail: email.max(100).optional(),
  nick: type.nullable.string.not.blank,
  bio: type.string.nullable().optional().max(500),
  site: type.string.optional().nullable(),
  exact: type.exactOptional.string.min(1),
  sure: type.maybe.string.exist,
});
same<
  Infer<typeof User>,
  {
    name: string;
    age?: number | undefined;
    tags: string[];
    mail?: string | undefined;
    nick: string | null;
    bio?: string | null | undefined;
    site?: string | null | undefined;
    exact?: string;
    sure: string;
  }
>();

typeOf(Port).is<BuiltGuard<number>>();
typeOf(inferred(type.bigint.min(1n).multipleOf(2n).below(9n))).is<bigint>();
typeOf(inferred(type.date.above(new Date(0)).max(new Date()))).is<Date>();
typeOf(inferred(type.string.startsWith('a').endsWith('z').includes('m').text(3))).is<string>();
typeOf(inferred(type.setof(Number).min(1).includes(1).lengthof(1, 2))).is<Set<number>>();
typeOf(inferred(type.mapof(String, Number).not.empty.max(3))).is<Map<string, number>>();
typeOf(inferred(type.boolean.true)).is<true>();
typeOf(inferred(type.string.oneof('a', 'b'))).is<'a' | 'b'>();
typeOf(inferred(type.optional.string.enum(['a', 'b']))).is<'a' | 'b' | undefined>();
typeOf(inferred(type.oneof('a', 'b').not.oneof('a'))).is<'b'>();
typeOf(inferred(type.string.matches(/a/).not.matches(/b/))).is<string>();
typeOf(inferred(type.error.instanceof(RangeError))).is<RangeError>();
typeOf(inferred(type.error.has('code')).code).is<unknown>();
typeOf(inferred(type.integer.or('auto', null))).is<number | 'auto' | null>();
typeOf(inferred(type.shape({ a: 1 }).and({ b: 2 }))).is<{ a: 1 } & { b: 2 }>();
typeOf(inferred(type.string.where((s): s is `#${string}` => s[0] === '#'))).is<`#${string}`>();
typeOf(inferred(type.or(String, [String]).not.empty)).is<string | string[]>();

type Id = string & { readonly brand: 'id' };
typeOf(inferred(some<BuiltGuard<Id>>().min(1).not.blank)).is<Id>();

// The same tests on every chain.
typeOf(inferred(type.multipleOf(5))).is<number>();
typeOf(inferred(type.multipleOf(5n))).is<bigint>();
typeOf(inferred(type.optional.startsWith('a'))).is<string | undefined>();
typeOf(type(input).ensure.arrayof.endsWith('a')).is<string[]>();
typeOf(type(some<string[] | number>()).ensure.includes('a')).is<string[]>();
typeOf(type(input).not.includes(1)).is<boolean>();

// A step goes under a leading wrapper, so the predicate does not see what that lets through.
type.maybe.string.where((text) => (typeOf(text).is<string>(), true));
type.or(String, null).where((text) => (typeOf(text).is<string | null>(), true));
typeOf(inferred({ a: type.optional.string.or(Number).and(type.truthy) })).is<{
  a?: string | number | undefined;
}>();

// Only the steps that suit the kind.
// @ts-expect-error -- no string is positive
type.string.positive;
// @ts-expect-error -- nor after not
type.string.not.positive;
// @ts-expect-error -- a number has no text
type.number.startsWith('1');
// @ts-expect-error -- nor can it be trimmed
type.number.trim();
// @ts-expect-error -- a string is text already
type.string.coerce();
// @ts-expect-error -- a bound of another kind
type.number.min(1n);
// @ts-expect-error -- above bounds only the value itself
type.string.above(1);
// @ts-expect-error -- the length or the value?
type.or(String, Number).min(1);
// @ts-expect-error -- an object has no min
User.min(1);
// @ts-expect-error -- a kind is no step
type.any.string;
// @ts-expect-error -- nor is an outcome
type.string.assert;
// @ts-expect-error -- the array or its elements?
type.arrayof.integer.min(1);
// @ts-expect-error -- a note does not settle that
type.optional.arrayof.integer.message('Numbers').nullable().max(1);
// @ts-expect-error -- the list must be spread
type.string.not.oneof(['root']);
// @ts-expect-error -- not needs its test
type.shape({ a: type.string.not });
// @ts-expect-error -- a step that is left uncalled
type.shape({ a: type.string.min });
// @ts-expect-error -- nor one without arguments
type.shape({ a: type.string.trim });
// @ts-expect-error -- nor default
type.shape({ a: type.string.default });
// @ts-expect-error -- an inspector's test gives a plain result
type(input).assert.integer.positive;
type.arrayof.integer.where((list) => list.length > 1).max(9);
type.optional.arrayof(String).min(1);

// Both branches.
{
  const x = some<string | number>();
  if (type.string.min(1)(x)) x.toUpperCase();
  else typeOf(x).is<string | number>();
}
{
  const x = some<string | number | null | undefined>();
  if (type.maybe.string.min(1)(x)) x?.toUpperCase();
  else typeOf(x).is<string | number>();
}
{
  const x = some<string | null>();
  if (!type.or(String, null).not.empty(x)) typeOf(x).is<string | null>();
  if (!type.nullable.string.exist(x)) typeOf(x).is<null>();
  if (!type.string.optional().nullable()(x)) typeOf(x).is<never>();
}
{
  const x = some<'a' | 'b' | 1>();
  if (type.string.oneof('a', 1)(x)) typeOf(x).is<'a'>();
  else typeOf(x).is<'b' | 1>();
}
{
  const x = some<'a' | 'b'>();
  if (!type.string.min(2).oneof('a')(x)) typeOf(x).is<'a' | 'b'>();
}
{
  const x = some<Circle | Square>();
  const isCircle = type.shape({ kind: 'circle' });
  if (!isCircle.where(() => false)(x)) typeOf(x).is<Circle | Square>();
  if (!isCircle.and({ radius: Number })(x)) typeOf(x).is<Square>();
  if (!isCircle.loose()(x)) typeOf(x).is<Square>();
  if (!isCircle.loose(String)(x)) typeOf(x).is<Circle | Square>();
  if (!isCircle.or({ kind: 'square' })(x)) typeOf(x).is<never>();
}

{
  const x = some<string | undefined>();
  if (!type.exactOptional.any.truthy(x)) typeOf(x).is<string | undefined>();
}

// An annotation may hide a leading wrapper, so undefined stays possible.
typeOf(inferred(some<BuiltGuard<string | undefined>>().oneof('a'))).is<'a' | undefined>();

// An outcome, and several tests.
typeOf(type.ensure.integer.positive(input)).is<number>();
typeOf(type.ensure.optional.string.not.blank(input)).is<string | undefined>();
typeOf(type.collapse.boolean.true(input)).is<true | undefined>();
{
  const name = some<string | null>();
  type.assert.string.not.empty(name);
  typeOf(name).is<string>();
}
{
  const x = some<unknown>();
  type.assert(x, type.integer.min(1).max(65535), { name: 'port', message: (_, it) => it.message });
  typeOf(x).is<number>();
}
typeOf(type.ensure(input, Port, { name: 'port' })).is<number>();
// @ts-expect-error -- would run no check
type.assert.integer.min(1);
// @ts-expect-error -- the array or its elements?
type.assert.arrayof.string.not.empty(input);
// @ts-expect-error -- no string is positive
type.ensure.string.positive(input);

// Rules across fields.
const Signup = type.shape({ password: String, again: String, rows: [{ sku: String }] });
Signup.where((form) => form.password === form.again, { keys: ['password', 'again'] });
Signup.where((form) => form.rows.length > 0, { path: (form) => ['rows', form.rows.length] });
type.where(Signup, (form) => (typeOf(form).is<{ again: string }>(), true), { keys: ['again'] });
// @ts-expect-error -- rows may not have passed
Signup.where((form) => form.rows.length > 0, { keys: ['password'] });
// @ts-expect-error -- no such key
Signup.where(() => true, { keys: ['pasword'] });

// Notes keep a shape's methods, and other steps do not.
Signup.describe('A form').expecting('a form').message('No form').meta({ readOnly: true }).partial();
// @ts-expect-error -- no longer a shape
Signup.optional().partial();

// A guard of a narrower type fits an annotation, whatever steps each offers.
[type.string, type.optional.integer, type.null, type.exist, User, Port] satisfies Guard[];
[type.string.min(1), type.null, type.date, type.arrayof.string, User] satisfies BuiltGuard[];
[type.null, type.oneof('a'), type.nullable.string, type.or(String, null)] satisfies BuiltGuard<
  string | null
>[];
type.nullable.string satisfies BuiltGuard<string | null, string | null>;
type.arrayof.string satisfies BuiltGuard<string[]>;
type.arrayof(User) satisfies BuiltGuard<readonly unknown[]>;
[type.date, type.array, type.function, type.objectMap, User] satisfies BuiltGuard<object>[];
[type.string, type.number] satisfies BuiltGuard<string | number>[];
type.string satisfies BuiltGuard<NonNullable<unknown>>;
type.shape({ name: String, age: Number }) satisfies BuiltGuard<Person>;
User satisfies Shape;
export const widened = <T extends string>(guard: BuiltGuard<T>): BuiltGuard<string> => guard;
export const listOf = <T>(item: Guard<T>): BuiltGuard<T[]> => type.arrayof(item).min(1);
export const orAbsent = <T>(item: BuiltGuard<T>): Guard<T | undefined> => item.optional();
export const noted = <G extends BuiltGuard<number>>(guard: G): G => guard.meta({ default: 1 });
{
  let list = type.arrayof.integer;
  list = type.and(list, type.lengthof(1, 5));
  list(input);
}

// Tests from `extend`, and formats, are steps on the guards of that `type`.
const t = createType()
  .use(formats)
  .extend('slug', /^[a-z-]+$/)
  .extendfn('longer', (n: number) => type.string.min(n + 1));
export const Slug = t.optional.string.min(1).slug.not.email.longer(2).max(9);
typeOf(inferred({ a: Slug })).is<{ a?: string | undefined }>();
typeOf(inferred(t.email.slug)).is<string>();
typeOf(inferred(t.longer(1).uuid)).is<string>();
typeOf(t.ensure.string.slug(input)).is<string>();
t.string.slug satisfies BuiltGuard<string>;
// @ts-expect-error -- no number is a slug
t.number.slug;
// @ts-expect-error -- another instance
type.string.slug;
