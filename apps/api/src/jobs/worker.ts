import { message } from '@motorlife/messages';
import { and, eq, inArray, lt, notInArray, or, sql } from 'drizzle-orm';
import { runAnalysisJob } from '../analyses/analysis-job.ts';
import { Threads } from '../compute/threads.ts';
import { explain } from '../faults.ts';
import { runImportJob } from '../imports/import-job.ts';
import type { Platform } from '../platform.ts';
import { Attempt, LEASE_END, THREADS_FOR_A_JOB } from './attempt.ts';
import { jobs, UNFINISHED } from './tables.ts';
import type { JobRow } from './tables.ts';

const [JOBS_AT_ONCE, MOST_CRASHES, LOOK_EVERY_MS] = [2, 3, 2000];
const RUNNERS = { import: runImportJob, analysis: runAnalysisJob };

/** Takes the oldest job that may run. A dataset's jobs go one by one, so an analysis sees the imports before it. */
async function claim({ database }: Platform, own: readonly string[]): Promise<JobRow | undefined> {
  const isFirst = sql`not exists (select from jobs earlier where earlier.dataset_id = jobs.dataset_id
    and earlier.sequence < jobs.sequence and earlier.${UNFINISHED})`;
  const isFree = or(eq(jobs.status, 'queued'), lt(jobs.leaseEndsAt, sql`now()`));
  const next = database.sql
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(UNFINISHED, isFree, isFirst, notInArray(jobs.id, [...own])))
    .orderBy(jobs.sequence)
    .limit(1)
    .for('update', { skipLocked: true });
  const [job] = await database.sql
    .update(jobs)
    .set({
      status: 'running',
      attempt: sql`${jobs.attempt} + 1`,
      crashes: sql`${jobs.crashes} + (${jobs.status} = 'running')::int`,
      leaseEndsAt: LEASE_END,
    })
    .where(eq(jobs.id, sql`(${next})`))
    .returning();
  return job;
}

async function run(attempt: Attempt): Promise<void> {
  const { kind, crashes } = attempt.job;
  try {
    if (crashes >= MOST_CRASHES) await attempt.fail(message('job_kept_crashing', { times: crashes }));
    else await attempt.during(() => RUNNERS[kind](attempt));
  } catch (error) {
    // If even this cannot be written, the lease runs out and the job is tried again.
    if (!attempt.signal.aborted) await attempt.fail(explain(error)).catch(explain);
  }
}

/** Runs jobs until the function that it gives is called. */
export async function startWorker(platform: Platform, helpers: number | undefined): Promise<() => Promise<void>> {
  const { database, store, queue } = platform;
  const threads = new Threads({
    storeFolder: store.folder,
    size: JOBS_AT_ONCE * THREADS_FOR_A_JOB,
    isBackground: true,
    helpers,
  });
  const running = new Map<Attempt, Promise<void>>();
  let [isStopping, isLookDue, looking] = [false, false, Promise.resolve()];

  async function takeJobs(): Promise<void> {
    isLookDue = false;
    while (!isStopping && running.size < JOBS_AT_ONCE) {
      const job = await claim(
        platform,
        [...running.keys()].map((attempt) => attempt.job.id),
      );
      if (!job) return;
      const attempt = new Attempt(job, database, threads);
      running.set(
        attempt,
        run(attempt).then(() => void (running.delete(attempt) && look())),
      );
    }
  }
  function look(): undefined {
    if (isLookDue) return;
    isLookDue = true;
    looking = looking.then(takeJobs).catch((error: unknown) => void explain(error));
  }

  // Nobody else can be running them, so there is no lease to wait for.
  if (database.driver.isExclusive) {
    await database.sql
      .update(jobs)
      .set({ leaseEndsAt: new Date(0) })
      .where(inArray(jobs.status, ['running']));
  }
  await queue.listen(look);
  const timer = setInterval(look, LOOK_EVERY_MS);
  look();
  return async () => {
    isStopping = true;
    clearInterval(timer);
    await looking;
    await Promise.all([...running.keys()].map((attempt) => attempt.release().catch(explain)));
    await Promise.all(running.values());
    await threads.close();
  };
}
