import base from '../../ava.config.js';

export default {
  ...base,
  files: ['test/runtimes/*.test.js'],
  extensions: { js: true },
  concurrency: 2,
  timeout: '10m',
};
