import { sha256 } from '@motorlife/evidence';
import { lock } from '../../platform/database/database.ts';
import type { QueueDefinition } from '../../platform/queue/queue.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { jobs, UNFINISHED, type JobRow } from '../../schema/jobs.ts';

/**
 * A dataset's jobs run one by one and in order, so that an analysis sees the imports before it. An entry is deleted
 * however its job ends, since a failed one would hold back the rest of its dataset.
 */
export const JOB_QUEUE: QueueDefinition = { name: 'jobs', policy: 'key_strict_fifo' };

export interface JobData {
  readonly jobId: string;
}

/** A job's entry always has the same UUID, so the job cannot be queued twice. */
export const entryIdOf = (jobId: string): string => sha256(jobId).slice(0, 32);

export function entryOf({ id, sequence, datasetId }: Pick<JobRow, 'id' | 'sequence' | 'datasetId'>) {
  const data: JobData = { jobId: id };
  return { id: entryIdOf(id), place: sequence, singletonKey: datasetId, data };
}

/** Queues the unfinished jobs that have no entry, as after a restore or an upgrade. */
export function queueUnfinishedJobs({ database, queue }: Platform): Promise<void> {
  return database.transaction(async (transaction) => {
    await lock(transaction, 'jobs');
    const { id, sequence, datasetId } = jobs;
    const rows = await transaction.sql.select({ id, sequence, datasetId }).from(jobs).where(UNFINISHED);
    await queue.sendInOrder(JOB_QUEUE, rows.map(entryOf), transaction);
  });
}
