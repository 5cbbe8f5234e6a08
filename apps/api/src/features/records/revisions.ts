import { idOf, placeOf, type Place } from '@motorlife/evidence';
import { and, desc, eq, gt, or } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst, loadRows } from '../../platform/access/selections.ts';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import type { Sql } from '../../platform/database/database.ts';
import { imports } from '../../schema/imports.ts';
import { failureRecords, motorEvents, type EventRow, type RecordRow } from '../../schema/records.ts';
import { hasAnyKey, SEQUENCE_BY_KEYS } from '../audit/entries.ts';
import { earlierSelvesOf } from './lineage.ts';
import { isAt, type RevisedTable } from './validity.ts';

type Revision = RecordRow | EventRow;

const tableOf = (row: Revision): RevisedTable => ('event' in row ? motorEvents : failureRecords);

/** For use in a transaction too. */
export async function latestRevision<T extends RevisedTable>(database: Sql, table: T, id: string) {
  const place = placeOf(id);
  if (place === null) return undefined;
  const [latest] = await database
    .select()
    .from<RevisedTable>(table)
    .where(isAt(table, place))
    .orderBy(desc(table.revision))
    .limit(1);
  return latest as T['$inferSelect'] | undefined;
}

export const findRecord = (scope: Scope, id: string) => latestRevision(scope.sql, failureRecords, id);
export const findEvent = (scope: Scope, id: string) => latestRevision(scope.sql, motorEvents, id);

export function findRecordRevision(scope: Scope, id: string, revision: number) {
  const where = and(isAt(failureRecords, placeOf(id)!), eq(failureRecords.revision, revision));
  return loadFirst(scope, failureRecords, { where });
}

/** Selects the import that a record or an event came from. */
export const isImportOf = ({ datasetId, addedIn }: Place) =>
  and(eq(imports.datasetId, datasetId), eq(imports.addedIn, addedIn));

/** Oldest first. */
export function revisionsOf(scope: Scope, row: Revision): Promise<Revision[]> {
  const table = tableOf(row);
  return loadRows(scope, table, { where: isAt(table, row), orderBy: [table.revision] });
}

/**
 * Finds the revision that a carried one repeats, among those of the row's earlier selves that `isCandidate` accepts.
 * Release 0.1.0 took over only the latest revision, so they are counted from the end.
 */
async function repeatedRevision(scope: Scope, row: Revision, isCandidate: (earlier: Revision) => boolean) {
  const table = tableOf(row);
  const selves = await earlierSelvesOf(scope, row);
  const where = and(or(...selves.map((place) => isAt(table, place))), gt(table.revision, 1));
  const [earlier, current] = await Promise.all([
    loadRows(scope, table, { where, orderBy: [table.addedIn, table.revision] }),
    revisionsOf(scope, row),
  ]);
  const fromEnd = current.filter(
    ({ carriedFrom, revision }) => carriedFrom !== null && revision >= row.revision,
  ).length;
  return earlier.filter(isCandidate).at(-fromEnd);
}

export async function carriedFrom(scope: Scope, row: Revision) {
  if (row.carriedFrom === null) return null;
  return repeatedRevision(scope, row, ({ addedIn }) => addedIn === row.carriedFrom);
}

/** The revision as a person made it, before any import took it over. */
async function asMade(scope: Scope, row: Revision): Promise<Revision> {
  if (row.carriedFrom === null) return row;
  return (await repeatedRevision(scope, row, (earlier) => earlier.carriedFrom === null)) ?? row;
}

/** Each later revision has one entry, which tells who made it. A first one shares that of the version which added it. */
export async function entryOf(scope: Scope, revision: Revision) {
  const row = await asMade(scope, revision);
  const key = row.revision === 1 ? `record:${row.datasetId}.${row.addedIn}` : `record:${idOf(row)}`;
  return loadFirst(scope, auditEntries, {
    where: and(hasAnyKey(key), hasAnyKey('action:failure_record', 'action:motor_event')),
    orderBy: [SEQUENCE_BY_KEYS],
    offset: Math.max(0, row.revision - 2),
  });
}
