import type { Batch, Change, ChangedRecord } from './chain.ts';

/** The records that a change lists. There are none if it names a batch, or if its details cannot be seen. */
export const listedRecordsOf = (change: Change | null): readonly ChangedRecord[] =>
  !change || 'digest' in change.records ? [] : change.records;

/** The batch that stands for a change's records, where they were too many to list. */
export const batchOf = (change: Change | null): Batch | null =>
  change && 'digest' in change.records ? change.records : null;
