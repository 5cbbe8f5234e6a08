import { message, type Message } from '@motorlife/messages';
import { and, desc, eq, gt, inArray, sql, type SQL } from 'drizzle-orm';
import { loaderById, valueLoader } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import type { Sql } from '../../platform/database/database.ts';
import { datasets } from '../../schema/datasets.ts';
import { fits, type FitRow } from '../../schema/fits.ts';
import { reviews } from '../../schema/reviews.ts';
import { currentId, inSeries, isTrial, STATUS } from './series.ts';
import { IS_STALE } from './staleness.ts';

/** The fits that speak for the whole motor: of any kind, but neither of one mode nor trials. */
const WHOLE_MOTOR = ['whole_motor', 'modes', 'arrhenius', 'stress'];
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
function headlineId(datasetId: SQL): SQL {
  const candidates = WHOLE_MOTOR.map((series) => currentId(datasetId, series));
  return sql`(select case when ${STATUS} = 'approved' or not (${IS_STALE} and ${IS_BROUGHT_BACK}) then fits.id end
    from fits where fits.id in (${sql.join(candidates, sql`, `)})
    order by ${STATUS} = 'approved' desc, fits.sequence desc limit 1)`;
}

export const IS_HEADLINE = sql<boolean>`(fits.id is not distinct from
  (select ${headlineId(sql.raw('home.id'))} from datasets home where home.id = fits.dataset_id))`;

export const isHeadline = valueLoader(fits, IS_HEADLINE);

const selectHeadlines = (database: Sql, datasetIds: string[]) =>
  database
    .select({ id: datasets.id, fit: fits })
    .from(datasets)
    .innerJoin(fits, eq(fits.id, headlineId(sql.raw('datasets.id'))))
    .where(inArray(datasets.id, datasetIds));

const findHeadline = loaderById(selectHeadlines);

/** @param datasetId null for a design that has no dataset yet */
export const headlineFit = async (scope: Scope, datasetId: string | null): Promise<FitRow | undefined> =>
  (await findHeadline(scope, datasetId))?.fit;

/** For use in a transaction. */
export async function headlineFitIn(database: Sql, datasetId: string): Promise<FitRow | undefined> {
  const [headline] = await selectHeadlines(database, [datasetId]);
  return headline?.fit;
}

/** For a dataset without a headline fit. */
export async function whyNoHeadline(scope: Scope, datasetId: string | null): Promise<Message> {
  const isOfWholeMotor = sql`(select series from fits where fits.id = reviews.fit_id) in (${WHOLE_MOTOR_LIST})`;
  const isWithdrawal = and(eq(reviews.datasetId, datasetId ?? ''), eq(reviews.decision, 'withdrawn'), isOfWholeMotor);
  const [withdrawal, latest] = await Promise.all([
    loadFirst(scope, reviews, { where: isWithdrawal, orderBy: [desc(reviews.sequence)] }),
    loadFirst(scope, fits, { where: eq(fits.datasetId, datasetId ?? ''), orderBy: [desc(fits.sequence)] }),
  ]);
  if (withdrawal) return message('headline_withdrawn', { by: withdrawal.reviewer.name, reason: withdrawal.reason });
  if (!latest) return message('headline_not_analysed', {});
  return message(isTrial(latest) ? 'headline_only_trials' : 'headline_only_one_mode', {});
}

/** The latest draft of each kind that was made after a fit and speaks for the whole motor, newest first. */
export async function draftsAfter(scope: Scope, fit: FitRow): Promise<FitRow[]> {
  const isLaterDraft = and(gt(fits.sequence, fit.sequence), eq(STATUS, 'draft'));
  const latestOf = (series: string) =>
    loadFirst(scope, fits, {
      where: and(inSeries(fit.datasetId, series), isLaterDraft),
      orderBy: [desc(fits.ordinal)],
    });
  const drafts = await Promise.all(WHOLE_MOTOR.map(latestOf));
  return drafts.filter((draft) => draft !== undefined).sort((first, second) => second.sequence - first.sequence);
}
