// Writes src/types/on.ts. Run it after a change here; a test fails if the two differ.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Up to here each number of arms has a signature of its own, which reads well in an editor. */
export const SPELT_OUT = 12;
/** Up to here one more signature types them, with optional pairs. */
export const MOST = 40;

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Joins words into lines of at most 100 columns. */
function fill(words, indent) {
  const lines = [indent + words[0]];
  for (const word of words.slice(1)) {
    if (`${lines.at(-1)} ${word}`.length > 100) lines.push(indent + word);
    else lines.push(`${lines.pop()} ${word}`);
  }
  return lines.join('\n');
}

function signature(required, count, ...more) {
  const arms = upTo(count);
  const orNone = (n) => (n > required ? ' = never' : '');
  const mark = (n) => (n > required ? '?' : '');
  const specs = `[${arms.map((n) => `S${n}`).join(', ')}]`.split(' ');
  const withSpecs = (start, end) => `${start}${specs.join(' ')}${end}`.split(' ');
  return [
    '  <',
    fill(
      arms.map((n) => `const S${n} extends Spec${orNone(n)}, R${n}${orNone(n)},`),
      '    ',
    ),
    '  >(',
    fill(withSpecs('this: Complete<V, Throws, ', '>,'), '    '),
    fill(
      [
        ...arms.map((n) => `s${n}${mark(n)}: S${n}, on${n}${mark(n)}: Arm<V, S${n}, R${n}>,`),
        ...more,
      ],
      '    ',
    ),
    fill(['):', ...arms.map((n) => `R${n} |`), ...withSpecs('Miss<V, Throws, ', '>;')], '  '),
  ].join('\n');
}

export const source = `// Written by scripts/write-arms.js: change that, and not this.
//
// \`.on\` and \`match\`. A handler's parameter can be typed from the argument before it only in a
// signature that spells both out.
import type { Arm, Complete, Miss, TooMany } from './arms.js';
import type { Spec } from './spec.js';

// prettier-ignore
export interface On<in out V, in out Throws> {
${[...upTo(SPELT_OUT).map((count) => signature(count, count)), signature(SPELT_OUT + 1, MOST)].join('\n\n')}

  (
    this: Throws extends true ? 'at most ${MOST} arms are checked: match on a tag with .by' : unknown,
    ...arms: TooMany
  ): unknown;
}
`;

export const FILE = new URL('../src/types/on.ts', import.meta.url);

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(FILE, source);
