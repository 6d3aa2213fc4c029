// A program that declared these names before typeglass had them. Merging is global, so this is
// compiled apart from the other type tests.
import { createType, parse, type, typecase, type Guard, type Infer, type Type } from 'typeglass';
import type { BuiltGuard } from 'typeglass';
import { formats } from 'typeglass/formats';
import { same, some, typeOf } from '../expect.js';

declare module 'typeglass' {
  interface Tests {
    text: Guard<string[]>;
    above(word: string): Guard<string>;
    below: 'wrapper';
    enum<T>(...values: T[]): Guard<T>;
    rest: Guard<null, null>;
    by(step: number): Guard<number>;
    email: Guard<{ to: string }>;
    multipleOf(of: string): Guard<string>;
    includes(element: number): Guard<number[]>;
    trim: Guard<string>;
    describe: Guard<string>;
    default: Guard<number>;
    loose: Guard<{ loose: true }>;
    slug: Guard<Slug>;
    members: Guard<unknown>;
    required: Guard<NonNullable<unknown>>;
  }
}

type Slug = string & { readonly brand: 'slug' };

const input = some<unknown>();

type.extend('text', [String]).extendfn('by', (step: number) => type.min(step));
typeOf(type(input).text).is<boolean>();
typeOf(type(input).ensure.optional.text).is<string[] | undefined>();
typeOf(type.ensure(input, { a: type.text, b: type.rest })).is<{ a: string[]; b: null }>();
typeOf(type(input).ensure.above('a')).is<string>();
typeOf(type(input).below.string).is<boolean>();
typeOf(type.ensure(input, type.enum(new Date()))).is<Date>();
typeOf(type(input).by(2)).is<boolean>();
typeOf(typecase()(input).by(2)).is<number>();
typeOf(type.use(formats).ensure.email(input)).is<{ to: string }>();
typeOf(type.use(formats).ensure.uuid(input)).is<string>();
export const parsed = parse('text[]');
same<Infer<typeof parsed>, string[][]>();
createType().extend('port', Number) satisfies Type;
{
  const x = some<unknown>();
  type.assert.text(x);
  typeOf(x).is<string[]>();
}
// @ts-expect-error -- the built-in is gone
type.above(1);
// @ts-expect-error -- the built-in is gone
type(input).by('kind', {});
// @ts-expect-error -- the built-in is gone
type.rest.number;

// They are steps too, and replace a built-in step of the same name.
typeOf(type.ensure(input, type.string.min(1).slug)).is<Slug>();
typeOf(type.ensure(input, type.optional.string.trim.describe.not.slug)).is<string | undefined>();
typeOf(type.ensure(input, type.string.multipleOf('ab').above('a'))).is<string>();
typeOf(type.ensure(input, type.integer.default.by(2))).is<number>();
typeOf(type.ensure(input, type.shape({ a: 1 }).loose)).is<{ a: 1 }>();
typeOf(type.ensure.string.slug(input)).is<Slug>();
typeOf(type(input).ensure.multipleOf('ab')).is<string>();
type.arrayof(Number).includes(1);
type.string.trim satisfies BuiltGuard<string>;
{
  const x = some<unknown>();
  type.assert.string.not.empty.slug(x);
  typeOf(x).is<Slug>();
}
// @ts-expect-error -- the built-in is gone
type.string.trim();
// @ts-expect-error -- the built-in is gone
type.arrayof(String).includes('a');
// @ts-expect-error -- no number is a slug
type.number.slug;

// A shape keeps the methods that it has always had.
typeOf(type.ensure(input, type.shape({ a: type.optional(1) }).required())).is<{ a: 1 }>();
type.shape({ a: 1 }) satisfies BuiltGuard;
type.shape({ a: 1 }).members(input);
type.string.required.min(1);

// A guard whose step was replaced still fits an annotation of a wider type.
[type.string, type.integer, type.arrayof.number] satisfies BuiltGuard[];
[type.string, type.arrayof.number] satisfies BuiltGuard<string | unknown[]>[];
export const widened = <T extends string>(guard: BuiltGuard<T>): BuiltGuard<string> => guard;
typeOf(some<unknown[]>().filter(type.string.describe)[0].length).is<number>();
