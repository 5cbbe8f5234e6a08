import { afterAll, beforeAll, describe, expect } from '@jest/globals';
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

/** Runs a mutation that must be carried out, and gives its payload. */
export async function mutate(server, call, fields = '', options = {}) {
  const payload = await server.ask(`mutation { ${call} { ${fields} userErrors { code message } } }`, {}, options);
  expect(payload.userErrors).toEqual([]);
  return payload;
}

/** The code and the field with which a mutation is refused. */
export async function refusalOf(server, call, options = {}) {
  const { userErrors } = await server.ask(`mutation { ${call} { userErrors { code field } } }`, {}, options);
  return userErrors.map(({ code, field }) => `${code} ${field}`).join();
}

/** A log that fails in its last row, at `hours`. */
export const failingLog = (hours) =>
  `hours,winding_temp_c\n${Array.from({ length: hours }, (_, hour) => `${hour},100\n`).join('')}${hours},190\n`;

export async function importTexts(server, datasetId, texts, more = '') {
  const ids = await Promise.all(Object.entries(texts).map(([name, text]) => server.upload(name, text)));
  return server.import(datasetId, ids, more);
}

export const recordsOf = async (server, id, fields = 'id', args = '') =>
  (await server.ask(`{ dataset(id: "${id}") { failureRecords(first: 100 ${args}) { nodes { ${fields} } } } }`))
    .failureRecords.nodes;

export const verification = (server, args = 'readFiles: true') =>
  server.ask(`{ auditVerification(${args}) { intact entries checkpoint problems findings { code params } } }`);
