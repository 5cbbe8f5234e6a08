import { drizzle, type PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import type { Connection, Driver } from './driver.ts';

export type Sql = PgRemoteDatabase;

export const sqlOver = (query: Connection['query']): Sql =>
  drizzle(async (text, params, method) => ({ rows: await query(text, params, method === 'all') }), {
    casing: 'snake_case',
  });

export interface Transaction {
  readonly sql: Sql;
  readonly connection: Connection;
}

/** The same drizzle queries, on either driver. */
export class Database {
  /** Never for use inside a transaction: PGlite's only connection is then taken, and the query would wait for ever. */
  readonly sql: Sql;

  constructor(readonly driver: Driver) {
    this.sql = sqlOver(this.query);
  }

  get query(): Connection['query'] {
    return (text, params, asArrays) =>
      this.driver.withConnection((connection) => connection.query(text, params, asArrays));
  }

  /** The level is READ COMMITTED, since a statement after a lock must see what the lock's last holder wrote. */
  transaction<T>(body: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.driver.withConnection(async (connection) => {
      await connection.script(
        `begin isolation level read committed; set local application_name = '${this.driver.transactionName}'`,
      );
      try {
        const outcome = await body({ sql: sqlOver(connection.query), connection });
        await connection.script('commit');
        return outcome;
      } catch (error) {
        await connection.script('rollback').catch(() => undefined);
        throw error;
      }
    });
  }

  /** Runs reads that must all see the database as it was at one moment. */
  atOneMoment<T>(body: (sql: Sql) => Promise<T>): Promise<T> {
    return this.transaction(async ({ sql, connection }) => {
      await connection.script('set transaction isolation level repeatable read, read only');
      return body(sql);
    });
  }

  close(): Promise<void> {
    return this.driver.close();
  }
}

/** The keys of our advisory locks. `audit` is always taken last. */
const LOCKS = { migrations: 1, audit: 2, accounts: 3, designs: 4, jobs: 5 } as const;
const LOCK_SPACE = 0x4d4c;

/** Waits for a lock that is held until the transaction ends. */
export async function lock({ connection }: Transaction, name: keyof typeof LOCKS): Promise<void> {
  await connection.script(`select pg_advisory_xact_lock(${LOCK_SPACE}, ${LOCKS[name]})`);
}
