import { message, type Message } from '@motorlife/messages';
import { and, eq, sql } from 'drizzle-orm';
import { valueLoader } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import { VERSION } from '../../platform/process/version.ts';
import { fitChecks } from '../../schema/fit-checks.ts';
import { fits, type FitRow } from '../../schema/fits.ts';
import { findDataset } from '../datasets/service.ts';
import { findMission } from '../missions/reading.ts';

/**
 * For a query on `fits`: another release made the fit, and this one has not found that it gives the same. Such a fit is
 * stale, whatever its dataset's version.
 */
const IS_OUTDATED = sql<boolean>`(fits.engine_version <> ${VERSION} and not exists (select from fit_checks
  where fit_id = fits.id and fit_checks.engine_version = ${VERSION} and outcome = 'same'))`;

const IS_MISSION_REVISED = sql<boolean>`(fits.mission is not null and (fits.mission ->> 'revision')::int <
  (select latest_revision from missions where missions.id = fits.mission ->> 'id'))`;

/**
 * Whether a row of `fits` no longer speaks for its dataset: the data, its mission or the rules have changed since. Every
 * field, filter, verdict and download reads this.
 */
export const IS_STALE = sql<boolean>`(fits.dataset_version < (select version from datasets where id = fits.dataset_id)
  or ${IS_MISSION_REVISED} or ${IS_OUTDATED})`;

export const isStale = valueLoader(fits, IS_STALE);

/** Null for a fit that is not stale. */
export async function whyStale(scope: Scope, fit: FitRow): Promise<Message | null> {
  const dataset = await findDataset(scope, fit.datasetId);
  if (dataset!.version > fit.datasetVersion) return message('fit_stale_since', {});
  const { mission } = fit;
  if (mission && (await findMission(scope, mission.id))!.latestRevision > mission.revision)
    return message('fit_mission_revised', { mission: mission.name, revision: mission.revision });
  if (fit.engineVersion === VERSION) return null;
  const check = await loadFirst(scope, fitChecks, {
    where: and(eq(fitChecks.fitId, fit.id), eq(fitChecks.engineVersion, VERSION)),
  });
  if (check?.outcome === 'same') return null;
  const versions = { made_by: fit.engineVersion, version: VERSION };
  return message(check?.outcome === 'changed' ? 'fit_outdated' : 'fit_not_checked', versions);
}
