// Every `@example` in the source is type-checked and run, as the samples of the manual are.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import test from 'ava';
import * as typeglass from 'typeglass';
import * as formats from 'typeglass/formats';
import * as messages from 'typeglass/messages';
import { open } from '../support/editor.js';
import { readPage, toProgram } from '../support/samples.js';

const namesOf = (entry: object) => Object.keys(entry).filter((name) => name !== 'default');
const TYPE_NAMES = readPage('src/types/public.ts').match(/(?<=[{,]\s+)[A-Z]\w+/g);

/** Examples leave their imports out. */
const IMPORTS = `import { ${namesOf(typeglass)} } from 'typeglass';
import type { ${TYPE_NAMES} } from 'typeglass';
import { ${namesOf(formats)} } from 'typeglass/formats';
import { ${namesOf(messages)} } from 'typeglass/messages';
`;

const examples = readdirSync(new URL('../../src', import.meta.url), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readPage(`src/${file}`).matchAll(/@example\b([^]*?)(?=@example\b|\*\/)/g)].map(
      ([, comment], index) => ({
        name: `example ${index + 1} of src/${file}`,
        code: comment.replace(/^\s*\* ?/gm, '').match(/^```ts\n([^]*?)^```$/m)?.[1],
      }),
    ),
  );

/** In a block, an example's own names may be the same as those of an import or another example. */
const inBlock = ({ code }) => `{\n${code}}\n`;

test('every example is in a ts fence', (t) => {
  t.true(examples.length >= 30);
  t.deepEqual(
    examples.filter(({ code }) => !code),
    [],
  );
});

test('every example type-checks', (t) => {
  t.timeout(120_000);
  t.deepEqual(open(IMPORTS + examples.map(inBlock).join('')).errors(), []);
});

// An overloaded name repeats its example on each signature.
for (const example of new Map(examples.map((one) => [one.code, one])).values()) {
  test(`${example.name} runs`, (t) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
      input: toProgram(IMPORTS + inBlock(example)),
      encoding: 'utf8',
    });
    t.is(status, 0, stdout + stderr);
  });
}
