import { refusal } from '@motorlife/messages';
import type { FittingSettings } from './fitting.ts';
import type { Settings } from './index.ts';

const LOWEST_LEVEL_OF_BOUNDS = 0.8;

/** Refuses fitting settings that no data could reconcile. Each analysis calls it. */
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

/**
 * Refuses what a user asks for before any file is read. A requirement may name a confidence as low as 50 %, but bounds
 * that are wrong so often are no answer by themselves.
 */
export function checkRequest(settings: Settings, command: 'analyze' | 'compare' = 'analyze'): void {
  checkCombinations(settings, command);
  const { confidence_level: level, target } = settings;
  if (level < LOWEST_LEVEL_OF_BOUNDS && target === undefined)
    throw refusal('low_confidence_needs_target', { setting: 'confidence_level', level });
}
