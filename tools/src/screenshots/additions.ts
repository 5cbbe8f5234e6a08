// What the demo lacks for a picture of everything.
import type { TestServer } from '@motorlife/testbed';
import type { View } from '../browser/demo.ts';

interface Listed {
  readonly nodes: { id: string }[];
}
interface Started {
  readonly job: { id: string };
}

const ENDLESS = { monteCarlo: true, iterations: 10_000_000 };

/** Adds an attachment and a token, which have dialogs of their own. */
export async function addRows(server: TestServer, tableId: string): Promise<void> {
  const { failureRecords } = await server.ask<{ failureRecords: Listed }>(
    `{ dataset(id: "${tableId}") { failureRecords(first: 1) { nodes { id } } } }`,
  );
  const fileId = await server.upload('teardown.txt', 'Simulated');
  const owner = `failureRecordId: "${failureRecords.nodes[0]!.id}"`;
  await server.mutate(
    `attachmentAdd(input: { ${owner}, fileId: "${fileId}", name: "teardown.txt", note: "Simulated" })`,
  );
  const users = await server.ask<Listed>('{ users { nodes { id } } }');
  await server.mutate(`apiTokenCreate(input: { name: "Bench 3", userId: "${users.nodes[0]!.id}" })`);
}

/** The page of a job that has ended in each way. */
export async function endedJobViews(server: TestServer, tableId: string): Promise<View[]> {
  const jobs = await server.ask<{ nodes: { id: string; kind: string }[] }>(
    '{ jobs(first: 100) { nodes { id kind } } }',
  );
  const failed = await server.startAnalysis(tableId, { mode: 'absent' });
  await server.finish(failed);
  const cancelled = await server.startAnalysis(tableId, ENDLESS);
  await cancel(server, cancelled);
  return [
    { name: 'job-imported', path: `/jobs/${jobs.nodes.find(({ kind }) => kind === 'IMPORT')!.id}` },
    { name: 'job-failed', path: `/jobs/${failed.job.id}` },
    { name: 'job-cancelled', path: `/jobs/${cancelled.job.id}` },
  ];
}

const cancel = (server: TestServer, { job }: Started) => server.mutate(`jobCancel(id: "${job.id}")`);

/** A running job takes a core, so it lasts only while `use` looks at its page. */
export async function withRunningJob(server: TestServer, tableId: string, use: (path: string) => Promise<void>) {
  const started = await server.startAnalysis(tableId, ENDLESS);
  await server.finish(started, (status) => status !== 'QUEUED');
  await use(`/jobs/${started.job.id}`);
  await cancel(server, started);
}
