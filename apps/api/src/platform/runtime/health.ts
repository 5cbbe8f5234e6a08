import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../database/database.ts';
import { MIGRATION_NAMES } from '../database/migrate.ts';
import type { Storage } from './storage.ts';

const LONGEST_CHECK_MS = 2000;
const WRITE_EVERY_MS = 30_000;

export interface Health {
  readonly database: 'ok' | 'unavailable' | 'read_only' | 'too_new';
  readonly files: 'ok' | 'unavailable';
}

export async function databaseState({ driver }: Database): Promise<Health['database']> {
  // PGlite answers or the process ends, and a long import must not make it look dead.
  if (!driver.probe) return 'ok';
  const facts = "select current_setting('transaction_read_only') = 'on', count(*) from migrations";
  const [[isReadOnly, migrations]] = (await driver.probe(facts, [], true)) as [[boolean, number]];
  if (migrations > MIGRATION_NAMES.length) return 'too_new';
  return isReadOnly ? 'read_only' : 'ok';
}

/** Makes a check answer in time. Callers share the one that is under way, so that requests cannot pile checks up. */
function withDeadline<T>(check: () => Promise<T>): () => Promise<T | 'unavailable'> {
  let underWay: Promise<T | 'unavailable'> | undefined;
  return () => {
    underWay ??= check()
      .catch(() => 'unavailable' as const)
      .finally(() => {
        underWay = undefined;
      });
    return Promise.race([underWay, sleep(LONGEST_CHECK_MS, 'unavailable' as const, { ref: false })]);
  };
}

/**
 * Returns a function that checks the database and the store. A recent write counts as proof that the store can be
 * written to, unless `isInDoubt`.
 * @param mark the id of a file that the store must have, if there is one
 */
export function healthCheck({ database, store }: Storage, mark: string | null) {
  let writableUntil = 0;
  async function filesState(): Promise<Health['files']> {
    if (mark === null) return 'ok';
    // A bucket that is over its quota still answers reads.
    if (performance.now() >= writableUntil) {
      await store.tryWriting();
      writableUntil = performance.now() + WRITE_EVERY_MS;
    }
    return (await store.sizeOf(mark)) === null ? 'unavailable' : 'ok';
  }
  const checkDatabase = withDeadline(() => databaseState(database));
  const checkFiles = withDeadline(filesState);
  return async (isInDoubt = false): Promise<Health> => {
    if (isInDoubt) writableUntil = 0;
    const [database, files] = await Promise.all([checkDatabase(), checkFiles()]);
    return { database, files };
  };
}
