import * as v from 'valibot';
import { INPUTS, KINDS } from '../inputs.js';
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

export function keptChain() {
  shape();
  const values = INPUTS.mixed().slice(0, 100);
  for (let n = 1; n <= 10; n++) {
    const schemas = [
      v.pipe(v.string(), v.minLength(n), v.maxLength(n + 10)),
      v.pipe(v.number(), v.gtValue(0), v.ltValue(n * 10)),
      v.pipe(v.number(), v.integer(), v.minValue(-n), v.multipleOf(n)),
      v.pipe(v.array(v.any()), v.minLength(1), v.maxLength(n * 2)),
    ];
    for (const schema of schemas) for (const x of values) v.is(schema, x);
  }
  const Port = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535));
  return (x) => v.is(Port, x);
}
