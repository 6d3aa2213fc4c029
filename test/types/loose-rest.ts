// A loose shape whose members are not of the type that its other keys have.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { decoder, deepPartial, type, type Guard } from 'typeglass';
import { some, typeOf } from './expect.js';

const input = some<unknown>();
export const Scores = type.shape({ name: String, since: type.optional.date }).loose(Number);
const scores = type.ensure(input, Scores);
typeOf(scores.name).is<string>();
typeOf(scores.since).is<Date | undefined>();
typeOf(scores['maths'] ?? 0).is<number>();
typeOf(type.ensure(input, Scores.extend({ id: 1 }).omit('since')).name).is<string>();
typeOf(type.ensure(input, Scores.pick('name').strict())).is<{ name: string }>();
typeOf(type.ensure(input, deepPartial(Scores)).name).is<string | undefined>();

export const Decoded = decoder(Scores.extend({ year: type.string.default('2020') }));
typeOf(Decoded(input).year).is<string>();
typeOf(Decoded(input)['maths'] ?? 0).is<number>();
type Sent = StandardSchemaV1.InferInput<typeof Decoded>;
({ name: 'Ada', maths: 9 }) satisfies Sent;
// @ts-expect-error -- no member and no other key holds a boolean
({ name: 'Ada', maths: true }) satisfies Sent;

interface Folder {
  [child: string]: Folder | string;
  name: string;
}
decoder(deepPartial(some<Guard<Folder>>()))(input).name satisfies string | undefined;
