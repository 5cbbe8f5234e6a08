import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, inArray } from 'drizzle-orm';
import { rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { when } from '../../platform/database/filters.ts';
import { outageOf } from '../../platform/errors/outage.ts';
import { jobs, type JobRow } from '../../schema/jobs.ts';

export const isFinished = ({ status }: JobRow): boolean => status !== 'queued' && status !== 'running';

const LOOK_EVERY_MS = 150;

export const findJob = rowLoader(jobs);

export function listJobs(
  scope: Scope,
  page: PageRequest,
  datasetId: string | null,
  statuses: JobRow['status'][] | null,
) {
  const where = and(
    when(datasetId, (id) => eq(jobs.datasetId, id)),
    when(statuses, (all) => inArray(jobs.status, [...new Set(all)])),
  );
  return pageOf(scope, page, jobs, { where, by: ['sequence'], isDescending: true });
}

/**
 * Gives a job as it is, then after each change, until it ends or `signal` aborts. It reads the row, so it follows a job
 * that any process runs, and it waits out an outage.
 */
export async function* changesOfJob(scope: Scope, id: string, signal: AbortSignal): AsyncGenerator<JobRow> {
  let lastState = '';
  while (!signal.aborted) {
    const job = await findJob(scope, id).catch((error: unknown) => {
      if (!outageOf(error)) throw error;
    });
    const state = job ? `${job.status} ${job.stage} ${job.progress}` : lastState;
    if (job && state !== lastState) yield job;
    if (job && isFinished(job)) return;
    lastState = state;
    await sleep(LOOK_EVERY_MS);
  }
}
