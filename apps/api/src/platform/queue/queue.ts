// The queue is pg-boss. What it calls a job is an entry here, since a job is what users see: an import or an analysis.
import { PgBoss } from 'pg-boss';
import type { JobInsert, Queue as QueueDefinition } from 'pg-boss';
import { lock } from '../database/database.ts';
import type { Database, Transaction } from '../database/database.ts';
import { explain } from '../errors/faults.ts';
import { adapterFor, within } from './adapter.ts';
import { Claim } from './claim.ts';

export type { QueueDefinition };

export const DAY_SECONDS = 86_400;
const LARGEST_INTEGER = 2 ** 31 - 1;
const ENTRIES_IN_A_STATEMENT = 200;

/** Unless its queue says otherwise, an entry is never given up. Two weeks is the longest try that pg-boss allows. */
const DEFAULTS = { retryLimit: LARGEST_INTEGER, retentionSeconds: LARGEST_INTEGER, expireInSeconds: 14 * DAY_SECONDS };

/** No heartbeat arrives while PostgreSQL is down, so after its start every worker gets a lease's time to send one. */
const SILENT_CLAIMS = `select id from queue.job where state = 'active' and id <> all($1::uuid[])
  and greatest(heartbeat_on, pg_postmaster_start_time()) + make_interval(secs => heartbeat_seconds) < now()`;

export class Queue {
  private readonly boss: PgBoss;
  /** Wakes this process's worker at once. The workers of other processes poll. */
  wakeWorker = (): void => undefined;

  constructor(
    private readonly database: Database,
    private readonly leaseSeconds: number,
  ) {
    // Its periodic tasks are off, or as rare as can be. They write even while nothing happens, and nothing vacuums PGlite.
    this.boss = new PgBoss({
      db: adapterFor(database),
      schema: 'queue',
      supervise: false,
      schedule: false,
      registerInstance: false,
      monitorVacuum: false,
      reindex: false,
      bamIntervalSeconds: DAY_SECONDS,
      monitorIntervalSeconds: 1,
      openTelemetry: { enabled: false },
    });
    this.boss.on('error', explain);
  }

  /** Makes or migrates pg-boss's tables, and makes the queues that are missing. */
  async start(definitions: readonly QueueDefinition[]): Promise<void> {
    if (this.database.driver.isExclusive) {
      await this.install(definitions);
      await this.retryAllClaims();
      return;
    }
    // Processes that start at once take turns. pg-boss tells such a race only by the English text of its error.
    await this.database.transaction(async (transaction) => {
      await lock(transaction, 'migrations');
      await this.install(definitions);
    });
  }

  stop(): Promise<void> {
    return this.boss.stop({ graceful: false });
  }

  /** Skips an entry whose id is there already, or that the queue's policy forbids. */
  async send(queue: QueueDefinition, entries: readonly JobInsert[], transaction?: Transaction): Promise<void> {
    // This uses `insert`, because pg-boss's `send` refuses a lease of under 10 s.
    const leased = entries.map((entry) => ({ ...entry, heartbeatSeconds: this.leaseSeconds }));
    for (let from = 0; from < leased.length; from += ENTRIES_IN_A_STATEMENT)
      await this.boss.insert(queue.name, leased.slice(from, from + ENTRIES_IN_A_STATEMENT), within(transaction));
  }

  /** Claims the next entry that may run. */
  async fetch<Data>(
    queue: QueueDefinition,
    { transaction, ignoreGroups }: { transaction?: Transaction; ignoreGroups?: string[] } = {},
  ): Promise<Claim<Data> | undefined> {
    const [entry] = await this.boss.fetch<Data>(queue.name, { ...within(transaction), ignoreGroups });
    return entry && new Claim(this.boss, entry);
  }

  /** Undefined once the entry has been completed or removed. */
  async stateOf(queue: QueueDefinition, id: string) {
    const [entry] = await this.boss.findJobs(queue.name, { id });
    return entry?.state;
  }

  /** A worker that has claimed one of these loses its claim. */
  async remove(queue: QueueDefinition, ids: string[], transaction?: Transaction): Promise<void> {
    if (ids.length > 0) await this.boss.deleteJob(queue.name, ids, within(transaction));
  }

  /**
   * Has pg-boss take back the claims whose heartbeats have stopped. Its own timer for that knows nothing of a restart
   * of PostgreSQL, and would take a worker's claims from it after its machine has slept.
   */
  async takeBackSilentClaims(ownClaims: readonly Claim[]): Promise<void> {
    const ownIds = ownClaims.map(({ entry }) => entry.id);
    const silent = await this.database.query(SILENT_CLAIMS, [ownIds]);
    if (silent.length > 0) await this.boss.supervise();
  }

  private async install(definitions: readonly QueueDefinition[]): Promise<void> {
    await this.boss.start();
    for (const { name, ...options } of definitions) await this.boss.createQueue(name, { ...DEFAULTS, ...options });
  }

  /** No other process can be using the embedded database, so there is no lease to wait for. */
  private async retryAllClaims(): Promise<void> {
    const active = await this.database.query("select name, id from queue.job where state = 'active'", [], true);
    for (const [name, id] of active as [string, string][]) await this.boss.fail(name, id);
  }
}
