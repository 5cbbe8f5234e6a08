import { refusal } from '@motorlife/messages';
import type { FittingSettings } from './fitting.ts';

const LOWEST_LEVEL_OF_BOUNDS = 0.8;

const conflict = (first: string, second: string) => refusal('settings_conflict', { first, second });

/** Refuses fitting settings that no data could reconcile. Each analysis calls it. */
export function checkCombinations(settings: FittingSettings, command: 'analyze' | 'compare' = 'analyze'): void {
  const { analysis, estimation_method: method, bounds, shape, mode, use_temperature } = settings;
  const analysisFlag = `--analysis ${analysis}`;
  const methodFlag = `--estimation-method ${method}`;
  const boundsFlag = `--bounds ${bounds}`;
  if (command === 'compare' && analysis !== 'weibull') throw conflict('compare', analysisFlag);
  if (analysis === 'modes' && mode !== undefined) throw conflict(analysisFlag, '--mode');
  if (shape !== undefined && method !== 'mle') throw conflict('--shape', methodFlag);
  if (shape !== undefined && (bounds === 'fisher' || bounds === 'conditional')) throw conflict('--shape', boundsFlag);
  if (analysis !== 'arrhenius') {
    if (use_temperature !== undefined) throw refusal('use_temperature_needs_arrhenius', {});
    return;
  }
  if (use_temperature === undefined) throw refusal('arrhenius_needs_use_temperature', {});
  if (method !== 'mle') throw conflict(analysisFlag, methodFlag);
  if (bounds === 'conditional') throw conflict(analysisFlag, boundsFlag);
  if (shape !== undefined) throw conflict(analysisFlag, '--shape');
  if (settings.monte_carlo) throw conflict(analysisFlag, '--monte-carlo');
}

/**
 * Refuses what a user asks for before any file is read. A requirement may name a confidence as low as 50 %, but bounds
 * that are wrong so often are no answer by themselves.
 */
export function checkRequest(settings: FittingSettings, command: 'analyze' | 'compare' = 'analyze'): void {
  checkCombinations(settings, command);
  const { confidence_level: level, target } = settings;
  if (level < LOWEST_LEVEL_OF_BOUNDS && target === undefined)
    throw refusal('low_confidence_needs_target', { setting: 'confidence_level', level });
}
