import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readdirSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, test } from '@jest/globals';
import { motorlife, TestServer, until } from '@motorlife/testbed';
import { onPostgres } from '../../testing/databases.ts';
import {
  askDataset,
  datasetWithRecords,
  errorCode,
  importTexts,
  recordsOf,
  refusalOf,
  verification,
} from '../../testing/requests.ts';
import { failed, longCsv } from '../../testing/samples.ts';

const MIB = 1024 ** 2;
const disk = mkdtempSync(join(tmpdir(), 'motorlife-disk-'));
const isMounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=300m,mode=777', 'tmpfs', disk]).status === 0;
if (!isMounted) console.warn('Skipped the tests on a full disk: they mount a small one, which needs root on Linux.');
afterAll(() => {
  if (isMounted) spawnSync('umount', ['--lazy', disk]);
  rmSync(disk, { recursive: true, force: true });
});

const filler = join(disk, 'filler');
const freeDisk = () => rmSync(filler, { force: true });
function room() {
  const { bavail, bsize } = statfsSync(disk);
  return bavail * bsize;
}
function leaveRoom(bytes) {
  freeDisk();
  fillUp(bytes);
}
function fillUp(bytesToLeave = 0) {
  try {
    appendFileSync(filler, Buffer.alloc(room() - bytesToLeave));
  } catch (error) {
    // The server, which vacuums by itself, took some of the room meanwhile.
    if (error.code !== 'ENOSPC') throw error;
  }
}
const table = (rows) => longCsv('hours,note', rows, (row) => `${row + 1},${'x'.repeat(200)}`);
const describeIfMounted = isMounted ? describe : describe.skip;

describeIfMounted('a full disk', () => {
  test('under the embedded database refuses writes, goes on answering, and damages nothing', async () => {
    const server = new TestServer({}, ['--data', join(disk, 'data')]);
    try {
      await server.start();
      const id = await datasetWithRecords(server, 'Full', failed(1, 2, 3));
      leaveRoom(80 * MIB);
      expect((await importTexts(server, id, { 'large.csv': table(50_000) })).failure).toEqual({ code: 'disk_full' });

      leaveRoom(MIB);
      const refused = await server.request('/files?name=large.csv', {
        method: 'POST',
        body: Buffer.alloc(2 * MIB, 'x'),
      });
      expect(refused.status).toBe(507);
      expect(await errorCode(refused)).toBe('disk_full');
      expect(await refusalOf(server, 'designCreate(input: { name: "More" })')).toBe('disk_full null');
      expect(await recordsOf(server, id)).toHaveLength(3);
      const backup = await motorlife(['backup', join(disk, 'backup.tar'), '--data', join(disk, 'data')]).ended;
      expect(backup.exit).toBe(2);
      expect(backup.stderr).toContain('ENOSPC');
      expect(readdirSync(disk)).toEqual(['data', 'filler']);

      // Another program takes the last byte while a table is being stored.
      freeDisk();
      const other = await server.dataset('Interrupted');
      const fileIds = JSON.stringify([await server.upload('larger.csv', table(60_000))]);
      const before = room();
      const started = await server.mutate(`datasetImport(datasetId: "${other}", fileIds: ${fileIds})`, 'job { id }');
      await until('the first rows', () => room() < before - MIB);
      for (let round = 0; round < 20; round++) {
        fillUp();
        await sleep(50);
      }
      freeDisk();
      const { status, failure } = await server.finish(started);
      const { failureRecords } = await askDataset(server, other, 'failureRecords(status: FAILED) { totalCount }');
      expect([`SUCCEEDED undefined 60000`, 'FAILED disk_full 0']).toContain(
        `${status} ${failure?.code} ${failureRecords.totalCount}`,
      );

      leaveRoom(0);
      await server.kill();
      // Whether it can recover without room depends on where its log stands.
      await server.start().catch((error) => expect(error.message).toMatch(/disk_full|ENOSPC/));
      await server.kill();
      freeDisk();
      await server.start();
      await server.mutate('designCreate(input: { name: "More" })');
      expect(await recordsOf(server, id)).toHaveLength(3);
      expect(await verification(server)).toMatchObject({ problems: [] });
    } finally {
      await server.remove();
      freeDisk();
      rmSync(join(disk, 'data'), { recursive: true });
    }
  }, 120_000);

  onPostgres(({ server, cluster }) => {
    test('under a PostgreSQL server fails the import whole, and the next one succeeds', async () => {
      const folder = mkdtempSync(join(disk, 'tables-'));
      spawnSync('chown', ['65534', folder]);
      await cluster.rows(`create tablespace small location '${folder}'`);
      await cluster.rows('alter table failure_records set tablespace small');
      const id = await datasetWithRecords(server, 'Full', failed(1, 2, 3));
      leaveRoom(MIB);
      expect((await importTexts(server, id, { 'large.csv': table(20_000) })).failure).toEqual({ code: 'disk_full' });
      expect(await recordsOf(server, id)).toHaveLength(3);
      expect(await verification(server)).toMatchObject({ problems: [] });
      freeDisk();
      expect((await importTexts(server, id, { 'large.csv': table(20_000) })).status).toBe('SUCCEEDED');
    });
  });
});
