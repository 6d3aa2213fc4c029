// The formats that go with the library under test. The browser script has none of its own, so
// there they come from another copy of the package.
import { distFile, type } from './typeglass.js';

const build = process.env.TYPEGLASS_BUILD;
const file = build
  ? distFile(build === 'node.mjs' ? 'formats.mjs' : 'formats.js')
  : new URL('../../src/formats/index.ts', import.meta.url);

export const { formats, ...FORMATS } = await import(file.href);

/** The `type` whose own tests are steps on those formats. */
export const typeOfFormats = build?.endsWith('.min.js')
  ? (await import(distFile('typeglass.js').href)).type
  : type;
