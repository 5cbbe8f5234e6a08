import { and, eq } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { now } from '../../platform/process/clock.ts';
import type { Claim } from '../../platform/queue/claim.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { jobs, UNFINISHED, type JobRow } from '../../schema/jobs.ts';
import { isLastTry } from './crashes.ts';
import { JOB_QUEUE, type JobData } from './job-queue.ts';

export interface TakenJob {
  readonly job: JobRow;
  readonly claim: Claim;
}

interface WorkerState {
  /** Whether it has been up for long enough to be given a last try. */
  readonly isSteady: boolean;
  /** Whether it runs another job, whose crash would count against a last try. */
  readonly isBusy: boolean;
}

/** Undefined if the job has finished. A job that is still marked as running has lost its worker, which is a crash. */
async function lockUnfinished(sql: Sql, id: string): Promise<JobRow | undefined> {
  const [job] = await sql
    .select()
    .from(jobs)
    .where(and(eq(jobs.id, id), UNFINISHED))
    .for('update');
  return job?.status === 'running' ? { ...job, crashes: job.crashes + 1 } : job;
}

async function markRunning(sql: Sql, { id, attempt, crashes }: JobRow): Promise<JobRow> {
  const [job] = await sql
    .update(jobs)
    .set({ status: 'running', attempt: attempt + 1, crashes, helpedBytes: 0, startedAt: now() })
    .where(eq(jobs.id, id))
    .returning();
  return job!;
}

/** Takes the oldest job that this worker may run. */
export function takeJob({ database, queue }: Platform, worker: WorkerState): Promise<TakenJob | undefined> {
  return database.transaction(async (transaction) => {
    const declined: Claim[] = [];
    let taken: TakenJob | undefined;
    while (!taken) {
      const claim = await queue.fetch<JobData>(JOB_QUEUE, { transaction });
      if (!claim) break;
      const job = await lockUnfinished(transaction.sql, claim.entry.data.jobId);
      if (!job) {
        await claim.complete(transaction);
      } else if (!isLastTry(job) || (worker.isSteady && !worker.isBusy)) {
        taken = { job: await markRunning(transaction.sql, job), claim };
      } else {
        declined.push(claim);
        // A steady worker takes no later job, or it might never be free for this one.
        if (worker.isSteady) break;
      }
    }
    for (const claim of declined) await claim.retry(transaction);
    return taken;
  });
}
