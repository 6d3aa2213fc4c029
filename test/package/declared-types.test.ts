// Holds what each built-in test is declared to pass, and to be sure of, against what it does with
// the fixtures. Every fixture is written into a program, where the compiler gives it its type.
import test from 'ava';
import { type } from 'typeglass';
import { open } from '../support/editor.js';
import { SOURCE_ROWS, TEST_NAMES } from '../support/fixtures.js';

const PRELUDE = `import { type, type Infer, type Tests } from 'typeglass';
import type { Equal } from '../types/expect.js';
`;

const declared = new Set(
  open(`${PRELUDE}declare const tests: Tests;\ntests.`)
    .completions()
    .map(({ name }) => name),
);
const isTag = (name) => /^object[A-Z]/.test(name) && name !== 'objectLike';
const NAMES = TEST_NAMES.filter((name) => declared.has(name));

test('every test is declared, and every declared one exists', (t) => {
  // Any tag is a test at run time, and only the common ones are typed.
  t.deepEqual(
    [...declared].filter((name) => !isTag(name)).sort(),
    TEST_NAMES.filter((name) => !isTag(name)).sort(),
  );
  for (const name of declared) t.is(typeof type[name], 'function', name);
});

// These rows are forged or mutilated, so that they are not what their expression's type says, or
// of a class with no members, which to TypeScript is any value at all.
const DISGUISED =
  /toStringTag|Object\.(create|setPrototypeOf)\(|Proxy|class Point|^Object\(|arguments|^\(\{ name: 'Error'/;
const ROWS = SOURCE_ROWS.filter(({ label }) => !DISGUISED.test(label));

/** The documented limit: NaN is a `number` to TypeScript, and `type.number` is believed. */
const isLimit = (name, { label }) => name === 'number' && label === 'NaN';

/** The type of a primitive both as a literal and widened, since a guard may be sure of either. */
const declare = ({ label }, index) =>
  `// @ts-ignore\nconst exact${index} = (${label}) satisfies unknown; let wide${index} = exact${index};\n`;

// The widened type of `null` and `undefined` is `any`.
const typesOf = ({ label }, index) =>
  [`exact${index}`, ...(/^(null|undefined)$/.test(label) ? [] : [`wide${index}`])].map(
    (name) => `typeof ${name}`,
  );

/** The claims that do not compile. */
function broken(claims) {
  const program = `${PRELUDE}${ROWS.map(declare).join('')}
    declare function some<T>(): T;
    declare function inhabited<V>(value: V, ...no: [V] extends [never] ? [never] : []): void;
    ${claims.map(([code, about]) => `${code} // ${about}`).join('\n')}`;
  return open(program)
    .errors()
    .map(({ line }) => line.split(' // ').at(-1));
}

const pairs = NAMES.flatMap((name) =>
  ROWS.map((row, index) => ({ name, row, index, passes: row.passes.includes(name) })),
);

test('a value that passes a test has a place in its true branch', (t) => {
  t.timeout(120_000);
  const claims = pairs
    .filter(({ passes }) => passes)
    .map(({ name, row, index }) => [
      `inhabited(type.ensure.${name}(some<${typesOf(row, index)[0]}>()));`,
      `${row.label} passes ${name}`,
    ]);
  t.true(claims.length > 500);
  t.deepEqual(broken(claims), []);
});

test('a value that fails a test stays in its false branch, and may pass its negation', (t) => {
  t.timeout(120_000);
  const claims = pairs
    .filter(({ name, row, passes }) => !passes && !isLimit(name, row))
    .flatMap(({ name, row, index }) =>
      typesOf(row, index).map((given) => [
        `(x: ${given}) => [type.${name}(x) || inhabited(x), inhabited(type.ensure.not.${name}(x))];`,
        `${row.label} fails ${name}`,
      ]),
    );
  t.true(claims.length > 5000);
  t.deepEqual(broken(claims), []);
});

test('a test is declared to pass no sort of primitive that it never does', (t) => {
  const SORTS = ['undefined', 'null', 'boolean', 'number', 'bigint', 'string', 'symbol'];
  const sortOf = ({ kind }) => (kind === 'NaN' ? 'number' : kind);
  // A primitive fits the type of its box.
  const claims = NAMES.filter((name) => !isTag(name)).flatMap((name) =>
    SORTS.map((sort) => {
      const passes = SOURCE_ROWS.some((row) => sortOf(row) === sort && row.passes.includes(name));
      return [
        `true satisfies Equal<Holds<Infer<Tests['${name}']>, ${sort}>, ${passes}>;`,
        `${name} ${passes ? 'passes' : 'refuses'} ${sort}`,
      ];
    }),
  );
  const holds =
    'type Holds<T, Sort> = [Extract<T, Sort> | Extract<Sort, T>] extends [never] ? false : true;';
  t.deepEqual(broken([[holds, ''], ...claims]), []);
});
