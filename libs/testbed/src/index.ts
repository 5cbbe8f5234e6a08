/** Real servers on loopback, for the tests, the soak and the benchmark. They run the built command, from the project's root. */
export { TestBench } from './bench.ts';
export { HOW_TO_GET_SEAWEEDFS, SEAWEEDFS, TestBucket } from './bucket.ts';
export { findChromium, HOW_TO_GET_CHROMIUM } from './chromium.ts';
export { Cluster, POSTGRES_PROGRAMS } from './cluster.ts';
export { askServerBundle, motorlife } from './command.ts';
export { Fleet, logOf } from './fleet.ts';
export type { LogLine } from './fleet.ts';
export { freePort } from './ports.ts';
export { findProgram } from './programs.ts';
export { TestServer } from './server.ts';
export { traceStatements } from './statements.ts';
export { until } from './until.ts';
export { TestWorker } from './worker.ts';
