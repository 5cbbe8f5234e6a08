// Statements on one row. They take no DataLoader, so they serve inside a transaction.
import { eq } from 'drizzle-orm';
import type { LockStrength, PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Sql } from './database.ts';

export type TableWithId = PgTable & { readonly id: PgColumn };
export type RowOf<Table extends PgTable> = Table['$inferSelect'];

/** @param lock held on the row until the transaction ends */
export async function selectRow<Table extends TableWithId>(
  database: Sql,
  table: Table,
  id: string,
  lock?: LockStrength,
) {
  const query = database.select().from<PgTable>(table).where(eq(table.id, id));
  const [row] = await (lock ? query.for(lock) : query);
  return row as RowOf<Table> | undefined;
}

export async function insertRow<Table extends PgTable>(database: Sql, table: Table, values: Table['$inferInsert']) {
  const [row] = await database.insert<PgTable>(table).values(values).returning();
  return row as RowOf<Table>;
}

/** Changes a row that exists, and gives it as it then is. */
export async function updateRow<Table extends TableWithId>(
  database: Sql,
  table: Table,
  id: string,
  columns: Partial<RowOf<Table>>,
) {
  const [row] = await database.update<PgTable>(table).set(columns).where(eq(table.id, id)).returning();
  return row as RowOf<Table>;
}
