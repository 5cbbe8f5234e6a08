import type { ConnectionOptions, Db } from 'pg-boss';
import type { Database, Transaction } from '../database/database.ts';
import type { Connection } from '../database/driver.ts';

/** pg-boss sends several statements in one text, but only where it has no values. */
async function execute(connection: Connection, text: string, values: unknown[] = []) {
  const rows = values.length > 0 ? await connection.query(text, values) : await connection.script(text);
  return { rows };
}

/** Lets pg-boss use our connections, so that it needs no pool of its own and works on PGlite's thread. */
export const adapterFor = ({ driver }: Database): Db => ({
  executeSql: (text, values) =>
    driver.withConnection(async (connection) => {
      try {
        return await execute(connection, text, values);
      } catch (error) {
        // Its scripts begin transactions, which a failure leaves open.
        await connection.script('rollback').catch(() => undefined);
        throw error;
      }
    }),
});

/** The options with which a call to pg-boss joins a transaction, if there is one. */
export function within(transaction: Transaction | undefined): ConnectionOptions {
  if (!transaction) return {};
  return { db: { executeSql: (text, values) => execute(transaction.connection, text, values) } };
}
