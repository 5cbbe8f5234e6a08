import type { Settings } from '@motorlife/domain';
import { and, eq, gt, inArray, lte, sql } from 'drizzle-orm';
import { alias, type PgColumn } from 'drizzle-orm/pg-core';
import { loaderById } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { datasetVersions } from '../../schema/datasets.ts';
import { fits, type FitRow } from '../../schema/fits.ts';
import { IS_TRIAL, LINE, lineIn, statusOf } from './series.ts';

export function settingDifferences(first: Settings, second: Settings) {
  const names = Object.keys({ ...first, ...second }) as (keyof Settings)[];
  return names
    .map((name) => ({ name, before: first[name] ?? null, after: second[name] ?? null }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
}

/** The point before a row of `fits` on its line. Withdrawn fits and trials are no points. */
const PREVIOUS_ID = sql`(select earlier.id from fits earlier
  where earlier.dataset_id = fits.dataset_id and earlier.series = fits.series and earlier.ordinal < fits.ordinal
    and ${lineIn('earlier')} = ${LINE} and ${statusOf('earlier')} <> 'withdrawn' and not ${IS_TRIAL}
  order by earlier.ordinal desc limit 1)`;

const previous = alias(fits, 'previous');
const total = (column: PgColumn) => sql<number>`coalesce(sum(${column}), 0)`;

const findStepTo = loaderById((database, ids) =>
  database
    .select({
      id: fits.id,
      before: {
        id: previous.id,
        settings: previous.settings,
        engineVersion: previous.engineVersion,
        recordsDigest: previous.recordsDigest,
        datasetId: previous.datasetId,
        datasetVersion: previous.datasetVersion,
        snapshot: previous.snapshot,
      },
      tallies: {
        recordsAdded: total(datasetVersions.recordsAdded),
        recordsCorrected: total(datasetVersions.recordsCorrected),
        recordsRemoved: total(datasetVersions.recordsRemoved),
        logsAdded: total(datasetVersions.logsAdded),
        logsRemoved: total(datasetVersions.logsRemoved),
        eventsChanged: total(datasetVersions.eventsChanged),
        testRunsChanged: total(datasetVersions.testRunsChanged),
      },
    })
    .from(fits)
    .innerJoin(previous, eq(previous.id, PREVIOUS_ID))
    .leftJoin(
      datasetVersions,
      and(
        eq(datasetVersions.datasetId, fits.datasetId),
        gt(datasetVersions.version, previous.datasetVersion),
        lte(datasetVersions.version, fits.datasetVersion),
      ),
    )
    .where(inArray(fits.id, ids))
    .groupBy(fits.id, previous.id),
);

/** What lies between a fit and the point before it on its line. Null for the first point. */
export async function changesOf(scope: Scope, fit: FitRow) {
  const step = await findStepTo(scope, fit.id);
  if (!step) return null;
  const { before, tallies } = step;
  return {
    from: before,
    to: fit,
    previousFitId: before.id,
    ...tallies,
    areRecordsSame: before.recordsDigest === fit.recordsDigest,
    settings: settingDifferences(before.settings, fit.settings),
    previousEngineVersion: before.engineVersion === fit.engineVersion ? null : before.engineVersion,
  };
}
