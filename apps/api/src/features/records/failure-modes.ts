import { and, isNotNull, ne } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { validIn } from './validity.ts';

/** More than this is free text, not a list of modes. */
export const MOST_MODES = 100;

/** The modes that a dataset's failure records and events name. */
export async function failureModes({ sql }: Scope, dataset: DatasetRow): Promise<string[]> {
  const [recorded, marked] = await Promise.all([
    sql
      .selectDistinct({ mode: failureRecords.mode })
      .from(failureRecords)
      .where(
        and(validIn(failureRecords, dataset), isNotNull(failureRecords.mode), ne(failureRecords.status, 'suspended')),
      )
      .orderBy(failureRecords.mode)
      .limit(MOST_MODES),
    sql
      .selectDistinct({ mode: motorEvents.mode })
      .from(motorEvents)
      .where(and(validIn(motorEvents, dataset), isNotNull(motorEvents.mode)))
      .orderBy(motorEvents.mode)
      .limit(MOST_MODES),
  ]);
  return [...new Set([...recorded, ...marked].map(({ mode }) => mode!))].slice(0, MOST_MODES);
}
