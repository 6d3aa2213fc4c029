import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

// A folder of the source imports only from those before it.
const LAYERS = ['types', 'guards', 'modifiers', 'specs', 'extend', 'inspect', 'tools'];

const layering = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: LAYERS.slice(index + 1).map((later) => `../${later}/*`) },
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
