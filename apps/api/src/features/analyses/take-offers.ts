import { judgeStored } from '@motorlife/evidence';
import { InputError } from '@motorlife/messages';
import type { Progress } from '@motorlife/runner';
import { and, desc, eq, isNull, notInArray, sql } from 'drizzle-orm';
import { log } from '../../platform/process/log.ts';
import { VERSION } from '../../platform/process/version.ts';
import { holding, leaseEnd, UNSYNCED } from '../../platform/queue/lease.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { Threads } from '../../platform/threads/threads.ts';
import { judgingOffers as offers } from '../../schema/detections.ts';
import type { OfferRow } from '../../schema/detections.ts';
import { detectionsOf } from '../detection/cache.ts';
import { IS_WANTED } from './offers.ts';

/**
 * Takes a group of another worker's job, from the end, since that worker goes from the start. No group is taken twice,
 * so one that kills workers kills one helper at most.
 */
export async function takeOffer({ database, limits }: Platform, own: readonly string[]): Promise<OfferRow | undefined> {
  const { jobId, attempt, position } = offers;
  const next = database.sql
    .select({ jobId, attempt, position })
    .from(offers)
    .where(and(isNull(offers.leaseEndsAt), eq(offers.engineVersion, VERSION), notInArray(jobId, [...own]), IS_WANTED))
    .orderBy(desc(jobId), desc(attempt), desc(position))
    .limit(1)
    .for('update', { skipLocked: true });
  const [offer] = await database.sql
    .update(offers)
    .set({ leaseEndsAt: leaseEnd(limits.leaseSeconds) })
    .where(sql`(${jobId}, ${attempt}, ${position}) = (${next})`)
    .returning();
  return offer;
}

/** Judges an offered group into the cache, unless its job ends or `stop` comes first. Then it is its job's again. */
export async function judgeOffer(platform: Platform, threads: Threads, offer: OfferRow, stop: AbortSignal) {
  const { database, limits } = platform;
  const { jobId, attempt, position, task } = offer;
  const isIt = and(eq(offers.jobId, jobId), eq(offers.attempt, attempt), eq(offers.position, position));
  const controller = new AbortController();
  const abort = () => controller.abort();
  let share = 0;
  const onProgress = ({ done, total }: Progress) => (share = Math.min(1, done / total) || 0);
  const lease = {
    seconds: limits.leaseSeconds,
    state: () => share,
    renew: (progress: number) =>
      database.sql
        .update(offers)
        .set({ progress, leaseEndsAt: leaseEnd(limits.leaseSeconds) })
        .where(and(isIt, IS_WANTED))
        .returning(UNSYNCED),
    onLost: abort,
  };
  const judge = () => threads.run(judgeStored, task, { signal: controller.signal, onProgress });
  stop.addEventListener('abort', abort);
  try {
    if (stop.aborted) return;
    await holding(lease, () => detectionsOf(database.sql, task.group, task.criteria, judge));
    log.info({ motors: task.group.motors.length }, 'job_helped');
  } catch (error) {
    // The job's own worker meets the same refusal, and reports it.
    if (!controller.signal.aborted && !(error instanceof InputError)) throw error;
  } finally {
    stop.removeEventListener('abort', abort);
    await database.sql.delete(offers).where(isIt);
  }
}
