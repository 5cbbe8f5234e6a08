import { and, eq, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import type { Sql } from '../../platform/database/database.ts';
import { jobs, type JobRow } from '../../schema/jobs.ts';

export const PROGRESS_EVERY_MS = 200;

/** Progress that a power cut loses does no harm, and a wait for the disk would hold up PGlite. */
const SKIP_SYNC = { skipped: sql`set_config('synchronous_commit', 'off', true)` };

type AttemptKey = Pick<JobRow, 'id' | 'attempt'>;

/** Matches a job's row for as long as this attempt is the one that runs it. */
export const isRunBy = ({ id, attempt }: AttemptKey) =>
  and(eq(jobs.id, id), eq(jobs.attempt, attempt), eq(jobs.status, 'running'));

/** Writes an attempt's progress to its job's row. False if the job has ended, or has a later attempt. */
export async function writeProgress(
  database: Sql,
  job: AttemptKey,
  progress: PgUpdateSetSource<typeof jobs>,
): Promise<boolean> {
  const written = await database.update(jobs).set(progress).where(isRunBy(job)).returning(SKIP_SYNC);
  return written.length > 0;
}
