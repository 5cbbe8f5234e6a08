import { asConfigFile, withReading } from '@motorlife/evidence';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { activeImports } from '../datasets/held-imports.ts';
import { requireDataset } from '../datasets/service.ts';
import { withDefaults } from '../designs/defaults.ts';
import { findDesign } from '../designs/service.ts';
import { startJob } from '../jobs/jobs.ts';
import { checkedSettings, settingsGiven, type AnalysisRequest } from '../settings/conversion.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';

export async function startAnalysis(
  scope: Scope,
  datasetId: string,
  settings: AnalysisSettingsInput | null,
  isTrial: boolean,
  key: string | null,
): Promise<JobRow> {
  const dataset = await requireDataset(scope, datasetId);
  const asked = settingsGiven(settings);
  const design = await findDesign(scope, dataset.designId);
  checkedSettings(withDefaults(asked, design!, dataset.timeUnit ?? 'h'), 'settings');
  const request: AnalysisRequest = isTrial ? { ...asked, is_trial: true } : asked;
  return startJob(scope, { kind: 'analysis', datasetId, request }, key);
}

/** The settings that an analysis would have now, as a config file for the command line. */
export async function configFileOf(
  scope: Scope,
  { id, designId, timeUnit }: DatasetRow,
  input: AnalysisSettingsInput | null,
) {
  const [design, files] = await Promise.all([findDesign(scope, designId), activeImports(scope.sql, id)]);
  const unit = timeUnit ?? 'h';
  const settings = checkedSettings(withDefaults(settingsGiven(input), design!, unit), 'settings');
  return asConfigFile(withReading(settings, files, unit), files, unit);
}
