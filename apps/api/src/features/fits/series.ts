import type { Settings } from '@motorlife/domain';
import { and, eq, max, sql, type SQL } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { fits, type FitRow } from '../../schema/fits.ts';

export type FitKind = 'whole_motor' | 'one_mode' | 'modes' | 'arrhenius' | 'stress';
export type FitStatus = 'draft' | 'approved' | 'withdrawn';

export function kindOf({ analysis, mode }: Settings): FitKind {
  if (analysis !== 'weibull') return analysis;
  return mode === undefined ? 'whole_motor' : 'one_mode';
}

/** A series is the fits of one kind and one mode. They are numbered together, and one of them is current. */
export const seriesOf = (kind: FitKind, mode?: string | null): string => (mode ? `${kind}:${mode}` : kind);

const TRIAL = 'trial:';

/** Trials are stored in series of their own, which no history, current fit or headline is taken from. */
export const trialSeriesOf = (series: string): string => TRIAL + series;
export const isTrial = ({ series }: Pick<FitRow, 'series'>): boolean => series.startsWith(TRIAL);
export const IS_TRIAL = sql<boolean>`starts_with(fits.series, ${sql.raw(`'${TRIAL}'`)})`;
export const KIND = sql<FitKind>`split_part(fits.series, ':', case when ${IS_TRIAL} then 2 else 1 end)`;

export const inSeries = (datasetId: string, series: string) =>
  and(eq(fits.datasetId, datasetId), eq(fits.series, series));

export const statusOf = (fit: string): SQL<FitStatus> =>
  sql.raw(
    `coalesce((select decision from reviews where fit_id = ${fit}.id order by reviews.sequence desc limit 1), 'draft')`,
  ) as SQL<FitStatus>;

export const STATUS = statusOf('fits');

/**
 * The line of a history that a fit lies on. A life under other conditions in service is another line, and so is one
 * under another revision of a mission. Another model of the same life is not: it is a change along the line.
 */
export function lineIn(fit: string): SQL<string> {
  const use = `(select string_agg(level, ';' order by level) from json_array_elements_text(${fit}.settings -> 'use') level)`;
  const conditions = `${fit}.settings ->> 'use_temperature', ${use}, ${fit}.mission ->> 'fileId'`;
  return sql.raw(`concat(${conditions}, '@', ${fit}.series)`) as SQL<string>;
}
export const LINE = lineIn('fits');

/** Whether a row of `fits` is a point on the line that `fit` lies on. Withdrawn fits and trials are none. */
export const isPointBeside = (fit: FitRow) =>
  and(
    inSeries(fit.datasetId, fit.series),
    sql`${LINE} = (select ${LINE} from fits where fits.id = ${fit.id})`,
    sql`${STATUS} <> 'withdrawn' and not ${IS_TRIAL}`,
  );

/** The id of the latest approved fit, else of the latest draft. Each is found from an index, however long the history. */
export const currentId = (datasetId: SQL | string, series: SQL | string): SQL => sql`coalesce(
  (select reviewed.id from reviews review join fits reviewed on reviewed.id = review.fit_id
    where review.dataset_id = ${datasetId} and reviewed.series = ${series} and ${statusOf('reviewed')} = 'approved'
    order by reviewed.ordinal + 0 desc limit 1),
  (select draft.id from fits draft where draft.dataset_id = ${datasetId} and draft.series = ${series}
    and not exists (select from reviews where fit_id = draft.id offset 0) order by draft.ordinal desc limit 1))`;

export const IS_CURRENT = sql<boolean>`(not ${IS_TRIAL} and fits.id is not distinct from ${currentId(sql.raw('fits.dataset_id'), sql.raw('fits.series'))})`;

/** The place of a series' latest fit, or 0. */
export async function lastOrdinal(database: Sql, datasetId: string, series: string): Promise<number> {
  const [row] = await database
    .select({ last: max(fits.ordinal) })
    .from(fits)
    .where(inSeries(datasetId, series));
  return row!.last ?? 0;
}
