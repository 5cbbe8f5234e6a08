import PgBoss from 'pg-boss';
import { lock } from '../database/database.ts';
import type { Database, Transaction } from '../database/database.ts';
import type { Connection } from '../database/driver.ts';
import { explain } from '../errors/faults.ts';

const NAME = 'wake';
const [RECEIVE_EVERY_MS, MESSAGES_AT_ONCE] = [500, 20];

const adapter = (connection: Connection): PgBoss.Db => ({
  executeSql: async (text, values) => ({
    rows: await (values?.length ? connection.query(text, values) : connection.script(text)),
  }),
});

/** Wakes workers. A message that is lost only delays a job, since workers also look by themselves. */
export class Queue {
  private readonly boss: PgBoss;
  private listener: (() => void) | undefined;
  private timer: NodeJS.Timeout | undefined;
  private receiving: Promise<unknown> | undefined;

  private constructor(boss: PgBoss) {
    this.boss = boss;
  }

  static async open(database: Database): Promise<Queue> {
    const { driver } = database;
    const executeSql: PgBoss.Db['executeSql'] = (text, values) =>
      driver.withConnection((connection) =>
        adapter(connection)
          .executeSql(text, values)
          .catch(async (error: unknown) => {
            // Its scripts begin transactions, which a failure leaves open.
            await connection.script('rollback').catch(() => undefined);
            throw error;
          }),
      );
    const boss = new PgBoss({
      db: { executeSql },
      schedule: false,
      archiveCompletedAfterSeconds: 60,
      deleteAfterHours: 1,
    });
    const queue = new Queue(boss.on('error', explain));
    const start = () => boss.start().then(() => boss.createQueue(NAME));
    // Two processes that make its tables at once can both fail, so they take turns.
    const inTurn = (transaction: Transaction) => lock(transaction, 'migrations').then(start);
    try {
      await (driver.isExclusive ? start() : database.transaction(inTurn));
    } catch (error) {
      await queue.close();
      throw error;
    }
    return queue;
  }

  /** The message commits with the job's row. */
  async send({ connection }: Transaction, jobId: string): Promise<void> {
    await this.boss.send(NAME, { jobId }, { db: adapter(connection), retryLimit: 0, retentionHours: 1 });
  }

  /** Wakes this process's worker at once, if it has one. */
  nudge(): void {
    this.listener?.();
  }

  /** Not pg-boss's `work`, which leaves a statement unawaited: if that one fails, the process ends. */
  listen(listener: () => void): void {
    this.listener = listener;
    const receive = async (): Promise<void> => {
      const ids = (await this.boss.fetch(NAME, { batchSize: MESSAGES_AT_ONCE })).map(({ id }) => id);
      if (ids.length === 0) return;
      listener();
      await this.boss.complete(NAME, ids);
    };
    this.timer = setInterval(() => {
      this.receiving ??= receive()
        .catch(explain)
        .finally(() => (this.receiving = undefined));
    }, RECEIVE_EVERY_MS);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.receiving;
    await this.boss.stop({ graceful: false });
  }
}
