import type { FitAnalysis } from '../../fit/analysis.ts';
import {
  landmark,
  predictionTable,
  reliabilityRow,
  timesOf,
  type PredictionRow,
  type ReliabilityRow,
} from '../../fit/tables.ts';
import type { ModesAnalysis } from './modes.ts';

/** The mode with the shortest B-life at `percent`, whose round times therefore suit the whole motor too. */
export function leadingMode({ parts, model }: ModesAnalysis, percent: number): FitAnalysis {
  const lives = parts.map(({ analysis }) =>
    model.hasEstimate ? analysis.model.logLife(percent).estimate : landmark(analysis.fit, percent),
  );
  return parts[lives.indexOf(Math.min(...lives))]!.analysis;
}

export const systemReliabilityTable = (analysis: ModesAnalysis): ReliabilityRow[] =>
  timesOf(leadingMode(analysis, 99).fit).map((time) => reliabilityRow(time, analysis.model));

/** A survivor has one age for the whole motor only if no stress has carried it. */
export function systemPredictionTable(analysis: ModesAnalysis, peers?: readonly FitAnalysis[]): PredictionRow[] {
  const isAsTested = analysis.parts.every((part) => part.analysis.isAsTested);
  const mode = { ...leadingMode(analysis, 50), isAsTested };
  return predictionTable(mode, peers ?? [mode], analysis.model);
}
