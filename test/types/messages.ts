import { compile, decoder, type, withJSONSchema, type Infer } from 'typeglass';
import { de, en, fieldErrors, withMessages, type Messages } from 'typeglass/messages';
import { z } from 'zod';
import { same, some, typeOf } from './expect.js';

const input = some<unknown>();

// A guard or a decoder keeps its type.
const User = type.shape({ name: type.string.min(1), age: type.optional.integer });
export const English = withMessages(User, en);
typeOf(English).is<typeof User>();
const Query = withJSONSchema(decoder({ page: type.integer.default(1) }, { from: 'text' }));
export const GermanQuery = withMessages(Query, de);
typeOf(GermanQuery).is<typeof Query>();
typeOf(compile(GermanQuery)(input).page).is<number>();

// Any other spec gives its guard.
export const Point = withMessages({ x: Number, kind: 'point' }, en);
same<Infer<typeof Point>, { x: number; kind: 'point' }>();
if (Point(input)) typeOf(input.x).is<number>();
export const Foreign = withMessages(z.string(), en);
same<Infer<typeof Foreign>, string>();

// Each entry knows its arguments, and a user's test may be a key.
withMessages(User, {
  ...de,
  missing: 'Bitte ausfüllen',
  min: (issue) => `Ab ${issue.args[0]}`,
  range: ({ args }) => (typeOf(args[1]).is<number | bigint | Date>(), ''),
  text: ({ args: [low, high] }) => (typeOf(high).is<number | undefined>(), low.toFixed()),
  startsWith: ({ args }) => args[0].toUpperCase(),
  matches: ({ args }) => args[0].source,
  max: (issue) => `${de.max(issue)}!`,
  slug: 'Nur Buchstaben',
  divisibleBy: ({ test, args }) => `${test.length} ${args[0]}`,
});
export const spread = { ...en, invalid: 'No' };
export const partial: Messages = { invalid: ({ path }) => path.join('.') };
withMessages(User, spread);
withMessages(User, some<boolean>() ? en : partial);
withMessages(User, some<Record<string, string>>());

// @ts-expect-error -- min has one argument
withMessages(User, { min: ({ args }) => `${args[1]}` });
// @ts-expect-error -- an entry is text, or gives text
withMessages(User, { min: 5 });
// @ts-expect-error -- a table is no name
withMessages(User, 'de');
// @ts-expect-error -- undefined is no spec
withMessages(undefined, en);

const result = GermanQuery.validate(input);
if (!result.ok) typeOf(fieldErrors(result.issues)).is<Record<string, string[]>>();
fieldErrors(English['~standard'].validate(input).issues ?? []);
