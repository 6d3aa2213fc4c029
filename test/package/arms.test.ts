// `.on` has a signature for each number of arms, and every one is tried here.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { FILE, MOST, source, SPELT_OUT } from '../../scripts/write-arms.js';
import { open } from '../support/editor.js';

test('the signatures are those that the script writes', (t) => {
  t.is(readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n'), source);
});

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const union = (members) => members.join(' | ') || 'never';

/** Arm `n` takes `n` and gives `'rn'`, and its handler insists on being given just that. */
const arms = (count) => upTo(count).map((n) => `${n}, (n) => is<${n}>()(n) && ('r${n}' as const)`);

function programFor(count) {
  const results = union(upTo(count).map((n) => `'r${n}'`));
  const on = (cases, chain) => `type(some<${union(upTo(cases))}>())${chain}(${arms(count)})`;
  return `
    is<${results}>()(${on(count, '.assert.on')});
    is<${results}>()(${on(count, '.on')});
    is<${results} | false>()(${on(count + 1, '.on')});
    // @ts-expect-error
    ${on(count + 1, '.assert.on')};`;
}

const PRELUDE = `import { type } from 'typeglass';
import type { Equal } from '../types/expect.js';
declare function some<T>(): T;
declare function is<T>(): <V>(value: V, ...no: Equal<V, T> extends true ? [] : [never]) => true;
`;

test(`each of up to ${MOST} arms types its own handler and result`, (t) => {
  t.timeout(120_000);
  t.deepEqual(open(PRELUDE + [...upTo(SPELT_OUT + 1), MOST].map(programFor).join('')).errors(), []);
});

test(`after any number of arms up to ${MOST}, otherwise and type.any see what is left`, (t) => {
  t.timeout(120_000);
  const calls = upTo(MOST).map((count) => {
    const results = union([...upTo(count).map((n) => `'r${n}'`), 'true']);
    const start = `type(some<${union(upTo(count))} | null>()).assert.on(${arms(count)}`;
    const left = '(left) => is<null>()(left)';
    const withAny = count < MOST ? `${start}, type.any, ${left});` : '';
    return `is<${results}>()(${start}, ${left}));\n${withAny}\n`;
  });
  t.deepEqual(open(PRELUDE + calls.join('')).errors(), []);
});

test('further arms still compile, but not after assert', (t) => {
  const loose = upTo(MOST + 1).map((n) => `${n}, (n) => is<unknown>()(n)`);
  const program = `
    is<unknown>()(type(some<number>()).on(${loose}));
    // @ts-expect-error
    type(some<1>()).assert.on(${upTo(MOST + 1).map((n) => `${n}, String`)});`;
  t.deepEqual(open(PRELUDE + program).errors(), []);
});

test('a spec without its handler is refused', (t) => {
  const calls = upTo(SPELT_OUT).flatMap((count) =>
    ['0', 'Number', 'type.number'].map(
      (spec) => `// @ts-expect-error\ntype(some<number>()).on(${arms(count)}, ${spec});\n`,
    ),
  );
  t.deepEqual(open(PRELUDE + calls.join('')).errors(), []);
});
