import type { Settings } from '@motorlife/domain';
import { asConfigFile, withReading } from '@motorlife/evidence';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { DesignRow } from '../../schema/designs.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { activeImports } from '../datasets/held-imports.ts';
import { requireDataset } from '../datasets/service.ts';
import { withDefaults, type Asked } from '../designs/defaults.ts';
import { findDesign } from '../designs/service.ts';
import { startJob } from '../jobs/jobs.ts';
import { checkedSettings, inArgument, settingsGiven, type AnalysisRequest } from '../settings/conversion.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';
import { askedOf } from './asked.ts';

function settingsOf(asked: Asked, design: DesignRow): Settings {
  const raw = inArgument('settings', () => withDefaults(asked, design));
  return checkedSettings(raw, 'settings');
}

export async function startAnalysis(
  scope: Scope,
  datasetId: string,
  settings: AnalysisSettingsInput | null,
  isTrial: boolean,
  key: string | null,
): Promise<JobRow> {
  const dataset = await requireDataset(scope, datasetId);
  const design = await findDesign(scope, dataset.designId);
  const asked = await askedOf(scope.sql, settingsGiven(settings), design!, dataset);
  settingsOf(asked, design!);
  // The trail shows the request, in which an id would say nothing.
  const given = asked.raw.mission === undefined ? asked.raw : { ...asked.raw, mission: asked.mission!.name };
  const request: AnalysisRequest = isTrial ? { ...given, is_trial: true } : given;
  return startJob(scope, { kind: 'analysis', datasetId, request }, key);
}

/** The settings that an analysis would have now, as a config file for the command line. */
export async function configFileOf(scope: Scope, dataset: DatasetRow, input: AnalysisSettingsInput | null) {
  const [design, files] = await Promise.all([
    findDesign(scope, dataset.designId),
    activeImports(scope.sql, dataset.id),
  ]);
  const asked = await askedOf(scope.sql, settingsGiven(input), design!, dataset);
  return asConfigFile(withReading(settingsOf(asked, design!), files, asked.timeUnit), files, asked.timeUnit);
}
