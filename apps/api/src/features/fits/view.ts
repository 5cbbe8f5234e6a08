import { eq } from 'drizzle-orm';
import type { Page, PageArgs } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import type { SeriesArgs } from './series-args.ts';
import { currentId, inSeries, lastOrdinal, seriesOf } from './series.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';

export const fitById = (context: Context, id: string | null | undefined): Promise<FitRow | null> =>
  context.byId(fits, id);

const named = ({ kind, mode }: SeriesArgs): string =>
  seriesOf(mode && kind === 'whole_motor' ? 'one_mode' : kind, mode && normalName(mode));

export async function currentFit(context: Context, datasetId: string, series: SeriesArgs): Promise<FitRow | undefined> {
  return (
    await context.sql
      .select()
      .from(fits)
      .where(eq(fits.id, currentId(datasetId, named(series))))
  )[0];
}

export function history(
  context: Context,
  datasetId: string,
  series: SeriesArgs,
  page: PageArgs,
  isDescending: boolean,
): Page<FitRow> {
  const where = inSeries(datasetId, named(series));
  const total = () => lastOrdinal(context.sql, datasetId, named(series));
  return pageOf(context, page, fits, { where, by: ['ordinal'], isDescending, total });
}
