import { PART_QUEUE } from '../../features/analyses/parts.ts';
import { JOB_QUEUE, queueUnfinishedJobs } from '../../features/jobs/job-queue.ts';
import { FIT_CHECK_QUEUE } from '../../features/upgrades/check-fits.ts';
import type { Platform } from '../../platform/runtime/platform.ts';

const QUEUES = [JOB_QUEUE, PART_QUEUE, FIT_CHECK_QUEUE];

/** This runs before a server takes requests, so that no new job gets ahead of those that were left unfinished. */
export async function startQueues(platform: Platform): Promise<void> {
  await platform.queue.start(QUEUES);
  await queueUnfinishedJobs(platform);
}
