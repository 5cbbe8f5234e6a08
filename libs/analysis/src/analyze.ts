import type { RecordSet, Settings } from '@motorlife/domain';
import { analyzeFit } from './analyze-fit.ts';
import type { AnalysisOptions, FitAnalysis } from './analyze-fit.ts';
import { analyzeModes } from './questions/modes.ts';
import type { ModesAnalysis } from './questions/modes.ts';

export type Analysis = FitAnalysis | ModesAnalysis;

/** The analysis that the settings ask for. Its `result` is what `--json` prints. A refusal is an `InputError`. */
export function analyze(set: RecordSet, settings: Settings, options: AnalysisOptions): Analysis {
  return (settings.analysis === 'modes' ? analyzeModes : analyzeFit)(set, settings, options);
}
