import type { Connection } from '../database/driver.ts';
import { queueSchemaOf } from '../database/rights.ts';

/** Deletes every entry, if the database has a queue. The next start queues what is unfinished. */
export async function emptyQueue(connection: Connection): Promise<void> {
  const { name } = await queueSchemaOf(connection);
  const tables = await connection.query('select 1 where to_regclass($1) is not null', [`${name}.job`]);
  if (tables.length > 0) await connection.script(`delete from ${name}.job`);
}
