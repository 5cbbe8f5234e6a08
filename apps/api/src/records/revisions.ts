import { and, desc, eq } from 'drizzle-orm';
import { hasAnyKey, SEQUENCE_BY_KEYS } from '../audit/entries.ts';
import { auditEntries } from '../audit/tables.ts';
import type { Sql } from '../database/database.ts';
import { imports } from '../imports/tables.ts';
import type { EventRow, RecordRow } from './tables.ts';
import { idOf, isAt, placeOf } from './validity.ts';
import type { Place, RevisedTable } from './validity.ts';

export async function latestRevision<T extends RevisedTable>(sql: Sql, table: T, id: string) {
  const place = placeOf(id);
  const any: RevisedTable = table;
  const rows = place && (await sql.select().from(any).where(isAt(any, place)).orderBy(desc(any.revision)).limit(1));
  return rows?.[0] as T['$inferSelect'] | undefined;
}

export const importOf = async (sql: Sql, { datasetId, addedIn }: Place) =>
  (
    await sql
      .select()
      .from(imports)
      .where(and(eq(imports.datasetId, datasetId), eq(imports.addedIn, addedIn)))
  )[0];

export const revisionsOf = (sql: Sql, table: RevisedTable, place: Place) =>
  sql.select().from(table).where(isAt(table, place)).orderBy(table.revision);

export const carriedFrom = (sql: Sql, table: RevisedTable, row: RecordRow | EventRow) =>
  row.carriedFrom === null ? null : latestRevision(sql, table, idOf({ ...row, addedIn: row.carriedFrom }));

/** Each later revision has one entry. A first one shares that of the version which added it. */
export async function entryOf(sql: Sql, row: RecordRow | EventRow) {
  const key = row.revision === 1 ? `record:${row.datasetId}.${row.addedIn}` : `record:${idOf(row)}`;
  const own = sql
    .select()
    .from(auditEntries)
    .where(and(hasAnyKey(key), hasAnyKey('action:failure_record', 'action:motor_event')));
  return (
    await own
      .orderBy(SEQUENCE_BY_KEYS)
      .limit(1)
      .offset(Math.max(0, row.revision - 2))
  )[0];
}
