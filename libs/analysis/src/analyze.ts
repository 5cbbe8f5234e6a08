import type { RecordSet, Settings } from '@motorlife/domain';
import type { SimulationPlan } from '@motorlife/weibull';
import { checkCombinations } from './check-settings.ts';
import type { AnalysisOptions } from './fit/analysis.ts';
import { KINDS, type Analysis } from './kinds.ts';

/** The analysis that the settings ask for. Its `result` is what `--json` prints. A refusal is an `InputError`. */
export function analyze(set: RecordSet, settings: Settings, options: AnalysisOptions): Analysis {
  checkCombinations(settings);
  return KINDS[settings.analysis].run(set, settings, options);
}

/** `analyze` for a caller whose settings ask for one fitted distribution. */
export function analyzeFit(set: RecordSet, settings: Settings, options: AnalysisOptions) {
  const analysis = analyze(set, settings, options);
  if (analysis.fit === null) throw new TypeError(`An analysis of ${analysis.kind} is not one fit`);
  return analysis;
}

/**
 * The plan to hand to `simulate` on other threads, or null when there is no Monte Carlo that they could share. It
 * refuses what `analyze` would refuse.
 */
export function simulationPlan(set: RecordSet, settings: Settings): SimulationPlan | null {
  checkCombinations(settings);
  if (!settings.monte_carlo) return null;
  return KINDS[settings.analysis].planSimulation?.(set, settings) ?? null;
}
