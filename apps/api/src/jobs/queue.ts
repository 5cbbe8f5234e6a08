import PgBoss from 'pg-boss';
import type { Database, Transaction } from '../database/database.ts';
import type { Connection } from '../database/driver.ts';
import { explain } from '../faults.ts';

const NAME = 'wake';
const UNIQUE_VIOLATION = '23505';

const adapter = (connection: Connection): PgBoss.Db => ({
  executeSql: async (text, values) => ({
    rows: await (values?.length ? connection.query(text, values) : connection.script(text)),
  }),
});

/** Wakes workers. A message that is lost only delays a job, since workers also look by themselves. */
export class Queue {
  private readonly boss: PgBoss;
  private listener: (() => void) | undefined;

  private constructor(boss: PgBoss) {
    this.boss = boss;
  }

  static async open({ driver }: Database): Promise<Queue> {
    const execute: PgBoss.Db['executeSql'] = (text, values) =>
      driver.withConnection((connection) =>
        adapter(connection)
          .executeSql(text, values)
          .catch(async (error: unknown) => {
            // Its scripts begin transactions, which a failure leaves open.
            await connection.script('rollback').catch(() => undefined);
            throw error;
          }),
      );
    // When two processes make its schema at once, it knows the loser only by the error that a second try gives.
    const executeSql: typeof execute = (text, values) =>
      execute(text, values).catch((error: unknown) =>
        Object(error).code === UNIQUE_VIOLATION ? execute(text, values) : Promise.reject(error),
      );
    const boss = new PgBoss({
      db: { executeSql },
      schedule: false,
      archiveCompletedAfterSeconds: 60,
      deleteAfterHours: 1,
    });
    await boss.on('error', explain).start();
    await boss.createQueue(NAME);
    return new Queue(boss);
  }

  /** The message commits with the job's row. */
  async send({ connection }: Transaction, jobId: string): Promise<void> {
    await this.boss.send(NAME, { jobId }, { db: adapter(connection), retryLimit: 0, retentionHours: 1 });
  }

  /** Wakes this process's worker at once, if it has one. */
  nudge(): void {
    this.listener?.();
  }

  async listen(listener: () => void): Promise<void> {
    this.listener = listener;
    await this.boss.work(NAME, { pollingIntervalSeconds: 0.5 }, async () => listener());
  }

  close(): Promise<void> {
    return this.boss.stop({ graceful: false });
  }
}
