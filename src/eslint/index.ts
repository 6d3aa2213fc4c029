// `typeglass/eslint`. The build makes this default export the whole of the CommonJS module.
import { finishChain } from './finish-chain.js';
import { preferCall } from './prefer-call.js';
import { validSpec } from './valid-spec.js';

// Spelt out, so that the declarations need no version of ESLint's.
interface LintRule {
  meta?: object;
  create(context: object): Record<string, undefined | (() => void)>;
}

interface LintPlugin {
  meta: { name: string; version?: string };
  rules: Record<'finish-chain' | 'valid-spec' | 'prefer-call', LintRule>;
  configs: {
    /** `finish-chain` and `valid-spec`, as errors. */
    recommended: {
      name: string;
      plugins: Record<string, Pick<LintPlugin, 'meta' | 'rules'>>;
      rules: Record<string, 'error'>;
    };
  };
}

const rules = { 'finish-chain': finishChain, 'valid-spec': validSpec, 'prefer-call': preferCall };

/** Lint rules for mistakes that pass unnoticed at run time. It is a flat-config plugin. */
const plugin: LintPlugin = {
  meta: { name: 'typeglass' },
  rules: rules as LintPlugin['rules'],
  configs: {
    recommended: {
      name: 'typeglass/recommended',
      plugins: {},
      rules: { 'typeglass/finish-chain': 'error', 'typeglass/valid-spec': 'error' },
    },
  },
};
// The same object, or ESLint would refuse a config that also names the plugin itself.
plugin.configs.recommended.plugins.typeglass = plugin;

export default plugin;
