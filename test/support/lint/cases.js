// Cases for RuleTester, written one program to a line.
const IMPORTS = `import { type, match, compile, contract, createType, decoder, deepStrict, toJSONSchema } from 'typeglass';\n`;

/** One program for each line. It gets the imports, unless it names the package itself. */
const programs = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((code) => (code.includes('typeglass') ? code : IMPORTS + code));

export const valid = (text, more) => programs(text).map((code) => ({ code, ...more }));
export const invalid = (messageId, text, more) =>
  programs(text).map((code) => ({ code, errors: [{ messageId }], ...more }));

/** `before ==> after` on each line. With no `after`, no fix may be offered. */
export const fixed = (messageId, text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(' ==> ').flatMap(programs))
    .map(([code, output = null]) => ({ code, output, errors: [{ messageId }] }));

/** The same for a suggestion, which an editor offers but `--fix` does not apply. */
export const suggested = (messageId, text) =>
  fixed(messageId, text).map(({ code, output }) => ({
    code,
    errors: [{ messageId, suggestions: output ? [{ messageId: 'useCall', output }] : [] }],
  }));

export const OWN = { settings: { typeglass: { own: ['text', 'above', 'by'] } } };
