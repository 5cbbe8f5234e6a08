import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { logOf, until } from '@motorlife/testbed';
import { onDatabases, onPglite, onPostgres } from '../../testing/databases.ts';
import { logged } from '../../testing/fleets.ts';
import { datasetWithRecords } from '../../testing/requests.ts';
import { ENDLESS, failed } from '../../testing/samples.ts';

/** No lease runs out, so a job that had to wait for one would fail its test. */
const ENVIRONMENT = { MOTORLIFE_LEASE_SECONDS: '3600', MOTORLIFE_LOG_LEVEL: 'info' };

const withRecords = (server, design) => datasetWithRecords(server, design, failed(10, 20, 30));
const cancel = (server, { job }) => server.mutate(`jobCancel(id: "${job.id}")`);
const statusOf = async (server, { job }) => (await server.ask(`{ job(id: "${job.id}") { status } }`)).status;

onDatabases(({ server }) => {
  test("a dataset's jobs run in order, and neither a failed nor a cancelled one holds back the next", async () => {
    const id = await withRecords(server, 'Ordered');
    const running = await server.startAnalysis(id, ENDLESS);
    const refused = await server.startAnalysis(id, { mode: 'absent' });
    const skipped = await server.startAnalysis(id);
    const last = await server.startAnalysis(id);
    const elsewhere = await server.startAnalysis(await withRecords(server, 'Elsewhere'));
    expect((await server.finish(elsewhere)).status).toBe('SUCCEEDED');
    expect(await statusOf(server, refused)).toBe('QUEUED');

    await cancel(server, skipped);
    await cancel(server, running);
    await logged(server, { event: 'job_dropped', job_id: running.job.id });
    expect((await server.finish(last)).status).toBe('SUCCEEDED');
    expect(await statusOf(server, refused)).toBe('FAILED');
    const started = logOf(server).filter(({ event }) => event === 'job_started');
    expect(started.map((line) => line.job_id)).toEqual([running, elsewhere, refused, last].map(({ job }) => job.id));
  });
}, ENVIRONMENT);

onPglite(({ server }) => {
  test('an idle server writes nothing to its database', async () => {
    const folder = join(server.folder, 'database', 'pg_wal');
    const lastWrite = () => Math.max(...readdirSync(folder).map((name) => statSync(join(folder, name)).mtimeMs));
    // The worker polls twice in that time. What the start still had to write may take up the first tries.
    async function staysUnwritten() {
      const before = lastWrite();
      await sleep(5000);
      return lastWrite() === before;
    }
    await until('a spell without writes', staysUnwritten, 30);
  });

  test('a restart takes up a job at once, ahead of the later ones of its dataset', async () => {
    const id = await withRecords(server, 'Restarted');
    const first = await server.startAnalysis(id, ENDLESS);
    const second = await server.startAnalysis(id);
    await logged(server, { event: 'job_started', job_id: first.job.id });
    await server.kill();
    await server.start();
    expect(await logged(server, { event: 'job_started' })).toMatchObject({ job_id: first.job.id, crashes: 1 });
    await cancel(server, first);
    expect((await server.finish(second)).status).toBe('SUCCEEDED');
  });
}, ENVIRONMENT);

onPostgres(({ server, cluster }) => {
  test('a worker takes no job once a newer release has migrated the database', async () => {
    const id = await withRecords(server, 'Outdated');
    await cluster.rows("insert into migrations values ('9999_new')");
    const job = await server.startAnalysis(id);
    await sleep(1500);
    expect(await statusOf(server, job)).toBe('QUEUED');
    await cluster.rows("delete from migrations where name = '9999_new'");
    expect((await server.finish(job)).status).toBe('SUCCEEDED');
  });

  test('a server with its worker has at most 11 connections', async () => {
    const sessions = "select from pg_stat_activity where application_name like 'motorlife%'";
    const answers = await cluster.connected(async (client) => {
      await client.query('begin; lock table designs');
      const asked = Array.from({ length: 30 }, () => server.ask('{ designs { totalCount } }'));
      await until(
        'a full pool',
        async () => (await cluster.rows(`${sessions} and wait_event_type = 'Lock'`)).length >= 10,
      );
      expect(await cluster.rows(sessions)).toHaveLength(11);
      return asked;
    });
    await Promise.all(answers);
  });

  test('after a restore, no job waits for a claim from before it', async () => {
    const running = await server.startAnalysis(await withRecords(server, 'Restored'), ENDLESS);
    await logged(server, { event: 'job_started', job_id: running.job.id });
    await server.kill();
    const archive = join(server.folder, 'backup.tar');
    expect((await server.run('backup', archive)).exit).toBe(0);
    await cluster.rows('drop schema public cascade; create schema public');
    expect((await server.run('restore', archive)).exit).toBe(0);
    await server.start();
    await logged(server, { event: 'job_started', job_id: running.job.id });
    await cancel(server, running);
  });
}, ENVIRONMENT);
