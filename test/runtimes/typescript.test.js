// The type tests, as users meet the package: installed, and under each TypeScript that is supported.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import test from 'ava';
import { countInstantiations, measureSchemaFile } from '../../bench/instantiations.js';
import { COMPILERS, compiles, createProject, inRepo } from './compilers.js';

const TYPE_TESTS = ['.', 'programs'].flatMap((folder) =>
  readdirSync(inRepo(`test/types/${folder}`))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => posix.join(folder, file)),
);

const NEED_PEERS = TYPE_TESTS.filter((file) =>
  /from '(?!\.|typeglass)/.test(readFileSync(inRepo(`test/types/${file}`), 'utf8')),
);
const STANDALONE = TYPE_TESTS.filter((file) => !NEED_PEERS.includes(file));
const WITHOUT_DOM = STANDALONE.filter((file) => file !== 'dom.ts');

for (const [version, compiler] of Object.entries(COMPILERS)) {
  for (const moduleType of ['module', 'commonjs']) {
    for (const dom of [true, false]) {
      test.serial(`TypeScript ${version}, ${moduleType}, ${dom ? 'with' : 'no'} DOM`, (t) => {
        const files = dom ? STANDALONE : WITHOUT_DOM;
        const folder = createProject(t, moduleType, files, {
          lib: dom ? ['es2022', 'dom'] : ['es2022'],
          skipLibCheck: false,
          skipDefaultLibCheck: true,
        });
        compiles(t, compiler, '-p', folder);

        const declarations = readFileSync(join(folder, 'out/library.d.ts'), 'utf8');
        t.regex(declarations, /const User: import\("typeglass".*\)\.Shape</);
        t.notRegex(declarations, /\bany\b|node_modules/);
      });
    }
  }

  test.serial(`TypeScript ${version}, with later names that the user has declared`, (t) => {
    const options = { lib: ['es2022'], skipLibCheck: false, skipDefaultLibCheck: true };
    compiles(t, compiler, '-p', createProject(t, 'module', ['merged/own-names.ts'], options));
  });

  // The other packages' own declarations need not suit every version, hence skipLibCheck.
  test.serial(`TypeScript ${version}, with a bundler's resolution and other packages`, (t) => {
    const folder = createProject(t, 'module', [...NEED_PEERS, 'extending.ts'], {
      module: 'esnext',
      moduleResolution: 'bundler',
      lib: ['es2022', 'dom'],
      skipLibCheck: true,
    });
    compiles(t, compiler, '-p', folder);
  });
}

test.serial('TypeScript 6, with the strictest options and the newest libraries', (t) => {
  const folder = createProject(t, 'module', WITHOUT_DOM, {
    lib: ['esnext'],
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
  });
  compiles(t, COMPILERS[6], '-p', folder);
});

test.serial('100 checks and 10 shapes cost at most 80,000 instantiations', (t) => {
  const count = countInstantiations();
  t.true(count > 0 && count <= 80_000, `${count} instantiations`);
});

// zod takes 35,000 to 51,000 instantiations here, since it works a type out only when it is used.
// We do not match that, and this limit keeps the gap from growing.
const MOST_FOR_SCHEMAS = 275_000;

for (const [version, compiler] of Object.entries(COMPILERS)) {
  test.serial(
    `TypeScript ${version}: 150 schemas stay in budget, and declare less than zod`,
    (t) => {
      t.timeout(300_000);
      const ours = measureSchemaFile('protocol.ts', compiler);
      const zod = measureSchemaFile('protocol-zod.ts', compiler);
      t.true(ours.instantiations <= MOST_FOR_SCHEMAS, `${ours.instantiations} instantiations`);
      t.true(
        ours.declarationBytes <= zod.declarationBytes,
        `${ours.declarationBytes} bytes against ${zod.declarationBytes}`,
      );
    },
  );
}
