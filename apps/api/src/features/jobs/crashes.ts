// A worker that is killed from outside leaves the same trace as one that its job brought down, and pg-boss counts both
// alike, as it does an outage or a clean stop. So the crashes are counted here, and a job is given up only on evidence:
// it got no further than before, and its last try ran alone, on a worker that had stayed up without it.
import type { JobRow } from '../../schema/jobs.ts';

const MOST_CRASHES = 3;
/** Progress is written a few times a second, so a job that always dies at one point may seem to get a little further. */
const LEAST_ADVANCE = 0.05;

const crashesAgainst = (job: JobRow): number => job.crashes - job.excusedCrashes;

/** Whether one more vanished worker would fail the job. */
export const isLastTry = (job: JobRow): boolean => crashesAgainst(job) === MOST_CRASHES - 1;

export const keepsCrashing = (job: JobRow): boolean => crashesAgainst(job) >= MOST_CRASHES;

/** How many of the job's crashes are excused, once an attempt has reached `progress`. */
export const excusedAt = (job: JobRow, progress: number): number =>
  progress > job.progress + LEAST_ADVANCE ? job.crashes : job.excusedCrashes;
