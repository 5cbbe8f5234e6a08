import fc from 'fast-check';

// A fixed seed keeps a failure reproducible. `npm run fuzz` sets both variables for a long run on new ground.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20261),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
});
