// The behaviour tests alone. On the source they need no build.
import base from '../ava.config.js';

export default {
  ...base,
  files: ['test/behaviour/*.test.ts'],
  watchMode: { ignoreChanges: ['.build/**', 'dist/**', 'bench/**', 'docs/**'] },
};
