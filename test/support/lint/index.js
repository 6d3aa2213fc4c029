// What each lint rule must and must not report, for any version of ESLint.
import { finishChain } from './finish-chain.js';
import { preferCall } from './prefer-call.js';
import { validSpec } from './valid-spec.js';

const CASES = { 'finish-chain': finishChain, 'valid-spec': validSpec, 'prefer-call': preferCall };

/** Declares an ava test for each rule, in JavaScript and through the TypeScript parser. */
export function testRules(test, { RuleTester, plugin, parser, title }) {
  for (const [name, { valid, invalid, typed }] of Object.entries(CASES)) {
    const run = (t, languageOptions, cases) => {
      RuleTester.describe = (_, body) => body();
      RuleTester.it = (code, body) => t.notThrows(body, code);
      new RuleTester({ languageOptions }).run(name, plugin.rules[name], cases);
    };
    test(`${title}: ${name} in JavaScript`, (t) => run(t, {}, { valid, invalid }));
    test(`${title}: ${name} in TypeScript`, (t) =>
      run(
        t,
        { parser },
        { valid: [...valid, ...typed.valid], invalid: [...invalid, ...typed.invalid] },
      ));
  }
}
