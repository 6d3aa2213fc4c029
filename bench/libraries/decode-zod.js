import * as z from 'zod';
import { decoding } from './decode-shape.js';

const words = { string: z.string(), number: z.number(), boolean: z.boolean(), object: z.object };

export const decode = () => decoding(words, (schema) => (x) => schema.parse(x));
