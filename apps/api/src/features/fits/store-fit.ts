import { canonical, sha256 } from '@motorlife/evidence';
import { message, type Message } from '@motorlife/messages';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { insertRow } from '../../platform/database/rows.ts';
import { VERSION } from '../../platform/process/version.ts';
import { changed } from '../../schema/changed.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { fits, type FitRow } from '../../schema/fits.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { headlineFitIn } from './headline.ts';
import { kindOf, lastOrdinal, seriesOf, trialSeriesOf } from './series.ts';

/** An assumed β can move a life severalfold, so whoever brings one into the headline is told. */
async function headlineNotes(sql: Sql, fit: FitRow, before: FitRow | undefined): Promise<Message[]> {
  const { shape } = fit.settings;
  if (!before || shape === undefined || shape === before.settings.shape) return [];
  const now = await headlineFitIn(sql, fit.datasetId);
  return now?.id === fit.id ? [message('headline_assumes_shape', { shape })] : [];
}

/** Stores a fit of one version of a dataset. Gives its id, and the warnings for the job that made it. */
export async function storeFit(
  writing: Writing,
  { id: datasetId, version: datasetVersion }: DatasetRow,
  { settings, mission, isTrial }: Pick<FitRow, 'settings' | 'mission'> & { isTrial: boolean },
  fitted: Pick<FitRow, 'result' | 'covariance' | 'snapshot' | 'recordsDigest'>,
): Promise<{ fitId: string; warnings: Message[] }> {
  const { sql, actor: author } = writing;
  const resultDigest = sha256(canonical(fitted.result));
  await openDataset(writing, datasetId);
  const headline = await headlineFitIn(sql, datasetId);
  // The result has the mode as the records spell it, however it was typed.
  const asked = seriesOf(kindOf(settings), fitted.result.provenance.settings.mode);
  const series = isTrial ? trialSeriesOf(asked) : asked;
  const point = { ...fitted, datasetId, datasetVersion, settings, mission, engineVersion: VERSION };
  const ordinal = (await lastOrdinal(sql, datasetId, series)) + 1;
  const fit = await insertRow(sql, fits, { ...point, series, ordinal, author, resultDigest });
  writing.log('fit.create', [changed('fit', null, fit)]);
  return { fitId: fit.id, warnings: await headlineNotes(sql, fit, headline) };
}
