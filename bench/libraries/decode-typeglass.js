import { compile, decoder, type } from '../subject.js';
import { decoding } from './decode-shape.js';
import { useOtherChains } from './typeglass.js';

const words = { string: String, number: Number, boolean: Boolean, object: type.shape };

const afterOtherChains = (parserOf) => () => {
  useOtherChains();
  return decoding(words, parserOf);
};

export const decode = afterOtherChains(decoder);
export const decodeCompiled = afterOtherChains((shape) => compile(decoder(shape)));
