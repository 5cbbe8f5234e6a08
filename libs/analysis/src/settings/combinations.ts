import { refusal } from '@motorlife/messages';
import type { FittingSettings } from './fitting.ts';

/**
 * Refuses fitting settings that no data could reconcile. Each analysis calls it; a caller can do so first, before it
 * spends time on reading files.
 */
export function checkCombinations(settings: FittingSettings, command: 'analyze' | 'compare' = 'analyze'): void {
  const { analysis, estimation_method: method, bounds, shape, mode, use_temperature } = settings;
  const forbid = (first: string, second: string, together: boolean): void => {
    if (together) throw refusal('settings_conflict', { first, second });
  };
  const [asAnalysis, asMethod, asBounds] = [
    `--analysis ${analysis}`,
    `--estimation-method ${method}`,
    `--bounds ${bounds}`,
  ];
  forbid('compare', asAnalysis, command === 'compare' && analysis !== 'weibull');
  forbid(asAnalysis, '--mode', analysis === 'modes' && mode !== undefined);
  forbid('--shape', asMethod, shape !== undefined && method !== 'mle');
  forbid('--shape', asBounds, shape !== undefined && (bounds === 'fisher' || bounds === 'conditional'));
  if (analysis !== 'arrhenius') {
    if (use_temperature !== undefined) throw refusal('use_temperature_needs_arrhenius', {});
    return;
  }
  if (use_temperature === undefined) throw refusal('arrhenius_needs_use_temperature', {});
  forbid(asAnalysis, asMethod, method !== 'mle');
  forbid(asAnalysis, asBounds, bounds === 'conditional');
  forbid(asAnalysis, '--shape', shape !== undefined);
  forbid(asAnalysis, '--monte-carlo', settings.monte_carlo);
}
