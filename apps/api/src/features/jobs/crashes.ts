// A worker that is killed from outside leaves the same trace as one that its job brought down. So a job is given up only
// on evidence: it got no further than before, and its last try ran alone, on a worker that had stayed up without it.
import type { JobRow } from '../../schema/jobs.ts';

export const MOST_CRASHES = 3;
/** The crashes that count against a job on its last try. */
export const LAST_TRY = MOST_CRASHES - 1;
/** Progress is written some times a second, so a job that always dies at one point seems to get a little further. */
const FURTHER_BY = 0.05;

export const crashesAgainst = ({ crashes, excusedCrashes }: JobRow): number => crashes - excusedCrashes;

/** Whether one more vanished worker would fail the job. */
export const isLastTry = (job: JobRow): boolean => crashesAgainst(job) === LAST_TRY;

/** How many of its crashes are excused, once an attempt at `job` has reached `progress`. */
export const excusedAt = (job: JobRow, progress: number): number =>
  progress > job.progress + FURTHER_BY ? job.crashes : job.excusedCrashes;
