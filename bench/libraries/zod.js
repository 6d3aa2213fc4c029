import * as z from 'zod';
import { KINDS } from '../inputs.js';
import { shapeCheck } from '../shapes.js';

const words = { string: z.string(), number: z.number(), boolean: z.boolean(), object: z.object };

const check = (schema) => (x) => schema.validate(x);
const firstPath = (schema) => (x) => schema.safeParse(x).error?.issues[0].path.length ?? 0;
const compiledTo = (finish) => (schema) => finish(z.compile(schema, { strict: true }));

export function shape() {
  z.config({ jitless: true });
  return shapeCheck(words, check);
}

export const compiled = () => shapeCheck(words, compiledTo(check));
export const compiledStrict = () =>
  shapeCheck({ ...words, object: z.strictObject }, compiledTo(check));
export const validate = () => shapeCheck(words, firstPath);

export function union200() {
  shapeCheck(words, check);
  const branch = (kind) =>
    z.object({ kind: z.literal(kind), amount: z.number(), note: z.string() });
  return check(z.discriminatedUnion('kind', KINDS.map(branch)));
}
