import { and, eq, lt, notInArray, or, sql } from 'drizzle-orm';
import { now } from '../../platform/process/clock.ts';
import { MIGRATION_NAMES } from '../../platform/database/migrate.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { LAST_TRY } from './crashes.ts';
import { leaseEnd } from '../../platform/queue/lease.ts';
import { jobs, UNFINISHED } from '../../schema/jobs.ts';
import type { JobRow } from '../../schema/jobs.ts';

/**
 * Takes the oldest job that may run. A dataset's jobs go one by one, so an analysis sees the imports before it. If that job
 * is on its last try, a busy worker takes none: a crash of its other job would count against this one.
 * @param isSteady whether the worker has been up for long enough to be given a last try
 */
export async function claim(
  { database, limits }: Platform,
  own: readonly string[],
  isSteady: boolean,
): Promise<JobRow | undefined> {
  const isFirst = sql`not exists (select from jobs earlier where earlier.dataset_id = jobs.dataset_id
    and earlier.sequence < jobs.sequence and earlier.${UNFINISHED})`;
  // No lease can be renewed while PostgreSQL is down, so after its start the holders get the time of one to do so.
  const hadTime = database.driver.isExclusive
    ? undefined
    : sql`pg_postmaster_start_time() + make_interval(secs => ${limits.leaseSeconds}) < now()`;
  const isFree = or(eq(jobs.status, 'queued'), and(lt(jobs.leaseEndsAt, sql`now()`), hadTime));
  // A newer release may have changed what the rows mean.
  const isCurrent = sql`(select count(*) from migrations) <= ${MIGRATION_NAMES.length}`;
  const crashes = sql`${jobs.crashes} + (${jobs.status} = 'running')::int`;
  const hasTriesLeft = sql`${crashes} - ${jobs.excusedCrashes} <> ${LAST_TRY}`;
  const next = database.sql
    .select({ id: jobs.id })
    .from(jobs)
    .where(
      and(UNFINISHED, isFree, isFirst, isCurrent, notInArray(jobs.id, [...own]), isSteady ? undefined : hasTriesLeft),
    )
    .orderBy(jobs.sequence)
    .limit(1)
    .for('update', { skipLocked: true });
  const [job] = await database.sql
    .update(jobs)
    .set({
      status: 'running',
      attempt: sql`${jobs.attempt} + 1`,
      crashes,
      leaseEndsAt: leaseEnd(limits.leaseSeconds),
      startedAt: now(),
    })
    .where(and(eq(jobs.id, sql`(${next})`), own.length > 0 ? hasTriesLeft : undefined))
    .returning();
  return job;
}

/** With the embedded database nobody else can be running a job, so there is no lease to wait for. */
export async function endLeasesIfAlone({ database }: Platform): Promise<void> {
  if (!database.driver.isExclusive) return;
  await database.sql
    .update(jobs)
    .set({ leaseEndsAt: new Date(0) })
    .where(eq(jobs.status, 'running'));
}
