import { createHash } from 'node:crypto';
import type { Batch } from '@motorlife/evidence';
import { and, eq, gte } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { failureRecords, type RecordRow } from '../../schema/records.ts';
import { digestLine, rowValues } from '../records/bulk.ts';

const ROWS_IN_A_PAGE = 2000;

/** `DATASET.VERSION`, which the ids of its records begin with. */
export const batchIdOf = ({ batch }: Batch): string => batch.replace('failure_record:', '');

/** The digest leaves these columns out, since they are the same in every new record. */
const isAsAdded = (row: RecordRow): boolean =>
  row.validFrom === row.addedIn && !row.isExcluded && row.reason === null && row.carriedFrom === null;

/** Compares the stored records of a batch with its digest, and counts them. */
export async function checkBatch(database: Sql, batch: Batch): Promise<{ found: number; isIntact: boolean }> {
  const [datasetId = '', addedIn] = batchIdOf(batch).split('.');
  const isOfBatch = and(
    eq(failureRecords.datasetId, datasetId),
    eq(failureRecords.addedIn, Number(addedIn)),
    eq(failureRecords.revision, 1),
  );
  const hash = createHash('sha256');
  let found = 0;
  let areAllAsAdded = true;
  let from = 0;
  while (from < batch.count) {
    const page = await database
      .select()
      .from(failureRecords)
      .where(and(isOfBatch, gte(failureRecords.position, from)))
      .orderBy(failureRecords.position)
      .limit(ROWS_IN_A_PAGE);
    const rows = page.filter(({ position }) => position < batch.count);
    hash.update(rows.map((row) => digestLine(rowValues(row, row.position))).join(''));
    if (!rows.every(isAsAdded)) areAllAsAdded = false;
    found += rows.length;
    from = (page.at(-1)?.position ?? batch.count) + 1;
  }
  return { found, isIntact: areAllAsAdded && hash.digest('hex') === batch.digest };
}
