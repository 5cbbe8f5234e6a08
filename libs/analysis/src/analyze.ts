import { analyzeFit } from './analyze-fit.ts';
import type { AnalysisOptions, FitAnalysis } from './analyze-fit.ts';
import { analyzeModes } from './questions/modes.ts';
import type { ModesAnalysis } from './questions/modes.ts';
import type { RecordSet } from './record.ts';
import type { Settings } from './settings/index.ts';

export type Analysis = FitAnalysis | ModesAnalysis;

/** The analysis that the settings ask for. Its `result` is what `--json` prints. A refusal is an `InputError`. */
export function analyze(set: RecordSet, settings: Settings, options: AnalysisOptions): Analysis {
  return (settings.analysis === 'modes' ? analyzeModes : analyzeFit)(set, settings, options);
}
