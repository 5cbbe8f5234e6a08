import { statfsSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '@motorlife/messages';
import type { Connection, Driver } from './driver.ts';
import { EmbeddedRun } from './embedded-run.ts';
import { lockFolder } from './folder-lock.ts';

const MIB = 1024 ** 2;
/** PostgreSQL stops if it cannot begin a 16 MiB file of its log. A table is refused sooner, leaving room to fail its job. */
const ROOM_FOR = { write: 24 * MIB, table: 64 * MIB };
const MOST_LOG_BYTES = 64 * MIB;
const TRIM_EVERY_MS = 5000;

/** PGlite has no checkpointer, so its log would grow until it is closed, and take ever longer to replay after a kill. */
async function trimLog(connection: Connection): Promise<void> {
  const isLong = `select from pg_control_checkpoint() where pg_current_wal_lsn() - redo_lsn > ${MOST_LOG_BYTES}`;
  const rows = await connection.query(isLong, [], true);
  if (rows.length > 0) await connection.script('checkpoint');
}

/** PGlite, on a thread of its own since it blocks the one that it runs on. It has a single connection. */
export async function openEmbedded(dataFolder: string): Promise<Driver> {
  const unlock = await lockFolder(dataFolder);
  function needRoom(bytes: number): void {
    const { bavail, bsize } = statfsSync(dataFolder);
    // drizzle wraps the refusal in an error of its own, within which it is recognized by this code.
    if (bavail * bsize < bytes) throw Object.assign(refusal('disk_full', {}), { code: 'ENOSPC' });
  }
  const start = () =>
    EmbeddedRun.start(join(dataFolder, 'database')).catch((error: unknown) => {
      // PGlite does not say why it failed to start.
      needRoom(ROOM_FOR.table);
      throw error;
    });
  let current = await start().catch(async (error: unknown) => {
    await unlock();
    throw error;
  });

  /** A connection belongs to one run, so that the rest of a transaction that a crash undid cannot reach the next run. */
  function connectionOf(run: EmbeddedRun): Connection {
    const connection: Connection = {
      query: (text, params, asArrays = false) => run.ask({ kind: 'query', text, params: [...params], asArrays }),
      script: (text) => run.ask({ kind: 'script', text }),
      async copy(target, chunks) {
        for (const rows of chunks) {
          needRoom(ROOM_FOR.table + 4 * rows.length);
          await run.ask({ kind: 'copy', target, rows });
          await trimLog(connection);
        }
      },
    };
    return connection;
  }

  let lastTurn: Promise<unknown> = Promise.resolve();
  function inTurn<T>(act: () => Promise<T>): Promise<T> {
    const turn = lastTurn.then(act);
    lastTurn = turn.catch(() => undefined);
    return turn;
  }
  const withConnection: Driver['withConnection'] = (use) =>
    inTurn(async () => {
      if (current.hasCrashed) {
        await current.end();
        needRoom(ROOM_FOR.write);
        current = await start();
      }
      return use(connectionOf(current));
    });
  const trimming = setInterval(() => withConnection(trimLog).catch(() => undefined), TRIM_EVERY_MS).unref();
  return {
    isExclusive: true,
    withConnection,
    checkRoom: () => needRoom(ROOM_FOR.write),
    async close() {
      clearInterval(trimming);
      await inTurn(() => current.end());
      await unlock();
    },
  };
}
