import type { Settings } from '../settings/settings.ts';
import { fittedPartsOf, summaryOf, type AnalysisResult } from './summary.ts';

/** What a stored fit took by default where today's default is another. No user can set it. */
export interface DefaultsAsMade {
  /** In place of adjusted bounds. It is not `bounds`, since other modes of the same fit may have conditional ones. */
  readonly default_bounds?: 'likelihood_ratio';
}

/** The settings under which a stored fit is made again. It keeps the method of bounds that it was made with. */
export function settingsAsMade(fit: { settings: Settings; result: AnalysisResult }): Settings & DefaultsAsMade {
  const { settings, result } = fit;
  const fits = [summaryOf(result).fit, ...fittedPartsOf(result).map((part) => part.result)];
  const hasRatioBounds = fits.some((one) => one?.bounds_method === 'likelihood_ratio');
  return hasRatioBounds && settings.bounds === undefined
    ? { ...settings, default_bounds: 'likelihood_ratio' }
    : settings;
}
