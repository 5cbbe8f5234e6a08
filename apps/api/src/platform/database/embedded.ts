import { statfsSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '@motorlife/messages';
import { makePrivateFolder } from '../process/keep-private.ts';
import { repeat } from '../process/repeat.ts';
import type { Connection, Driver } from './driver.ts';
import { checkDatabaseFolder } from './embedded-folder.ts';
import { EmbeddedRun } from './embedded-run.ts';
import { dueTables, trimLog, upkeepOf } from './embedded-upkeep.ts';
import { lockFolder } from './folder-lock.ts';

const MIB = 1024 ** 2;
/** PostgreSQL stops if it cannot begin a 16 MiB file of its log. A table is refused sooner, leaving room to fail its job. */
const ROOM_FOR = { write: 24 * MIB, table: 64 * MIB };
const UPKEEP_EVERY_MS = 5000;

/** PGlite, on a thread of its own since it blocks the one that it runs on. It has a single connection. */
export async function openEmbedded(dataFolder: string): Promise<Driver> {
  const unlock = await lockFolder(dataFolder);
  function needRoom(bytes: number): void {
    const { bavail, bsize } = statfsSync(dataFolder);
    // drizzle wraps the refusal in an error of its own, within which it is recognized by this code.
    if (bavail * bsize < bytes) throw Object.assign(refusal('disk_full', {}), { code: 'ENOSPC' });
  }
  async function start(): Promise<EmbeddedRun> {
    const folder = join(dataFolder, 'database');
    await checkDatabaseFolder(folder);
    const run = await EmbeddedRun.start(folder).catch((error: unknown) => {
      // PGlite does not say why it failed to start.
      needRoom(ROOM_FOR.table);
      throw error;
    });
    // A new database has taken the place of the empty folder, and holds no secret yet.
    await makePrivateFolder(folder);
    return run;
  }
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

  /** Each statement takes a turn of its own, so a request waits for one at most. */
  async function keepUp(signal: AbortSignal): Promise<void> {
    await withConnection(trimLog);
    for (const table of await withConnection(dueTables)) {
      for (const statement of upkeepOf(table)) {
        if (signal.aborted) return;
        await withConnection(async (connection) => {
          // It may write each of the table's pages to the log.
          needRoom(ROOM_FOR.table + table.bytes);
          await connection.script(statement);
          await trimLog(connection);
        });
      }
    }
  }
  const stopUpkeep = repeat(UPKEEP_EVERY_MS, keepUp);
  return {
    isExclusive: true,
    transactionName: 'motorlife transaction',
    withConnection,
    checkRoom: () => needRoom(ROOM_FOR.write),
    async close() {
      await stopUpkeep();
      await inTurn(() => current.end());
      await unlock();
    },
  };
}
