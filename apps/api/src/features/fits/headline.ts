import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, desc, eq, gt, inArray, sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { reviews } from '../../schema/reviews.ts';
import { currentId, IS_TRIAL, STATUS } from './series.ts';
import { IS_STALE } from './staleness.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';

/** The fits that speak for the whole motor: of any kind, but neither of one mode nor trials. */
const WHOLE_MOTOR = ['whole_motor', 'modes', 'arrhenius'];
const WHOLE_MOTOR_LIST = sql.raw(WHOLE_MOTOR.map((series) => `'${series}'`).join(', '));

/** Whether, since the row of `fits` was made, a fit was withdrawn that had stood before it: a later or an approved one. */
const IS_BROUGHT_BACK = sql`exists (select from reviews withdrawal join fits withdrawn on withdrawn.id = withdrawal.fit_id
  where withdrawal.dataset_id = fits.dataset_id and withdrawal.decision = 'withdrawn' and withdrawn.series in (${WHOLE_MOTOR_LIST})
    and (withdrawn.sequence > fits.sequence or (withdrawal.created_at >= fits.created_at
      and exists (select from reviews approval where approval.fit_id = withdrawn.id and approval.decision = 'approved'))))`;

/**
 * The id of a dataset's headline fit: of those that speak for the whole motor, the latest approved, else the latest
 * draft. A stale draft does not come back when a fit is withdrawn, since its verdict is one that newer data overtook.
 */
function headlineId(datasetId: SQL | string): SQL {
  const candidates = WHOLE_MOTOR.map((series) => currentId(datasetId, series));
  return sql`(select case when ${STATUS} = 'approved' or not (${IS_STALE} and ${IS_BROUGHT_BACK}) then fits.id end
    from fits where fits.id in (${sql.join(candidates, sql`, `)})
    order by ${STATUS} = 'approved' desc, fits.sequence desc limit 1)`;
}

export const IS_HEADLINE = sql<boolean>`(fits.id is not distinct from
  (select ${headlineId(sql.raw('home.id'))} from datasets home where home.id = fits.dataset_id))`;

export async function headlineFit(database: Sql, datasetId: string | null): Promise<FitRow | undefined> {
  const [fit] = await database
    .select()
    .from(fits)
    .where(eq(fits.id, headlineId(datasetId ?? '')));
  return fit;
}

/** For a dataset without a headline fit. */
export async function whyNoHeadline(database: Sql, datasetId: string | null): Promise<Message> {
  const own = eq(fits.datasetId, datasetId ?? '');
  const [[withdrawal], [latest]] = await Promise.all([
    database
      .select({ reviewer: reviews.reviewer, reason: reviews.reason })
      .from(reviews)
      .innerJoin(fits, eq(fits.id, reviews.fitId))
      .where(and(own, inArray(fits.series, WHOLE_MOTOR), eq(reviews.decision, 'withdrawn')))
      .orderBy(desc(reviews.sequence))
      .limit(1),
    database.select({ isTrial: IS_TRIAL }).from(fits).where(own).orderBy(desc(fits.sequence)).limit(1),
  ]);
  if (withdrawal) return message('headline_withdrawn', { by: withdrawal.reviewer.name, reason: withdrawal.reason });
  if (!latest) return message('headline_not_analysed', {});
  return message(latest.isTrial ? 'headline_only_trials' : 'headline_only_one_mode', {});
}

/** The latest draft of each kind that was made after a fit and speaks for the whole motor, newest first. */
export async function draftsAfter(database: Sql, fit: FitRow): Promise<FitRow[]> {
  const latestOf = (series: string) =>
    database
      .select()
      .from(fits)
      .where(
        and(
          eq(fits.datasetId, fit.datasetId),
          eq(fits.series, series),
          gt(fits.sequence, fit.sequence),
          eq(STATUS, 'draft'),
        ),
      )
      .orderBy(desc(fits.ordinal))
      .limit(1);
  const drafts = await Promise.all(WHOLE_MOTOR.map(latestOf));
  return drafts.flat().sort((first, second) => second.sequence - first.sequence);
}
