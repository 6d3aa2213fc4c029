import { shapeCheck } from '../shapes.js';

/** The answer is the new value itself, so every library must drop the same unknown keys. */
export const decoding = (words, parserOf) =>
  shapeCheck(words, (schema) => {
    const parse = parserOf(schema);
    return (x) => {
      try {
        return parse(x);
      } catch {
        return false;
      }
    };
  });
