import { judgeStored } from '@motorlife/evidence';
import { InputError } from '@motorlife/messages';
import type { Progress } from '@motorlife/runner';
import { sql } from 'drizzle-orm';
import { log } from '../../platform/process/log.ts';
import { repeatDuring } from '../../platform/process/repeat.ts';
import type { Claim } from '../../platform/queue/claim.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { Threads } from '../../platform/threads/threads.ts';
import { jobs } from '../../schema/jobs.ts';
import { detectionsOf } from '../detection/cache.ts';
import { PROGRESS_EVERY_MS, writeProgress } from '../jobs/progress.ts';
import { bytesOf, type PartData } from './parts.ts';

/** Judges a part of another worker's analysis into the cache. It stops once the attempt that sent the part has ended. */
export async function judgePart({ database }: Platform, threads: Threads, claim: Claim<PartData>): Promise<void> {
  const task = JSON.parse(claim.entry.data.task) as Parameters<typeof judgeStored>[0];
  let share = 0;
  let reportedShare = 0;

  function onProgress({ done, total }: Progress): void {
    share = Math.max(share, Math.min(1, done / total) || 0);
  }

  async function report(): Promise<void> {
    const newBytes = (share - reportedShare) * bytesOf(task.group);
    reportedShare = share;
    const helpedBytes = sql`${jobs.helpedBytes} + ${newBytes}`;
    const isWanted = await writeProgress(database.sql, claim.entry.data.job, { helpedBytes });
    if (!isWanted) claim.abort();
  }

  const judge = () => threads.run(judgeStored, task, { signal: claim.signal, onProgress });
  try {
    await report();
    claim.signal.throwIfAborted();
    await repeatDuring(PROGRESS_EVERY_MS, report, () => detectionsOf(database.sql, task.group, task.criteria, judge));
    share = 1;
    await report();
    log.info({ motors: task.group.motors.length }, 'job_helped');
  } catch (error) {
    // The job's own worker meets the same refusal, and reports it.
    if (!claim.signal.aborted && !(error instanceof InputError)) throw error;
  } finally {
    await claim.complete();
  }
}
