import type { RecordSet, Settings } from '@motorlife/domain';
import type { FitMethod } from '../../fit/method.ts';
import { modelSettingsOf } from '../../settings/models.ts';
import { lifeMethod } from '../life/life.ts';
import { stressMethod } from '../stress/stress.ts';

/** How one distribution is fitted under these settings: carried by their stresses, or else as tested. */
export const methodOf = (set: RecordSet, { stress }: Pick<Settings, 'stress'>): FitMethod =>
  stress === undefined ? lifeMethod : stressMethod(set);

/** The settings under which one mode is fitted by itself. */
export function settingsOfMode(settings: Settings, mode: string): Settings {
  const own = { ...modelSettingsOf(settings, mode), mode };
  if (own.stress !== undefined) return { ...own, analysis: 'stress' };
  delete own.use;
  delete own.mission;
  return { ...own, analysis: 'weibull' };
}
