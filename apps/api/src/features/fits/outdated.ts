import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, eq, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { FitRow } from '../../schema/fits.ts';
import { VERSION } from '../../platform/process/version.ts';
import { fitChecks } from '../../schema/fit-checks.ts';

/**
 * For a query on `fits`: another release made the fit, and this one has not found that it gives the same. Such a fit is
 * stale, whatever its dataset's version.
 */
export const IS_OUTDATED = sql<boolean>`(fits.engine_version <> ${VERSION} and not exists (select from fit_checks
  where fit_id = fits.id and fit_checks.engine_version = ${VERSION} and outcome = 'same'))`;

/** `IS_OUTDATED` for one fit, with the reason. It asks nothing of the database for a fit of this release. */
export async function whyOutdated(database: Sql, fit: Pick<FitRow, 'id' | 'engineVersion'>): Promise<Message | null> {
  if (fit.engineVersion === VERSION) return null;
  const [check] = await database
    .select({ outcome: fitChecks.outcome })
    .from(fitChecks)
    .where(and(eq(fitChecks.fitId, fit.id), eq(fitChecks.engineVersion, VERSION)));
  if (check?.outcome === 'same') return null;
  const versions = { made_by: fit.engineVersion, version: VERSION };
  return message(check?.outcome === 'changed' ? 'fit_outdated' : 'fit_not_checked', versions);
}
