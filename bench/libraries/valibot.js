import * as v from 'valibot';
import { KINDS } from '../inputs.js';
import { shapeCheck } from '../shapes.js';

const words = { string: v.string(), number: v.number(), boolean: v.boolean(), object: v.object };

export const shape = () => shapeCheck(words, (schema) => (x) => v.is(schema, x));

export const validate = () =>
  shapeCheck(words, (schema) => (x) => v.safeParse(schema, x).issues?.[0].path.length ?? 0);

export function union200() {
  shape();
  const branch = (kind) =>
    v.object({ kind: v.literal(kind), amount: v.number(), note: v.string() });
  const schema = v.variant('kind', KINDS.map(branch));
  return (x) => v.is(schema, x);
}
