// The steps that only a decoder gives their full meaning, and the types on both sides of them.
import { compile, decoder, deepPartial, deepStrict, toJSONSchema, type } from 'typeglass';
import type { Decoder, Guard, Infer } from 'typeglass';
import { email } from 'typeglass/formats';
import { same, some, typeOf } from './expect.js';

declare function sent<Input>(decoder: { '~standard': { types?: { input: Input } } }): Input;
const input = some<unknown>();

export const Size = type.string.transform((text) => text.length);
export const Signup = decoder(
  {
    email: email.trim().lowercase(),
    age: type.integer.min(18).optional(),
    address: type.shape({ city: String, country: type.string.default('NO') }),
    tags: type.string.transform((text) => text.split(',')),
    at: type.date.default(() => new Date()),
    agrees: Boolean,
    picks: [Number],
  },
  { from: 'form' },
);
typeOf(Signup(input)).is<{
  email: string;
  age?: number | undefined;
  address: { city: string; country: string };
  tags: string[];
  at: Date;
  agrees: boolean;
  picks: number[];
}>();
typeOf(sent(Signup)).is<{
  email: string;
  age?: number | string | undefined;
  address: { city: string; country?: string | undefined };
  tags: string;
  at?: Date | string | undefined;
  agrees?: boolean | string | undefined;
  picks?: (number | string)[] | string | undefined;
}>();

// The input is what the decoder really takes.
typeOf(sent(decoder({ at: Date, n: Number, big: BigInt }))).is<{
  at: Date | string;
  n: number;
  big: bigint | string;
}>();
typeOf(sent(decoder({ n: type.integer.coerce().min(1) }))).is<{ n: number | string }>();
typeOf(decoder({ n: type.number.coerce().oneof(1, 2) })(input)).is<{ n: 1 | 2 }>();
typeOf(sent(decoder(type.integer.default(1)))).is<number | undefined>();
typeOf(decoder(type.optional.integer.default(1))(input)).is<number>();
decoder({ at: Date }) satisfies Decoder<{ at: Date }, { at: Date }>;
decoder({ at: Date }) satisfies Decoder<{ at: Date }>;
// @ts-expect-error -- it takes no number
decoder({ at: Date }) satisfies Decoder<{ at: Date }, { at: number }>;
interface Tree {
  at: Date;
  kids: Tree[];
}
const Tree: Guard<Tree> = type.shape({ at: Date, kids: [type.lazy(() => Tree)] });
typeOf(sent(decoder(Tree)).kids[0]?.kids[0]?.at ?? '').is<Date | string>();

// A default survives later steps, and counts only if it is surely there.
typeOf(sent(decoder({ n: type.integer.default(1).positive.max(9) }))).is<{
  n?: number | undefined;
}>();
typeOf(decoder({ n: type.optional.integer.meta({ default: 1 }).positive })(input).n).is<number>();
typeOf(decoder({ n: type.arrayof.integer.default([]).optional() })(input).n).is<number[]>();
const perhaps = some<string | undefined>();
type Unfilled = { dir?: string | undefined };
typeOf(decoder({ dir: type.optional.string.meta({ default: perhaps }) })({})).is<Unfilled>();
typeOf(decoder({ dir: type.optional.string.meta(some<{ default?: 'a' }>()) })({})).is<Unfilled>();
typeOf(decoder({ dir: type.optional.string.default(perhaps) })({})).is<Unfilled>();
typeOf(decoder({ dir: type.optional.string.default(() => perhaps) })({})).is<Unfilled>();
typeOf(decoder({ dir: type.optional.string.default('a').default(undefined) })({})).is<Unfilled>();
typeOf(decoder({ role: type.oneof('a', 'b').default('a') })({}).role).is<'a' | 'b'>();
typeOf(
  decoder({
    role: type
      .oneof('a', 'b')
      .optional()
      .default(() => 'a'),
  })({}).role,
).is<'a' | 'b'>();
const Db = type.shape({ host: type.string.default('localhost'), size: Size.default(0) });
typeOf(decoder({ db: Db.default({}) })({})).is<{ db: { host: string; size: number } }>();
Db.default({ size: 'text' });
// @ts-expect-error -- the default of a shape is decoded, so it holds inputs
Db.default({ size: 1 });
// @ts-expect-error -- after a transform, the default is an output
Size.default('text');
// @ts-expect-error -- not a number
type.integer.default(() => '1');
// @ts-expect-error -- a default is never read from text
type.integer.coerce().default('1');

// A transform, at any depth and through the shape methods.
same<Infer<typeof Size>, number>();
typeOf(decoder(Size.transform(String).nullable())(input)).is<string | null>();
typeOf(decoder({ n: type.optional.string.transform((s) => s.length) })(input)).is<{
  n?: number | undefined;
}>();
typeOf(decoder({ s: type.string.default('').transform((s) => s || undefined) })(input).s).is<
  string | undefined
>();
export const Row = type.shape({ id: Number, size: Size });
type In = { id: number; size: string };
type Out = { id: number; size: number };
typeOf(sent(decoder(type.arrayof(Row).min(1)))).is<In[]>();
typeOf(decoder(type.record(String, type.tuple(Row)))(input)).is<Record<string, [Out]>>();
typeOf(sent(decoder(Row.or(null)))).is<In | null>();
typeOf(sent(decoder(Row.where((row) => row.size > 1).optional()))).is<In | undefined>();
typeOf(sent(decoder(Row.omit('id').extend({ b: Size })))).is<{ size: string; b: string }>();
typeOf(sent(decoder(Row.partial().required().strict()))).is<In>();
typeOf(decoder(Row.pick('size').partial())(input)).is<{ size?: number | undefined }>();
typeOf(decoder(Row.members.size)(input)).is<number>();
typeOf(decoder(Row.transform((row) => row.size + row.id))(input)).is<number>();
typeOf(sent(decoder(Row.transform((row) => row.size)))).is<In>();
typeOf(decoder(Row.and({ more: Size }))(input).more).is<number>();
typeOf(sent(decoder(Row.and({ more: Size }))).more).is<string>();
typeOf(sent(decoder(deepStrict(Row)))).is<In>();
toJSONSchema(decoder(Row));
// @ts-expect-error -- only a few steps follow a transform
Size.min(1);

// A decoder as a member.
const Page = decoder({ n: Number }, { from: 'text' });
export const Outer = decoder({ page: Page, pages: [Page] });
typeOf(Outer(input)).is<{ page: { n: number }; pages: { n: number }[] }>();
typeOf(sent(Outer).page).is<{ n: number | string }>();
typeOf(compile(Outer)).is<typeof Outer>();

// A recursive spec that converts is annotated as a decoder.
interface Folder {
  size: number;
  kids: Folder[];
}
const Folder: Decoder<Folder> = decoder({ size: Size, kids: [type.lazy(() => Folder)] });
typeOf(Folder(input)).is<Folder>();

// A check cannot convert.
// @ts-expect-error -- a transform
Size(input);
// @ts-expect-error -- in a shape
Row(input);
// @ts-expect-error -- under a wrapper and steps
type.arrayof(Row).min(1).optional()(input);
// @ts-expect-error -- in a union
type.or(String, [Size])(input);
// @ts-expect-error -- under not
type.not(Row)(input);
// @ts-expect-error -- in a tuple
type.tuple(Size)(input);
// @ts-expect-error -- in a Map
type.mapof(String, Size)(input);
// @ts-expect-error -- behind lazy
type.lazy(() => Row)(input);
// @ts-expect-error -- for the other keys
type.shape({}).loose(Size)(input);
// @ts-expect-error -- assert
type.assert(some<unknown>(), { size: Size });
// @ts-expect-error -- ensure
type.ensure(input, Page);
// @ts-expect-error -- validate
type.validate(input, Row.partial());
// @ts-expect-error -- an inspector
type(input).matches(Row);
// @ts-expect-error -- compile
compile(Row);
Row.omit('size')(input);
type.shape({ n: type.integer.coerce(), s: type.string.trim() })(input);

// Loose shapes.
export const Open = type.shape({ id: Number, note: type.optional.string }).loose();
typeOf(type.ensure(input, Open)).is<{
  [key: string]: unknown;
  id: number;
  note?: string | undefined;
}>();
typeOf(type.ensure(input, Open.pick('id').extend({ a: 1 }))).is<{
  [key: string]: unknown;
  id: number;
  a: 1;
}>();
typeOf(type.ensure(input, Open.omit('note').partial().required().strict())).is<{ id: number }>();
typeOf(type.ensure(input, type.shape({ a: 1 }).extend(Open))['other']).is<unknown>();
typeOf(type.ensure(input, Open.pick('id').loose(Number))).is<{
  [key: string]: number;
  id: number;
}>();
typeOf(decoder(type.shape({ n: type.number.default(1) }).loose(Size))(input)).is<{
  [key: string]: number;
  n: number;
}>();
// @ts-expect-error -- not a declared key
Open.pick('other');

// Members.
const Person = type.shape({ name: String, age: type.optional.integer.default(1) });
export const { members } = Person;
typeOf(type.ensure(input, members.name.min(1))).is<string>();
typeOf(type.ensure(input, { age: members.age })).is<{ age?: number | undefined }>();
typeOf(decoder({ age: members.age })(input)).is<{ age: number }>();
// @ts-expect-error -- no such member
Open.members.other;

// deepPartial.
export const Patch = deepPartial({
  db: { port: type.integer.default(1) },
  rows: [{ at: Date }],
  figure: type.or({ kind: 'circle', radius: Number }, { kind: 'square', side: Number }),
});
typeOf(decoder(Patch)(input)).is<{
  db?: { port?: number | undefined } | undefined;
  rows?: { at?: Date | undefined }[] | undefined;
  figure?:
    | { kind: 'circle'; radius?: number | undefined }
    | { kind: 'square'; side?: number | undefined }
    | undefined;
}>();
typeOf(type.ensure(input, deepPartial(Person).pick('name'))).is<{ name?: string | undefined }>();
typeOf(type.ensure(input, deepPartial(Tree)).kids?.[0]?.at).is<Date | undefined>();
typeOf(sent(decoder(deepPartial([Row])))).is<
  { id?: number | undefined; size?: string | undefined }[]
>();
