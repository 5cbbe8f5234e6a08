import type { Connection } from '../database/driver.ts';

/** Deletes every entry, if the database has a queue. The next start queues what is unfinished. */
export async function emptyQueue(connection: Connection): Promise<void> {
  const tables = await connection.query("select from pg_tables where schemaname = 'queue' and tablename = 'job'", []);
  if (tables.length > 0) await connection.script('delete from queue.job');
}
