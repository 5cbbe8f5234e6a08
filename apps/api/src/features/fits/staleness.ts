import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { eq, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { datasets } from '../../schema/datasets.ts';
import { IS_OUTDATED, whyOutdated } from './outdated.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';

/**
 * Whether a row of `fits` no longer speaks for its dataset: the data have changed since, or the rules have. Every
 * field, filter, verdict and download reads this.
 */
export const IS_STALE = sql<boolean>`(fits.dataset_version < (select version from datasets where id = fits.dataset_id)
  or ${IS_OUTDATED})`;

export async function isStale(database: Sql, { id }: { readonly id: string }): Promise<boolean> {
  const [fit] = await database.select({ isStale: IS_STALE }).from(fits).where(eq(fits.id, id));
  return fit!.isStale;
}

/** Null for a fit that is not stale. */
export async function whyStale(database: Sql, fit: FitRow): Promise<Message | null> {
  const [dataset] = await database
    .select({ version: datasets.version })
    .from(datasets)
    .where(eq(datasets.id, fit.datasetId));
  return dataset!.version > fit.datasetVersion ? message('fit_stale_since', {}) : whyOutdated(database, fit);
}
