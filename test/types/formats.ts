import { createType, type, type Infer } from 'typeglass';
import { email, formats, url } from 'typeglass/formats';
import { same, some, typeOf } from './expect.js';

const input = some<unknown>();

export const Contact = type.shape({
  to: email.message('Enter an address'),
  site: type.optional(url),
});
same<Infer<typeof Contact>, { to: string; site?: string | undefined }>();
export const noted = email.meta({ examples: ['ada@example.com'] });
export const addresses: string[] = some<unknown[]>().filter(email);

// A string may fail, so it stays in the false branch.
const id = some<string | number>();
if (email(id)) id.toUpperCase();
else typeOf(id).is<string | number>();

export const t = createType().use(formats);
typeOf(t(input).ensure.optional.uuid).is<string | undefined>();
typeOf(t(input).ensure.arrayof.isoDate).is<string[]>();
typeOf(t.ensure(input, t.hex.message('Not hexadecimal'))).is<string>();
// @ts-expect-error -- no such format
t(input).emial;
// @ts-expect-error -- the imported type has not been given them
type(input).email;

// A name that the user took first keeps its type.
export const own = createType()
  .extend('email', Number)
  .extendfn('hex', (digits: number) => type.text(digits, digits))
  .use(formats);
typeOf(own(input).ensure.email).is<number>();
typeOf(own(input).hex(6)).is<boolean>();
typeOf(own(input).ensure.url).is<string>();
