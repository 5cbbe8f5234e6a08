import { eq, sql } from 'drizzle-orm';
import type { Sql } from '../database/database.ts';
import { IS_OUTDATED } from '../upgrade/outdated.ts';
import { fits } from './tables.ts';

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
