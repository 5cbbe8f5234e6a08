import { afterAll, beforeAll, describe } from '@jest/globals';
import { Cluster, POSTGRES_PROGRAMS, TestServer } from '@motorlife/testbed';

/** Declares the same tests for each database. `stage` has `server`, and with PostgreSQL `cluster`, once they run. */
export function onDatabases(declare, environment = {}, names = ['PGlite', 'PostgreSQL']) {
  for (const name of names) {
    const isMissing = name === 'PostgreSQL' && !POSTGRES_PROGRAMS && !process.env.CI;
    if (isMissing) console.warn('Skipped the tests on PostgreSQL. On Debian: apt-get install postgresql');
    (isMissing ? describe.skip : describe)(`on ${name}`, () => {
      const stage = {};
      beforeAll(async () => {
        if (name === 'PostgreSQL') await (stage.cluster = new Cluster()).start();
        stage.server = new TestServer({ ...environment, ...(stage.cluster && { DATABASE_URL: stage.cluster.url }) });
        await stage.server.start();
      }, 120_000);
      afterAll(async () => {
        await stage.server?.remove();
        stage.cluster?.stop();
      });
      declare(stage);
    });
  }
}

export const addRecords = (server, id, records, key = null) =>
  server.ask(
    `mutation($id: ID!, $records: [FailureRecordInput!]!, $key: String) {
      failureRecordsAdd(datasetId: $id, records: $records, idempotencyKey: $key) { userErrors { code field } } }`,
    { id, records, key },
  );
export const failed = (...times) => times.map((time) => ({ time, status: 'FAILED' }));
export const errorCode = async (response) => (await (await response).json()).errors?.[0].extensions.code;
