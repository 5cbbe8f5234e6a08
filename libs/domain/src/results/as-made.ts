import type { Settings } from '../settings/settings.ts';
import type { AnalysisResult } from './documents.ts';
import { fittedPartsOf, summaryOf } from './summary.ts';

/** What a stored fit took by default where today's default is another. No user can set it. */
export interface DefaultsAsMade {
  /** In place of adjusted bounds. It is not `bounds`, since other modes of the same fit may have conditional ones. */
  readonly default_bounds?: 'likelihood_ratio';
}

function boundsMethodsOf(result: AnalysisResult) {
  const fits = [summaryOf(result).fit, ...fittedPartsOf(result).map((part) => part.result)];
  return new Set(fits.flatMap((fit) => fit?.bounds_method ?? []));
}

/** The settings under which a stored fit is made again. It keeps the method of bounds that it was made with. */
export function settingsAsMade(fit: { settings: Settings; result: AnalysisResult }): Settings & DefaultsAsMade {
  const { settings, result } = fit;
  return boundsMethodsOf(result).has('likelihood_ratio') && settings.bounds === undefined
    ? { ...settings, default_bounds: 'likelihood_ratio' }
    : settings;
}

/**
 * A stored fit's settings for the command line, which name its bounds where the default gives others. Modes with
 * different methods keep the default, since naming the likelihood ratio would narrow the conditional ones.
 */
export function withBoundsAsMade(settings: Settings, result: AnalysisResult): Settings {
  const methods = boundsMethodsOf(result);
  return methods.size === 1 && methods.has('likelihood_ratio') ? { ...settings, bounds: 'likelihood_ratio' } : settings;
}
