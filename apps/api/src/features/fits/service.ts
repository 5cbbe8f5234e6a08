import { targetsOf } from '@motorlife/domain';
import { idOf } from '@motorlife/evidence';
import { and, desc, eq, gte, inArray, lt, lte, sql } from 'drizzle-orm';
import { listLoader, rowLoader, valueLoader } from '../../platform/access/loaders.ts';
import { listPage, pageOf, type Page, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import type { Sql } from '../../platform/database/database.ts';
import { when } from '../../platform/database/filters.ts';
import { checkedTime, normalName } from '../../platform/errors/input-checks.ts';
import { fits, type FitRow } from '../../schema/fits.ts';
import { jobs } from '../../schema/jobs.ts';
import { reviews, type ReviewRow } from '../../schema/reviews.ts';
import { usedRecords } from './answers.ts';
import { IS_HEADLINE } from './headline.ts';
import { FitFilterInput, HistoryArgs, SeriesArgs } from './inputs.ts';
import { currentId, inSeries, IS_CURRENT, IS_TRIAL, isPointBeside, KIND, LINE, seriesOf, STATUS } from './series.ts';
import { IS_STALE } from './staleness.ts';

export const findFit = rowLoader(fits);
export const statusOfFit = valueLoader(fits, STATUS);
export const lineOfFit = valueLoader(fits, LINE);

/** Oldest first. For use in a transaction too. */
export const reviewsOfFits = (database: Sql, fitIds: string[]) =>
  database.select().from(reviews).where(inArray(reviews.fitId, fitIds)).orderBy(reviews.sequence);

export const reviewsOf = listLoader((review: ReviewRow) => review.fitId, reviewsOfFits);

const IS_ARCHIVED = sql<boolean>`(fits.dataset_id in (select home.id from datasets home
  join designs on designs.id = home.design_id where home.is_archived or designs.is_archived))`;

const whereOf = (filter: FitFilterInput) =>
  and(
    when(filter.designId, (id) => sql`${fits.datasetId} in (select id from datasets where design_id = ${id})`),
    when(filter.datasetId, (id) => eq(fits.datasetId, id)),
    when(filter.missionId, (id) => sql`${fits.mission} ->> 'id' = ${id}`),
    when(filter.kind, (kind) => eq(KIND, kind)),
    when(filter.status, (status) => eq(STATUS, status)),
    when(filter.isStale, (isStale) => eq(IS_STALE, isStale)),
    when(filter.isCurrent, (isCurrent) => eq(IS_CURRENT, isCurrent)),
    when(filter.isHeadline, (isHeadline) => eq(IS_HEADLINE, isHeadline)),
    when(filter.isArchived, (isArchived) => eq(IS_ARCHIVED, isArchived)),
    when(filter.isTrial, (isTrial) => eq(IS_TRIAL, isTrial)),
    when(filter.since, (time) => gte(fits.createdAt, checkedTime(time, 'filter.since'))),
    when(filter.before, (time) => lt(fits.createdAt, checkedTime(time, 'filter.before'))),
  );

export const listFits = (scope: Scope, page: PageRequest, filter: FitFilterInput, newestFirst: boolean) =>
  pageOf(scope, page, fits, { where: whereOf(filter), by: ['sequence'], isDescending: newestFirst });

const seriesAsked = ({ kind, mode }: SeriesArgs): string =>
  seriesOf(mode && kind === 'whole_motor' ? 'one_mode' : kind, mode && normalName(mode));

/** @param datasetId null for a design that has no dataset yet */
export const currentFit = (scope: Scope, datasetId: string | null, series: SeriesArgs) =>
  loadFirst(scope, fits, { where: eq(fits.id, currentId(datasetId ?? '', seriesAsked(series))) });

export function listHistory(scope: Scope, page: PageRequest, datasetId: string | null, history: HistoryArgs) {
  const where = inSeries(datasetId ?? '', seriesAsked(history));
  // Fits are never deleted, so the place of the latest is their number.
  const total = async () => (await loadFirst(scope, fits, { where, orderBy: [desc(fits.ordinal)] }))?.ordinal ?? 0;
  return pageOf(scope, page, fits, { where, by: ['ordinal'], isDescending: history.newestFirst, total });
}

/** The points of a fit's line up to itself, newest first. */
export function listTrend(scope: Scope, page: PageRequest, fit: FitRow) {
  const where = and(isPointBeside(fit), lte(fits.ordinal, fit.ordinal));
  return pageOf(scope, page, fits, { where, by: ['ordinal'], isDescending: true });
}

/** The targets that its analysis was started with, as against those that it took from its design. */
export async function ownTargetsOf(scope: Scope, fit: FitRow): Promise<readonly string[]> {
  const job = await loadFirst(scope, jobs, { where: and(eq(jobs.datasetId, fit.datasetId), eq(jobs.fitId, fit.id)) });
  return targetsOf(job?.request ?? {});
}

export function listUsedRecords(scope: Scope, request: PageRequest, fit: FitRow): Page<object> {
  const { snapshot, datasetId, datasetVersion } = fit;
  return listPage(scope, request, async (from, length) => {
    const { page, total } = await scope.compute(usedRecords, { snapshot, from, length });
    const items = page.map(({ stored, motor, evidence, ...record }) => {
      const source = stored && {
        failureRecordId: idOf({ datasetId, addedIn: stored[0], position: stored[1] }),
        revision: stored[2],
      };
      return {
        ...record,
        motorSerial: motor,
        evidence: evidence && { ...evidence, datasetId, datasetVersion },
        ...source,
      };
    });
    return { items, total };
  });
}
