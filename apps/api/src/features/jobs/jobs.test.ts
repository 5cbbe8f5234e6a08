import { expect, test } from '@jest/globals';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { onDatabases } from '../../testing/databases.ts';
import { datasetWithRecords } from '../../testing/requests.ts';
import { ENDLESS, failed } from '../../testing/samples.ts';

const RECORDS = failed(16, 34, 53, 75, 93, 120);

onDatabases(({ server }) => {
  const connect = () =>
    createClient({
      url: `${server.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${server.token}` },
    });

  test('a job reports progress by subscription, and stores nothing once cancelled', async () => {
    const id = await datasetWithRecords(server, 'Cancelled', RECORDS);
    const { job } = await server.startAnalysis(id, ENDLESS);
    const client = connect();
    const updates = client.iterate({ query: `subscription { jobProgress(id: "${job.id}") { status stage } }` });
    const statuses = [];
    for await (const { data } of updates) {
      const { status, stage } = data.jobProgress;
      statuses.push(status);
      if (stage === 'SIMULATING') await server.ask(`mutation { jobCancel(id: "${job.id}") { job { id } } }`);
    }
    await client.dispose();
    expect(statuses.slice(-2)).toEqual(['RUNNING', 'CANCELLED']);
    expect(await server.fit(id, 'changes { previousFitId }')).toEqual({ changes: null });
  });

  test('the socket that follows jobs refuses a query that is too costly', async () => {
    const client = connect();
    const query = '{ designs(first: 1000) { nodes { motors(first: 1000) { nodes { id } } } } }';
    await expect(client.iterate({ query }).next()).rejects.toMatchObject([
      { extensions: { code: 'query_too_costly' } },
    ]);
    await client.dispose();
  });

  test('a job that a kill cut short is run again, and gives one fit', async () => {
    const id = await datasetWithRecords(server, 'Killed', RECORDS);
    const started = await server.startAnalysis(id, { monteCarlo: true, iterations: 300_000 });
    await server.finish(started, (status) => status !== 'QUEUED');
    await server.kill();
    await server.start();
    expect(await server.finish(started)).toMatchObject({ status: 'SUCCEEDED', progress: 1 });
    expect(await server.ask(`{ fits(filter: { datasetId: "${id}" }) { totalCount } }`)).toEqual({ totalCount: 1 });
  });
});
