export default {
  files: ['test/behaviour/*.test.ts', 'test/package/*.test.ts'],
  extensions: { ts: 'module' },
  // Node 20 can load TypeScript in a child process only.
  nodeArguments: ['--import=tsx'],
  workerThreads: false,
  timeout: '3m',
};
