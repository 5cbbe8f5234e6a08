import { afterAll, beforeAll, describe } from '@jest/globals';
import { Cluster, POSTGRES_PROGRAMS, TestServer } from '@motorlife/testbed';

const START_MS = 120_000;

/** Declares tests that share a server on the embedded database. `declare` is given `{ server }`. */
export function onPglite(declare, environment = {}) {
  describe('on PGlite', () => {
    const server = new TestServer(environment);
    beforeAll(() => server.start(), START_MS);
    afterAll(() => server.remove());
    declare({ server });
  });
}

/** Declares tests that share a server on a PostgreSQL of its own. `declare` is given `{ server, cluster }`. */
export function onPostgres(declare, environment = {}) {
  if (!POSTGRES_PROGRAMS && !process.env.CI) {
    console.warn('Skipped the tests on PostgreSQL. On Debian: apt-get install postgresql');
    describe.skip('on PostgreSQL', () => declare({}));
    return;
  }
  describe('on PostgreSQL', () => {
    const cluster = new Cluster();
    const server = new TestServer({ ...environment });
    beforeAll(async () => {
      await cluster.start();
      server.environment.DATABASE_URL = cluster.url;
      await server.start();
    }, START_MS);
    afterAll(async () => {
      await server.remove();
      cluster.stop();
    });
    declare({ server, cluster });
  });
}

/** Declares the same tests for each database. */
export function onDatabases(declare, environment = {}) {
  onPglite(declare, environment);
  onPostgres(declare, environment);
}
