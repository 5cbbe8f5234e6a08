import { and, isNotNull } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords } from '../../schema/records.ts';
import { validIn } from './validity.ts';

export const MOST_TEMPERATURES = 100;

export async function recordTemperatures({ sql }: Scope, dataset: DatasetRow): Promise<number[]> {
  const rows = await sql
    .selectDistinct({ temperature: failureRecords.temperature })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset), isNotNull(failureRecords.temperature)))
    .orderBy(failureRecords.temperature)
    .limit(MOST_TEMPERATURES);
  return rows.map(({ temperature }) => temperature!);
}
