import { refusal } from '@motorlife/messages';
import { and, count, eq, sql } from 'drizzle-orm';
import { mayAct } from '../../platform/access/actor.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { lock } from '../../platform/database/database.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { now } from '../../platform/process/clock.ts';
import { log } from '../../platform/process/log.ts';
import { changed } from '../../schema/changed.ts';
import { jobs, UNFINISHED, type JobRow } from '../../schema/jobs.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { once } from '../datasets/once.ts';
import { entryIdOf, entryOf, JOB_QUEUE } from './job-queue.ts';
import { findJob, isFinished } from './reading.ts';

/** Queues a job. */
export async function startJob(
  scope: Scope,
  { kind, datasetId, request }: Pick<JobRow, 'kind' | 'datasetId' | 'request'>,
  idempotencyKey?: string | null,
): Promise<JobRow> {
  const { queue, limits } = scope.platform;
  const { actor } = scope;
  const id = await scope.write(async (writing) => {
    await openDataset(writing, datasetId);
    return once(writing, datasetId, idempotencyKey, { kind, request }, async () => {
      await lock(writing, 'jobs');
      const [unfinished] = await writing.sql
        .select({ count: count() })
        .from(jobs)
        .where(and(UNFINISHED, sql`${jobs.actor} ->> 'id' = ${actor.id}`));
      if (unfinished!.count >= limits.queuedJobs) throw refusal('too_many_jobs', { limit: limits.queuedJobs });
      const [job] = await writing.sql
        .insert(jobs)
        .values({ kind, datasetId, request, actor: writing.actor })
        .returning();
      await queue.sendInOrder(JOB_QUEUE, [entryOf(job!)], writing);
      writing.log('job.start', [changed('job', null, job!)]);
      return job!.id;
    });
  });
  log.info({ job_id: id, kind }, 'job_queued');
  queue.wakeWorker();
  return (await findJob(scope, id))!;
}

/** The job's worker can store nothing from then on, and stops within a moment. */
export function cancelJob(scope: Scope, id: string): Promise<JobRow> {
  const { actor } = scope;
  return scope.write(async (writing) => {
    // Workers lock a job's entry before its row, so the other order could deadlock. A refusal rolls this back.
    await scope.platform.queue.remove(JOB_QUEUE, [entryIdOf(id)], writing);
    const [job] = await writing.sql.select().from(jobs).where(eq(jobs.id, id)).for('update');
    if (!job) throw refusalOf('id', 'not_found', { type: 'Job', id });
    if (job.actor.id !== actor.id && !mayAct(actor, 'administrator')) throw refusalOf('id', 'not_yours', {});
    if (job.status === 'cancelled') return job;
    if (isFinished(job)) throw refusalOf('id', 'job_finished', {});
    const [after] = await writing.sql
      .update(jobs)
      .set({ status: 'cancelled', stage: null, finishedAt: now() })
      .where(eq(jobs.id, id))
      .returning();
    writing.log('job.cancel', [changed('job', job, after!)]);
    return after!;
  });
}
