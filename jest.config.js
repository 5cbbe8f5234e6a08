import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/tools'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }] },
  setupFiles: ['<rootDir>/tools/src/testing/seed-properties.ts'],
  testTimeout: 90_000,
  // Most tests wait for a server, so even two cores have room for two at a time.
  maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
};
