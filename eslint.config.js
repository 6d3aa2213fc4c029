import js from '@eslint/js';
import globals from 'globals';
import { tsImport } from 'tsx/esm/api';
import ts from 'typescript-eslint';

// From the source, so that linting needs no build.
const { default: typeglass } = await tsImport('./src/eslint/index.ts', import.meta.url);

// A folder of the source imports only from those before it.
const LAYERS = 'types values rules modifiers specs extend inspect tools'.split(' ');
// These are bundled apart. They import the core through an entry, or they would hold a copy of it.
const ADD_ONS = ['formats', 'messages'];

const barredFrom = (layer) =>
  ADD_ONS.includes(layer)
    ? [...LAYERS, ...ADD_ONS].filter((other) => other !== layer && other !== 'types')
    : [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...ADD_ONS, 'eslint'];

const layering = [...LAYERS, ...ADD_ONS].map((layer) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(\\.\\./)+(${barredFrom(layer).join('|')})/` }] },
    ],
  },
}));

export default [
  { ignores: ['dist/', '.build/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layering,
  { ...typeglass.configs.recommended, files: ['examples/**'] },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['test/**', 'bench/**'],
    rules: {
      // Reading a property runs a check, and holes in arrays are among the inputs.
      '@typescript-eslint/no-unused-expressions': 'off',
      'no-sparse-arrays': 'off',
    },
  },
];
