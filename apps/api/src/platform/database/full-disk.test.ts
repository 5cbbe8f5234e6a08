import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, test } from '@jest/globals';
import { motorlife, TestServer, until } from '@motorlife/testbed';
import {
  addRecords,
  errorCode,
  failed,
  importTexts,
  mutate,
  onDatabases,
  recordsOf,
  refusalOf,
  verification,
} from '../../testing/databases.ts';

const MIB = 1024 ** 2;
const disk = mkdtempSync(join(tmpdir(), 'motorlife-disk-'));
const isMounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=300m,mode=777', 'tmpfs', disk]).status === 0;
if (!isMounted) console.warn('Skipped the tests on a full disk: they mount a small one, which needs root on Linux.');
afterAll(() => {
  if (isMounted) spawnSync('umount', ['--lazy', disk]);
  rmSync(disk, { recursive: true, force: true });
});

const filler = join(disk, 'filler');
const free = () => rmSync(filler, { force: true });
function room() {
  const { bavail, bsize } = statfsSync(disk);
  return bavail * bsize;
}
function leave(bytes) {
  free();
  writeFileSync(filler, Buffer.alloc(room() - bytes));
}
function fillUp() {
  try {
    appendFileSync(filler, Buffer.alloc(room()));
  } catch (error) {
    if (error.code !== 'ENOSPC') throw error;
  }
}
const table = (rows) =>
  `hours,note\n${Array.from({ length: rows }, (_, row) => `${row + 1},${'x'.repeat(200)}\n`).join('')}`;
const upload = (server) =>
  server.request('/files?name=large.csv', { method: 'POST', body: Buffer.alloc(2 * MIB, 'x') });

(isMounted ? describe : describe.skip)('a full disk', () => {
  test('under the embedded database refuses writes, goes on answering, and damages nothing', async () => {
    const server = new TestServer({}, ['--data', join(disk, 'data')]);
    try {
      await server.start();
      const id = await server.dataset('Full');
      await addRecords(server, id, failed(1, 2, 3));
      leave(80 * MIB);
      expect((await importTexts(server, id, { 'large.csv': table(50_000) })).failure).toEqual({ code: 'disk_full' });

      leave(MIB);
      const refused = await upload(server);
      expect([refused.status, await errorCode(refused)]).toEqual([507, 'disk_full']);
      expect(await refusalOf(server, 'designCreate(input: { name: "More" })')).toBe('disk_full null');
      expect(await recordsOf(server, id)).toHaveLength(3);
      const backup = await motorlife(['backup', join(disk, 'backup.tar'), '--data', join(disk, 'data')]).ended;
      expect([backup.exit, backup.stderr, readdirSync(disk)]).toEqual([
        2,
        expect.stringContaining('ENOSPC'),
        ['data', 'filler'],
      ]);

      // Another program takes the last byte while a table is being stored.
      free();
      const other = await server.dataset('Interrupted');
      const fileIds = JSON.stringify([await server.upload('larger.csv', table(60_000))]);
      const before = room();
      const started = await mutate(server, `datasetImport(datasetId: "${other}", fileIds: ${fileIds})`, 'job { id }');
      await until('the first rows', () => room() < before - MIB);
      for (let round = 0; round < 20; round++, await sleep(50)) fillUp();
      free();
      const { status, failure } = await server.finish(started);
      const { failureRecords } = await server.ask(
        `{ dataset(id: "${other}") { failureRecords(status: FAILED) { totalCount } } }`,
      );
      expect([`SUCCEEDED undefined 60000`, 'FAILED disk_full 0']).toContain(
        `${status} ${failure?.code} ${failureRecords.totalCount}`,
      );

      leave(0);
      await server.kill();
      // Whether it can recover without room depends on where its log stands.
      await server.start().catch((error) => expect(error.message).toMatch(/disk_full|ENOSPC/));
      await server.kill();
      free();
      await server.start();
      await mutate(server, 'designCreate(input: { name: "More" })');
      expect([(await recordsOf(server, id)).length, (await verification(server)).problems]).toEqual([3, []]);
    } finally {
      await server.remove();
      free();
      rmSync(join(disk, 'data'), { recursive: true });
    }
  }, 120_000);

  onDatabases(
    (stage) => {
      test('under a PostgreSQL server fails the import whole, and the next one succeeds', async () => {
        const { server, cluster } = stage;
        const folder = mkdtempSync(join(disk, 'tables-'));
        spawnSync('chown', ['65534', folder]);
        await cluster.connected(async (client) => {
          await client.query(`create tablespace small location '${folder}'`);
          await client.query('alter table failure_records set tablespace small');
        });
        const id = await server.dataset('Full');
        await addRecords(server, id, failed(1, 2, 3));
        leave(MIB);
        expect((await importTexts(server, id, { 'large.csv': table(20_000) })).failure).toEqual({ code: 'disk_full' });
        expect([(await recordsOf(server, id)).length, (await verification(server)).problems]).toEqual([3, []]);
        free();
        expect((await importTexts(server, id, { 'large.csv': table(20_000) })).status).toBe('SUCCEEDED');
      });
    },
    {},
    ['PostgreSQL'],
  );
});
