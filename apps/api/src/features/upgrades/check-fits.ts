import { judgeStored, reproduce } from '@motorlife/evidence';
import { and, desc, eq, isNull, ne } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { log } from '../../platform/process/log.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { Claim } from '../../platform/queue/claim.ts';
import { DAY_SECONDS, type QueueDefinition } from '../../platform/queue/queue.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { Computer, Task } from '../../platform/threads/task.ts';
import type { Threads } from '../../platform/threads/threads.ts';
import { datasets } from '../../schema/datasets.ts';
import { fitChecks } from '../../schema/fit-checks.ts';
import { fits } from '../../schema/fits.ts';
import { detectionsOf } from '../detection/cache.ts';
import { kept } from '../fits/revive.ts';
import { STATUS } from '../fits/series.ts';
import { storedBasis } from '../trace/stored-basis.ts';

/**
 * A fit has one entry at most. A check that a crash or a lost file cuts short is repeated after ever longer pauses, so
 * no fit is given up, and none keeps killing workers.
 */
export const FIT_CHECK_QUEUE: QueueDefinition = {
  name: `fit-checks/${VERSION}`,
  policy: 'exclusive',
  retryDelay: 5,
  retryBackoff: true,
  retryDelayMax: DAY_SECONDS,
};

export interface FitCheckData {
  readonly fitId: string;
}

/** The fits of other releases that this one has yet to check. A fit whose data have changed is stale anyway. */
function uncheckedFits(database: Sql, onlyId?: string) {
  return database
    .select({ id: fits.id })
    .from(fits)
    .innerJoin(datasets, and(eq(datasets.id, fits.datasetId), eq(datasets.version, fits.datasetVersion)))
    .leftJoin(fitChecks, and(eq(fitChecks.fitId, fits.id), eq(fitChecks.engineVersion, VERSION)))
    .where(and(ne(fits.engineVersion, VERSION), isNull(fitChecks.fitId), onlyId ? eq(fits.id, onlyId) : undefined));
}

/** Queues a check of each such fit: the approved ones first, and the newest first among equals. */
export async function queueFitChecks({ database, queue }: Platform): Promise<void> {
  const unchecked = await uncheckedFits(database.sql).orderBy(desc(eq(STATUS, 'approved')), desc(fits.sequence));
  const entries = unchecked.map(({ id }, rank) => ({ data: { fitId: id }, singletonKey: id, priority: -rank }));
  await queue.send(FIT_CHECK_QUEUE, entries);
}

/** It uses the cache of detections, so fits of the same logs share the work, and the next analysis finds it done. */
async function makeAgain(database: Sql, threads: Threads, fitId: string, signal: AbortSignal) {
  const [fit] = await database.select().from(fits).where(eq(fits.id, fitId));
  const run: Computer['compute'] = (task, input) => threads.run(task, input, { signal });
  const judge = (asked: Parameters<typeof judgeStored>[0]) =>
    detectionsOf(database, asked.group, asked.criteria, () => run(judgeStored, asked));
  const compute = ((task: Task<never, unknown>, input: never) =>
    task === judgeStored ? judge(input) : run(task, input)) as Computer['compute'];
  return reproduce(kept(fit!), await storedBasis(database, fit!, true), { compute }, VERSION);
}

/** Finds out whether this release would change a fit. After a fault, it is retried once the claim has lapsed. */
export async function checkFit({ database }: Platform, threads: Threads, claim: Claim<FitCheckData>): Promise<void> {
  const { fitId } = claim.entry.data;
  const [isStillDue] = await uncheckedFits(database.sql, fitId);
  if (!isStillDue) return claim.complete();
  try {
    const { matches, explanation, failure } = await makeAgain(database.sql, threads, fitId, claim.signal);
    // Without an explanation the fit could not be made at all, as when one of its files is damaged.
    const outcome = matches ? 'same' : explanation && 'changed';
    if (outcome) {
      await database.sql.insert(fitChecks).values({ fitId, engineVersion: VERSION, outcome }).onConflictDoNothing();
      await claim.complete();
    } else {
      await claim.retry();
    }
    log[matches ? 'info' : 'warn']({ fit_id: fitId, outcome, code: failure?.code }, 'fit_checked');
  } catch (error) {
    if (!claim.signal.aborted) throw error;
    // If the worker is stopping, the next one queues the check afresh, which spares it the pause of a retry.
    await claim.complete();
  }
}
