import { and, eq, isNotNull } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { testRuns } from '../../schema/motors.ts';
import { failureRecords } from '../../schema/records.ts';
import { validIn } from './validity.ts';

export const MOST_TEMPERATURES = 100;

export async function temperaturesOf({ sql }: Scope, dataset: DatasetRow): Promise<number[]> {
  const ofRuns = sql
    .select({ temperature: testRuns.temperature })
    .from(testRuns)
    .where(and(eq(testRuns.datasetId, dataset.id), isNotNull(testRuns.temperature)));
  const rows = await sql
    .select({ temperature: failureRecords.temperature })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset), isNotNull(failureRecords.temperature)))
    .union(ofRuns)
    .orderBy(failureRecords.temperature)
    .limit(MOST_TEMPERATURES);
  return rows.map(({ temperature }) => temperature!);
}
