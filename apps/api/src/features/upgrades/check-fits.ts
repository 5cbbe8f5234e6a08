import { judgeStored, reproduce } from '@motorlife/evidence';
import { and, desc, eq, ne, sql } from 'drizzle-orm';
import { explain } from '../../platform/errors/faults.ts';
import { log } from '../../platform/process/log.ts';
import { VERSION } from '../../platform/process/version.ts';
import { holding, leaseEnd, UNSYNCED } from '../../platform/queue/lease.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { Computer, Task } from '../../platform/threads/task.ts';
import type { Threads } from '../../platform/threads/threads.ts';
import { datasets } from '../../schema/datasets.ts';
import { fitChecks } from '../../schema/fit-checks.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { detectionsOf } from '../detection/cache.ts';
import { kept } from '../fits/revive.ts';
import { STATUS } from '../fits/series.ts';
import { storedBasis } from '../trace/stored-basis.ts';

const IDLE_MS = 10_000;

/**
 * A try that came to no end, through a crash or a lost file, is repeated once its lease is over, and then after 15 s,
 * 75 s and so on, up to a day. So no fit is given up, and none keeps killing workers.
 */
const IS_DUE = sql`(fit_checks.outcome is null and fit_checks.lease_ends_at
  + make_interval(secs => 5 * (power(4, least(fit_checks.tries, 8) - 1) - 1)) < now())`;

const checkOf = (id: string | typeof fits.id) => and(eq(fitChecks.fitId, id), eq(fitChecks.engineVersion, VERSION));

/** Finds out which fits of other releases this one would change. Those whose data have changed are stale anyway. */
export class FitChecker {
  private nextLookAt = 0;
  private isBusy = false;

  constructor(
    private readonly platform: Platform,
    private readonly threads: Threads,
    private readonly stop: AbortSignal,
  ) {}

  /** The next fit for `check`, approved ones first. There is none while another is being checked here. */
  async take(): Promise<FitRow | undefined> {
    if (this.isBusy || performance.now() < this.nextLookAt) return undefined;
    const { database, limits } = this.platform;
    const [next] = await database.sql
      .select({ fit: fits })
      .from(fits)
      .innerJoin(datasets, and(eq(datasets.id, fits.datasetId), eq(datasets.version, fits.datasetVersion)))
      .leftJoin(fitChecks, checkOf(fits.id))
      .where(and(ne(fits.engineVersion, VERSION), sql`(fit_checks.fit_id is null or ${IS_DUE})`))
      .orderBy(desc(eq(STATUS, 'approved')), desc(fits.sequence))
      .limit(1);
    if (!next) {
      this.nextLookAt = performance.now() + IDLE_MS;
      return undefined;
    }
    const leaseEndsAt = leaseEnd(limits.leaseSeconds);
    const taken = await database.sql
      .insert(fitChecks)
      .values({ fitId: next.fit.id, engineVersion: VERSION, leaseEndsAt })
      .onConflictDoUpdate({
        target: [fitChecks.fitId, fitChecks.engineVersion],
        set: { leaseEndsAt, tries: sql`fit_checks.tries + 1` },
        setWhere: IS_DUE,
      })
      .returning({ id: fitChecks.fitId });
    this.isBusy = taken.length > 0;
    return this.isBusy ? next.fit : undefined;
  }

  async check(fit: FitRow): Promise<void> {
    const { database, limits } = this.platform;
    const update = () => database.sql.update(fitChecks);
    const lease = {
      seconds: limits.leaseSeconds,
      state: () => 'checking',
      renew: () =>
        update()
          .set({ leaseEndsAt: leaseEnd(limits.leaseSeconds) })
          .where(checkOf(fit.id))
          .returning(UNSYNCED),
      onLost: () => undefined,
    };
    try {
      const { matches, explanation, differences, failure } = await holding(lease, () => this.makeAgain(fit));
      const outcome = matches ? 'same' : explanation && 'changed';
      await update().set({ outcome, refit: { differences, failure } }).where(checkOf(fit.id));
      log[matches ? 'info' : 'warn']({ fit_id: fit.id, outcome, code: failure?.code }, 'fit_checked');
    } catch (error) {
      if (!this.stop.aborted) throw error;
      await database.sql.delete(fitChecks).where(checkOf(fit.id)).catch(explain);
    } finally {
      this.isBusy = false;
    }
  }

  /** Fits of the same logs share this release's detections, and the next analysis finds them too. */
  private async makeAgain(fit: FitRow) {
    const { sql: database } = this.platform.database;
    const run: Computer['compute'] = (task, input) => this.threads.run(task, input, { signal: this.stop });
    const judge = (asked: Parameters<typeof judgeStored>[0]) =>
      detectionsOf(database, asked.group, asked.criteria, () => run(judgeStored, asked));
    const compute = ((task: Task<never, unknown>, input: never) =>
      task === judgeStored ? judge(input) : run(task, input)) as Computer['compute'];
    return reproduce(kept(fit), await storedBasis(database, fit, true), { compute }, VERSION);
  }
}
