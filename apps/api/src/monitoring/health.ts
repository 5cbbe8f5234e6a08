import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../database/database.ts';
import { MIGRATION_NAMES } from '../database/migrate.ts';
import type { Storage } from '../storage.ts';

const LONGEST_CHECK_MS = 2000;

export interface Health {
  readonly database: 'ok' | 'unavailable' | 'read_only' | 'too_new';
  readonly files: 'ok' | 'unavailable';
}

async function databaseState({ driver, query }: Database): Promise<Health['database']> {
  // PGlite answers or the process ends, and a long import must not make it look dead.
  if (driver.isExclusive) return 'ok';
  const facts = "select current_setting('transaction_read_only') = 'on', count(*) from migrations";
  const [[isReadOnly, migrations]] = (await query(facts, [], true)) as [[boolean, number]];
  return migrations > MIGRATION_NAMES.length ? 'too_new' : isReadOnly ? 'read_only' : 'ok';
}

/** Answers in time whatever `check` does. Callers share the check that is under way, so strangers cannot pile them up. */
function bounded<T>(check: () => Promise<T>): () => Promise<T | 'unavailable'> {
  let underWay: Promise<T | 'unavailable'> | undefined;
  return () => {
    underWay ??= check()
      .catch(() => 'unavailable' as const)
      .finally(() => (underWay = undefined));
    return Promise.race([underWay, sleep(LONGEST_CHECK_MS, 'unavailable' as const, { ref: false })]);
  };
}

/** @param mark the id of a file that the store must have, if there is one */
export function healthCheck({ database, store }: Storage, mark: string | null): () => Promise<Health> {
  const checkDatabase = bounded(() => databaseState(database));
  const checkFiles = bounded(async () => (mark === null || (await store.sizeOf(mark)) !== null ? 'ok' : 'unavailable'));
  return async () => {
    const [database, files] = await Promise.all([checkDatabase(), checkFiles()]);
    return { database, files };
  };
}
