import type { CriteriaSettings } from '@motorlife/domain';
import type { LogGroup } from '@motorlife/runner';
import { and, eq, isNull, lt, not, or, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { VERSION } from '../../platform/process/version.ts';
import { uncached } from '../detection/cache.ts';
import { judgingOffers as offers } from '../../schema/detections.ts';

const OFFERS_IN_A_STATEMENT = 200;

/** Whether the attempt that made an offer still runs. */
export const IS_WANTED = sql`exists (select from jobs where jobs.id = judging_offers.job_id
  and jobs.attempt = judging_offers.attempt and jobs.status = 'running')`;

/**
 * The groups that an attempt lets other workers judge. Those only ever fill the cache. What one of them fails at, or
 * dies of, the attempt judges itself, so its result and its refusals are those of a worker alone.
 */
export class Offers {
  private readonly sql: Sql;
  private readonly owner: { readonly jobId: string; readonly attempt: number };
  /** The positions that are offered, and not known to be withdrawn. */
  private readonly open = new Set<number>();

  constructor({ database, job }: Attempt) {
    [this.sql, this.owner] = [database.sql, { jobId: job.id, attempt: job.attempt }];
  }

  private get areOwn() {
    return and(eq(offers.jobId, this.owner.jobId), eq(offers.attempt, this.owner.attempt));
  }

  /** Offers all but the first that is to be judged, which the attempt begins with. */
  async make(groups: readonly LogGroup[], criteria: CriteriaSettings): Promise<void> {
    const positions = (await uncached(this.sql, groups, criteria)).slice(1);
    if (positions.length > 0) await this.sql.delete(offers).where(not(IS_WANTED));
    for (let from = 0; from < positions.length; from += OFFERS_IN_A_STATEMENT) {
      const rows = positions.slice(from, from + OFFERS_IN_A_STATEMENT).map((position) => {
        this.open.add(position);
        return { ...this.owner, position, engineVersion: VERSION, task: { group: groups[position]!, criteria } };
      });
      await this.sql.insert(offers).values(rows);
    }
  }

  /** False while another worker is judging that group. */
  async withdraw(position: number): Promise<boolean> {
    if (!this.open.has(position)) return true;
    const isIt = and(this.areOwn, eq(offers.position, position));
    const isUnheld = or(isNull(offers.leaseEndsAt), lt(offers.leaseEndsAt, sql`now()`));
    await this.sql.delete(offers).where(and(isIt, isUnheld));
    if ((await this.sql.select({ position: offers.position }).from(offers).where(isIt)).length > 0) return false;
    return this.open.delete(position);
  }

  async withdrawAll(): Promise<void> {
    if (this.open.size > 0) await this.sql.delete(offers).where(this.areOwn);
  }

  /** How far the other workers are with each offer. One that is gone counts as done. */
  async progress(): Promise<Map<number, number>> {
    if (this.open.size === 0) return new Map();
    const { position, progress } = offers;
    const rows = await this.sql.select({ position, progress }).from(offers).where(this.areOwn);
    const standing = new Map(rows.map((row) => [row.position, row.progress]));
    return new Map([...this.open].map((one) => [one, standing.get(one) ?? 1]));
  }
}
