// Matching and contracts only check, so they refuse a spec that only a decoder can run.
import { contract, decoder, match, type } from 'typeglass';
import { some } from './expect.js';

const input = some<unknown>();
const one = () => 1;
const Size = type.string.transform((text) => text.length);

// @ts-expect-error -- a transform
type(input).on(null, one, Size, one);
// @ts-expect-error -- inside a literal, with otherwise
match(input)({ size: Size }, one, one);
// @ts-expect-error -- a decoder
type(input).assert.on([decoder(Number)], one);
// @ts-expect-error -- an argument
contract({ args: [['size', Size]] }, one);
// @ts-expect-error -- the result
contract({ returns: Size }, one);

// A default is ignored by checks, and so is allowed.
type(input).on({ size: type.integer.default(1) }, one);
contract({ args: [type.integer.default(1)] }, one);
