import * as v from 'valibot';
import { shapeCheck } from '../shapes.js';

const words = { string: v.string(), number: v.number(), boolean: v.boolean(), object: v.object };

export const shape = () => shapeCheck(words, (schema) => (x) => v.is(schema, x));

export const validate = () =>
  shapeCheck(words, (schema) => (x) => v.safeParse(schema, x).issues?.[0].path.length ?? 0);
