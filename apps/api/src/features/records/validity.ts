import type { Place } from '@motorlife/evidence';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { failureRecords, motorEvents } from '../../schema/records.ts';

export type RevisedTable = typeof failureRecords | typeof motorEvents;
export const isAt = (table: RevisedTable, { datasetId, addedIn, position }: Place): SQL =>
  sql`${table.datasetId} = ${datasetId} and ${table.addedIn} = ${addedIn} and ${table.position} = ${position}`;

/** The revisions that count in one version of a dataset, or else its exclusions. Later writes never change those. */
export function validIn(
  table: RevisedTable,
  { id, version }: { id: string; version: number },
  isExcluded = false,
): SQL {
  // An exclusion is never a first revision, and saying so lets a small index find it.
  const state = isExcluded ? sql`${table.isExcluded} and ${table.revision} > 1` : sql`not ${table.isExcluded}`;
  return sql`${table.datasetId} = ${id} and ${table.validFrom} <= ${version} and ${state}
    and ${table.addedIn} not in (select added_in from imports where dataset_id = ${id} and retired_in <= ${version})
    and (${table.addedIn}, ${table.position}, ${table.revision}) not in (
      select later.added_in, later.position, later.revision - 1 from ${table} later
      where later.dataset_id = ${id} and later.revision > 1 and later.valid_from <= ${version})`;
}

/** The first revisions of the rows that one version added. */
export const isAsAdded = (table: RevisedTable, { datasetId, addedIn }: Omit<Place, 'position'>) =>
  and(eq(table.datasetId, datasetId), eq(table.addedIn, addedIn), eq(table.revision, 1));
