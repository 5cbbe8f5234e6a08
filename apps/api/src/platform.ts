import { refusal } from '@motorlife/messages';
import { Threads } from './compute/threads.ts';
import { migrate } from './database/migrate.ts';
import { Queue } from './jobs/queue.ts';
import { limitsFrom } from './limits.ts';
import type { Limits } from './limits.ts';
import { openStorage } from './storage.ts';
import type { Storage } from './storage.ts';

const SHORTEST_ADMIN_TOKEN = 16;

/** What every feature works with. */
export interface Platform extends Storage {
  readonly queue: Queue;
  /** For what a request computes. Jobs have threads of their own, so that a request never waits for a job. */
  readonly threads: Threads;
  readonly limits: Limits;
  readonly adminToken: string | null;
  close(): Promise<void>;
}

/** Opens the data folder and the database, and brings the database up to date. */
export async function openPlatform(dataFolder: string, environment: NodeJS.ProcessEnv): Promise<Platform> {
  const limits = limitsFrom(environment);
  const adminToken = environment.MOTORLIFE_ADMIN_TOKEN || null;
  if (adminToken !== null && (adminToken.length < SHORTEST_ADMIN_TOKEN || /[^!-~]/.test(adminToken))) {
    const allowed = `≥ ${SHORTEST_ADMIN_TOKEN} × [A-Z a-z 0-9 …]`;
    throw refusal('bad_environment', { variable: 'MOTORLIFE_ADMIN_TOKEN', allowed });
  }
  const { database, store } = await openStorage(dataFolder, environment);
  try {
    await migrate(database);
    const queue = await Queue.open(database);
    const threads = new Threads({ storeFolder: store.folder, size: 2, isBackground: false });
    const close = async () => {
      await Promise.all([queue.close(), threads.close()]);
      await database.close();
    };
    return { database, store, queue, threads, limits, adminToken, close };
  } catch (error) {
    await database.close();
    throw error;
  }
}
