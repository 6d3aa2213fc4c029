// The messages that go with the library under test. The browser script has none of its own, so
// there they come from another copy of the package.
import { distFile } from './typeglass.js';

const build = process.env.TYPEGLASS_BUILD;
const file = build
  ? distFile(build === 'node.mjs' ? 'messages.mjs' : 'messages.js')
  : new URL('../../src/messages/index.ts', import.meta.url);

export const { withMessages, fieldErrors, ...TABLES } = await import(file.href);
