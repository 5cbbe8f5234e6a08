import { and, eq, sql } from 'drizzle-orm';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { when } from '../../platform/database/filters.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { RecordFilterArgs } from './inputs.ts';
import { validIn } from './validity.ts';

export function listRecords(
  scope: Scope,
  page: PageRequest,
  dataset: DatasetRow,
  filters: RecordFilterArgs,
  isExcluded: boolean,
) {
  const filter = and(
    when(filters.status, (status) => eq(failureRecords.status, status)),
    when(filters.mode, (mode) => eq(failureRecords.mode, normalName(mode))),
    when(filters.motorSerial, (serial) => eq(failureRecords.motorSerial, normalName(serial))),
  );
  return pageOf(scope, page, failureRecords, {
    where: and(validIn(failureRecords, dataset, isExcluded), filter),
    by: filters.orderBy === 'added' ? ['addedIn', 'position'] : ['time', 'addedIn', 'position'],
    isDescending: filters.orderBy === 'longest',
    total: filter || isExcluded ? undefined : () => dataset.recordCount,
  });
}

export function listEvents(
  scope: Scope,
  page: PageRequest,
  dataset: DatasetRow,
  motorSerial: string | null,
  isExcluded: boolean,
) {
  const where = and(
    validIn(motorEvents, dataset, isExcluded),
    when(motorSerial, (serial) => eq(motorEvents.motorSerial, normalName(serial))),
  );
  return pageOf(scope, page, motorEvents, { where, by: ['addedIn', 'position'] });
}

/** Only the rows that stand for several motors are read, from an index of their own. */
export async function countRecordedMotors(scope: Scope, dataset: DatasetRow): Promise<number> {
  const [grouped] = await scope.sql
    .select({ further: sql<number>`coalesce(sum(${failureRecords.count} - 1), 0)` })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset), sql`${failureRecords.count} > 1`));
  return dataset.recordCount + grouped!.further;
}
