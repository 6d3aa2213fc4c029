// A library can export any guard, shape or decoder with `declaration: true`, and its users then see
// the types that its author saw. Set SEED to try other specs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { FACTORIES } from '../../src/specs/factories.js';
import { SHAPE_METHODS } from '../../src/specs/shape-methods.js';
import { METHODS } from '../../src/specs/steps/methods.js';
import { COMPILERS, compiles, createProject } from './compilers.js';
import { generateLibrary } from './generated-library.js';

const COUNT = 300;
const SOURCE = generateLibrary(Number(process.env.SEED ?? 1), COUNT);

const comparisons = Array.from(
  { length: COUNT },
  (_, n) => `same(typesOf(decoder(source.spec${n})), typesOf(decoder(published.spec${n})));`,
);

/** Compiles only if each spec takes and gives the same in the source and in its declarations. */
const COMPARISON = `import { decoder, type Decoder } from 'typeglass';
import * as source from './generated.js';
import * as published from './published.js';
declare function typesOf<Out, In>(decoder: Decoder<Out, In>): { input: In; output: Out };
declare function same<A, B>(a: A, b: B, ...differ: [A, B] extends [B, A] ? [] : [never]): void;
${comparisons.join('\n')}
`;

function projectWith(t, moduleType, files) {
  const options = { lib: ['es2022', 'dom'], skipDefaultLibCheck: true };
  const folder = createProject(t, moduleType, Object.keys(files), options);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test('the generated specs use every builder, step and shape method', (t) => {
  const names = [
    ...Object.keys({ ...FACTORIES, ...METHODS }),
    ...SHAPE_METHODS.map(([name]) => name),
    'loose',
  ];
  t.deepEqual(
    names.filter((name) => !SOURCE.includes(`.${name}(`)),
    [],
  );
});

for (const [version, compiler] of Object.entries(COMPILERS)) {
  for (const moduleType of ['module', 'commonjs']) {
    test.serial(`TypeScript ${version}, ${moduleType}: generated specs can be exported`, (t) => {
      const library = projectWith(t, moduleType, { 'generated.ts': SOURCE });
      compiles(t, compiler, '-p', library, '--skipLibCheck');

      // The compiler writes `any` for a type that it cannot print. An `Iterator` has its own.
      const declarations = readFileSync(join(library, 'out/generated.d.ts'), 'utf8');
      const ours = declarations.replace(/Iterator<[^>]*>/g, '');
      t.is(ours.match(/.*(\bany\b|node_modules|typeglass\/dist).*/g), null);

      const consumer = projectWith(t, moduleType, {
        'generated.ts': SOURCE,
        'published.d.ts': declarations,
        'comparison.ts': COMPARISON,
      });
      compiles(t, compiler, '-p', consumer);
    });
  }
}
