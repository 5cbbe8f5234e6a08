/** Real servers on loopback, for the tests and the benchmark. They run the built command, from the project's root. */
export { findChromium, HOW_TO_GET_CHROMIUM } from './chromium.ts';
export { Cluster, POSTGRES_PROGRAMS } from './cluster.ts';
export { motorlife, TestServer } from './server.ts';
