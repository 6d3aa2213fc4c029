import { createType, parse, type, type Guard, type Infer, type Plugin, type Type } from 'typeglass';
import type { BuiltGuard } from 'typeglass';
import { same, some, typeOf } from './expect.js';

const input = some<unknown>();

// Through the result.
const t = createType()
  .extend('three', (v): v is 3 => v === 3, 'Expected three')
  .extend('comment', type.optional.string)
  .extendfn(
    'longer',
    (n: number) => type.where(String, (s) => s.length > n),
    (_, n) => n.toFixed(),
  )
  .modify('trimmed', (test) => (v) => typeof v === 'string' && test(v.trim()));

typeOf(t.three).is<BuiltGuard<3, 3>>();
typeOf(t(input).ensure.arrayof.three).is<3[]>();
typeOf(t(input).ensure.maybe.longer(2)).is<string | null | undefined>();
typeOf(t(input).some('three', 'string')).is<boolean>();
typeOf(t(input).not.trimmed.empty).is<boolean>();
typeOf(t.ensure(input, { a: t.comment })).is<{ a?: string | undefined }>();
typeOf(t.ensure(input, parse('three[]', { type: t }))).is<3[]>();
{
  // The wrapper decides what the rest of the chain is given, so ' ' may be empty.
  const x = some<string | null>();
  if (t.trimmed.empty(x)) typeOf(x).is<string | null>();
  else typeOf(x).is<string | null>();
}
t satisfies Type;
// @ts-expect-error -- another instance
type.three;
// @ts-expect-error -- an argument of the wrong type
t.not.longer('2');
// @ts-expect-error -- would run no check
t.assert.longer(2);
// @ts-expect-error -- a built-in name
t.extend('string', String);
// @ts-expect-error -- a reserved name
t.extend('value', String);
// @ts-expect-error -- an unfinished chain
t.extend('later', t.trimmed);
// @ts-expect-error -- a name from a variable types nothing
t.extend(some<string>(), String).whatever;

// Through a plugin.
const hex: Plugin<{ hex: Guard<string> }> = (base) => base.extend('hex', /^[\da-f]+$/);
const quiet: Plugin = (base) => void base.extend('quiet', String);
const used = t
  .use(hex)
  .use(quiet)
  .use((base) => base.extend('flag', Boolean));
typeOf(used.ensure.hex(input)).is<string>();
typeOf(used.ensure.flag(input)).is<boolean>();
typeOf(used.ensure.three(input)).is<3>();
// @ts-expect-error -- the plugin does not add what it says
export const idle: Plugin<{ hex: Guard<string> }> = (base) => base;

// By merging.
declare module 'typeglass' {
  interface Tests {
    port: Guard<number>;
    divisibleBy(n: number): Guard<number>;
    lowered: 'wrapper';
    objectTemporalInstant: Guard<{ epochMilliseconds: number }>;
  }
}
type.extend('port', type.range(1, 65535));
typeOf(type.port).is<BuiltGuard<number>>();
typeOf(type(input).ensure.optional.port).is<number | undefined>();
typeOf(type(input).ensure.arrayof.divisibleBy(3)).is<number[]>();
typeOf(type(input).lowered.oneof('a')).is<boolean>();
typeOf(type(input).is === 'objectTemporalInstant').is<boolean>();
export const parsed = parse('?port');
same<Infer<typeof parsed>, number | null | undefined>();
{
  const x = some<unknown>();
  type.assert.port(x);
  typeOf(x).is<number>();
}
