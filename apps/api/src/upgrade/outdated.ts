import { and, eq, sql } from 'drizzle-orm';
import type { Sql } from '../database/database.ts';
import type { FitRow } from '../fits/tables.ts';
import { VERSION } from '../version.ts';
import { fitChecks } from './tables.ts';

/**
 * For a query on `fits`: another release made the fit, and this one has not found that it gives the same. Such a fit is
 * stale, whatever its dataset's version.
 */
export const IS_OUTDATED = sql<boolean>`(fits.engine_version <> ${VERSION} and not exists (select from fit_checks
  where fit_id = fits.id and fit_checks.engine_version = ${VERSION} and outcome = 'same'))`;

/** `IS_OUTDATED` for one fit. It asks nothing of the database for a fit of this release. */
export async function isOutdated(database: Sql, fit: Pick<FitRow, 'id' | 'engineVersion'>): Promise<boolean> {
  if (fit.engineVersion === VERSION) return false;
  const [check] = await database
    .select({ outcome: fitChecks.outcome })
    .from(fitChecks)
    .where(and(eq(fitChecks.fitId, fit.id), eq(fitChecks.engineVersion, VERSION)));
  return check?.outcome !== 'same';
}
