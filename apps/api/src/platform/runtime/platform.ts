import { InputError } from '@motorlife/messages';
import { migrate } from '../database/migrate.ts';
import { queueSchemaOf } from '../database/rights.ts';
import { explain } from '../errors/faults.ts';
import { outageOf } from '../errors/outage.ts';
import { checkMark } from '../files/mark.ts';
import { readVariable } from '../process/environment.ts';
import { limitsFrom, type Limits } from '../process/limits.ts';
import { startLog } from '../process/log.ts';
import { Queue } from '../queue/queue.ts';
import { MemoryGuard } from '../threads/memory-guard.ts';
import { REQUEST_THREADS, RequestThreads } from '../threads/request-threads.ts';
import type { TaskList } from '../threads/task.ts';
import { Threads } from '../threads/threads.ts';
import { healthCheck, type Health } from './health.ts';
import { openStorage, type Storage } from './storage.ts';

/** What every feature works with. */
export interface Platform extends Storage {
  readonly queue: Queue;
  /** For what a request computes. Jobs have threads of their own, so that a request never waits for a job. */
  readonly threads: RequestThreads;
  readonly memory: MemoryGuard;
  readonly tasks: TaskList;
  readonly limits: Limits;
  readonly adminToken: string | null;
  health(isInDoubt?: boolean): Promise<Health>;
  close(): Promise<void>;
}

/** Opens the files and the database, and brings the database up to date. */
export async function openPlatform(
  dataFolder: string,
  environment: NodeJS.ProcessEnv,
  tasks: TaskList,
  startQueues: (platform: Platform) => Promise<void>,
): Promise<Platform> {
  startLog(readVariable(environment, 'MOTORLIFE_LOG_LEVEL'));
  const limits = limitsFrom(environment);
  const adminToken = readVariable(environment, 'MOTORLIFE_ADMIN_TOKEN') ?? null;
  const storage = await openStorage(dataFolder, environment);
  const { database, store, storePlace } = storage;
  const memory = new MemoryGuard(limits.memoryBytes);
  const pool = new Threads({ storePlace, tasks, memory, size: REQUEST_THREADS, isBackground: false });
  const threads = new RequestThreads(pool);
  const stops = [() => pool.close(), memory.stop];
  async function close(): Promise<void> {
    await Promise.all(stops.map((stop) => stop()));
    await database.close();
  }
  try {
    const { startWatchdog, isExclusive } = database.driver;
    if (startWatchdog) stops.push(startWatchdog(limits.leaseSeconds));
    await migrate(database);
    const mark = isExclusive ? null : await checkMark(database.sql, store);
    const queue = new Queue(database, await queueSchemaOf(database), limits.leaseSeconds);
    stops.push(() => queue.stop());
    const health = healthCheck(storage, mark);
    const platform = { ...storage, queue, tasks, threads, memory, limits, adminToken, health, close };
    await startQueues(platform);
    return platform;
  } catch (error) {
    await close();
    throw outageOf(error) ? new InputError(explain(error)) : error;
  }
}

/** Starts something that runs beside the server, and returns the function that stops it. */
export type Companion = (platform: Platform, url: string) => Promise<() => Promise<void>>;
