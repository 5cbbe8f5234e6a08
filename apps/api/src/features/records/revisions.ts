import { idOf, placeOf } from '@motorlife/evidence';
import type { Place } from '@motorlife/evidence';
import { and, desc, eq, gt, or } from 'drizzle-orm';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import type { Sql } from '../../platform/database/database.ts';
import { imports } from '../../schema/imports.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import type { EventRow, RecordRow } from '../../schema/records.ts';
import { hasAnyKey, SEQUENCE_BY_KEYS } from '../audit/entries.ts';
import { lineageOf } from './lineage.ts';
import { isAt } from './validity.ts';
import type { RevisedTable } from './validity.ts';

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

/** The revisions that a row had before a later import took it over, oldest first. */
async function earlierRevisions(sql: Sql, table: RevisedTable, row: RecordRow | EventRow) {
  const selves = (await lineageOf(sql, row.datasetId)).earlierSelves(row);
  const isSelf = or(...selves.map((place) => isAt(table, place)));
  const revisions = await sql
    .select()
    .from(table)
    .where(and(isSelf, gt(table.revision, 1)))
    .orderBy(table.addedIn, table.revision);
  // Release 0.1.0 took over only the latest, so they are counted from the end.
  const own = await revisionsOf(sql, table, row);
  const fromEnd = own.filter((one) => one.carriedFrom !== null && one.revision >= row.revision).length;
  return { revisions: revisions as (RecordRow | EventRow)[], fromEnd };
}

export async function carriedFrom(sql: Sql, table: RevisedTable, row: RecordRow | EventRow) {
  if (row.carriedFrom === null) return null;
  const { revisions, fromEnd } = await earlierRevisions(sql, table, row);
  return revisions.filter(({ addedIn }) => addedIn === row.carriedFrom).at(-fromEnd);
}

/** The revision as a person made it, before any import took it over. */
async function asMade(sql: Sql, row: RecordRow | EventRow) {
  if (row.carriedFrom === null) return row;
  const { revisions, fromEnd } = await earlierRevisions(sql, 'event' in row ? motorEvents : failureRecords, row);
  return revisions.filter((one) => one.carriedFrom === null).at(-fromEnd) ?? row;
}

/** Each later revision has one entry, which tells who made it. A first one shares that of the version which added it. */
export async function entryOf(sql: Sql, given: RecordRow | EventRow) {
  const row = await asMade(sql, given);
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
