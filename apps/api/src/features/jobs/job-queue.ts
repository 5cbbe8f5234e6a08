import { sha256 } from '@motorlife/evidence';
import { lock } from '../../platform/database/database.ts';
import type { QueueDefinition } from '../../platform/queue/queue.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { jobs, UNFINISHED } from '../../schema/jobs.ts';
import type { JobRow } from '../../schema/jobs.ts';

/**
 * A dataset's jobs run one by one and in order, so that an analysis sees the imports before it. An entry is deleted
 * however its job ends, since a failed one would hold back the rest of its dataset.
 */
export const JOB_QUEUE: QueueDefinition = { name: 'jobs', policy: 'key_strict_fifo' };

export interface JobData {
  readonly jobId: string;
}

/**
 * A job's entry always has the same id, so the job cannot be queued twice. That UUID begins with the job's sequence
 * number, because pg-boss orders entries that were sent at one moment by their ids.
 */
export function entryOf({ id, sequence, datasetId }: Pick<JobRow, 'id' | 'sequence' | 'datasetId'>) {
  const uuid = sequence.toString(16).padStart(12, '0') + sha256(id).slice(0, 20);
  const data: JobData = { jobId: id };
  return { id: uuid, singletonKey: datasetId, data };
}

/** Queues the unfinished jobs that have no entry, as after a restore or an upgrade. */
export function queueUnfinishedJobs({ database, queue }: Platform): Promise<void> {
  return database.transaction(async (transaction) => {
    await lock(transaction, 'jobs');
    const { id, sequence, datasetId } = jobs;
    const rows = await transaction.sql.select({ id, sequence, datasetId }).from(jobs).where(UNFINISHED);
    await queue.send(JOB_QUEUE, rows.map(entryOf), transaction);
  });
}
