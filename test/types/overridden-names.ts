// A name that came after the first release is the user's, if they have taken it.
import { createType, type BuiltGuard, type Guard, type Plugin, type Type } from 'typeglass';
import { some, typeOf } from './expect.js';

const input = some<unknown>();

const t = createType()
  .extend('text', Number)
  .extend('by', Date)
  .extendfn('above', (word: string) => type_.where(String, (s) => s > word))
  .extendfn('enum', (...words: string[]) => type_.oneof(...words))
  .modify('below', (test) => test)
  .modify('rest', (test) => test);
declare const type_: Type;

typeOf(t(input).text).is<boolean>();
typeOf(t(input).ensure.optional.text).is<number | undefined>();
typeOf(t.ensure(input, { n: t.text })).is<{ n: number }>();
typeOf(t(input).by).is<boolean>();
typeOf(t(input).assert.by).is<true>();
typeOf(t(input).ensure.above('a')).is<string>();
typeOf(t(input).ensure.enum('a', 'b')).is<string>();
typeOf(t(input).below.string).is<boolean>();
typeOf(t.ensure(input, { a: t.rest.number })).is<{ a: unknown }>();
typeOf(t.ensure(input, t.tuple(t.rest.number))).is<[unknown]>();
// @ts-expect-error -- the built-in is gone
t.above(1);
// @ts-expect-error -- the built-in is gone
t.text(1, 2);

// It is still a `Type`, and the other instances keep the built-ins.
t satisfies Type;
typeOf(createType()(input).ensure.text(1)).is<string>();

const words: Plugin<{ text: Guard<string[]> }> = (base) => base.extend('text', [String]);
typeOf(createType().use(words).ensure.text(input)).is<string[]>();
// A plugin does not replace what is there.
typeOf(t.use(words).ensure.text(input)).is<number>();

// So are the names of steps. The guards of that `type` still fit a plain annotation.
const own = createType()
  .extend('trim', /^\S.*\S$/)
  .extendfn('includes', (pattern: RegExp) => pattern);
typeOf(own.ensure(input, own.string.includes(/a/).min(1))).is<string>();
own.string.trim.includes(/a/).min(1);
typeOf(own(input).ensure.includes(/a/)).is<string>();
own.string.not.trim satisfies BuiltGuard<string>;
own.string satisfies typeof type_.string;
