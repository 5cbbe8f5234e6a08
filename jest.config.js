import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/tools'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }] },
  setupFiles: ['<rootDir>/tools/src/testing/seed-properties.ts'],
  testTimeout: 90_000,
  testSequencer: '<rootDir>/tools/scripts/sequencer.js',
  // Most tests wait for a server, so even two cores have room for three at a time.
  maxWorkers: Math.max(3, Math.floor(availableParallelism() / 2)),
  // A worker never frees the ES modules of the files that it has run.
  workerIdleMemoryLimit: '1GB',
};
