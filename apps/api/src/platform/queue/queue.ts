// The queue is pg-boss. What it calls a job is an entry here, since a job is what users see: an import or an analysis.
import { PgBoss, type JobAttempt, type JobInsert, type Queue as QueueDefinition } from 'pg-boss';
import { lock, type Database, type Transaction } from '../database/database.ts';
import type { QueueSchema } from '../database/rights.ts';
import { explain } from '../errors/faults.ts';
import { adapterFor, within } from './adapter.ts';
import { Claim } from './claim.ts';

export type { QueueDefinition };

export const DAY_SECONDS = 86_400;
/** The largest limit that pg-boss can store. Unless its queue says otherwise, an entry is never given up. */
const ENDLESS_RETRIES = 2 ** 31 - 1;
const ENTRIES_IN_A_STATEMENT = 200;

const claimsIn = (schema: string) =>
  `select name, id, retry_count as "retryCount" from ${schema}.job where state = 'active'`;
/** No heartbeat arrives while PostgreSQL is down, so after its start every worker gets a lease's time to send one. */
const silentClaimsIn = (schema: string) => `${claimsIn(schema)} and id <> all($1::uuid[]) and name <> all($2::text[])
  and greatest(heartbeat_on, pg_postmaster_start_time()) + make_interval(secs => heartbeat_seconds) < now()
  for update skip locked`;
const presentIn = (schema: string) => `select id from ${schema}.job where name = $1 and id = any($2::uuid[])`;
/** Gives the entries that this transaction has sent their places as their times of creation. */
const setPlacesIn = (schema: string) => `update ${schema}.job set created_on = to_timestamp(sent.place)
  from unnest($1::uuid[], $2::float8[]) sent (id, place) where job.id = sent.id and created_on = ${schema}.job_now()`;

export class Queue {
  private readonly boss: PgBoss;
  /** Wakes this process's worker at once. The workers of other processes poll. */
  wakeWorker = (): void => undefined;

  constructor(
    private readonly database: Database,
    private readonly schema: QueueSchema,
    private readonly leaseSeconds: number,
  ) {
    // Its periodic tasks are off, or as rare as can be. They write even while nothing happens.
    // Without them no entry expires either, however long it waits or runs.
    this.boss = new PgBoss({
      db: adapterFor(database),
      schema: schema.name,
      // Even `if not exists` needs the right to make schemas.
      createSchema: !schema.exists,
      supervise: false,
      schedule: false,
      registerInstance: false,
      bamIntervalSeconds: DAY_SECONDS,
      openTelemetry: { enabled: false },
    });
    this.boss.on('error', explain);
  }

  /** Makes or migrates pg-boss's tables, and makes the queues that are missing. */
  async start(definitions: readonly QueueDefinition[]): Promise<void> {
    if (this.database.driver.isExclusive) {
      await this.install(definitions);
      // No other process can be using the embedded database, so there is no lease to wait for.
      await this.takeBack(claimsIn(this.schema.name), []);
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

  /**
   * Sends entries that are to be fetched in the order of their places. pg-boss has no option for that within a key. It
   * goes by when each entry's transaction began, which overlapping requests or a step of the clock can reverse.
   */
  async sendInOrder(
    queue: QueueDefinition,
    entries: readonly (JobInsert & { id: string; place: number })[],
    transaction: Transaction,
  ): Promise<void> {
    await this.send(queue, entries, transaction);
    await transaction.connection.query(setPlacesIn(this.schema.name), [
      entries.map(({ id }) => id),
      entries.map(({ place }) => place),
    ]);
  }

  /** Claims the next entry that may run. */
  async fetch<Data>(
    queue: QueueDefinition,
    { transaction, ignoreGroups }: { transaction?: Transaction; ignoreGroups?: string[] } = {},
  ): Promise<Claim<Data> | undefined> {
    // An entry that is not meant to wait must not do so because the clock was set back.
    const ignoreStartAfter = !queue.retryDelay;
    const [entry] = await this.boss.fetch<Data>(queue.name, { ...within(transaction), ignoreGroups, ignoreStartAfter });
    return entry && new Claim(this.boss, entry);
  }

  /** Undefined once the entry has been completed or removed. */
  async stateOf(queue: QueueDefinition, id: string) {
    const [entry] = await this.boss.findJobs(queue.name, { id });
    return entry?.state;
  }

  /** A worker that has claimed one of these loses its claim. */
  async remove(queue: QueueDefinition, ids: string[], transaction?: Transaction): Promise<void> {
    if (ids.length === 0) return;
    await this.boss.deleteJob(queue.name, ids, within(transaction));
    // pg-boss retries an entry by deleting and inserting it, so a deletion that had to wait for that has missed it.
    const missed = await (transaction?.connection ?? this.database).query(presentIn(this.schema.name), [
      queue.name,
      ids,
    ]);
    if (missed.length > 0) await this.remove(queue, ids, transaction);
  }

  /**
   * Takes back the claims whose heartbeats have stopped. pg-boss's own `supervise` knows nothing of a restart of
   * PostgreSQL, and would take a worker's claims from it after its machine has slept.
   */
  takeBackSilentClaims(ownClaims: readonly Claim[], sparedQueues: readonly QueueDefinition[]): Promise<void> {
    const ownIds = ownClaims.map(({ entry }) => entry.id);
    return this.takeBack(silentClaimsIn(this.schema.name), [ownIds, sparedQueues.map(({ name }) => name)]);
  }

  private async install(definitions: readonly QueueDefinition[]): Promise<void> {
    await this.boss.start();
    for (const { name, ...options } of definitions)
      await this.boss.createQueue(name, { retryLimit: ENDLESS_RETRIES, ...options });
  }

  /** Fails the claims that a query selects, so that their entries are retried. */
  private takeBack(query: string, params: unknown[]): Promise<void> {
    return this.database.transaction(async (transaction) => {
      const claims = (await transaction.connection.query(query, params)) as (JobAttempt & { name: string })[];
      for (const claim of claims) await this.boss.fail(claim.name, claim, null, within(transaction));
    });
  }
}
