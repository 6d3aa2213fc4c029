import * as v from 'valibot';
import { decoding } from './decode-shape.js';

const words = { string: v.string(), number: v.number(), boolean: v.boolean(), object: v.object };

export const decode = () => decoding(words, (schema) => (x) => v.parse(schema, x));
