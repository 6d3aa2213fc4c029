// What an editor shows for each name, asked of the same service that editors use.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import ts from 'typescript';

const FILE = fileURLToPath(new URL('hovered.ts', import.meta.url)).replaceAll('\\', '/');
const PRELUDE = `import * as typeglass from 'typeglass';
import { type, typecase } from 'typeglass';
declare const x: unknown;
`;

let source = '';
let edits = 0;
const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    strict: true,
  }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => String(file === FILE ? edits : 0),
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === FILE ? source : readFileSync(file, 'utf8')),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});

function edit(text: string): void {
  source = PRELUDE + text;
  edits++;
}

const isTag = (name: string) => /^object[A-Z]/.test(name) && name !== 'objectLike';
const isInherited = (name: string) => name in Function.prototype || name === 'prototype';

/** The names that are offered after `start.`, each with the text that shows on hover. */
function hovers(start: string): Map<string, string> {
  edit(`${start}.`);
  const names = (service.getCompletionsAtPosition(FILE, source.length, {})?.entries ?? [])
    .map(({ name }) => name)
    .filter((name) => /^\w+$/.test(name) && !isTag(name) && !isInherited(name));

  edit(names.map((name) => `${start}.${name};\n`).join(''));
  return new Map(
    names.map((name) => {
      const end = source.indexOf(`${start}.${name};`) + `${start}.${name}`.length;
      const info = service.getQuickInfoAtPosition(FILE, end - 1);
      return [name, ts.displayPartsToString(info?.documentation)];
    }),
  );
}

const STARTS = {
  type: ['string', 'min', 'arrayof', 'assert', 'extend'],
  'type.not.arrayof': ['integer', 'shape', 'maybe', 'ensure'],
  'type.assert': ['string', 'not', 'collapse'],
  'type(x)': ['string', 'integer', 'min', 'not', 'validate', 'value', 'is', 'on', 'some', 'named'],
  'type(x).assert.not': ['empty', 'range', 'every'],
  'typecase()(x)': ['string', 'lineage', 'on'],
  'type.shape({})': ['pick', 'strict', 'description'],
  typeglass: ['type', 'match', 'contract', 'getAt', 'UsageError'],
  'type _ = typeglass': ['Infer', 'Guard', 'Shape', 'Type', 'Issue', 'Kind', 'Plugin', 'Tests'],
};

for (const [start, samples] of Object.entries(STARTS)) {
  test(`every name after "${start}." is described`, (t) => {
    t.timeout(60_000);
    const shown = hovers(start);
    t.deepEqual(
      samples.filter((name) => !shown.has(name)),
      [],
    );
    t.deepEqual(
      [...shown.keys()].filter((name) => !shown.get(name)),
      [],
    );
  });
}

test('a test has the same description wherever it stands', (t) => {
  for (const start of ['type', 'type.assert', 'type(x)']) {
    t.is(hovers(start).get('string'), 'A string, and not a boxed one.');
  }
});
