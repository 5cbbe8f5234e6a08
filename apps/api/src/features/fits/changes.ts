import type { Settings } from '@motorlife/domain';
import { and, desc, eq, gt, lt, lte, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Sql } from '../../platform/database/database.ts';
import type { Tallies } from '../datasets/change-dataset.ts';
import { datasetVersions } from '../../schema/datasets.ts';
import { isPointBeside } from './series.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';

export interface SettingDifference {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** What lies between a fit and the point before it on its line. */
interface Changes extends Required<Tallies> {
  readonly previousFitId: string;
  readonly areRecordsSame: boolean;
  readonly settings: readonly SettingDifference[];
  readonly previousEngineVersion: string | null;
}

export function settingDifferences(first: Settings, second: Settings): SettingDifference[] {
  const names = Object.keys({ ...first, ...second }) as (keyof Settings)[];
  return names
    .map((name) => ({ name, before: first[name] ?? null, after: second[name] ?? null }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
}

/** Null for the first point of a line. */
export async function changesOf(database: Sql, next: FitRow): Promise<Changes | null> {
  const { id, datasetVersion, settings, engineVersion, recordsDigest } = fits;
  const [previous] = await database
    .select({ id, datasetVersion, settings, engineVersion, recordsDigest })
    .from(fits)
    .where(and(isPointBeside(next), lt(fits.ordinal, next.ordinal)))
    .orderBy(desc(fits.ordinal))
    .limit(1);
  if (!previous) return null;
  const total = (column: PgColumn) => sql<number>`coalesce(sum(${column}), 0)`;
  const versions = datasetVersions;
  const [tallies] = await database
    .select({
      recordsAdded: total(versions.recordsAdded),
      recordsCorrected: total(versions.recordsCorrected),
      recordsRemoved: total(versions.recordsRemoved),
      logsAdded: total(versions.logsAdded),
      logsRemoved: total(versions.logsRemoved),
      eventsChanged: total(versions.eventsChanged),
      testRunsChanged: total(versions.testRunsChanged),
    })
    .from(versions)
    .where(
      and(
        eq(versions.datasetId, next.datasetId),
        gt(versions.version, previous.datasetVersion),
        lte(versions.version, next.datasetVersion),
      ),
    );
  return {
    previousFitId: previous.id,
    ...tallies!,
    areRecordsSame: previous.recordsDigest === next.recordsDigest,
    settings: settingDifferences(previous.settings, next.settings),
    previousEngineVersion: previous.engineVersion === next.engineVersion ? null : previous.engineVersion,
  };
}
