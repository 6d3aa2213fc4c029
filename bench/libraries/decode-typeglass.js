import { decoder, type } from '../../dist/node.mjs';
import { decoding } from './decode-shape.js';

const words = { string: String, number: Number, boolean: Boolean, object: type.shape };

export const decode = () => decoding(words, decoder);
