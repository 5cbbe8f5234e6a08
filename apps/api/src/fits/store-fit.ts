import type { Settings } from '@motorlife/analysis';
import { canonical } from '@motorlife/audit';
import { changed } from '../audit/fields.ts';
import { sha256 } from '../audit/sha256.ts';
import type { Writing } from '../audit/write.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import type { DatasetRow } from '../datasets/tables.ts';
import { VERSION } from '../version.ts';
import { changesBetween } from './changes.ts';
import { kindOf, latestOf, seriesOf } from './series.ts';
import { fits } from './tables.ts';
import type { FitRow } from './tables.ts';

/** Adds a fit of one version of a dataset to its history, and gives its id. */
export async function storeFit(
  writing: Writing,
  { id: datasetId, version: datasetVersion }: DatasetRow,
  settings: Settings,
  fitted: Pick<FitRow, 'result' | 'covariance' | 'snapshot' | 'recordsDigest'>,
): Promise<string> {
  const { sql, actor: author } = writing;
  const resultDigest = sha256(canonical(fitted.result));
  await openDataset(writing, datasetId);
  const series = seriesOf(kindOf(settings), settings.mode);
  const previous = await latestOf(sql, datasetId, series);
  const point = { ...fitted, datasetId, datasetVersion, settings, engineVersion: VERSION };
  const changes = previous ? await changesBetween(sql, previous, point) : null;
  const ordinal = (previous?.ordinal ?? 0) + 1;
  const [fit] = await sql
    .insert(fits)
    .values({ ...point, series, ordinal, author, resultDigest, changes })
    .returning();
  writing.log('fit.create', [changed('fit', null, fit!)]);
  return fit!.id;
}
