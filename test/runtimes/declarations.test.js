// A library can export any guard, shape or decoder with `declaration: true`, and its users then see
// the types that its author saw. Set SEED to try other specs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { COMPILERS, compiles, createProject } from './compilers.js';
import { generateLibrary } from './generated-library.js';

const COUNT = 250;
const SOURCE = generateLibrary(Number(process.env.SEED ?? 1), COUNT);

/** Compiles only if each spec decodes to the same type in the source and in its declarations. */
const COMPARISON = `import { decoder } from 'typeglass';
import * as source from './generated.js';
import * as published from './published.js';
declare function same<A, B>(a: () => A, b: () => B, ...no: [A, B] extends [B, A] ? [] : [never]): void;
${Array.from({ length: COUNT }, (_, n) => `same(() => decoder(source.spec${n})(0), () => decoder(published.spec${n})(0));`).join('\n')}
`;

for (const [version, compiler] of Object.entries(COMPILERS)) {
  for (const moduleType of ['module', 'commonjs']) {
    test.serial(`TypeScript ${version}, ${moduleType}: generated specs can be exported`, (t) => {
      const folder = createProject(t, moduleType, ['generated.ts'], { lib: ['es2022', 'dom'], skipLibCheck: true });
      writeFileSync(join(folder, 'generated.ts'), SOURCE);
      compiles(t, compiler, '-p', folder);
      const declarations = readFileSync(join(folder, 'out/generated.d.ts'), 'utf8');
      t.deepEqual(declarations.match(/.*(\bany\b|node_modules|typeglass\/dist).*/g), null);

      const consumer = createProject(t, moduleType, ['comparison.ts'], { lib: ['es2022', 'dom'], skipDefaultLibCheck: true });
      writeFileSync(join(consumer, 'generated.ts'), SOURCE);
      writeFileSync(join(consumer, 'published.d.ts'), declarations);
      writeFileSync(join(consumer, 'comparison.ts'), COMPARISON);
      compiles(t, compiler, '-p', consumer);
    });
  }
}
